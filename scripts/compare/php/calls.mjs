// Turns PHP's members into a stream of calls. A call on which both sides agree becomes the receiver of
// later ones, so a chain's difference always belongs to its last step.
import { argumentMaker } from './arguments.mjs';
import { familyOf, spellingOf } from './spelling.mjs';
import { isOnClass } from './syntax.mjs';
import { chance, globalSwitch, int, moveAnchor, nowText, pick, receiver, region } from './values.mjs';

const LONGEST_CHAIN = 4;
const POOL_SIZE = 2000;
const LISTED_DATES = 12;

// Global setters leak into later calls, so the main ones run as switches, which are undone.
const CHANGES_GLOBALS = /^(set|reset|use|enable|disable|serializeUsing|sleep|withTestNow)/;
// The answer is an object of one language, the machine's own data, or the test clock that stands in for faketime.
const NOT_COMPARABLE =
  /^__(?!toString|construct)|[mM]acro|[mM]ixin|Translator|TestNow|Clock|^getAvailableLocales|^listIdentifiers|^getTransitions|^get(Date)?Class|^getFilters|^getStep|^getSettings|^serialize|^fromSerialized/;

// These walk through every date of a span, which would only time out on a long one.
const WALKS = /Filtered$|InWeek(end)?[dD]ays$|^(forEach|map|getIterator)$/;

export const labelOf = ({ owner, kind, name }) =>
  `${owner}${isOnClass(kind) ? '::' : '.'}${name}${{ get: '', constant: '', set: '=' }[kind] ?? '()'}`;

/** PHP also takes the magic creators of intervals and periods on an instance, without announcing it. */
function withFluentForms(members) {
  const fluent = members
    .filter(({ owner, kind, magic }) => magic && kind === 'static' && /Interval|Period/.test(owner))
    .map((member) => ({ ...member, kind: 'method' }));
  return [...new Map([...fluent, ...members].map((member) => [labelOf(member), member])).values()];
}

function isCallable({ owner, kind, name }) {
  if (kind === 'constant') return true;
  if (owner === 'Factory') return /^(create|parse|now|today|tomorrow|yesterday|make|instance)/.test(name);
  if (kind === 'set') return owner !== 'CarbonImmutable' && familyOf(owner) !== 'period';
  return !NOT_COMPARABLE.test(name) && !(kind === 'static' && CHANGES_GLOBALS.test(name));
}

/** Sorts PHP's members into those that can be called, those missing here, and those only looked up. */
export function survey(members, api) {
  const groups = { callable: [], missing: [], uncalled: [] };
  for (const member of withFluentForms(members)) {
    const spelling = spellingOf(api, member);
    const draw = spelling && isCallable(member) && argumentMaker(member, spelling);
    groups[draw ? 'callable' : spelling ? 'uncalled' : 'missing'].push({ ...member, spelling, draw });
  }
  return groups;
}

/** Magic members come in large families of the same code, and immutable classes repeat the mutable ones. */
function weightOf({ owner, kind, magic, parameters }) {
  if (kind === 'constant' || kind === 'get') return 1;
  return (magic ? 1 : 3) * (parameters.length > 0 ? 2 : 1) * (owner.endsWith('Immutable') ? 1 : 2);
}

function* deal(members) {
  for (let isFirst = true; ; isFirst = false) {
    const deck = isFirst ? [...members] : members.flatMap((member) => Array(weightOf(member)).fill(member));
    while (deck.length > 0) {
      const at = int(0, deck.length - 1);
      [deck[at], deck[deck.length - 1]] = [deck.at(-1), deck[at]];
      yield deck.pop();
    }
  }
}

function freshStart({ owner, kind, name }) {
  const anchor = moveAnchor();
  const surroundings = {
    now: nowText(),
    zone: chance(0.7) ? 'UTC' : region(),
    switches: chance(0.15) ? [globalSwitch()] : [],
  };
  const { head, steps } = isOnClass(kind) ? { head: owner, steps: [] } : receiver(owner, WALKS.test(name));
  return { ...surroundings, anchor, head, steps, length: 0 };
}

export class CallSource {
  #pools = {};
  #members;

  use(members) {
    this.#members = deal(members);
  }

  next() {
    const member = this.#members.next().value;
    const { owner, kind, name, spelling, draw } = member;
    const mayBeFar = WALKS.test(name) && familyOf(owner) === 'date';
    const pool = isOnClass(kind) || mayBeFar ? undefined : this.#pools[owner];
    const start = pool && chance(0.4) ? pick(pool) : freshStart(member);
    moveAnchor(start.anchor);
    const last = { owner, kind, name, spelling, args: draw(), required: draw.required };
    return { ...start, steps: [...start.steps, last], length: start.length + 1 };
  }

  /** Keeps an agreed call as a receiver: its result, or its own receiver if the call moved that. */
  offer(call, outcome) {
    const last = call.steps.at(-1);
    const keepsReceiver =
      last.kind === 'set' ||
      (familyOf(last.owner ?? '') === 'period' && /^(next|rewind|skip|valid)$/.test(last.name));
    const [owner, value] = keepsReceiver
      ? [outcome.receiverClass, outcome.after]
      : [outcome.class, outcome.value];
    // A period that fills the listing may have millions of dates, and counting those only times out.
    if (!owner || !value || call.length >= LONGEST_CHAIN || value.period?.length === LISTED_DATES) return;
    const pool = (this.#pools[owner] ??= []);
    const steps = [...call.steps.slice(0, -1), { ...last, keepsReceiver }];
    pool[pool.length < POOL_SIZE ? pool.length : int(0, POOL_SIZE - 1)] = { ...call, steps };
  }
}

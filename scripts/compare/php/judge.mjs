// Gives each call its verdict: equal, listed, unchecked or unexplained.
import { DIFFERENCES } from './differences.mjs';
import { garbageFor } from './garbage.mjs';
import { familyOf } from './spelling.mjs';
import { describe } from './syntax.mjs';
import { twinOf, Twins, unconfigured } from './twins.mjs';

/** A predicate that trips over an outcome of another shape or size does not explain it, and must not end a long run. */
function holds(test, difference) {
  try {
    return test(difference);
  } catch (error) {
    if (error instanceof TypeError || error instanceof RangeError) return false;
    throw error;
  }
}

/** The entry of the list that explains a difference. The fields are described in differences.mjs. */
function explanationOf(difference) {
  if (difference.aspect === 'crash') return undefined;
  const fits = (tests) => tests?.some((test) => holds(test, difference));
  // A call that would pass with any answer is unchecked, even if a rule also pins the present one.
  const loose = DIFFERENCES.find(({ unchecked }) => fits(unchecked));
  const entry = loose ?? DIFFERENCES.find(({ when }) => fits(when));
  return entry && { entry, isPinned: !loose };
}

/** A changed call may have another receiver, which only counts where it holds the result of an assignment. */
const withoutReceiver = ({ value, after }) => ({ value: value ?? after });

export class Judge {
  #twins = new Twins();

  /** `php3` is only given beside Carbon 2, and `released` only beside `php3`. */
  constructor({ php, php3, ours, released, matches }) {
    Object.assign(this, { php, php3, ours, released, matches });
  }

  /** What differs between two outcomes, or undefined. */
  aspectOf(ours, php) {
    if (ours.value?.crash || (ours.value?.dies && !php.value?.dies)) return 'crash';
    if (php.value?.dies) return 'answer';
    if ('before' in ours !== 'before' in php || !this.matches(ours.before, php.before)) return 'before';
    if (ours.receiverClass && php.receiverClass && ours.receiverClass !== php.receiverClass) return 'before';
    if (ours.value?.throws) return php.value?.throws ? undefined : 'refusal';
    if (php.value?.throws) return 'answer';
    if (!this.matches(ours.value, php.value)) return 'value';
    if (ours.class && php.class && ours.class !== php.class) return 'class';
    return this.matches(ours.after, php.after) ? undefined : 'receiver';
  }

  #differenceOf({ call, ours }, php, against, extra) {
    const { owner, kind, name } = memberOf({ call, ours });
    const { args } = call.steps.at(-1);
    const aspect = this.aspectOf(ours, php);
    const member = { owner, family: familyOf(owner), kind, name, args };
    const answerTo = (side, change) => this.#twins.answerTo(side, twinOf(call, change));
    const agree = (mine, theirs) =>
      Boolean(mine && theirs) && !this.aspectOf(withoutReceiver(mine), withoutReceiver(theirs));
    const oursFor = (change) => answerTo(this.ours, change);
    const phpFor = (change) => answerTo(against === this.php.version ? this.php : this.php3, change);
    return {
      ...member,
      oursFor,
      phpFor,
      phpActsAs: (change) => agree(oursFor(change), php),
      oursActsAs: (change) => agree(ours, phpFor(change)),
      agreeOn: (change) => agree(oursFor(change), phpFor(change)),
      call,
      source: describe(call),
      edition: this.php.version,
      against,
      aspect,
      ours,
      php,
      ...extra,
    };
  }

  #explain(verdict) {
    const { ours, php, php3, released } = verdict;
    const wasCarbon2 = Boolean(released) && !php.value?.throws && !this.aspectOf(released, php);
    const followsCarbon3 = Boolean(php3) && !this.aspectOf(ours, php3);
    const extra = { php3, wasCarbon2, followsCarbon3 };
    const found = explanationOf(this.#differenceOf(verdict, php, this.php.version, extra));
    // The main entry also inherits the deviations from Carbon 3, unless it has lost a released answer.
    return (
      found ??
      (php3 && !wasCarbon2
        ? explanationOf(this.#differenceOf(verdict, php3, 3, { ...extra, php3: undefined }))
        : undefined)
    );
  }

  /** The verdicts of the same calls, had we answered them wrongly. */
  judgeGarbage(verdicts) {
    return this.#judgeOutcomes(
      verdicts.map(({ call }) => call),
      verdicts.map(({ php }) => php),
      verdicts.map(({ ours, php }, at) => garbageFor(ours, php, at)),
    );
  }

  /** One verdict for each call. Where the receivers differ already, it is about the step that made them. */
  judge(calls) {
    return calls.length === 0 ? [] : this.#judgeOutcomes(calls, this.php.ask(calls), this.ours.ask(calls));
  }

  #judgeOutcomes(calls, php, ours) {
    const verdicts = calls.map((call, at) => ({
      call,
      php: php[at],
      ours: ours[at],
      aspect: this.aspectOf(ours[at], php[at]),
    }));

    const different = verdicts.filter(({ aspect }) => aspect && aspect !== 'before');
    for (const side of ['php3', 'released']) {
      this[side]
        ?.ask(different.map(({ call }) => call))
        .forEach((outcome, at) => (different[at][side] = outcome));
    }
    this.#twins.settle(different, (verdict) =>
      Object.assign(verdict, { entry: undefined }, this.#explain(verdict)),
    );

    // A call that differs for a listed reason without its settings cannot agree with them.
    const plainOf = ({ call }) => twinOf(call, unconfigured(call));
    const open = different.filter(
      (verdict) =>
        isUnexplained(verdict) &&
        verdict.aspect !== 'crash' &&
        describe(plainOf(verdict)) !== describe(verdict.call),
    );
    this.judge(open.map(plainOf)).forEach(({ entry, isPinned, ...plain }, at) => {
      const isUnmoved = (side) => !this.aspectOf(open[at][side], plain[side]);
      // Where the settings leave PHP's answer alone, they must leave ours alone too.
      if (isUnmoved('ours')) Object.assign(open[at], { entry, isPinned });
      else if (!isUnmoved('php') || !isPinned) Object.assign(open[at], { entry, isPinned: false });
    });

    const early = verdicts.filter(({ aspect, call }) => aspect === 'before' && call.steps.length > 1);
    const shorter = early.map(({ call }) => {
      const [last, ...rest] = call.steps.slice(0, -1).reverse();
      return { ...call, steps: [...rest.reverse(), { ...last, keepsReceiver: false }] };
    });
    this.judge(shorter).forEach((verdict, at) => Object.assign(early[at], verdict));
    return verdicts;
  }
}

export const isUnexplained = ({ aspect, entry }) => Boolean(aspect) && !entry;

export function gradeOf({ aspect, entry, isPinned }) {
  if (!entry) return aspect ? 'unexplained' : 'equal';
  return isPinned ? 'listed' : 'unchecked';
}

export function memberOf({ call, ours }) {
  const { kind, name, owner = ours.receiverClass ?? call.head } = call.steps.at(-1);
  return { owner, kind, name };
}

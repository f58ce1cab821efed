// A twin is a call with a small change. An entry of the list proves its claim with one: "PHP ignores
// the zone" holds if PHP's answer is ours to the call without the zone.
import { describe } from './syntax.mjs';

/** `kind`, `name` and `args` replace those of the last step, and the other keys those of the call. */
export function twinOf(call, { kind, name, args, ...surroundings }) {
  const twin = { ...call, ...surroundings };
  const last = twin.steps.at(-1);
  const renamed = name && { kind: kind ?? last.kind, name, spelling: undefined };
  return { ...twin, steps: twin.steps.with(-1, { ...last, ...renamed, args: args ?? last.args }) };
}

/** The change that takes the global switches, locales and settings out of a call. A factory keeps its zone. */
export function unconfigured({ head, steps }) {
  const isKept = ({ name }, at) => at === steps.length - 1 || !/^(locale|settings)$/.test(name);
  const timezone = steps[0].args[0]?.timezone;
  const first = head === 'Factory' ? { ...steps[0], args: timezone ? [{ timezone }] : [] } : steps[0];
  return { switches: [], steps: steps.with(0, first).filter(isKept) };
}

/** Each question to a side costs a process, so twins are collected and asked together. */
export class Twins {
  #outcomes = new Map();
  #wanted = new Map();
  #misses = 0;

  /** The outcome of a call, or undefined until `settle` has asked for it. */
  answerTo(side, call) {
    const key = describe(call);
    const outcome = this.#outcomes.get(side)?.get(key);
    if (!outcome) {
      this.#wanted.set(side, (this.#wanted.get(side) ?? new Map()).set(key, call));
      this.#misses++;
    }
    return outcome;
  }

  /** Visits each item, and visits it again until it has had every answer that it wants. */
  settle(items, visit) {
    for (let open = items; open.length > 0; this.#askWanted()) {
      open = open.filter((item) => {
        const before = this.#misses;
        visit(item);
        return this.#misses > before;
      });
    }
    this.#outcomes.clear();
  }

  #askWanted() {
    for (const [side, calls] of this.#wanted) {
      const outcomes = side.ask([...calls.values()]);
      const known = this.#outcomes.get(side) ?? new Map();
      [...calls.keys()].forEach((key, at) => known.set(key, outcomes[at]));
      this.#outcomes.set(side, known);
    }
    this.#wanted.clear();
  }
}

// Makes a differing call as small as it can be while it differs in the same way.
import { isUnexplained } from './judge.mjs';
import { Chain, Code, DEFAULTS, describe } from './syntax.mjs';

const MOST_ROUNDS = 10;

const without = (items, at) => items.toSpliced(at, 1);
const variants = (items, simplify) =>
  items.flatMap((item, at) => simplify(item).map((simpler) => items.with(at, simpler)));

function simplerTerms(term) {
  if (term instanceof Chain)
    return simplerSteps(term.steps).map((steps) => new Chain(term.type, term.head, steps));
  if (typeof term === 'number') return term === 0 ? [] : [0, 1];
  if (typeof term === 'string') {
    const shorter = [
      term.replace(/(:\d\d)\.\d+/, '$1'),
      term.replace(/(-\d\d) [\d:.]+$/, '$1'),
      term.replace(/^[A-Z]\w+\/\w+$|^[+-]\d\d:\d\d$/, 'UTC'),
    ];
    return shorter.filter((text) => text !== term);
  }
  if (term === null || typeof term !== 'object' || term instanceof Code || Array.isArray(term)) return [];
  const entries = Object.entries(term);
  return entries.length > 1 ? entries.map((_, at) => Object.fromEntries(without(entries, at))) : [];
}

function simplerStep(step) {
  const fewer = step.args.length > (step.required ?? 1) ? [step.args.slice(0, -1)] : [];
  return [...fewer, ...variants(step.args, simplerTerms)].map((args) => ({ ...step, args }));
}

function simplerSteps(steps) {
  const inner = steps.slice(1, -1).map((_, at) => without(steps, at + 1));
  return [...inner, ...variants(steps, simplerStep)];
}

function simplerCalls(call) {
  const changes = [
    { ...DEFAULTS, switches: [] },
    { switches: [] },
    { now: DEFAULTS.now },
    { zone: DEFAULTS.zone },
  ];
  return [...changes, ...simplerSteps(call.steps).map((steps) => ({ steps }))]
    .map((change) => ({ ...call, ...change }))
    .filter((simpler) => sizeOf(simpler) < sizeOf(call));
}

export const sizeOf = (call) => describe(call).length;

/** All verdicts shrink together, because a round costs a process for each side. */
export function shrink(judge, verdicts) {
  const smallest = [...verdicts];
  // Each try on a call that hangs would wait for the time limit.
  let open = [...verdicts.keys()].filter(
    (at) => !verdicts[at].ours.value?.dies && !verdicts[at].php.value?.dies,
  );
  for (let round = 0; round < MOST_ROUNDS && open.length > 0; round++) {
    const tries = open.flatMap((at) => simplerCalls(smallest[at].call).map((call) => ({ at, call })));
    const improved = new Set();
    judge.judge(tries.map(({ call }) => call)).forEach((verdict, index) => {
      const { at, call } = tries[index];
      const best = smallest[at];
      const isSame =
        verdict.call === call &&
        verdict.aspect === best.aspect &&
        verdict.php.receiverClass === best.php.receiverClass;
      if (!isSame || !isUnexplained(verdict) || sizeOf(call) >= sizeOf(best.call)) return;
      smallest[at] = verdict;
      improved.add(at);
    });
    open = [...improved];
  }
  return smallest;
}

// What a call of round…, floor… or ceil… asks for, and whether our answer is that.
import { Chain, step } from '../syntax.mjs';
import { isRoundedDate, isRoundedInterval, isRoundedLength, isWalk, unitIn } from './arithmetic-rules.mjs';
import { answersOf, isSame, microsOf } from './outcome-tests.mjs';

export const ROUNDS = /^(round|floor|ceil)/;

/** The unit, the precision and the direction of a call. */
export function roundingOf({ name, args }) {
  const [unit, precision, direction] = name.endsWith('Unit') ? args : [name, ...args];
  return {
    unit: unitIn(unit?.js ?? unit ?? '') ?? 'second',
    precision: precision ?? 1,
    direction: name.startsWith('round') && direction ? direction : ROUNDS.exec(name)[0],
  };
}

export function isRounded(d) {
  const [[mine], { before }, rounding] = [answersOf(d), d.php, roundingOf(d)];
  if (mine.date) return isRoundedDate(mine.date, before.date, rounding, d);
  const isRoundedSpan = (result, fields) =>
    /setCascadeFactors/.test(d.source)
      ? isRoundedLength(result, fields, rounding, d)
      : isRoundedInterval(result, fields, rounding);
  if (mine.interval) return isRoundedSpan(mine.interval, before.interval);
  const hasRoundedBounds =
    isRoundedDate(mine.start, before.start, rounding, d) &&
    (before.end ? isRoundedDate(mine.end, before.end, rounding, d) : mine.end === null);
  // A custom step has no length to round, and only PHP can tell where it leads from our bounds.
  if (before.step === 'function') {
    const instantsOf = ({ period }) => period.map(microsOf).join();
    const zone = /\w+\/\w+/.exec(d.source)?.[0];
    const dateOf = (text) =>
      new Chain('date', 'Carbon', [
        step('static', 'parse', text),
        ...(zone ? [step('method', 'setTimezone', zone)] : []),
      ]);
    const bounds = [mine.start, mine.end].map((text) => text && dateOf(text));
    const theirs = d.phpFor({ name: 'setDates', args: bounds })?.value;
    return hasRoundedBounds && mine.step === 'function' && instantsOf(mine) === instantsOf(theirs);
  }
  // A step that would vanish stays as it is.
  const keepsStep = isSame(mine.step, before.step) && isRoundedSpan(['+', 0, 0, 0, 0, 0, 0, 0], before.step);
  return hasRoundedBounds && (keepsStep || isRoundedSpan(mine.step, before.step)) && isWalk(mine, d);
}

// The tool's self-test. Our answer to each listed call is replaced by a wrong one of the same shape, which the
// list must then refuse. The twins keep their true answers, so a rule has to look at this one to notice.
import { isSame } from './differences/outcome-tests.mjs';

/** The share of wrong answers that the list may still accept. */
export const MOST_ACCEPTED = 0.02;

const SHIFTS_IN_SECONDS = [1, -60, 3600, -86_400, 86_400, -3600, 31 * 86_400];

function movedDate(text, turn) {
  const [, year, month, day, time, rest] = /^(-?\d+)-(\d+)-(\d+) (\d+:\d+:\d+)(.*)/.exec(text);
  const wall = new Date(`1970-01-01T${time}Z`).setUTCFullYear(year, month - 1, day);
  const moved = new Date(wall + SHIFTS_IN_SECONDS[turn % SHIFTS_IN_SECONDS.length] * 1000);
  return moved.toISOString().replace('T', ' ').replace(/^\+0*/, '').slice(0, -5) + rest;
}

function spoiled(value, turn) {
  if (typeof value === 'boolean') return !value;
  if (typeof value === 'number') return value + Math.max(1, Math.ceil(Math.abs(value) / 100));
  if (typeof value === 'string')
    return /\d/.test(value) ? value.replace(/\d/, (digit) => (Number(digit) + 3) % 10) : `x${value}`;
  if (value === null || value === undefined) return 7;
  if (value.date) return { date: movedDate(value.date, turn) };
  if (value.interval) {
    const at = 1 + (turn % 6);
    return { interval: value.interval.with(at, value.interval[at] + 1) };
  }
  if (value.period) {
    const part = ['start', 'end', 'step'][turn % 5];
    if (part === 'step' && value.step !== 'function')
      return { ...value, step: spoiled({ interval: value.step }, turn).interval };
    if (part !== 'step' && value[part]) return { ...value, [part]: movedDate(value[part], turn) };
    const dates = value.period.length > 0 ? value.period : [value.start.replace(/\.\d+/, '')];
    return { ...value, period: dates.with(-1, movedDate(dates.at(-1), turn)) };
  }
  const keys = Object.keys(value);
  const key = keys[turn % keys.length] ?? 0;
  return Object.assign(structuredClone(value), { [key]: spoiled(value[key], turn) });
}

/** A near miss: a date that is a second to a month off, or another digit, field, bound or last date. */
export function garbageFor(ours, php, turn) {
  if (ours.value?.throws) return { ...php, value: spoiled(php.value, turn), before: ours.before };
  // An assignment leaves its answer in the receiver.
  if (ours.value === null && ours.after && !isSame(ours.after, php.after))
    return { ...ours, after: spoiled(ours.after, turn) };
  const value = spoiled(ours.value, turn);
  return { ...ours, value, after: isSame(ours.after, ours.value) ? value : ours.after };
}

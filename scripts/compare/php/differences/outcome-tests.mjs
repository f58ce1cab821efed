// What the entries of the list ask about a call and its outcomes.

import { step } from '../syntax.mjs';

export const HOUR = 3600;

export const isFraction = (value) => typeof value === 'number' && !Number.isInteger(value);
export const isSame = (a, b) => JSON.stringify(a) === JSON.stringify(b);
export const isOptions = (term) => term?.constructor === Object;
export const isRefusal = (outcome) => Boolean(outcome?.value?.throws || outcome?.value?.dies);

/** A test for the members of one family whose names match. */
export const on = (family, names, test) => (d) => d.family === family && names.test(d.name) && test(d);

/** A test for the members whose names match, in any family. */
export const named = (names, test) => (d) => names.test(d.name) && test(d);

/** Our answer and PHP's: the value, or the receiver where that is what differs. */
export const answersOf = ({ aspect, ours, php }) =>
  [ours, php].map(({ value, after }) => (aspect === 'receiver' ? after : value));

/** A test of both answers, which must both be of one kind: `date`, `interval` or `period`. */
export const both = (kind, test) => (d) => {
  const [mine, theirs] = answersOf(d).map(
    (answer) => answer?.[kind] && (kind === 'period' ? answer : answer[kind]),
  );
  return Boolean(mine && theirs) && test(mine, theirs, d);
};

export const yearOf = (text) => parseInt(text, 10);

/** The epoch microseconds of a recorded date, as a BigInt. */
export function microsOf(text) {
  const [, year, month, day, hour, minute, second, micro = 0, sign, hours, minutes] =
    /^(-?\d+)-(\d+)-(\d+) (\d+):(\d+):(\d+)(?:\.(\d+))?([+-])(\d+):(\d+)/.exec(text);
  const midnight = new Date(0).setUTCFullYear(year, month - 1, day);
  const offset = Number(`${sign}1`) * (hours * HOUR + minutes * 60);
  return (
    BigInt(midnight / 1000 + hour * HOUR + minute * 60 + Number(second) - offset) * 1_000_000n + BigInt(micro)
  );
}

/** The seconds between two recorded dates, without a sign. */
export const secondsApart = (a, b) => Math.abs(Number(microsOf(a) - microsOf(b))) / 1e6;

export const wallOf = (text) => /^-?[\d-]+ [\d:.]+/.exec(text)[0];
export const offsetOf = (text) => /[+-]\d\d:\d\d(?= |$)/.exec(text)[0];

/** The name of the zone that a term stands for. A number is hours. */
export function zoneNameOf(term) {
  if (term?.type === 'zone') return term.steps[0].args[0];
  return typeof term === 'number'
    ? `${term < 0 ? '-' : '+'}${String(Math.abs(term)).padStart(2, '0')}:00`
    : term;
}

export const sameBounds = (mine, theirs) => mine.start === theirs.start && mine.end === theirs.end;

/** The signed length of a recorded interval, by the default cascade factors. */
export const secondsOf = ([sign, years, months, days, hours, minutes, seconds, microseconds]) =>
  Number(`${sign}1`) *
  ((((years * 12 + months) * 28 + days) * 24 + hours) * HOUR + minutes * 60 + seconds + microseconds / 1e6);

/** The change that takes a setting out of every `settings()` and factory of a call. */
export const withoutSettings = ({ call }, ...keys) => ({
  steps: call.steps.map((step) => ({
    ...step,
    args: step.args.map((arg) =>
      isOptions(arg) && /^(settings|__construct)$/.test(step.name)
        ? Object.fromEntries(Object.entries(arg).filter(([key]) => !keys.includes(key)))
        : arg,
    ),
  })),
});

/** Whether a step before the last has such a name. */
export const follows = ({ call }, names) => call.steps.slice(0, -1).some(({ name }) => names.test(name));

/** The change that makes the same date afresh as the receiver, without its history and its settings. */
export function withFreshReceiver({ call, ours }) {
  const [, instant, zone] = /^(.*) (\S+)$/.exec(ours.before.date);
  const steps = [step('static', 'parse', instant), step('method', 'setTimezone', zone), call.steps.at(-1)];
  return { head: ours.receiverClass, steps };
}

/** Whether a term is an interval made by `diff()`. */
export const isDifference = (term) => term?.type === 'interval' && term.head === 'Carbon';

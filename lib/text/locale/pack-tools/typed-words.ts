// Shorthands for the everyday words that are read in a date. Alternatives are parted by `|`.
import type { Translations, TypedWords } from '../translations';
import { names } from './date-words';

const BASICS = [
  ['turn', 1],
  ['turn', -1],
  ['hour', 12],
  ['hour', 0],
  ['at', 0],
  ['oClock', 0],
  ['literal', 0],
] as const;

/** The words for next, last, noon, midnight, "at" and "o'clock", and those that say nothing. Then any others. */
export function typed(basics: string, ...others: TypedWords[]): Translations {
  const lists = names(basics).map((words, index): TypedWords => [BASICS[index][0], words, BASICS[index][1]]);
  return { typed_words: [...lists, ...others] };
}

/** Further names of the days, from Sunday. */
export const typedWeekdays = (list: string): TypedWords[] =>
  names(list).map((words, day) => ['weekday', words, day]);

/** The words for last week, this week and next week, beside a weekday. */
export const typedWeeks = (list: string): TypedWords[] =>
  names(list).map((words, index) => ['week', words, index - 1]);

/** Words for a part of the day, with its first and last hour. */
export const typedPeriod = (words: string, first: number, last: number): TypedWords[] =>
  Array.from({ length: last - first + 1 }, (_, index) => ['dayPeriod', words, first + index]);

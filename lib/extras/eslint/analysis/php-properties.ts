// The properties of PHP that are methods here.
import type { Kind } from './type-knowledge';

const called = (names: string): Record<string, string> =>
  Object.fromEntries(names.split(' ').map((name) => [name, `${name}()`]));

/** What gives the value of each. */
const READERS: Partial<Record<Kind, Record<string, string>>> = {
  date: {
    ...called(
      'locale tz week isoWeek weekYear isoWeekYear weekday isoWeekday weeksInYear isoWeeksInYear utcOffset',
    ),
    utc: 'isUtc()',
  },
  interval: {
    ...called('locale'),
    ...Object.fromEntries('year month week hour minute second'.split(' ').map((unit) => [unit, `${unit}s`])),
    day: 'dayz',
    invert: 'inverted',
  },
  period: {
    ...called('locale current'),
    start: 'getStartDate()',
    end: 'getEndDate()',
    interval: 'getDateInterval()',
    recurrences: 'getRecurrences()',
    options: 'getOptions()',
    filters: 'getFilters()',
  },
};

/** Those whose method, given a value, does what the assignment does in PHP. */
const SETTERS: Partial<Record<Kind, RegExp>> = {
  date: /^(?:locale|(?:isoW|w)eek(?:Year|day)?|utcOffset)$/,
  interval: /^(?:locale|year|month|week|day|hour|minute|second|invert)$/,
  period: /^(?:locale|start|end|interval|recurrences|options|filters)$/,
};

/** What to write in place of reading the name, if PHP has such a property. */
export function readerOf(kind: Kind | undefined, name: string): string | undefined {
  const readers = (kind && READERS[kind]) ?? {};
  return Object.hasOwn(readers, name) ? readers[name] : undefined;
}

export const isSetter = (kind: Kind, name: string): boolean => SETTERS[kind]?.test(name) ?? false;

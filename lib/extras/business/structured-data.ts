// schema.org's OpeningHoursSpecification, both ways.
import { capitalize } from '../../support/text';
import { refuseEntry } from './day-hours';
import { dayOfKey, keysOf, weekKeyOf } from './day-keys';
import type { OpeningHoursDefinition } from './definition';
import type { Schedule } from './schedule';

/** One item of schema.org's opening hours. */
export interface OpeningHoursSpecification {
  /** `'OpeningHoursSpecification'`. */
  readonly '@type'?: string;
  /** Days by their English names or their URLs. */
  readonly dayOfWeek?: string | readonly string[];
  /** Like `'09:00'`. */
  readonly opens?: string;
  /** Like `'17:30'`. If it is the same as `opens`, the days are closed. */
  readonly closes?: string;
  /** The first day of an exception. */
  readonly validFrom?: string;
  /** The last day of an exception. */
  readonly validThrough?: string;
}

/** Search engines write the end of the day as 23:59. */
const clockOf = (time: unknown): string =>
  `${time ?? '00:00'}`.replace(/^23:59(:\d\d)?$/, '24:00').replace(/^(.{5}):00$/, '$1');

function itemsOf(data: unknown): OpeningHoursSpecification[] {
  try {
    return [typeof data === 'string' ? JSON.parse(data) : data].flat();
  } catch {
    return refuseEntry('definition', 'JSON', data);
  }
}

export function readStructuredData(data: unknown): OpeningHoursDefinition {
  const week: Record<string, string[]> = {};
  const exceptions: typeof week = {};
  for (const item of itemsOf(data)) {
    const { dayOfWeek = [], opens, closes, validFrom, validThrough } = item ?? {};
    const weekdays = [dayOfWeek].flat().flatMap((day) => keysOf(`${day}`.replace(/.*\//, ''), true));
    const isDated = (validFrom ?? validThrough) || !weekdays.length;
    const keys = isDated ? keysOf(`${validFrom} to ${validThrough}`) : weekdays;
    if (!opens !== !closes) refuseEntry(keys[0], 'both opens and closes', opens ?? closes);
    for (const key of keys) {
      if (isDated && weekdays.length) {
        if (key.length < 6) refuseEntry(key, 'a year beside dayOfWeek', key);
        if (!weekdays.includes(weekKeyOf(dayOfKey(key)))) continue;
      }
      ((isDated ? exceptions : week)[key] ??= []).push(`${clockOf(opens)}-${clockOf(closes)}`);
    }
  }
  return { ...week, exceptions, overflow: true };
}

export function writeStructuredData({ week, exceptions }: Schedule): OpeningHoursSpecification[] {
  const item = (days: object, { start = '00:00', end = '00:00' }): OpeningHoursSpecification => ({
    '@type': 'OpeningHoursSpecification',
    opens: start,
    closes: end,
    ...days,
  });
  return [
    ...Object.entries(week).flatMap(([day, hours]) =>
      hours.map((range) => item({ dayOfWeek: capitalize(day) }, range)),
    ),
    ...[...exceptions].flatMap(([key, hours]) =>
      (hours.length ? hours : [{}]).map((range) => item({ validFrom: key, validThrough: key }, range)),
    ),
  ];
}

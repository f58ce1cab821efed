// Reading the arguments of queries.
import { readDate } from '../carbon/core';
import { startOfDayIn } from '../date/days';
import { isDayFields, readFields } from '../date/input';
import { readPhrase } from '../parse/read-phrase';
import { parseStrictText } from '../parse/strict';
import { hasRelativeKeywords } from '../parse/text';
import { readContext } from '../state/ambient';
import { isPlainObject } from '../support/objects';
import type { ZonedTime } from '../time/zoned-time';
import type { Zone } from '../zone/zone';

/** Reads a date in `zone`, unless it has its own. Text may be relative to now, but not an impossible day. */
export function readTime(input: unknown, zone: Zone): ZonedTime {
  if (isDayFields(input)) return startOfDayIn(readFields(input), zone);
  const isAbsolute =
    typeof input === 'string' && !hasRelativeKeywords(input) && !readPhrase(input).isRelative;
  return isAbsolute ? parseStrictText(input, readContext(zone)) : readDate(input, zone);
}

/**
 * Arguments by their names. As PHP's named arguments do, an object literal may stand for the last
 * ones. An array is the filters wherever it comes.
 */
export function named<Name extends string>(
  names: readonly Name[],
  values: readonly unknown[],
): { [Key in Name | 'filters']?: unknown } {
  const all: readonly string[] = [...names, 'filters'];
  const isNamed = (value: unknown): value is object =>
    isPlainObject(value) && Object.keys(value).every((key) => all.includes(key));
  const parts = values.map((value, index) => {
    if (value == null) return {};
    return isNamed(value) ? value : { [Array.isArray(value) ? 'filters' : all[index]]: value };
  });
  return Object.assign({}, ...parts);
}

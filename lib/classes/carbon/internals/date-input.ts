import { parseText } from '../../../text/parse/free-text/parse-text';
import { readDuration } from '../../../text/spans/duration-words';
import type { ZonedTime } from '../../../values/time/zoned-time';
import type { Zone } from '../../../values/zone/zone';
import type { LocalSettings } from '../../configuration/settings';
import type { ZoneInput } from '../../time-zone/basic-time-zone';
import type { Readers } from './abilities';
import { toTime, toTimeIn } from './date-core';

/** The whole grammar of dates and durations. */
export const FULL_READERS: Readers = { readText: parseText, readDuration };

/** Reads any date input, text in the whole grammar included. See `toTime`. */
export function readDate(input: unknown, zone: Zone, settings?: LocalSettings): ZonedTime {
  return toTime(FULL_READERS, input, zone, settings);
}

/** Reads the input of a creator, text in the whole grammar included. See `toTimeIn`. */
export function readDateIn(input: unknown, timezone?: ZoneInput | null): ZonedTime {
  return toTimeIn(FULL_READERS, input, timezone);
}

// What the creators of all topics share.
import type { Numeric } from '../../../support/numbers';
import { DAY } from '../../../values/calendar/units';
import type { ReadContext } from '../../../values/time/read-context';
import { firstDayOf, midnightOf } from '../../../values/time/time-boundaries';
import type { ZonedTime } from '../../../values/time/zoned-time';
import { ambientSettings, clockOf, creationZone, readContext } from '../../configuration/ambient';
import { EDITION } from '../../configuration/edition';
import { unlessLenient } from '../../configuration/settings';
import type { ZoneInput } from '../../time-zone/basic-time-zone';
import { ABILITIES, creationSettings, type HasAbilities } from './abilities';
import { build, type DateClass, type DateCore, isCarbon, settingsOf, toTimeIn } from './date-core';

/** A field of a creator: `null` takes its value from the current time. */
export type FieldInput = Numeric | null;

/** What a creator of that class reads text and fields with. */
export function creationContext(Class: HasAbilities, timezone?: ZoneInput | null): ReadContext {
  return readContext(creationZone(timezone), creationSettings(Class));
}

/** Builds what `read` gives. Without strict mode, bad input gives PHP's `false` or `null`, against the type. */
export function createFrom<Instance extends DateCore>(
  Class: DateClass<Instance>,
  timezone: ZoneInput | null | undefined,
  read: (context: ReadContext) => ZonedTime,
): Instance {
  const time = unlessLenient(creationSettings(Class), () => read(creationContext(Class, timezone)));
  return time ? build(Class, time) : (Class[EDITION].failure as never);
}

export function parseAs<Instance extends DateCore>(
  Class: DateClass<Instance>,
  input: unknown,
  timezone?: ZoneInput | null,
): Instance {
  const settings = isCarbon(input) ? { ...settingsOf(input), ...ambientSettings() } : undefined;
  return build(Class, toTimeIn(Class[ABILITIES], input, timezone, creationSettings(Class)), settings);
}

export const nowIn = (timezone?: ZoneInput | null): ZonedTime =>
  clockOf(ambientSettings()).now(creationZone(timezone));

export function midnightIn(timezone: ZoneInput | null | undefined, daysAhead: number): ZonedTime {
  const now = nowIn(timezone);
  return midnightOf(now, firstDayOf(now, DAY, daysAhead));
}

export function withLowest(values: readonly unknown[]): unknown[] {
  return [0, 1, 1, 0, 0, 0].map((lowest, index) => (values[index] === undefined ? lowest : values[index]));
}

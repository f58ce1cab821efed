import { InvalidArgumentError, quote } from '../../../support/errors';
import { timeOfId } from '../../../text/stored/time-of-id';
import { type ForeignDate, readForeignDate } from '../../../values/time/foreign-time';
import { offsetZone } from '../../../values/zone/zone-lookup';
import { ambientZone } from '../../configuration/ambient';
import type { ZoneInput } from '../../time-zone/basic-time-zone';
import { build, type DateClass, type DateCore } from '../internals/date-core';
import { creationContext, parseAs } from '../internals/date-creators';
import { DateCreation } from './date-creation';

/** The creators that read the values of other libraries. */
export abstract class DateForeignCreation extends DateCreation {
  /**
   * A date from one of Temporal, Luxon, Moment, Day.js or `@date-fns/tz`, with its zone and microseconds. It
   * moves to `timezone` if that is given. A `Date`, text or a number is read as by `parse`; a missing value throws.
   * @example Carbon.from(Temporal.ZonedDateTime.from('2025-06-15T12:00[Europe/Paris]'))
   */
  static from<T extends DateCore>(
    this: DateClass<T>,
    value: ForeignDate | Date | string | number,
    timezone?: ZoneInput | null,
  ): T {
    // `parse` reads these as now, which would hide a missing value.
    if (value == null || (typeof value === 'string' && !value.trim()))
      throw new InvalidArgumentError(`Expected a date, not ${quote(value)}.`);
    const context = creationContext(this, timezone);
    const time = readForeignDate(Object(value), context);
    if (!time) return parseAs(this, value, timezone);
    return build(this, (timezone ?? ambientZone()) === undefined ? time : time.inZone(context.zone));
  }

  /**
   * The time in a ULID, or in a UUID of version 1, 2, 6 or 7. As in Laravel, it is at the offset `+00:00`.
   * @example Carbon.createFromId('01JB3Z9K7M4QW8X2T6V5N0HCDE')
   */
  static createFromId<T extends DateCore>(this: DateClass<T>, id: string): T {
    return build(this, timeOfId(id, ambientZone() ?? offsetZone(0)));
  }
}

import { NativeDate } from '../../../support/native-date';
import { classOf } from '../../../support/objects';
import { CONSTRUCT_DATE_FROM } from '../../../values/calendar/civil-day';
import { ZonedTime } from '../../../values/time/zoned-time';
import { editionOf } from '../../configuration/edition';
import {
  build,
  copyOf,
  type DateClass,
  type DateCore,
  isCarbon,
  resolve,
  settingsOf,
  timeOf,
  zoneOf,
} from '../internals/date-core';
import { DateBasics } from './date-basics';

/** Copies and JSON. */
export abstract class DateCopies extends DateBasics {
  /** A copy with the same class, zone and settings. */
  copy(): this {
    if (!Number.isNaN(this.getTime())) return copyOf(this);
    const copy = copyOf(this, new ZonedTime(0, 0, zoneOf(this)));
    NativeDate.prototype.setTime.call(copy, NaN);
    return copy;
  }

  /** The same as `copy`. */
  clone(): this {
    return this.copy();
  }

  /** A date that can be changed without harm to this one: a copy, or this one if it is immutable. */
  avoidMutation(): this {
    return this.isMutable() ? this.copy() : this;
  }

  /** The current time, with this date's class, zone and settings. */
  nowWithSameTz(): this {
    return copyOf(this, resolve(this, null));
  }

  /** A native `Date` of the same instant, which has no zone and no microseconds. */
  toDate(): Date {
    return new NativeDate(this.getTime());
  }

  /** The same as `toDate`. */
  toDateTime(): Date {
    return this.toDate();
  }

  /** How date-fns copies a date. It changes its copies, so it gets a mutable one, in the same zone. */
  [CONSTRUCT_DATE_FROM](value: Date | number | string): Date {
    const Class = this.isMutable() ? classOf<DateClass<this>>(this) : editionOf(this).family.Carbon;
    const ms = new NativeDate(value).getTime();
    if (Number.isNaN(ms)) return Reflect.construct(Class, [NaN]);
    const zone = zoneOf(this);
    return build<DateCore>(
      Class,
      isCarbon(value) ? timeOf(value).inZone(zone) : new ZonedTime(ms, 0, zone),
      settingsOf(this),
    );
  }
}

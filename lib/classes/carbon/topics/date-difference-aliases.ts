import { defineMethod } from '../../../support/objects';
import { UNIT_WORDS } from '../../../values/calendar/unit-names';
import type { Member } from '../../configuration/edition';
import type { UtcFloatMethods } from '../generated/difference';
import type { DateInput } from '../internals/date-core';
import type { DateDifference } from './date-difference';
import type { DateIntervals } from './date-intervals';

export interface DateDifferenceAliases extends UtcFloatMethods {}

/** Carbon 3's further names for differences. */
export abstract class DateDifferenceAliases {
  /** The same as `diff`, as JavaScript has no `DateInterval`. */
  diffAsDateInterval(this: DateIntervals, date?: DateInput, absolute?: boolean): Member<'CarbonInterval'> {
    return this.diff(date, absolute);
  }
}

const prototype = DateDifferenceAliases.prototype as object as DateDifference;

for (const { unit, many } of UNIT_WORDS) {
  for (const utc of ['Utc', 'UTC']) {
    defineMethod(prototype, `floatDiffIn${utc}${many}`, function (date?: DateInput, absolute?: boolean) {
      return this.diffInUnit(unit.name, date, absolute, true);
    });
  }
}

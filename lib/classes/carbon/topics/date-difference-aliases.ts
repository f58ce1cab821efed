import { defineMethod } from '../../../support/objects';
import type { UtcFloatMethods } from '../generated/difference';
import type { DateInput } from '../internals/date-core';
import { UNIT_WORDS } from '../internals/unit-names';
import type { DateDifference } from './date-difference';

export interface DateDifferenceAliases extends UtcFloatMethods {}

/** Carbon 3's further names for differences. */
export abstract class DateDifferenceAliases {
  /** The same as `diff`, as JavaScript has no `DateInterval`. */
  diffAsDateInterval<Result>(
    this: { diff(date?: DateInput, absolute?: boolean): Result },
    date?: DateInput,
    absolute?: boolean,
  ): Result {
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

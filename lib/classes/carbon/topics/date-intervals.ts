import { toCallback } from '../../../support/callback';
import { UnreachableError } from '../../../support/errors';
import { isPlainObject } from '../../../support/objects';
import { needing } from '../../../support/topics';
import { checkWork } from '../../../support/work-limit';
import type { HumanOptions } from '../../../text/spans/human-options';
import { DAY, HOUR } from '../../../values/calendar/units';
import { footingAt, takeStep } from '../../../values/duration/walk';
import { editionOf, type Member } from '../../configuration/edition';
import { rulesOf } from '../../configuration/settings';
import { abilitiesOf } from '../internals/abilities';
import { copyOf, type DateInput, resolve, settingsOf } from '../internals/date-core';
import { movedByAny, overflowsByDefault } from '../internals/date-moves';
import { durationFrom, type IntervalInput, isInterval } from '../internals/duration-input';
import { counted } from '../internals/signed-counts';
import { DateArithmetic } from './date-arithmetic';
import { DateCopies } from './date-copies';

/** The members that make intervals, or take periods. */
export abstract class DateIntervals extends needing(DateArithmetic, DateCopies) {
  /**
   * The interval from this date to another. It remembers its ends, so its totals follow the calendar.
   * @example Carbon.parse('2024-03-01').diff('2024-04-01').totalDays // 31
   */
  diff(date?: DateInput, absolute = false, skip?: HumanOptions['skip']): Member<'CarbonInterval'> {
    return editionOf(this).family.CarbonInterval.diff(
      this,
      copyOf(this, resolve(this, date)),
      absolute,
      skip,
    );
  }

  /** Like `diff`, but absolute by default, except in `/v3`. */
  diffAsCarbonInterval(
    date?: DateInput,
    absolute?: boolean,
    skip?: HumanOptions['skip'],
  ): Member<'CarbonInterval'> {
    return this.diff(date, absolute ?? !editionOf(this).exactDiffs, skip);
  }

  /** Counts the dates that the callback accepts, in steps from the earlier date up to the later. */
  diffFiltered(
    interval: IntervalInput,
    callback: (date: this) => unknown,
    date?: DateInput,
    absolute?: boolean,
  ): number {
    const accepts = toCallback(callback);
    return counted(this, resolve(this, date), absolute, (start, end) => {
      const step =
        isInterval(interval) && interval.getStep() ? undefined : durationFrom(abilitiesOf(this), interval);
      const monthEnd = !isPlainObject(interval) || overflowsByDefault(settingsOf(this), !step?.months);
      let count = 0;
      for (let at = footingAt(start), steps = 0; at.time.compare(end) < 0; checkWork(++steps)) {
        const current = copyOf(this, at.time);
        const next = step
          ? takeStep(at, step, 1, rulesOf(settingsOf(this)), monthEnd)
          : footingAt(movedByAny(current, 1, [interval]));
        if (next.time.compare(at.time) <= 0)
          throw new UnreachableError('The interval must move forward. Give a positive one.');
        if (accepts(current)) count++;
        at = next;
      }
      return count;
    });
  }

  /** Counts the days between the dates that the callback accepts. */
  diffInDaysFiltered(callback: (date: this) => unknown, date?: DateInput, absolute?: boolean): number {
    return this.diffFiltered(DAY.name, callback, date, absolute);
  }

  /** Counts the hours between the dates that the callback accepts. */
  diffInHoursFiltered(callback: (date: this) => unknown, date?: DateInput, absolute?: boolean): number {
    return this.diffFiltered(HOUR.name, callback, date, absolute);
  }

  /** A date of this class from a date, text read in this zone, an interval counted from here, or a period's start. */
  carbonize(value?: DateInput | IntervalInput | Pick<Member<'CarbonPeriod'>, 'getStartDate'>): this {
    if (isInterval(value)) return this.copy().add(value);
    if (typeof value === 'object' && value && 'getStartDate' in value)
      return this.carbonize(value.getStartDate());
    return isPlainObject(value) ? this.copy().add(value) : copyOf(this, resolve(this, value));
  }
}

import type { Callback } from '../../../support/callback';
import { formatCalendar } from '../../../text/format/format-calendar';
import { translatorOf } from '../../configuration/settings-input';
import { copyOf, type DateInput, resolve, settingsOf, timeOf } from '../internals/date-core';
import { weekRuleFor } from '../internals/week-rules';
import { DateLocale } from './date-locale';

/** The `isoFormat` patterns of `calendar()`, or functions that choose one. */
export type CalendarFormats<Instance> = {
  [Key in 'sameDay' | 'nextDay' | 'nextWeek' | 'lastDay' | 'lastWeek' | 'sameElse']?:
    string | Callback<[date: Instance, reference: Instance], string>;
};

/** The day in words, as a calendar tells it. */
export abstract class DateCalendar extends DateLocale {
  /**
   * The day and time as seen from a reference day, by default today.
   * @example date.calendar() // 'Tomorrow at 8:05 AM'
   */
  calendar(referenceTime?: DateInput, formats?: CalendarFormats<this> | null): string {
    const time = timeOf(this);
    const reference = resolve(this, referenceTime).inZone(time.zone);
    return formatCalendar(time, reference, translatorOf(settingsOf(this)), weekRuleFor(this), (key) => {
      const format = formats?.[key];
      return typeof format === 'function' ? format(copyOf(this), copyOf(this, reference)) : format;
    });
  }
}

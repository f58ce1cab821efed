// Strict reading: only a complete, absolute, real date.
import { quote } from '../../../support/errors';
import { toText } from '../../../support/text';
import { daysInMonth, epochDayOf, MS_PER_DAY, wallTimeOf, weekdayOf } from '../../../values/calendar/civil';
import { DAY_NAMES, MONTH_NAMES } from '../../../values/calendar/english-names';
import { ISO_WEEK, weekYearOf } from '../../../values/calendar/week-numbers';
import type { ReadContext } from '../../../values/time/read-context';
import type { ZonedTime } from '../../../values/time/zoned-time';
import type { Phrase } from './phrase';
import { checkZoneLabel } from './phrase-zones';
import { readPhrase } from './read-phrase';
import { refuse } from './refusal';
import { timeOfPhrase } from './resolve-phrase';

const FULL_DATE = 'Write the year, the month and the day, as in 2024-05-31';

/** A year and the number of a day in it: `2024-136`. */
const ORDINAL_DATE = /^\d{4}[.-]?\d{3}$/;
/** `05/06/2024`. With dots, the day always comes first. */
const EITHER_ORDER = /^\d\d?[/-]\d\d?(?:[/-]\d{4})?$/;

/** Why the day does not exist, if it does not. */
function dayFault(
  { dateText, shift, weekdayLabel, weekday = weekdayLabel }: Phrase,
  year: number,
  month: number,
  day: number,
): string | undefined {
  const epochDay = epochDayOf(year, month, day) + shift.days;
  if (dateText.includes('W')) {
    if (weekYearOf(epochDay, ISO_WEEK) !== year || dateText.endsWith('0'))
      return `${year} has no such week date`;
  } else if (ORDINAL_DATE.test(dateText)) {
    if (epochDay >= epochDayOf(year + 1, 1, 1)) return `${year} has 365 days`;
  } else if (month < 1 || day < 1) {
    return 'months and days count from 1';
  } else if (day > daysInMonth(year, month)) {
    return `${MONTH_NAMES[month - 1]} ${year} has ${daysInMonth(year, month)} days`;
  }
  if (weekday !== undefined && weekday !== weekdayOf(epochDay)) {
    return `that day is a ${DAY_NAMES[weekdayOf(epochDay)]}, not a ${DAY_NAMES[weekday]}`;
  }
}

/** Why the text could mean something else, if it could. */
function doubtOf(phrase: Phrase): string | undefined {
  if (phrase.isRelative) return `it is relative. ${FULL_DATE}`;
  if (EITHER_ORDER.test(phrase.dateText) && phrase.day !== phrase.month && Number(phrase.day) <= 12) {
    return 'the day and the month could be either way round. Write year-month-day, or use createFromFormat';
  }
  if (/:\d+\.\d\d$|^t\d{1,4}\.\d+$/i.test(phrase.timeText.replace(/:\d+:.*/, ''))) {
    return `${quote(phrase.timeText)} could end in a fraction. Write hours:minutes:seconds`;
  }
  if (/^(?!19|2[01])\d{7}$/.test(phrase.dateText))
    return `its seven digits could be parted in several ways. ${FULL_DATE}`;
  if (/^[GI]ST$/.test(phrase.zone?.name ?? ''))
    return `${phrase.zone?.name} names several zones. Write an offset`;
  if (phrase.hour === 24 || phrase.second === 60) return 'a time runs from 00:00:00 to 23:59:59';
  return phrase.doubt;
}

/** A caller's further condition on a text. It returns the reason to refuse, if any. */
export type Demand = (phrase: Phrase) => string | undefined;

/** Reads a complete, absolute date that exists, with or without a time of day. Refuses all else. */
export function parseStrictText(text: string, context: ReadContext, demand?: Demand): ZonedTime {
  const phrase = readPhrase(toText(text, 'date'), true);
  const { year, month, day, hour, minute, second } = phrase;
  const doubt = doubtOf(phrase);
  if (doubt) refuse(text, doubt);
  if (year === undefined || month === undefined || day === undefined || phrase.impliesDay) {
    refuse(text, `it is ${text.trim() ? 'incomplete' : 'empty'}. ${FULL_DATE}`);
  }
  const fault = dayFault(phrase, year, month, day) ?? demand?.(phrase);
  if (fault) refuse(text, fault);

  const time = timeOfPhrase(phrase, text, context);
  if (phrase.isTimestamp) return time;
  checkZoneLabel(phrase, time, text);
  if (phrase.shownIn) return time;
  // A day whose midnight is skipped still exists.
  const slip = time.wall - wallTimeOf(year, month, day + phrase.shift.days, hour, minute, second);
  if (slip < 0 || slip >= (phrase.times ? 1000 : MS_PER_DAY)) {
    refuse(text, `the clocks of ${time.zone.name} skip that time. Give another time, or an offset`);
  }
  return time;
}

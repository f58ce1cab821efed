// Which week applies to a date, given its locale, the global switches and its entry.
import { context } from '../../../support/context';
import { type LocaleRules, weekRuleOf } from '../../../text/locale/locale-rules';
import { toWeekday } from '../../../values/calendar/calendar-enums';
import type { WeekRule } from '../../../values/calendar/week-numbers';
import { type Edition, editionOf } from '../../configuration/edition';
import { type DateCore, settingsOf } from './date-core';

/** A day of the week: its number, from 0 for Sunday, or its English name. */
export type WeekdayInput = number | string;

const MONDAY = 1;
/** Plain English leaves the week to the entry, and so has no rule. */
const ruleOf = (locale?: LocaleRules): WeekRule | undefined =>
  locale && locale.getLocale() !== 'en' ? weekRuleOf(locale) : undefined;

export function localeWeek(locale: LocaleRules | undefined, edition: Edition): WeekRule {
  return ruleOf(locale) ?? edition.englishWeek;
}

/** The rule behind `week()` and its family. */
export function weekRuleFor(date: DateCore): WeekRule {
  return localeWeek(settingsOf(date).translator ?? context().locale.value, editionOf(date));
}

/** The first day of the week for dates without a locale of their own. */
export function defaultWeekStart(): number {
  return context().weekStartsAt ?? ruleOf(context().locale.value)?.firstDay ?? MONDAY;
}

export const defaultWeekEnd = (): number => context().weekEndsAt ?? (defaultWeekStart() + 6) % 7;

/** The first day of the week that a date's own settings or locale give. */
function ownWeekStart(date: DateCore): number | undefined {
  const { weekStartsAt, translator } = settingsOf(date);
  return weekStartsAt ?? (translator && weekRuleFor(date).firstDay);
}

/** The day that `startOfWeek` goes to: the given one, else the date's own, else the default. */
export function weekStartFor(date: DateCore, given?: WeekdayInput | null): number {
  return given == null ? (ownWeekStart(date) ?? defaultWeekStart()) : toWeekday(given);
}

/** The day that `endOfWeek` goes to. */
export function weekEndFor(date: DateCore, given?: WeekdayInput | null): number {
  if (given != null) return toWeekday(given);
  const start = ownWeekStart(date);
  return start === undefined ? defaultWeekEnd() : (start + 6) % 7;
}

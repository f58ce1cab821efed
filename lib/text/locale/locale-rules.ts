// The little of a locale that arithmetic needs. It imports no words, so the lite entry can use it.
import type { Replaceable } from '../../support/replaceable';
import type { WeekRule } from '../../values/calendar/week-numbers';

/** A `Translator`, as far as it decides how weeks are counted. */
export interface LocaleRules {
  getLocale(): string;
  readonly messages: { readonly first_day_of_week: number; readonly day_of_first_week_of_year: number };
}

declare module '../../support/context' {
  interface Context {
    /** The locale of everything that has none of its own. Unset, it is plain English. */
    readonly locale: Replaceable<LocaleRules>;
    /** The locale that stands in for unknown ones, and fills in what another lacks. */
    fallbackLocale?: LocaleRules;
  }
}

export function weekRuleOf({ messages }: LocaleRules): WeekRule {
  return { firstDay: messages.first_day_of_week % 7, januaryDay: messages.day_of_first_week_of_year || 1 };
}

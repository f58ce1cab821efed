import type { WeekRule } from '../calendar/weeks';
import { memoize } from '../support/cache';
import { toNumber } from '../support/numbers';
import { toText } from '../support/text';
import { splitLocale } from './locale-name';
import { compilePlural, pluralRuleOf } from './plural';
import type { Messages, Names } from './translations';
import { hasLocale, Translator } from './translator';

/** Works a value out once for each translator, and again after its words change. */
export function perTranslator<Value>(
  make: (translator: Translator) => Value,
): (translator: Translator) => Value {
  const values = new WeakMap<object, Value>();
  return (translator) => {
    const { messages } = translator;
    let value = values.get(messages);
    if (value === undefined) values.set(messages, (value = make(translator)));
    return value;
  };
}

const MONTH_KEYS = {
  long: ['months', 'months_standalone', 'months_regexp'],
  short: ['months_short', 'months_short_standalone', 'months_short_regexp'],
} as const;

const DAY_KEYS = {
  long: ['weekdays', 'weekdays_standalone', 'weekdays_regexp'],
  short: ['weekdays_short', 'weekdays_short_standalone', 'weekdays_short_regexp'],
  min: ['weekdays_min', 'weekdays_min_standalone', 'weekdays_min_regexp'],
} as const;

type MonthWidth = keyof typeof MONTH_KEYS;
type DayWidth = keyof typeof DAY_KEYS;
type NameKeys = (typeof MONTH_KEYS)[MonthWidth] | (typeof DAY_KEYS)[DayWidth];

/** Names take their standalone form, unless the context matches the locale's expression. */
function namesIn(messages: Messages, keys: NameKeys, length: number, context: string): readonly string[] {
  const [inDate, standalone, regexp] = keys;
  const isInDate = context !== '' && context.search(messages[regexp] ?? '') >= 0;
  const names: Names = (!isInDate && messages[standalone]) || messages[inDate];
  return typeof names === 'function' ? Array.from({ length }, (_, index) => names(index, context)) : names;
}

/** The twelve months, in the form that the `isoFormat` pattern `context` calls for. */
export function monthNames(translator: Translator, width: MonthWidth, context: string): readonly string[] {
  return namesIn(translator.messages, MONTH_KEYS[width], 12, context);
}

/** The seven days from Sunday, in the form that the `isoFormat` pattern `context` calls for. */
export function dayNames(translator: Translator, width: DayWidth, context: string): readonly string[] {
  return namesIn(translator.messages, DAY_KEYS[width], 7, context);
}

/** The month counts from 1. */
export function monthName(
  translator: Translator,
  month: number,
  width: MonthWidth,
  context?: string | null,
): string {
  return monthNames(translator, width, toText(context ?? '', 'context'))[month - 1];
}

/** The weekday counts from 0 for Sunday. */
export function dayName(
  translator: Translator,
  weekday: number,
  width: DayWidth,
  context?: string | null,
): string {
  return dayNames(translator, width, toText(context ?? '', 'context'))[weekday];
}

export function meridiem(translator: Translator, hour: number, minute: number, lowerCase: boolean): string {
  const words = translator.messages.meridiem;
  if (typeof words === 'function') return words(hour, minute, lowerCase);
  const half = hour < 12 ? 0 : 1;
  return lowerCase ? (words[half + 2] ?? words[half].toLowerCase()) : words[half];
}

/** `period` is the `isoFormat` token counted, on which gender and ending may depend. */
export function ordinal(translator: Translator, value: number, period?: string | null): string {
  const message = translator.messages.ordinal;
  return typeof message === 'function'
    ? String(message(value, period ?? ''))
    : message.replace(':number', String(value));
}

export const weekRuleOf = perTranslator(({ messages }): WeekRule => ({
  firstDay: messages.first_day_of_week % 7,
  januaryDay: messages.day_of_first_week_of_year || 1,
}));

/** The patterns behind the macros. A lower-case macro is by default its upper-case one, shortened. */
export function isoFormatsOf(translator: Translator): Record<string, string> {
  const { formats } = translator.messages;
  const shortened = (['L', 'LL', 'LLL', 'LLLL'] as const).map((macro) => [
    macro.toLowerCase(),
    formats[macro].replace(/(\[[^\]]*\]?|\\.)|MMMM|MM|DD|dddd/g, (token, text) => text ?? token.slice(1)),
  ]);
  return { ...formats, ...Object.fromEntries(shortened), ...formats };
}

export function calendarFormatsOf(translator: Translator): Messages['calendar'] {
  return { ...translator.messages.calendar };
}

/** The number in the locale's own numerals. */
export function translateNumber(translator: Translator, value: number): string {
  const number = toNumber(value, 'number');
  const numerals = translator.messages.alt_numbers;
  return typeof numerals === 'function' ? numerals(number) : (numerals?.[number] ?? String(number));
}

/** The message under a key, which may reach into lists and groups: `months.0`, `formats.LT`. */
export function messageOf(translator: Translator, key: string): unknown {
  const child = (parent: unknown, name: string): unknown =>
    parent && typeof parent === 'object' ? Object.getOwnPropertyDescriptor(parent, name)?.value : undefined;
  const { messages } = translator;
  return child(messages, toText(key, 'key')) ?? key.split('.').reduce(child, messages);
}

/** Compiles a message with plural forms under the locale's rule. */
export const pluralizerOf = perTranslator((translator) => {
  const rule = pluralRuleOf(splitLocale(translator.getLocale())[0]);
  return memoize((message: string) => compilePlural(message, rule));
});

/** The message with its plural form chosen and its placeholders filled; the key if there is none. */
export function translate(
  translator: Translator,
  key: string,
  parameters: Record<string, string | number>,
  count?: number | null,
  altNumbers?: boolean,
): string {
  const message = messageOf(translator, key);
  const values = new Map(
    Object.entries({ ...parameters }).map(([name, value]) => [name.replace(/[:%]/g, ''), value]),
  );
  const amount = count ?? values.get('count');
  if (typeof message === 'function') {
    return String(amount === undefined ? message(...values.values()) : message(amount, ...values.values()));
  }
  if (typeof message !== 'string') return key;
  let text = message;
  if (amount !== undefined) {
    const number = toNumber(amount, 'count');
    text = pluralizerOf(translator)(message)(number);
    values.set('count', altNumbers ? translateNumber(translator, number) : number);
  }
  // Longer names go first, so that `:time` leaves `:timezone` alone.
  for (const [name, value] of [...values].sort(([a], [b]) => b.length - a.length)) {
    for (const mark of [`:${name}`, `%${name}%`]) text = text.split(mark).join(String(value));
  }
  return text;
}

const FEATURE_KEYS = {
  shortUnits: ['y', 'd', 'h'],
  diffSyntax: ['ago', 'from_now', 'before', 'after'],
  oneDayWords: ['diff_now', 'diff_yesterday', 'diff_tomorrow'],
  twoDayWords: ['diff_before_yesterday', 'diff_after_tomorrow'],
  periodSyntax: ['period_recurrences', 'period_interval', 'period_start_date', 'period_end_date'],
};

/** Whether a locale has real words for a feature, not just the neutral signs. */
export function localeHas(locale: string, feature: keyof typeof FEATURE_KEYS): boolean {
  if (!hasLocale(locale)) return false;
  const { messages } = Translator.get(locale);
  const hasWords = (message: unknown): boolean =>
    typeof message === 'string'
      ? /\p{L}/u.test(message.replace(/:(?:count|time|date|interval)/g, ''))
      : !!message;
  return FEATURE_KEYS[feature].every((key) => hasWords(messages[key]));
}

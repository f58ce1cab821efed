// What a locale calls the parts of a date: names, meridiems, ordinals, numerals and patterns.
import { toNumber } from '../../support/numbers';
import { toText } from '../../support/text';
import { splitIso } from '../tokens/pattern-pieces';
import { perTranslator } from './per-translator';
import type { Messages, Names, NamesKey } from './translations';
import type { Translator } from './translator';

const MONTH_KEYS = { long: 'months', short: 'months_short' } as const;
const DAY_KEYS = { long: 'weekdays', short: 'weekdays_short', min: 'weekdays_min' } as const;

type MonthWidth = keyof typeof MONTH_KEYS;
type DayWidth = keyof typeof DAY_KEYS;

/** A user's expression, under PHP Carbon's key, outranks the locale's own rule. */
function isInDate(messages: Messages, key: NamesKey, context: string): boolean {
  const regexp = messages[`${key}_regexp`];
  return regexp ? context.search(regexp) >= 0 : (messages[`${key}_inflects`]?.(splitIso(context)) ?? true);
}

/** Names take their standalone form, unless the context calls for the other. */
function namesIn(messages: Messages, key: NamesKey, length: number, context: string): readonly string[] {
  const standalone = messages[`${key}_standalone`];
  const names: Names =
    !standalone || (context && isInDate(messages, key, context)) ? messages[key] : standalone;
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

/** The patterns behind the macros. A lower-case macro is by default its upper-case one, shortened. */
export const isoFormatsOf = perTranslator(({ messages: { formats } }): Readonly<Record<string, string>> => {
  const shortened = (['L', 'LL', 'LLL', 'LLLL'] as const).map((macro) => [
    macro.toLowerCase(),
    formats[macro].replace(/(\[[^\]]*\]?|\\.)|MMMM|MM|DD|dddd/g, (token, text) => text ?? token.slice(1)),
  ]);
  // The first spread puts the upper-case keys first, and the last lets the locale's own short forms win.
  return { ...formats, ...Object.fromEntries(shortened), ...formats };
});

/** The number in the locale's own numerals. */
export function translateNumber(translator: Translator, value: number): string {
  const number = toNumber(value, 'number');
  const numerals = translator.messages.alt_numbers;
  return typeof numerals === 'function' ? numerals(number) : (numerals?.[number] ?? String(number));
}

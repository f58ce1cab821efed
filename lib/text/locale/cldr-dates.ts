// Names and patterns, worked out from what Intl writes for sample dates.
import { MS_PER_HOUR } from '../../values/calendar/civil';
import { escapeIso } from '../tokens/pattern-pieces';
import { hasLetter, plainText } from './characters';
import { type Inflects, isDayToken, type Translations } from './translations';

type Options = Intl.DateTimeFormatOptions;

export function gregorianFormat(tag: string, options: Options): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat(tag, {
    ...options,
    calendar: 'gregory',
    numberingSystem: 'latn',
    timeZone: 'UTC',
  });
}

function partOf(format: Intl.DateTimeFormat, type: string, ms: number): string {
  return format.formatToParts(ms).find((part) => part.type === type)?.value ?? '';
}

const hasDay: Inflects = (pieces) => pieces.some(({ text, isToken }) => isToken && isDayToken(text));

/** The names of months or weekdays, as they stand in a date and as they stand alone. */
type NameForms = readonly [inDate: string[], standalone: string[]];

function names(tag: string, field: 'month' | 'weekday', width: 'long' | 'short'): NameForms {
  // The year 2017 began on a Sunday.
  const samples = Array.from({ length: field === 'month' ? 12 : 7 }, (_, index) =>
    field === 'month' ? Date.UTC(2017, index) : Date.UTC(2017, 0, index + 1),
  );
  const dated = gregorianFormat(
    tag,
    width === 'long' ? { dateStyle: 'full' } : { day: 'numeric', month: width, [field]: width },
  );
  // Intl gives a Greek month the genitive even alone, and the nominative only before a year.
  const isGreekMonth = field === 'month' && /^el\b/.test(tag);
  const alone = gregorianFormat(tag, { [field]: width, year: isGreekMonth ? 'numeric' : undefined });
  const standalone = samples.map((ms) => plainText(alone.format(ms)).replace(' 2017', ''));
  // Where the short month is only a number, it could not be told from the day.
  if (width === 'short' && !standalone.every(hasLetter)) return names(tag, field, 'long');
  const inDate = samples.map((ms) => plainText(partOf(dated, field, ms)));
  return [inDate.every(hasLetter) ? inDate : standalone, standalone];
}

function under(key: string, [inDate, standalone]: NameForms): Translations {
  return { [key]: inDate, [`${key}_standalone`]: standalone, [`${key}_inflects`]: hasDay };
}

/** Every field of this instant but the year has one digit, so that padding shows. */
const SAMPLE = Date.UTC(2023, 2, 9, 7, 8, 6);

function patternOf(tag: string, options: Options): string {
  const format = gregorianFormat(tag, options);
  const hour = format.resolvedOptions().hour12 ? 'h' : 'H';
  const digits: Record<string, string> = { month: 'M', day: 'D', hour, minute: 'm', second: 's' };
  const words: Record<string, string> = { year: 'YYYY', month: 'MMMM', weekday: 'dddd', dayPeriod: 'A' };
  const toToken = ({ type, value }: Intl.DateTimeFormatPart): string =>
    (/^\d\d?$/.test(value) && digits[type]?.repeat(value.length)) ||
    (words[type] ?? escapeIso(plainText(value)));
  return format.formatToParts(SAMPLE).map(toToken).join('');
}

/** Intl has no two-letter width. The short names are cut, where that keeps them apart. */
function minimalNames(short: readonly string[]): readonly string[] {
  const cut = short.map((name) => /^[\p{Ll}\p{Lu}]{2}/u.exec(name)?.[0] ?? name);
  return new Set(cut).size === 7 ? cut : short;
}

/** The words for months, weekdays and the halves of the day. */
export function cldrNames(tag: string): Translations {
  const shortDays = names(tag, 'weekday', 'short');
  const clock = gregorianFormat(tag, { hour: 'numeric', hour12: true });
  return {
    ...under('months', names(tag, 'month', 'long')),
    ...under('months_short', names(tag, 'month', 'short')),
    ...under('weekdays', names(tag, 'weekday', 'long')),
    ...under('weekdays_short', shortDays),
    weekdays_min: minimalNames(shortDays[1]),
    meridiem: [SAMPLE, SAMPLE + 12 * MS_PER_HOUR].map((ms) => plainText(partOf(clock, 'dayPeriod', ms))),
  };
}

/** The patterns behind the macros of `isoFormat`. */
export function cldrFormats(tag: string): Translations {
  return {
    formats: {
      LT: patternOf(tag, { timeStyle: 'short' }),
      LTS: patternOf(tag, { timeStyle: 'medium' }),
      L: patternOf(tag, { year: 'numeric', month: '2-digit', day: '2-digit' }),
      LL: patternOf(tag, { dateStyle: 'long' }),
      LLL: patternOf(tag, { dateStyle: 'long', timeStyle: 'short' }),
      LLLL: patternOf(tag, { dateStyle: 'full', timeStyle: 'short' }),
    },
  };
}

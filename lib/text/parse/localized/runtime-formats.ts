// The formats of Intl from which a locale's words and patterns are learned.
import { gregorianFormat } from '../../locale/cldr-dates';
import { supportedTag } from '../../locale/locale-name';
import { perTranslator } from '../../locale/per-translator';
import { tidy } from '../free-text/tidy-text';

/** A month with only its year must not be listed: in `gd`, `ksh` and `sc`, asking for its parts aborts Node 20. */
const STYLES: readonly Intl.DateTimeFormatOptions[] = [
  { hour: 'numeric', hour12: false },
  { hour: 'numeric', hour12: true, dayPeriod: 'short' },
  { dateStyle: 'full', timeStyle: 'short', hour12: true },
  { dateStyle: 'long', timeStyle: 'medium' },
  { dateStyle: 'medium', timeStyle: 'short' },
  { weekday: 'short', year: 'numeric', month: 'short', day: 'numeric', hour: 'numeric', hour12: true },
  { weekday: 'long', hour: 'numeric', minute: 'numeric' },
  { dateStyle: 'short' },
  { dateStyle: 'medium' },
  { dateStyle: 'long' },
  {},
  ...(['numeric', '2-digit', 'short', 'long'] as const).flatMap((month): Intl.DateTimeFormatOptions[] => [
    { month },
    { month, day: 'numeric' },
    { month, day: '2-digit' },
    { month, day: 'numeric', weekday: 'short' },
  ]),
  { year: '2-digit', month: 'short', day: 'numeric' },
];

/** There are none for a language that the runtime lacks. */
export const runtimeFormatsOf = perTranslator((translator): Intl.DateTimeFormat[] => {
  const tag = supportedTag(translator.getLocale());
  return tag ? STYLES.map((style) => gregorianFormat(tag, style)) : [];
});

/** Midnight as the runtime writes an hour alone: `00 Uhr`. */
export const loneHourOf = perTranslator((translator) =>
  tidy(runtimeFormatsOf(translator)[0]?.format(0) ?? ''),
);

// `parseFromLocale()`: the locale's own patterns, with the rest from now. Phrases only where none fits.
import { attempt } from '../../../support/errors';
import { toText } from '../../../support/text';
import { epochDayOf, weekdayOf } from '../../../values/calendar/civil';
import type { ReadContext } from '../../../values/time/read-context';
import type { ZonedTime } from '../../../values/time/zoned-time';
import { plainText, withAsciiDigits } from '../../locale/characters';
import type { Translator } from '../../locale/translator';
import { parseText } from '../free-text/parse-text';
import { refuse } from '../free-text/refusal';
import { withPlainDate } from './digit-date';
import { readOwnPhrase, readWordByWord } from './read-locale-phrase';
import { type Reading, readPattern, toGrammar } from './read-pattern';
import { OTHER_CALENDAR, readRespelled } from './read-respelled';
import { loneHourOf } from './runtime-formats';
import { TIME_RANGE } from './skeleton';
import { likeliestWordings, toEnglish } from './wordings';

/** It means the same everywhere, though `T` is Tuesday in Estonian, and Kyrgyz puts the day before the month. */
const ISO_TEXT = /^\d{4}-?(?:0\d|1[0-2]|W\d)[\d-]*(?:T\d.*| \d\d:\d\d(?::\d\d\S*)?)?$/;

/** A month and a day are in this year, unless their weekday is that of the next or the last. */
function yearOf({ m, d, said }: Reading, text: string, context: ReadContext): string | undefined {
  if (!said.weekday) return undefined;
  const { year } = context.now(context.zone);
  const month = said.month ? said.month[0] + 1 : Number(m);
  const fitting = [year, year + 1, year - 1].find((each) =>
    said.weekday?.includes(weekdayOf(epochDayOf(each, month, Number(d)))),
  );
  return String(
    fitting ?? refuse(text, 'that day has another weekday in the years around now. Add the year'),
  );
}

function timeOfReading(
  reading: Reading,
  text: string,
  translator: Translator,
  context: ReadContext,
): ZonedTime {
  const { y, d, time, said } = reading;
  // Only a whole year tells a Buddhist year, or a Persian date in digits, from a Gregorian one.
  const isUnclear = y ? y.length < 4 : d && !said.month;
  if (isUnclear && (y ? /^(?:th|fa|ps)(?![a-z])/ : /^(?:fa|ps)(?![a-z])/).test(translator.getLocale()))
    refuse(text, OTHER_CALENDAR);
  if (/^\d+:\d\d-1\d:/.test(time)) refuse(text, TIME_RANGE);
  if (/\b[GI]ST$/.test(time) && !/[+-]/.test(time))
    refuse(text, 'its zone is one of several. Write an offset');
  return parseText(
    toGrammar({ ...reading, y: y ?? (d && !reading.doubt ? yearOf(reading, text, context) : '') }, text),
    context,
  );
}

function read(text: string, translator: Translator, context: ReadContext): ZonedTime {
  const locale = translator.getLocale();
  const isEnglish = /^en(?:_|$)/.test(locale);
  const english = toEnglish(text, translator);
  // The grammar's patterns are those of ISO 8601 and of American English.
  const isIso = ISO_TEXT.test(text);
  const plain =
    (isIso || /^en(?:_US)?$/.test(locale)) && attempt(() => parseText(isIso ? text : english, context));
  if (plain) return plain;

  // Without a date, the very words of `calendar()` or `diffForHumans` say more than a pattern.
  const reading = readPattern(text, translator);
  if (reading?.m && !reading.doubt) return timeOfReading(reading, text, translator, context);
  const wordings = likeliestWordings(translator, text);
  const phrase = !isEnglish && readOwnPhrase(text, wordings, context);
  if (phrase) return phrase;
  // Alone, `2 heures` is an amount and not two o'clock, unless the locale writes an hour so.
  const isAmount =
    /^(?:\d+ (?:day|hour|minute)s? ?)+$/.test(english) &&
    !loneHourOf(translator).endsWith(text.replace(/\d+/, ''));
  if (reading && !isAmount) return timeOfReading(reading, text, translator, context);
  return isEnglish
    ? parseText(withPlainDate(english, translator), context)
    : readWordByWord(text, translator, wordings, context);
}

/** `parseFromLocale()`. */
export function parseLocaleText(input: string, translator: Translator, context: ReadContext): ZonedTime {
  const text = withAsciiDigits(plainText(toText(input, 'text')))
    .normalize()
    .trim();
  return readRespelled(input, translator, () => read(text, translator, context));
}

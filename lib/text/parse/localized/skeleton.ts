// Takes the words out of a date in a locale. What is left, its skeleton, holds numbers and a few marks.
import { quote } from '../../../support/errors';
import { withAsciiDigits } from '../../locale/characters';
import { perTranslator } from '../../locale/per-translator';
import type { WordKind } from '../../locale/translations';
import type { Translator } from '../../locale/translator';
import { findAll } from '../../locale/word-finder';
import { tidy } from '../free-text/tidy-text';
import { type DateWord, dateWordsOf } from './date-vocabulary';
import { loneHourOf } from './runtime-formats';

/** The marks for the name of a month, a word such as "at", and a part of the day. No tidied text has them. */
export const [MONTH_MARK, AT_MARK, PERIOD_MARK] = '①②③';

export interface Skeleton {
  text: string;
  /** What the words said, by kind. A part of the day has several values, which are its hours. */
  readonly said: Partial<Record<WordKind, number[]>>;
  /** Why the words make no date, if they do not. */
  fault?: string;
}

/** What follows the first time of `9h-11h`. Respelled, it would pass for an offset. */
const RANGE_END = /^ ?-\d\d?(?![\d:])|^-\d/;
export const TIME_RANGE = 'it could be a time range. Give one time';
/** What is the same in every language: an ISO time or week, a zone in brackets or a region. */
const UNTRANSLATED = /(?<=\d)(?:T|-?W)\d.*|\[.*|\b[A-Z][a-z]{3,9}\/[A-Z].*/;

/** `14h30`, `14 h 30 min 15 s`, `14:30 Uhr`, `14点30分`, and an hour as the runtime writes it alone. */
const typedTimeOf = perTranslator((translator) => {
  const own = [
    loneHourOf(translator),
    ...(translator.messages.typed_words ?? []).map(([kind, words]) => (kind === 'oClock' ? `0${words}` : '')),
  ].flatMap((text) => /\d ?([\p{L}\p{M}|]+)\.?$/u.exec(text)?.[1] ?? []);
  const oClock = `[時时시点點](?![間간])|(?:${['uhr|uur|horas?|hr?s?|u', ...own].join('|')})(?!\\p{L})\\.?`;
  const seconds = '(?::| ?(?=\\d+ ?[s秒초](?!\\p{L})))(\\d\\d?)(?: ?[s秒초](?!\\p{L}))?';
  const count = `(\\d\\d|\\d(?= ?[分분m]))(?!\\d|[./-]\\d)(?: ?(?:min|мин\\p{L}*|[分분]))?(?:${seconds})?`;
  const minutes = `(?<![:.]\\d\\d\\D+) ?(?:([半반])|${count})`;
  return new RegExp(`(?<!\\d)(\\d\\d?)((?:[:.]\\d\\d){0,2}) ?(?:${oClock})(?:${minutes})?`, 'iu');
});

const valuesOf = (meanings: readonly DateWord[], wanted: WordKind): number[] => [
  ...new Set(meanings.flatMap(([kind, value]) => (kind === wanted ? value : []))),
];

/** The kinds of word, the likeliest first for a word that is of several. */
const KINDS = ['day', 'nearby', 'hour', 'dayPeriod', 'weekday', 'week', 'turn', 'at', 'literal'] as const;

/** What a word is where it stands, unless it is the month. */
function kindOf(meanings: readonly DateWord[], before: string, after: string): WordKind | undefined {
  const has = (kind: WordKind): boolean => valuesOf(meanings, kind).length > 0;
  // After a time, the Spanish `mañana` may be tomorrow or the morning.
  if (has('nearby') && has('dayPeriod') && /\d/.test(before)) return undefined;
  // After a number, `日` is no Sunday. Before one, the German and Welsh `am` is a preposition.
  const isFiller =
    has('literal') && (has('dayPeriod') ? /^ *[\d\p{L}]/u.test(after) : /\d ?$/.test(before) && !has('at'));
  return isFiller ? 'literal' : KINDS.find(has);
}

/**
 * The skeleton of a text. A word that is a month or something else, as the Spanish `mar` is March or Tuesday,
 * is the month only with `needsMonth`.
 */
export function skeletonOf(input: string, translator: Translator, needsMonth = true): Skeleton {
  const whole = withAsciiDigits(tidy(input));
  const untranslated = UNTRANSLATED.exec(whole)?.[0] ?? '';
  const skeleton: Skeleton = { text: '', said: {} };
  const { said } = skeleton;
  const text = whole
    .slice(0, whole.length - untranslated.length)
    .replace(/(?<=\d)(?:er|\.?[o°])(?= )/, '')
    // `03 月` is a month, but in `10月曜日` and `10日曜日` a weekday follows the number.
    .replace(/(?<!\d)0?(\d\d?) ?([月월])/, '$1$2')
    .replace(/(?<=\d).[曜요]/, ' $&')
    .replace(typedTimeOf(translator), (time, hour, rest, half, minute = 0, second = 0, at, all) => {
      if (RANGE_END.test(all.slice(at + time.length))) skeleton.fault = TIME_RANGE;
      return ` ${hour}${rest.replaceAll('.', ':') || `:${half ? 30 : minute}:${second}`} `;
    });

  // `10.05-11.10` is not a day and its time.
  if (/(?<![\d.])\d\d?\.\d\d ?- ?\d\d?\.\d\d(?![\d.])/.test(whole)) skeleton.fault = TIME_RANGE;

  const words = findAll(dateWordsOf(translator), text);
  const months = words.filter(({ meanings }) => valuesOf(meanings, 'month').length === 1);
  const month =
    months.find(({ meanings }) => meanings.every(([kind]) => kind === 'month')) ??
    (needsMonth ? months.at(-1) : undefined);
  let position = 0;
  for (const word of words) {
    const { start, end, meanings } = word;
    const kind = word === month ? 'month' : kindOf(meanings, text.slice(0, start), text.slice(end));
    const values = kind ? valuesOf(meanings, kind) : [];
    const isRepeated = kind && said[kind] && !/^(?:day|at|literal)$/.test(kind);
    if (!kind || isRepeated) skeleton.fault ??= `${quote(text.slice(start, end))} is left over. Remove it`;
    else said[kind] = values;
    // A word for noon is also a part of the day, beside a time: `中午1点`.
    if (kind === 'hour') said.dayPeriod ??= [...new Set([...values, ...valuesOf(meanings, 'dayPeriod')])];
    const marks: Record<string, string | number> = {
      month: MONTH_MARK,
      at: AT_MARK,
      dayPeriod: PERIOD_MARK,
      day: values[0],
    };
    skeleton.text += `${text.slice(position, start)}${marks[kind ?? ''] ?? ' '}`;
    if (/[\p{L}\d]/u.test(text.charAt(end))) skeleton.text += ' ';
    position = end;
  }
  // The punctuation that English lacks only parts the fields.
  skeleton.text = (skeleton.text + text.slice(position)).replace(/[()،、፣]|: /g, ' ') + untranslated;
  return skeleton;
}

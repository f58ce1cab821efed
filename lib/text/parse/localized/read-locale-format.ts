// Reading by a format: each word that the format expects is put into English, where it stands.
import { attempt } from '../../../support/errors';
import { expandedPieces } from '../../format/format-iso';
import { type Piece, splitPhp } from '../../tokens/pattern-pieces';
import { ISO_EQUALS } from '../../format/format-translated';
import type { ReadContext } from '../../../values/time/read-context';
import { parseFormat } from '../by-format/parse-format';
import { parseIsoFormat } from '../by-format/parse-iso-format';
import { memoize } from '../../../support/cache';
import { toText } from '../../../support/text';
import type { ZonedTime } from '../../../values/time/zoned-time';
import { fold, hasLetter, plainText } from '../../locale/characters';
import { perTranslator } from '../../locale/per-translator';
import { Translator } from '../../locale/translator';
import { dayEntries, type Entry, meridiemEntries, monthEntries } from '../../locale/vocabulary';
import { wordFinder } from '../../locale/word-finder';
import { weekRuleOf } from '../../locale/locale-rules';
import { meridiem, ordinal } from '../../locale/locale-words';

/** The words that an `isoFormat` token can be. */
function entriesOf(token: string, from: Translator): Entry[] {
  if (/^MMM/.test(token)) return monthEntries(from);
  if (/^dd/.test(token)) return dayEntries(from, token === 'dd' ? ['min'] : undefined);
  if (/^a/i.test(token)) return meridiemEntries(from);
  if (!token.endsWith('o')) return [];
  const period = token.slice(0, -1) || 'D';
  return Array.from({ length: period === 'DDD' ? 366 : 53 }, (_, index) => [
    ordinal(from, index + 1, period),
    { kind: 0, say: (to) => ordinal(to, index + 1) },
  ]);
}

/**
 * A format says where a word stands, so it may touch other letters: `בינואר`. English words are known too,
 * or the German `Mo` would be found in `Monday`; but not `am`, which is a part of too many others.
 */
const finderOf = perTranslator((from) =>
  memoize((token: string) =>
    wordFinder(
      [from, /^a/i.test(token) ? from : Translator.get('en')].flatMap((each) => entriesOf(token, each)),
      (pair) => /\d\d/.test(pair),
    ),
  ),
);

/** An ending such as the Basque `ren` is set apart, or it would be read as part of the English name. */
function gapBefore(pieces: readonly Piece[], index: number): string {
  const { isToken, text } = pieces[index];
  return !isToken && /^[a-z]/i.test(text) && /^(?:MMM|dd)/.test(pieces[index - 1]?.text) ? ' ' : '';
}

/** The text with English words in place of the locale's, and with literals spelled as in the format. */
function toEnglish(pieces: readonly Piece[], text: string, from: Translator, half?: string): string {
  const folded = fold(text);
  let result = '';
  let position = 0;
  const replace = (start: number, end: number, word = ''): void => {
    result += text.slice(position, start) + word;
    position = end;
  };
  // A token that the rest of the text lacks is not sought again, which keeps the time linear.
  const absent = new Set<string>();
  for (const [index, piece] of pieces.entries()) {
    if (piece.isToken) {
      if (absent.has(piece.text)) continue;
      const found = finderOf(from)(piece.text)(text, folded, position);
      const word = (/^a/i.test(piece.text) && half) || found?.meanings[0].say(Translator.get('en'));
      if (found) replace(found.start, found.end, piece.text === 'dd' ? word?.slice(0, 2) : word);
      else absent.add(piece.text);
    } else if (hasLetter(piece.text)) {
      const start = folded.indexOf(fold(piece.text), position);
      if (start >= 0) replace(start, start + piece.text.length, gapBefore(pieces, index) + piece.text);
    }
  }
  return result + text.slice(position);
}

function read(
  pieces: readonly Piece[],
  input: string,
  from: Translator,
  parseBy: (format: string, text: string) => ZonedTime,
): ZonedTime {
  const text = plainText(toText(input, 'text')).normalize();
  const format = plainText(
    pieces.map(({ source }, index) => gapBefore(pieces, index) + source).join(''),
  ).normalize();
  const parse = (half?: string): ZonedTime => parseBy(format, toEnglish(pieces, text, from, half));
  const time = parse();
  // A word such as 中午 spans noon, so that only the hour tells which half of the day it means.
  const fits = ({ hour, minute }: ZonedTime): boolean => text.includes(meridiem(from, hour, minute, false));
  if (fits(time) || !pieces.some((piece) => piece.isToken && /^a/i.test(piece.text))) return time;
  const other = attempt(() => parse(time.hour < 12 ? 'PM' : 'AM'));
  return other && fits(other) ? other : time;
}

/** `createFromLocaleFormat()`: PHP's tokens, with the locale's words. */
export function parseLocaleFormat(
  format: string,
  text: string,
  translator: Translator,
  context: ReadContext,
): ZonedTime {
  // As in PHP, the format may have the English `of` for the word between a day and its month.
  const of = /D \[(\w+)] M/.exec(translator.messages.formats.LL)?.[1];
  const hasOwnWord = of && !/\bof\b/i.test(toText(text, 'text'));
  const pattern = toText(format, 'format').replace(/\\o\\f\b/g, (english) =>
    hasOwnWord ? of.replace(/./g, '\\$&') : english,
  );
  const pieces = splitPhp(pattern).map((piece) =>
    piece.isToken ? { ...piece, text: ISO_EQUALS[piece.text] ?? '' } : piece,
  );
  return read(pieces, text, translator, (...english) => parseFormat(...english, context));
}

/** `createFromLocaleIsoFormat()`: the tokens and macros of `isoFormat`, with the locale's words. */
export function parseLocaleIsoFormat(
  format: string,
  text: string,
  translator: Translator,
  context: ReadContext,
): ZonedTime {
  // `isoFormat` writes `e` from Sunday in every locale, as PHP does.
  const pieces = expandedPieces(format, translator).map((piece) =>
    piece.source === 'e' ? { ...piece, source: 'd' } : piece,
  );
  const weekRule = weekRuleOf(translator);
  return read(pieces, text, translator, (...english) => parseIsoFormat(...english, context, weekRule));
}

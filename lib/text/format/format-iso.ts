import { ISO_WEEK, weekOf, type WeekRule, weekYearOf } from '../../values/calendar/week-numbers';
import { perTranslator } from '../locale/per-translator';
import type { Translator } from '../locale/translator';
import { isoFormatsOf, ordinal, translateNumber } from '../locale/locale-words';
import { memoize } from '../../support/cache';
import { pad } from '../../support/numbers';
import { toText } from '../../support/text';
import type { ZonedTime } from '../../values/time/zoned-time';
import { PHP, signedYear } from '../tokens/php-tokens';
import { concatenate, type Piece, splitIso } from '../tokens/pattern-pieces';
import { wordWriter } from './format-translated';

type IsoWriter<Result = string | number> = (time: ZonedTime, weekRule: WeekRule) => Result;

/** The numbers, by their letter. Repeating the letter pads the number, and `o` makes it an ordinal. */
const NUMBERS: Readonly<Record<string, IsoWriter<number>>> = {
  Y: (time) => time.year,
  Q: (time) => Math.ceil(time.month / 3),
  M: (time) => time.month,
  D: (time) => time.day,
  DDD: (time) => time.dayOfYear,
  d: (time) => time.dayOfWeek,
  E: (time) => time.dayOfWeek || 7,
  e: (time) => time.dayOfWeek,
  W: (time) => weekOf(time.epochDay, ISO_WEEK),
  w: (time, rule) => weekOf(time.epochDay, rule),
  G: (time) => weekYearOf(time.epochDay, ISO_WEEK),
  g: (time, rule) => weekYearOf(time.epochDay, rule),
  H: (time) => time.hour,
  h: (time) => time.hour % 12 || 12,
  k: (time) => time.hour || 24,
  m: (time) => time.minute,
  s: (time) => time.second,
  X: (time) => time.timestamp,
  x: (time) => time.ms + Math.round(time.micro / 1000),
};

const IRREGULAR: Readonly<Record<string, IsoWriter | undefined>> = {
  YY: PHP.y,
  YYYYYY: (time) => signedYear(time, 6),
  DDDD: (time) => pad(time.dayOfYear, 3),
  Z: PHP.P,
  ZZ: PHP.O,
  z: PHP.T,
  zz: PHP.e,
};

/** As in PHP, Arabic and Persian digits fill two places, and other numerals are not padded. */
function localNumeral(translator: Translator, value: number): string {
  return translateNumber(translator, value).replace(
    /^[٠-٩۰-۹]$/,
    (digit) => translateNumber(translator, 0) + digit,
  );
}

function tokenWriter(token: string, translator: Translator, context: string): IsoWriter {
  const { 0: letter, length } = token;
  const known = IRREGULAR[token] ?? NUMBERS[token] ?? wordWriter(token, translator, context);
  if (known) return known;
  if (letter === 'S') return (time) => `${PHP.u(time)}000`.slice(0, length);
  if (letter === 'O') return (time, rule) => localNumeral(translator, NUMBERS[token[1]](time, rule));
  if (token.endsWith('o')) {
    const period = token.slice(0, -1);
    return (time, rule) => ordinal(translator, NUMBERS[period](time, rule), period);
  }
  const read = NUMBERS[letter];
  return (time, rule) => pad(read(time, rule), length);
}

/** A custom macro may use other macros. One that uses itself ends as plain text. */
const MACRO_DEPTH = 3;

/** The pieces of a pattern, with `L`, `LT`, `ll` and the like replaced by what they stand for. */
export function expandedPieces(pattern: string, translator: Translator, depth = MACRO_DEPTH): Piece[] {
  return splitIso(toText(pattern, 'format')).flatMap((piece) => {
    if (!piece.isToken || !/^l/i.test(piece.text)) return piece;
    if (depth === 0) return { ...piece, isToken: false };
    return expandedPieces(isoFormatsOf(translator)[piece.text], translator, depth - 1);
  });
}

/** The pattern without macros: `LT` is `h:mm A` in English. */
export function expandIsoMacros(pattern: string, translator: Translator): string {
  return expandedPieces(pattern, translator)
    .map(({ source }) => source)
    .join('');
}

function compile(pattern: string, translator: Translator, original = pattern): IsoWriter<string> {
  const context = expandIsoMacros(original, translator);
  return concatenate(
    expandedPieces(pattern, translator).map(({ text, isToken }) =>
      isToken ? tokenWriter(text, translator, context) : text,
    ),
  );
}

const compilerOf = perTranslator((translator) => memoize((pattern: string) => compile(pattern, translator)));

/** `isoFormat()`. `originalFormat` replaces the pattern as the context that inflects names. */
export function formatIso(
  time: ZonedTime,
  pattern: string,
  translator: Translator,
  weekRule: WeekRule,
  originalFormat?: string | null,
): string {
  const write = originalFormat
    ? compile(pattern, translator, originalFormat)
    : compilerOf(translator)(pattern);
  return write(time, weekRule);
}

// Which grammatical case a name takes, decided from the tokens and the words around it in a pattern.
import type { Piece } from '../../tokens/pattern-pieces';
import { type Inflects, isDayToken, type Translations } from '../translations';
import { names } from './date-words';

/** Gives names a second form, for the patterns that the rule picks. */
export function inflected(
  words: Translations,
  key: 'months' | 'months_short' | 'weekdays' | 'weekdays_min',
  rule: Inflects,
  forms: string,
): Translations {
  return { ...words, [key]: names(forms), [`${key}_standalone`]: words[key], [`${key}_inflects`]: rule };
}

/** A token of a pattern, with the token before it and the plain pieces between the two. */
interface Place {
  readonly token: string;
  readonly previous: string;
  readonly gap: readonly Piece[];
}

export function placesIn(pieces: readonly Piece[]): Place[] {
  const places: Place[] = [];
  let gap: Piece[] = [];
  for (const piece of pieces) {
    if (piece.isToken) {
      places.push({ token: piece.text, previous: places.at(-1)?.token ?? '', gap });
      gap = [];
    } else gap.push(piece);
  }
  return places;
}

export const isMonthName = (token: string): boolean => token.startsWith('MMM');
export const isQuoted = ({ source }: Piece): boolean => source.startsWith('[');
const isSpace = ({ text }: Piece): boolean => !text.trim();
const isPhrase = (gap: readonly Piece[]): boolean =>
  gap.length > 0 && gap.every((piece) => isSpace(piece) || isQuoted(piece));

function monthAfterDay(joins: (gap: readonly Piece[]) => boolean): Inflects {
  return (pieces) =>
    placesIn(pieces).some(
      ({ token, previous, gap }) => isMonthName(token) && isDayToken(previous) && joins(gap),
    );
}

/** A month is in the genitive after its day, when only spaces and quoted words stand between. */
export const afterDay = monthAfterDay(isPhrase);

/** The same, where the day may also end in a dot. */
export const afterDottedDay = monthAfterDay((gap) => isPhrase(gap.slice(gap[0]?.text === '.' ? 1 : 0)));

/** The same, where a comma may stand between but no word. */
export const rightAfterDay = monthAfterDay(
  (gap) => gap.length > 0 && gap.every((piece) => isSpace(piece) || piece.text === ','),
);

/** Every pattern, so that only the properties, such as `monthName`, have the other form. */
export const inAnyPattern: Inflects = () => true;

/** The plain pieces that lead up to the full name of the weekday. */
export function beforeWeekday(pieces: readonly Piece[]): readonly Piece[] {
  return placesIn(pieces).find(({ token }) => token === 'dddd')?.gap ?? [];
}

/** The last word of some pieces, in lower case. */
export function lastWord(pieces: readonly Piece[]): string {
  const text = pieces.map((piece) => piece.text).join('');
  return text.trim().toLowerCase().split(' ').pop() ?? '';
}

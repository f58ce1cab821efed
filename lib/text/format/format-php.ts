import { memoize } from '../../support/cache';
import { pad } from '../../support/numbers';
import { toText } from '../../support/text';
import type { ZonedTime } from '../../values/time/zoned-time';
import { concatenate, splitPhp } from '../tokens/pattern-pieces';
import { PHP, signedYear } from '../tokens/php-tokens';
import type { speedUp } from './fixed-width';

/** The main entry gives the faster writer of numeric formats. A page on the lite one saves its half a kilobyte. */
export const writers: { speedUp?: typeof speedUp } = {};

const compile = memoize((pattern: string) => {
  const pieces = splitPhp(toText(pattern, 'format'));
  const write = concatenate(pieces.map(({ text, isToken }) => (isToken && PHP[text]) || text));
  return writers.speedUp?.(pieces, write) ?? write;
});

/** PHP's `format()`: always in English. */
export function formatPhp(time: ZonedTime, pattern: string): string {
  return compile(pattern)(time);
}

/** ISO 8601 with microseconds and an offset token. A year outside 0 to 9999 has six digits, as in `Date`. */
export function formatIsoInstant(time: ZonedTime, offsetToken: 'P' | 'p'): string {
  const year = time.year >= 0 && time.year < 10_000 ? pad(time.year, 4) : signedYear(time, 6);
  return year + formatPhp(time, `-m-d\\TH:i:s.u${offsetToken}`);
}

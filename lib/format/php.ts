import { memoize } from '../support/cache';
import { toText } from '../support/text';
import type { ZonedTime } from '../time/zoned-time';
import { speedUp } from './fixed-width';
import { PHP } from './php-tokens';
import { concatenate, splitPhp } from './pieces';

const compile = memoize((pattern: string) => {
  const pieces = splitPhp(toText(pattern, 'format'));
  return speedUp(pieces, concatenate(pieces.map(({ text, isToken }) => (isToken && PHP[text]) || text)));
});

/** PHP's `format()`: always in English. */
export function formatPhp(time: ZonedTime, pattern: string): string {
  return compile(pattern)(time);
}

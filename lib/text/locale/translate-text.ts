import { memoize } from '../../support/cache';
import { toText } from '../../support/text';
import { UNSPACED } from './characters';
import { perTranslator } from './per-translator';
import type { Translator } from './translator';
import {
  dayEntries,
  DAYS,
  DIFF,
  meridiemEntries,
  monthEntries,
  MONTHS,
  nearbyEntries,
  unitEntries,
  UNITS,
} from './vocabulary';
import { findAll, wordFinder } from './word-finder';

const finderOf = perTranslator((from) => {
  const entries = [monthEntries, dayEntries, unitEntries, meridiemEntries, nearbyEntries].flatMap((list) =>
    list(from),
  );
  return memoize((mode: number) => wordFinder(entries.filter(([, { kind }]) => kind & mode)), 32);
});

/** Translates the names, units and nearby days in a text, and leaves the rest. `mode` masks the kinds. */
export function translateTimeString(input: string, from: Translator, to: Translator, mode: number): string {
  const text = toText(input, 'text').normalize();
  if (from === to) return input;
  const words = findAll(finderOf(from)(mode), text);
  const lastMonth = words.filter(({ meanings }) => meanings[0].kind === MONTHS).pop();
  let result = '';
  let position = 0;
  for (const word of words) {
    const { start, end, meanings } = word;
    const before = text.slice(position, start);
    const count = /(?<![\d.])(\d{1,15}(?:\.\d+)?) ?$/.exec(before)?.[1];
    // After a number, `日` is a unit and not Sunday. Before a month, `mar` is Tuesday and not March.
    const likely = count ? UNITS : word === lastMonth ? MONTHS : DAYS;
    const meaning = meanings.find(({ kind }) => kind === likely) ?? meanings[0];
    // Hindi has one word for yesterday and tomorrow, and a guess would be wrong half the time.
    const isAmbiguous = meanings.filter(({ kind }) => kind === DIFF).length > 1;
    const translation =
      (!isAmbiguous && meaning.say(to, count ? Number(count) : undefined)) || text.slice(start, end);
    result = append(append(result, before, position > 0), translation, true);
    position = end;
  }
  return append(result, text.slice(position), position > 0);
}

/** Text from a script without spaces needs some between its translated words. */
function append(text: string, next: string, mayNeedSpace: boolean): string {
  const joint = text.slice(-1) + next.charAt(0);
  return mayNeedSpace && /[\p{L}\d]{2}/u.test(joint) && !UNSPACED.test(joint)
    ? `${text} ${next}`
    : text + next;
}

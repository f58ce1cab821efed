// The words that a date can hold in a locale: those of its translator, and those that Intl writes.
import { expandedPieces } from '../../format/format-iso';
import { hasLetter, withAsciiDigits } from '../../locale/characters';
import { dayNames, meridiem, monthNames, ordinal } from '../../locale/locale-words';
import { perTranslator } from '../../locale/per-translator';
import { NEARBY_DAYS, type TypedWords, type WordKind } from '../../locale/translations';
import type { Translator } from '../../locale/translator';
import { wordFinder } from '../../locale/word-finder';
import { tidy } from '../free-text/tidy-text';
import { runtimeFormatsOf } from './runtime-formats';
import { wordingsOf } from './wordings';

/** What people type around a date and before a time, beyond the words of its patterns. */
const TYPED_WORDS: readonly TypedWords[] = [
  ['literal', 'del|el|le|il|den|года|року|roku|r.|ngày|năm'],
  ['at', 'a las|a la|ore|um|kl.|klo|pukul|godz.|saat'],
];

export type DateWord = readonly [kind: WordKind, value: number];

type Add = (kind: WordKind, word: string, value?: number) => void;

function addRuntimeWords(translator: Translator, add: Add): void {
  for (const format of runtimeFormatsOf(translator)) {
    for (let hour = 0; hour < 24; hour++) {
      // Steps of 15 days pass every month and every weekday.
      const date = new Date(Date.UTC(2017, 0, 1 + 15 * hour, hour, 30));
      const values: Record<string, number> = {
        month: date.getUTCMonth(),
        weekday: date.getUTCDay(),
        dayPeriod: hour,
      };
      format.formatToParts(date).forEach(({ type, value }, index, parts) => {
        if (!(type in values)) return add('literal', value);
        // A name may have a prefix or an ending, as in the Hebrew `במאי`.
        const [before, after] = [parts[index - 1], parts[index + 1]].map((part) =>
          part?.type === 'literal' ? part.value : '',
        );
        const whole = before.replace(/.*[\s\p{P}]/u, '') + value + after.replace(/[\s\p{P}].*/u, '');
        for (const word of [value, whole]) add(type as WordKind, word, values[type]);
      });
    }
  }
}

function addOwnWords(translator: Translator, add: Add): void {
  // The text of the long patterns, with `#` for a month's name and a space for any other token.
  const literals = expandedPieces('LL LLL LLLL LTS', translator)
    .map(({ isToken, text }) => (text === 'MMMM' ? '#' : isToken ? ' ' : text))
    .join('');
  const affixed = /[^\s,.]*#[^\s,.]*/.exec(literals)?.[0] ?? '';
  add('literal', literals.replaceAll('#', ' '));
  for (const width of ['long', 'short'] as const) {
    // A preposition brings out the further cases of the Russian and Ukrainian days.
    for (const context of ['', 'dddd D MMMM', '[в] dddd', '[до] dddd']) {
      monthNames(translator, width, context).forEach((name, month) => {
        for (const form of ['#', affixed]) add('month', form.replace('#', name), month);
      });
      dayNames(translator, width, context).forEach((name, day) => add('weekday', name, day));
    }
  }
  for (let day = 1; day < 32; day++) add('day', ordinal(translator, day, 'D'), day);
  for (let hour = 0; hour < 24; hour++) {
    // Newer versions of Intl lack the Korean words.
    const typed = hour < 12 ? ['am', 'a.m.', '오전'] : ['pm', 'p.m.', '오후'];
    const own = [0, 59].map((minute) => meridiem(translator, hour, minute, false));
    for (const word of [...own, ...typed]) add('dayPeriod', word, hour);
  }
}

/** Finds the words of a date in a locale. */
export const dateWordsOf = perTranslator((translator) => {
  // The samples repeat most words many times.
  const entries = new Map<string, [string, DateWord]>();
  const add: Add = (kind, text, value = 0) => {
    for (const word of kind === 'literal' ? [text, ...text.split(' ')] : [text]) {
      const key = kind + value + word;
      if (!entries.has(key) && hasLetter(word))
        entries.set(key, [withAsciiDigits(tidy(word)), [kind, value]]);
    }
  };

  addRuntimeWords(translator, add);
  addOwnWords(translator, add);
  for (const { messages } of wordingsOf(translator)) {
    for (const [key, days] of Object.entries(NEARBY_DAYS)) add('nearby', String(messages[key] ?? ''), days);
  }
  for (const [kind, list, value] of [...TYPED_WORDS, ...(translator.messages.typed_words ?? [])]) {
    for (const word of list.split('|')) add(kind, word, value);
  }
  if (/^de(?![a-z])/.test(translator.getLocale())) add('literal', 'am');
  return wordFinder([...entries.values()]);
});

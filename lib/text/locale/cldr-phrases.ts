// Durations and relative phrases, worked out from what Intl writes for sample counts.
import { escapeIso } from '../tokens/pattern-pieces';
import { plainText, UNSPACED } from './characters';
import { ENGLISH } from './english';
import { intl, missingFeature } from './intl-features';
import { runtimePluralRule } from './plural';
import {
  type CountMessage,
  NEARBY_DAYS,
  PHRASE_UNITS,
  type PhraseUnit,
  SHORT_KEYS,
  type Translations,
} from './translations';

type Width = 'long' | 'short';
type Tense = 'ago' | 'from_now';
type Frame = readonly [prefix: string, suffix: string];

/** Where CLDR has no words, signs stand in, so that no phrase mixes two languages. */
const NEUTRAL: Translations = {
  before: '-:time',
  after: '+:time',
  ordinal: ':number',
  period_recurrences: ':count ×',
  period_interval: '(:interval)',
  period_start_date: ':date',
  period_end_date: '→ :date',
  separator: ' ',
};

/** `Intl.RelativeTimeFormat` has no unit below the second. */
const isRelative = (unit: PhraseUnit): unit is Exclude<PhraseUnit, `mi${string}second`> =>
  !/.second/.test(unit);

/**
 * The words that all phrases share on either side: `vor 5 Tagen` and `vor 1 Jahr` share `vor `.
 * A language that marks the tense by an ending, or differently for each unit, has an empty frame.
 */
function frameOf(phrases: readonly string[]): Frame {
  let [prefix, suffix] = phrases[0].split(/\d/);
  for (const phrase of phrases) {
    while (!phrase.startsWith(prefix)) prefix = prefix.slice(0, -1);
    while (!phrase.endsWith(suffix)) suffix = suffix.slice(1);
  }
  // Letters that the units share by chance, or as a case ending, are not part of the frame.
  return UNSPACED.test(prefix + suffix) && !suffix.trimStart().includes(' ')
    ? [prefix, suffix]
    : [prefix.replace(/[\p{L}\p{M}]+$/u, ''), suffix.replace(/^\S+/, '')];
}

/** Every message throws, so that the names and the week that are laid over them still work. */
function refusals(refuse: () => unknown): Translations {
  const refusing = (model: object): object =>
    Object.fromEntries(Object.keys(model).map((key) => [key, /^diff/.test(key) ? undefined : refuse]));
  return { ...refusing(ENGLISH), ...NEUTRAL, typed_words: [], calendar: refusing(ENGLISH.calendar) };
}

/** Units, their relative phrases, nearby days, the calendar and lists. */
export function cldrPhrases(tag: string): Translations {
  const missing = missingFeature();
  if (missing) return refusals(() => intl(missing));
  const latin = `${tag}-u-nu-latn`;
  const pluralRule = runtimePluralRule(tag);
  const relative = {
    long: new Intl.RelativeTimeFormat(latin),
    short: new Intl.RelativeTimeFormat(latin, { style: 'short' }),
  };
  const phrase = (tense: Tense, width: Width, unit: Intl.RelativeTimeFormatUnit, count: number): string =>
    // CLDR repeats the count of a Hebrew singular or dual in brackets.
    plainText(relative[width].format(tense === 'ago' ? -count : count, unit)).replace(/ \(\d\)/, '');
  // In a few languages, CLDR gives the past of one unit the words of its future.
  const hasTenses = (unit: Intl.RelativeTimeFormatUnit): boolean =>
    phrase('ago', 'long', unit, 5) !== phrase('from_now', 'long', unit, 5);
  const sampleUnits = PHRASE_UNITS.filter(isRelative).filter(hasTenses);
  const [ago, from_now] = (['ago', 'from_now'] as const).map((tense) =>
    frameOf(sampleUnits.flatMap((unit) => [5, 2, 1].map((count) => phrase(tense, 'long', unit, count)))),
  );
  const frames = { ago, from_now };

  /** The unit in the case that the tense asks for: its relative phrase, less the frame. */
  function inflect(unit: PhraseUnit, width: Width, count: number, tense?: Tense): string {
    if (tense && isRelative(unit)) {
      const [prefix, suffix] = frames[tense];
      const text = phrase(tense, width, unit, count);
      if (text.startsWith(prefix) && text.endsWith(suffix)) {
        return text.slice(prefix.length, text.length - suffix.length);
      }
      // Some short phrases have a frame of their own. The bare short unit will do unless it needs a case.
      const long = width === 'short' && inflect(unit, 'long', count, tense);
      if (long && long !== inflect(unit, 'long', count)) return long;
    }
    try {
      return plainText(count.toLocaleString(latin, { style: 'unit', unit, unitDisplay: width }));
    } catch {
      // Older engines lack the microsecond. Its symbol is the same in every language.
      return `${count} ${SHORT_KEYS[unit]}`;
    }
  }

  function unitMessage(unit: PhraseUnit, width: Width): CountMessage {
    const forms: Record<Tense | 'plain', string[][]> = { ago: [], from_now: [], plain: [] };
    return (count, relation) => {
      const tense = relation === 'ago' || relation === 'from_now' ? relation : undefined;
      // Each plural form is asked for once, and kept as the text on either side of its number.
      const form = (forms[tense ?? 'plain'][pluralRule(count)] ??= inflect(
        unit,
        width,
        Math.abs(count),
        tense,
      ).split(/\d(?:.?\d)*/));
      return form.length > 1 ? form[0] + count + form[1] : form[0];
    };
  }

  const list = new Intl.ListFormat(tag);
  const numerals = new Intl.NumberFormat(tag, { useGrouping: false });
  const messages: Translations = {
    ...NEUTRAL,
    ...nearbyDays(latin),
    ago: ago.join(':time'),
    from_now: from_now.join(':time'),
    list: (parts) => plainText(list.format(parts)),
    alt_numbers: (value) => numerals.format(value),
  };
  for (const unit of PHRASE_UNITS) {
    messages[unit] = unitMessage(unit, 'long');
    messages[SHORT_KEYS[unit]] = unitMessage(unit, 'short');
  }
  return messages;
}

function nearbyDays(tag: string): Translations {
  const format = new Intl.RelativeTimeFormat(tag, { numeric: 'auto' });
  const wordFor = (count: number, unit: 'day' | 'second'): string | undefined => {
    const word = plainText(format.format(count, unit));
    // Lacking a word, CLDR gives a number or English.
    return /\d|^(?:now|yesterday|today|tomorrow)$/.test(word) ? undefined : word;
  };
  const at = (days: number): string => {
    const word = wordFor(days, 'day');
    return word ? `${escapeIso(word)} LT` : 'LLLL';
  };
  return {
    ...Object.fromEntries(Object.entries(NEARBY_DAYS).map(([key, days]) => [key, wordFor(days, 'day')])),
    diff_now: wordFor(0, 'second'),
    calendar: {
      sameDay: at(0),
      nextDay: at(1),
      nextWeek: 'dddd LT',
      lastDay: at(-1),
      lastWeek: 'LLLL',
      sameElse: 'L',
    },
  };
}

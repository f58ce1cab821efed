import { UNSPACED } from './cldr-phrases';

const UNACCENTED: Readonly<Record<string, string | undefined>> = {
  ı: 'i',
  ł: 'l',
  ø: 'o',
  đ: 'd',
  '’': "'",
  ʼ: "'",
};

/** Lower case without accents, and with every character still in its place. */
export function fold(text: string): string {
  return text.replace(/[^ -@a-z]/g, (character) => {
    const plain = character
      .normalize('NFD')
      .replace(/(?<=.)[\u0300-\u036f]+/, '')
      .toLowerCase();
    return /\s/.test(plain) ? ' ' : (UNACCENTED[plain] ?? (plain.length === 1 ? plain : character));
  });
}

/** A word found in a text. */
export interface Found<Meaning> {
  readonly start: number;
  readonly end: number;
  /** Everything that it can mean, in the order given. */
  readonly meanings: readonly Meaning[];
}

/** Finds the next word at or after `from`. `folded` is `fold(text)`. */
export type WordFinder<Meaning> = (text: string, folded: string, from: number) => Found<Meaning> | undefined;

/** A word ends where letters or digits do, except in scripts that write no spaces. */
function edge(character: string, look: '?<!' | '?!'): string {
  if (/\d/.test(character)) return `(${look}\\d)`;
  return /[\p{L}\p{M}]/u.test(character) && !UNSPACED.test(character) ? `(${look}[\\p{L}\\p{M}])` : '';
}

const withoutDot = (word: string): string => word.replace(/(?<=.)\.$/, '');

/** Finds words in any letter case, with or without accents and a final dot. The longest wins. */
export function wordFinder<Meaning>(entries: readonly (readonly [string, Meaning])[]): WordFinder<Meaning> {
  const known = entries
    .filter(([word]) => word)
    .map(([word, meaning]) => {
      const spelling = word.normalize().toLowerCase();
      return { spelling, key: withoutDot(fold(word.normalize())), meaning };
    });
  const sources = known
    .toSorted((a, b) => b.key.length - a.key.length)
    .map(({ key, spelling }) => {
      const dot = spelling.endsWith('.') ? '\\.?' : '';
      return (
        edge(key[0], '?<!') + key.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&') + edge(key.slice(-1), '?!') + dot
      );
    });
  const pattern = new RegExp([...new Set(sources)].join('|') || '(?!)', 'gu');
  return (text, folded, from) => {
    pattern.lastIndex = from;
    const match = pattern.exec(folded);
    if (!match) return undefined;
    const [start, end] = [match.index, pattern.lastIndex];
    const similar = known.filter(({ key }) => key === withoutDot(match[0]));
    // Accents decide only between words that differ in nothing else.
    const written = withoutDot(text.slice(start, end).toLowerCase());
    const exact = similar.filter(({ spelling }) => withoutDot(spelling) === written);
    return { start, end, meanings: (exact.length > 0 ? exact : similar).map(({ meaning }) => meaning) };
  };
}

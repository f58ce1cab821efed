// Choosing a locale for an `Accept-Language` header, which comes from a stranger.
import { InvalidArgumentError, quote } from '../../support/errors';
import { intl } from './intl-features';
import { joinLocale, lineageOf, normalizeLocale, splitLocale } from './locale-name';
import { hasLocale } from './translator';

/** No browser sends more. The rest is not read, so a huge header costs no more than a usual one. */
const MAX_WISHES = 24;
const MAX_LENGTH = 1000;

const WISH = /^\s*(\*|[a-z]{2,3}(?:[-_][a-z\d]{1,8}){0,4})\s*(?:;\s*q\s*=\s*(0?\.\d+|0\.?|1(?:\.0*)?)\s*)?$/i;

interface Wish {
  /** As PHP spells it, or `*`. */
  readonly name: string;
  readonly weight: number;
}

/** The well-formed entries, the most wanted first. */
function wishesIn(header: unknown): Wish[] {
  if (typeof header !== 'string') return [];
  const entries = header.slice(0, MAX_LENGTH).split(',');
  if (header.length > MAX_LENGTH) entries.pop();
  return entries
    .slice(0, MAX_WISHES)
    .flatMap((entry) => {
      const [, tag, weight = 1] = WISH.exec(entry) ?? [];
      return tag ? { name: normalizeLocale(tag) || tag, weight: Number(weight) } : [];
    })
    .sort((a, b) => b.weight - a.weight);
}

/** The language with its script, so that a reader of `zh_TW` gets `zh_Hant` before `zh`. */
function writingOf(name: string): string {
  const { language, script } = new (intl('Locale'))(joinLocale(name, '-') || 'und').maximize();
  return `${language}_${script}`;
}

/** Of the offered names, the wish itself, else one that it inherits from, else another region's. */
function nearestOf(wish: string, offered: readonly string[]): string | undefined {
  if (wish === '*') return offered[0];
  if (offered.includes(wish)) return wish;
  const related = offered.filter((name) => splitLocale(name)[0] === splitLocale(wish)[0]);
  const inScript = related.filter((name) => writingOf(name) === writingOf(wish));
  const candidates = inScript.length ? inScript : related;
  return (
    lineageOf(wish)
      .reverse()
      .find((name) => candidates.includes(name)) ?? candidates[0]
  );
}

/** The best of the offered locales as it was spelled, or without any the best that is known. */
export function negotiateLocale(header: unknown, offered?: readonly string[] | null): string | undefined {
  if (offered != null && !Array.isArray(offered))
    throw new InvalidArgumentError(`The locales must be an array, not ${quote(offered)}.`);
  const wishes = wishesIn(header);
  const wanted = wishes.filter(({ weight }) => weight > 0).map(({ name }) => name);
  if (!offered) {
    // A variant that the header made up must not become the name of a locale.
    const standard = wanted.map((name) => joinLocale(name, '_'));
    return standard.find((name) => name && hasLocale(name));
  }
  const names = offered.map(normalizeLocale);
  const isRefused = (name: string): boolean =>
    !wanted.includes(name) && wishes.some((wish) => !wish.weight && lineageOf(name).includes(wish.name));
  const allowed = names.filter((name) => !isRefused(name));
  for (const wish of wanted) {
    const name = nearestOf(wish, allowed);
    if (name) return offered[names.indexOf(name)];
  }
  return undefined;
}

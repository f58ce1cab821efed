// Tells a pattern of Moment, Day.js, date-fns or Luxon from one of PHP's letters, and translates it.

const table = (pairs: string): Map<string, string> =>
  new Map(pairs.split(' ').map((pair) => pair.split('=') as [string, string]));

const SHARED = 'M=n MM=m MMM=M MMMM=F H=G HH=H h=g hh=h mm=i ss=s SSS=v SSSSSS=u T=\\T';
const MOMENT = table(`${SHARED} YYYY=Y YY=y D=j DD=d Do=jS ddd=D dddd=l A=A a=a Z=P ZZ=O X=U GGGG=o WW=W`);
const UNICODE = table(
  `${SHARED} yyyy=Y yy=y d=j dd=d do=jS E=D EE=D EEE=D EEEE=l LL=m LLL=M LLLL=F a=A aa=A aaa=a XXX=p xxx=P xx=O`,
);

/** A token, or text that each family escapes in its own way. */
const MOMENT_PIECE = /(Do|([a-zA-Z])\2*)|\[([^\]]*)\]|\\(.)|./gs;
const UNICODE_PIECE = /(do|([a-zA-Z])\2*)|''|'((?:[^']|'')*)'|\\(.)|./gs;

/** PHP has no token of several letters, and no use for one field twice in a row. */
const SEVERAL_LETTERS = /([YyMDdHhmsSEZ])\1|^[Dd]o$/;
/** Words such as "message" repeat letters too, but have others that are no one's tokens. */
const TOKEN_LETTERS = /^(?:[YyMDdHhmisSEZTXxAaLWGQ]|[Dd]o)+$/;
/** Moment's and date-fns's names for the formats of a locale. */
const LOCALE_FORMAT = /^(?:LTS?|L{2,4}|l{2,4}|[Ll] LTS?|L{2,3} LTS?|P{2,4}p*|Pp+)$/;

/** The first part of a pattern that cannot be meant as PHP's letters. */
export function foreignTokenIn(pattern: string): string | undefined {
  // Codes with a percent sign are a third language, which some methods take.
  if (/%[a-z]/i.test(pattern)) return undefined;
  if (LOCALE_FORMAT.test(pattern)) return pattern;
  const unescaped = pattern.replace(/\\./gs, ' ');
  const word = unescaped
    .match(/[a-z]+/gi)
    ?.find((one) => SEVERAL_LETTERS.test(one) && TOKEN_LETTERS.test(one));
  // After an hour, `m` is meant as the minute, and gives the month.
  return word ?? /[HhGg]:m\b/.exec(unescaped)?.[0];
}

/** The family of tokens in which a pattern is read, and the marks that another family escapes text with. */
const FAMILIES = [
  { pieces: MOMENT_PIECE, tokens: MOMENT, foreignMarks: /'/, apostrophe: "''" },
  { pieces: UNICODE_PIECE, tokens: UNICODE, foreignMarks: /['[\]]/, apostrophe: "'" },
];

/** PHP's modifiers, where they can hardly be meant as text. */
const MODIFIERS = /^(!?)(.*?)([|+]?)$/s;

/** Whether the neighbours of an `mm` or `MM` make it a minute or a month. Spreadsheets and SQL go by that alone. */
function meaningAmong(before = '', after = ''): 'mm' | 'MM' | undefined {
  const isMinute = /^[Hh]/.test(before) || after === 'ss';
  const isMonth = [before, after].some((token) => /^(?:[Yy]+|[Dd][Ddo]?)$/.test(token));
  return isMinute === isMonth ? undefined : isMinute ? 'mm' : 'MM';
}

/** Whether every library that knows a token means the same by it, in this company. */
function isPlain(token: string, at: number, tokens: string[]): boolean {
  const has = (pattern: RegExp): boolean => tokens.some((other) => pattern.test(other));
  const [before, after] = [tokens[at - 1], tokens[at + 1]];
  if (token === 'T') return /^[Dd]/.test(before) && after === 'HH';
  if (token === 'mm') return meaningAmong(before, after) === 'mm' || /^[Hh]/.test(before);
  if (token === 'MM') return !/^[Hh]/.test(before) && after !== 'ss';
  // Without a half of the day, `hh` counts to 24 in spreadsheets and SQL.
  if (token === 'hh') return has(/^aa$/);
  // These are also Moment's weekday and Luxon's whole date.
  if (token === 'dd' || token === 'DD') return has(/^(?:yy|YY|MM)/);
  if (token === 'ZZ') return has(/^YY/);
  if (token === 'WW') return !has(/^YY/);
  // A lone letter might be meant as PHP's, and `LL` is also Moment's whole date.
  return token.length > 1 && !/^L|^aaa$/.test(token);
}

/** A pattern in PHP's letters. */
export interface Translation {
  readonly letters: string;
  /** Whether it is the only reading. */
  readonly isCertain: boolean;
}

function translate(pattern: string, family: (typeof FAMILIES)[number]): Translation | undefined {
  const pieces = Array.from(pattern.matchAll(family.pieces));
  const tokens = pieces.flatMap(([, token]) => token ?? []);
  if (!tokens.every((token) => family.tokens.has(token))) return undefined;
  let isCertain = tokens.every(isPlain) && !/[a-z]\d/i.test(pattern);
  let at = -1;
  const parts = pieces.map(([text, token, , enclosed, escaped]) => {
    if (token) {
      at++;
      const meant = /^mm$/i.test(token) ? meaningAmong(tokens[at - 1], tokens[at + 1]) : undefined;
      return family.tokens.get(meant ?? token);
    }
    // Brackets around tokens may be meant as text, and so may the other family's escapes.
    if (enclosed === undefined ? text !== "''" && family.foreignMarks.test(text) : foreignTokenIn(enclosed))
      isCertain = false;
    const literal = (enclosed ?? escaped ?? text).replaceAll("''", family.apostrophe);
    return literal.replace(/[a-z\\!|+*?#]/gi, '\\$&');
  });
  return { letters: parts.join(''), isCertain };
}

/** The pattern in PHP's letters, if each of its tokens has one. */
export function toPhpLetters(pattern: string): Translation | undefined {
  if (LOCALE_FORMAT.test(pattern)) return undefined;
  const [, opening, middle, closing] = MODIFIERS.exec(pattern)!;
  const readings = FAMILIES.flatMap((family) => translate(middle, family) ?? []);
  // The shorter reading takes less of the pattern for text.
  readings.sort((a, b) => a.letters.length - b.letters.length);
  const best = readings.find(({ isCertain }) => isCertain) ?? readings[0];
  if (!best) return undefined;
  // When it reads text, PHP has its own use for these signs, and only the author knows which was meant.
  const hasSign = /[!|+*?#]/.test(pattern.replace(/\[[^\]]*\]|'[^']*'|\\./gs, ''));
  const isOnly = readings.every(({ letters }) => letters === best.letters);
  return { letters: opening + best.letters + closing, isCertain: best.isCertain && isOnly && !hasSign };
}

/** Whether `isoFormat` reads the pattern as its author meant it. */
export function isMomentPattern(pattern: string): boolean {
  const tokens = pattern.replace(/\[[^\]]*\]|\\./gs, '');
  if (/[Hh]\W?MM|MM\W?ss|[YD]\W?mm|mm\W?[YD]|^!/.test(tokens)) return false;
  return (
    !/[^YMDdHhkmsSAaZzXxQWwGgLlTo\W\d_]|'\w+'/.test(tokens) && (!/\bdd?\b/.test(tokens) || /D/.test(tokens))
  );
}

// Letters, spaces and accents in any script.
import { memoize } from '../../support/cache';

/** Scripts that put no space between words. */
export const UNSPACED = /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Hang}\u0e00-\u109f\u1780-\u17ff]/u;

/** Only some versions of ICU write a narrow or a no-break space, or invisible marks of direction. */
export function plainText(text: string): string {
  return text.replace(/[\u00a0\u202f]/g, ' ').replace(/[\u200e\u200f\u061c]/g, '');
}

export function hasLetter(text: string): boolean {
  return /\p{L}/u.test(text);
}

/** The letters and apostrophes that Unicode does not decompose, each followed by its plain form. */
const UNACCENTED = "ıiłløođd’'ʼ'";

const foldCharacter = memoize((character: string): string => {
  const plain = character
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase();
  if (plain.length !== 1) return character;
  const index = UNACCENTED.indexOf(plain);
  return index % 2 === 0 ? UNACCENTED[index + 1] : plain.replace(/\s/, ' ');
});

/** Lower case without accents, and with every character still in its place. */
export function fold(text: string): string {
  return text.replace(/[^ -@a-z]/g, foldCharacter);
}

/** Unicode keeps the ten digits of each script together, in order. */
function toAsciiDigit(digit: string): string {
  const code = Number(digit.codePointAt(0));
  let zero = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(zero - 1))) zero--;
  return String((code - zero) % 10);
}

export const withAsciiDigits = (text: string): string => text.replace(/(?!\d)\p{Nd}/gu, toAsciiDigit);

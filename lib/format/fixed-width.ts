// Patterns of padded numbers, such as `Y-m-d H:i:s`, are written as character codes in one go.
// That is several times faster than joining a dozen short strings.
import type { ZonedTime } from '../time/zoned-time';
import type { Piece } from './pieces';

/** What each place of `codes` holds. `+` is the sign of the offset and `Z` its digits. */
const LAYOUT = 'YYyymmddHHiissvvvuuu+ZZZZ:';
const codes = new Uint8Array(LAYOUT.length).fill(58);
const FRACTION = 14;
const SIGN = 20;

/** The places of `codes` that each token copies. */
const PLACES: Readonly<Record<string, readonly number[] | undefined>> = {
  Y: [0, 1, 2, 3],
  y: [2, 3],
  m: [4, 5],
  d: [6, 7],
  H: [8, 9],
  i: [10, 11],
  s: [12, 13],
  v: [14, 15, 16],
  u: [14, 15, 16, 17, 18, 19],
  O: [20, 21, 22, 23, 24],
  P: [20, 21, 22, 25, 23, 24],
};

function setPair(place: number, value: number): void {
  const tens = (value / 10) | 0;
  codes[place] = 48 + tens;
  codes[place + 1] = 48 + value - tens * 10;
}

function setFourDigits(place: number, value: number, base: number): void {
  const high = (value / base) | 0;
  setPair(place, high);
  setPair(place + 2, value - high * base);
}

function setCodes(time: ZonedTime, lastPlace: number): void {
  const seconds = (time.msOfDay / 1000) | 0;
  setFourDigits(0, time.year, 100);
  setPair(4, time.month);
  setPair(6, time.day);
  setFourDigits(8, (seconds / 60) | 0, 60);
  setPair(12, seconds % 60);
  if (lastPlace < FRACTION) return;
  const { microsecond, offset } = time;
  setFourDigits(FRACTION, (microsecond / 100) | 0, 100);
  setPair(FRACTION + 4, microsecond % 100);
  codes[SIGN] = offset < 0 ? 45 : 43;
  setFourDigits(SIGN + 1, (Math.abs(offset) / 60) | 0, 60);
}

/** A faster equal of `general`, or `general` itself if the width of some token varies. */
export function speedUp(
  pieces: readonly Piece[],
  general: (time: ZonedTime) => string,
): (time: ZonedTime) => string {
  const output: number[] = [];
  const targets: number[] = [];
  const sources: number[] = [];
  for (const { text, isToken } of pieces) {
    if (isToken) {
      const places = PLACES[text];
      if (!places) return general;
      sources.push(...places);
      for (const place of places) targets.push(output.push(place) - 1);
    } else {
      for (let index = 0; index < text.length; index++) output.push(text.charCodeAt(index));
    }
  }
  const lastPlace = Math.max(...sources);
  return (time) => {
    if (time.year < 0 || time.year > 9999) return general(time);
    setCodes(time, lastPlace);
    for (let index = 0; index < targets.length; index++) output[targets[index]] = codes[sources[index]];
    return String.fromCharCode(...output);
  };
}

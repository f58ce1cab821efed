// ISO 8601 durations, both ways.
import { DAY, HOUR, MINUTE, MONTH, SECOND, WEEK, YEAR } from '../../values/calendar/units';
import { type Amount, durationFromAmounts } from '../../values/duration/amounts';
import type { Duration } from '../../values/duration/duration';
import { STANDARD_SCALE } from '../../values/duration/cascade-factors';

const part = (designator: string): string => `(?:([+-]?\\d+(?:[.,]\\d+)?)${designator})?`;
const DESIGNATED = new RegExp(
  `^([+-]?)P(?!$)${[...'YMWD'].map(part).join('')}(?:T(?!$)${[...'HMS'].map(part).join('')})?$`,
  'i',
);
const CALENDAR_STYLE = /^([+-]?)P(\d{4})-(\d\d)-()(\d\d)T(\d\d):(\d\d):(\d\d)$/;
const DESIGNATED_UNITS = [YEAR, MONTH, WEEK, DAY, HOUR, MINUTE, SECOND];

/** Reads `P1Y2M`, `-PT1.5S`, `P1M-2D` or `P0002-06-10T12:30:00`; other text gives `undefined`. */
export function readIsoDuration(text: string): Duration | undefined {
  const match = DESIGNATED.exec(text) ?? CALENDAR_STYLE.exec(text);
  if (!match) return undefined;
  const amounts = DESIGNATED_UNITS.flatMap((unit, index): Amount[] => {
    // The fraction is read apart, or a long number would lose its microseconds.
    const [whole, fraction = 0] = (match[index + 2] || '0').split(/[.,]/);
    return [
      [unit, Number(whole)],
      [unit, Number(`${whole.startsWith('-') ? '-' : ''}0.${fraction}`)],
    ];
  });
  return { ...durationFromAmounts(amounts, STANDARD_SCALE), inverted: match[1] === '-' };
}

/** Writes the fields. With `signs`, each keeps its own; without, PHP's `spec()` drops them. */
export function writeIsoDuration(duration: Duration, fraction: boolean, signs: boolean): string {
  const field = (value: number, designator: string): string =>
    value ? (signs ? value : Math.abs(value)) + designator : '';
  const micros = BigInt(duration.seconds) * 1_000_000n + BigInt(fraction ? duration.microseconds : 0);
  const digits = String(micros < 0 ? -micros : micros).padStart(7, '0');
  const seconds = `${signs && micros < 0 ? '-' : ''}${digits.slice(0, -6)}.${digits.slice(-6)}`.replace(
    '.000000',
    '',
  );
  const date = field(duration.years, 'Y') + field(duration.months, 'M') + field(duration.days, 'D');
  const time = field(duration.hours, 'H') + field(duration.minutes, 'M') + (micros ? `${seconds}S` : '');
  return date || time ? `P${date}${time && `T${time}`}` : 'PT0S';
}

/** Text that `readIsoDuration` reads back whole, signs and microseconds included. */
export function writeExactIsoDuration(duration: Duration): string {
  return (
    (duration.inverted ? '-' : '') + writeIsoDuration(duration, true, true).replace(/(\.\d+?)0+S/, '$1S')
  );
}

// Respells the durations that programs print, and `1h30`, as amounts with units.
// Amounts that share one sign are written without spaces between them.
import { microsOf } from '../parse/free-text/grammar-words';

/** The SQL standard's years and months. Four digits or a padded month are more likely a date. */
const YEARS_AND_MONTHS = /^([+-]?\d{1,3})-(\d|1[01])(?: ([+-]\d+)(?= [+-])|$)/;
/** A clock at the end, with the days that .NET and the SQL standard put before it. */
const CLOCK = /(?:^([+-]?(?:0|[1-9]\d*))[.: ]|(?<=(?:^| )[+-]?))(\d+):([0-5]\d):([0-5]\d)(?:[.,](\d+))?$/;
/** The last number has no unit, and counts the next smaller one. */
const LEFT_OPEN = /(?<=\d)(?: ?(h) ?|m)([0-5]\d)$/i;

/** `-1.02:03:04` becomes `-1d02h03m04s0us`. Text in none of these forms stays as it is. */
export function withUnits(text: string): string {
  return text
    .replace(/^0$/, '0s')
    .replace(YEARS_AND_MONTHS, (_, years, months, days = 0) => `${years}y${months}mo ${days}d`)
    .replace(
      CLOCK,
      (_, days = 0, hours, minutes, seconds, fraction = '') =>
        `${days}d${hours}h${minutes}m${seconds}s${microsOf(fraction)}us`,
    )
    .replace(LEFT_OPEN, (_, hour, count) => (hour ? `h${count}m` : `m${count}s`));
}

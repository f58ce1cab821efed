import { epochDayOf } from '../../values/calendar/civil';
import { weekdayOnOrAfter } from '../../values/calendar/weekdays';
import { CLASSES } from '../../twins';
import { CarbonDate, dateOn } from '../plain-date/carbon-date';
import { mod, toField } from '../../support/numbers';

/**
 * Western Easter Sunday of a year, or of a date's year, by the Gregorian rule.
 * @example easter(2025).subDays(2).toDateString() // '2025-04-18', Good Friday
 */
export function easter(year: number | { readonly year: number }): CarbonDate {
  const number = toField('year', typeof year === 'object' ? year?.year : year, 0, 275_759);
  const century = Math.floor(number / 100);
  const yearOfCycle = number % 19;
  // The moon repeats every 19 years, but for the leap days that centuries skip and its own slow drift.
  const correction = century - Math.floor(century / 4) - Math.floor((8 * century + 13) / 25);
  const days = mod(19 * yearOfCycle + 15 + correction, 30);
  // The full moon is never later than April 18, and no two years of one cycle share that day.
  const early = days === 29 || (days === 28 && yearOfCycle > 10) ? 1 : 0;
  const fullMoon = epochDayOf(number, 3, 21 + days - early);
  return dateOn(CarbonDate[CLASSES], weekdayOnOrAfter(fullMoon + 1, 0), year);
}

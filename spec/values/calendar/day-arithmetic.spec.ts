import { Carbon, OutOfRangeError } from '../../../lib';
import { daysInMonth, epochDayOf } from '../../../lib/values/calendar/civil';
import { shiftMonthsClamped } from '../../../lib/values/calendar/day-arithmetic';

it.each([2023, 2024])('ends each month of %i where Date does', (year) => {
  for (let month = 1; month <= 12; month++) {
    const last = new Date(Date.UTC(year, month, 0));
    expect(daysInMonth(year, month)).toBe(last.getUTCDate());
    expect(shiftMonthsClamped(epochDayOf(year - 1, 12, 31), month) * 864e5).toBe(last.getTime());
  }
});

it.each([2 ** 23, -(2 ** 23), 2 ** 32])(
  'refuses %i years, which would wrap around to a date in range',
  (years) => {
    expect(() => Carbon.now().addYears(years)).toThrow(OutOfRangeError);
  },
);

it('refuses more weekdays than can be walked', () => {
  expect(() => Carbon.now().addWeekdays(Number.MAX_SAFE_INTEGER)).toThrow(OutOfRangeError);
});

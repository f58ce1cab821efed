import { CarbonInterval, InvalidArgumentError } from '../../../lib';
import { scaleOf, STANDARD_SCALE } from '../../../lib/values/duration/cascade-factors';

it('has a standard scale that its own factors give again', () => {
  expect(scaleOf(STANDARD_SCALE.factors)).toEqual(STANDARD_SCALE);
});

it('takes a factor from 1 up, of a smaller unit', () => {
  expect(scaleOf({ days: [1, 'hours'] }).micros.day).toBe(36e8);
  expect(() => scaleOf({ days: [2, 'days'] })).toThrow(InvalidArgumentError);
  expect(() => scaleOf({ days: [Infinity, 'hours'] })).toThrow(InvalidArgumentError);
});

it('makes a quarter of months and a decade of years, whatever a year is', () => {
  const { month, quarter, year, decade } = scaleOf({ years: [365, 'days'] }).micros;
  expect([quarter / month, decade / year]).toEqual([3, 10]);
});

it('keeps the whole seconds apart where only larger units cascade', () => {
  CarbonInterval.setCascadeFactors({ days: [1.0005, 'hours'] });
  const { dayz, hours, seconds, microseconds } = CarbonInterval.hours(2).cascade();
  expect([dayz, hours, seconds, microseconds]).toEqual([1, 0, 3598, 200_000]);
});

it('gives an empty interval no direction in a cascade', () => {
  expect(CarbonInterval.create(0, 0, 0, 0, 1, -60).cascade().inverted).toBe(false);
});

it.each([
  ['day', { days: [12, 'hours'], weeks: [14, 'days'] }, 7, 'day', 8 * 12],
  ['week', { weeks: [14, 'days'], months: [2, 'weeks'] }, 20, 'week', 14 * 24],
  ['month', { months: [10, 'days'] }, 24, 'month', 20 * 24],
] as const)('rounds by the factors if only the %s has another length', (_, factors, days, unit, hours) => {
  CarbonInterval.setCascadeFactors({ ...STANDARD_SCALE.factors, ...factors });
  expect(CarbonInterval.days(days).addHours(13).floorUnit(unit).totalHours).toBe(hours);
});

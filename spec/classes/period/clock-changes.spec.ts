import { Carbon, CarbonInterval, CarbonPeriod, UnreachableError } from '../../../lib';
import * as v3 from '../../../lib/v3';
import { listed } from './helpers';

const inNewYork = (text: string) => Carbon.parse(text, 'America/New_York');

describe('a period across a skipped time', () => {
  it('moves only the date of that day', () => {
    const start = Carbon.parse('2025-04-01', 'Africa/Cairo');
    const april = CarbonPeriod.create(start, start.copy().setDay(30));
    expect([april.count(), april.toArray().length, april.last()!.format('d H:i')]).toEqual([
      30,
      30,
      '30 00:00',
    ]);
    expect(listed(april.toArray().slice(23, 26), 'd H:i')).toBe('24 00:00 25 01:00 26 00:00');
    expect(start.diffInDaysFiltered((date) => date.hour === 0, start.copy().addMonth())).toBe(29);
  });

  it.each([
    [
      () => CarbonPeriod.create(inNewYork('2024-03-03 02:30'), '1 week', 3),
      '03-03 02:30 03-10 03:30 03-17 02:30',
    ],
    [
      () => CarbonPeriod.create(inNewYork('2024-03-11 02:30'), '-P1D', 3),
      '03-11 02:30 03-10 03:30 03-09 02:30',
    ],
    [
      () => CarbonPeriod.monthly(inNewYork('2024-02-10 02:30'), null, 3),
      '02-10 02:30 03-10 03:30 04-10 02:30',
    ],
    [
      () =>
        CarbonPeriod.create(inNewYork('2024-03-09 02:30').settings({ wallClockHours: true }), '24 hours', 3),
      '03-09 02:30 03-10 03:30 03-11 02:30',
    ],
    [
      () => CarbonPeriod.create(Carbon.parse('2011-12-23 09:00', 'Pacific/Apia'), '1 week', 3),
      '12-23 09:00 12-31 09:00 01-06 09:00',
    ],
    [
      () => CarbonPeriod.create(Carbon.parse('2012-01-01 09:00', 'Pacific/Apia'), '-P1D', 3),
      '01-01 09:00 12-31 09:00 12-29 09:00',
    ],
  ])('keeps its time of day and its weekday: %s', (make, dates) => {
    expect(listed(make(), 'm-d H:i')).toBe(dates);
    expect(make().last()!.format('m-d H:i')).toBe(dates.slice(-11));
  });

  it.each([
    [60, '05:00 04:00 03:00 01:00 00:00 23:00'],
    [30, '05:00 04:30 04:00 03:30 03:00 01:30'],
  ])('steps back over it by %i minutes of the wall clock', (minutes, times) => {
    const start = inNewYork('2024-03-10 05:00').settings({ wallClockHours: true });
    const period = CarbonPeriod.create(start, CarbonInterval.minutes(minutes).invert(), 6);
    expect([listed(period, 'H:i'), period.last()!.format('H:i')]).toEqual([times, times.slice(-5)]);
  });
});

describe('a walk that builds no list', () => {
  const creeping = () => CarbonPeriod.createFromIso('R9999999999/2024-01-01/P1DT-23H-59M-59S');
  const seconds = (settings: object) =>
    CarbonPeriod.create(inNewYork('2000-01-01').settings(settings), '1 second', '9000-01-01');

  it.each([
    () => creeping().count(),
    () => creeping().contains('2300-01-01'),
    () => creeping().skip(1e10),
    () => v3.Carbon.now().add(v3.CarbonInterval.create(1, -12), 1e12),
    () => v3.Carbon.now().add((date) => date, 1e12),
    () => seconds({ disambiguation: 'later', wallClockHours: true }).count(),
    () => Carbon.now().diffFiltered('1 second', () => true, '2300-01-01'),
  ])('ends with an error: %s', (walk) => {
    expect(walk).toThrow(UnreachableError);
  });

  it('counts years of seconds on the wall clock', () => {
    const period = seconds({ wallClockHours: true }).setEndDate(inNewYork('2003-01-01'));
    // Each spring skips an hour of the wall clock, and each autumn's second pass is not walked.
    expect(period.count()).toBe(1096 * 86_400 - 3 * 3600 + 1);
  });
});

import { Carbon, CarbonInterval } from '../../../lib';
import { call, forEachClass, show } from './support';

forEachClass(({ Class, at, sample }) => {
  it.each([
    [
      'Microsecond',
      'Microseconds',
      '2021-08-19 14:37:52.654321',
      '2021-08-19 14:37:52.654321',
      '2021-08-19 14:37:52.654321',
    ],
    [
      'Millisecond',
      'Milliseconds',
      '2021-08-19 14:37:52.654000',
      '2021-08-19 14:37:52.654000',
      '2021-08-19 14:37:52.655000',
    ],
    ['Second', 'Seconds', '2021-08-19 14:37:53', '2021-08-19 14:37:52', '2021-08-19 14:37:53'],
    ['Minute', 'Minutes', '2021-08-19 14:38:00', '2021-08-19 14:37:00', '2021-08-19 14:38:00'],
    ['Hour', 'Hours', '2021-08-19 15:00:00', '2021-08-19 14:00:00', '2021-08-19 15:00:00'],
    ['Day', 'Days', '2021-08-20 00:00:00', '2021-08-19 00:00:00', '2021-08-20 00:00:00'],
    ['Month', 'Months', '2021-09-01 00:00:00', '2021-08-01 00:00:00', '2021-09-01 00:00:00'],
    ['Quarter', 'Quarters', '2021-10-01 00:00:00', '2021-07-01 00:00:00', '2021-10-01 00:00:00'],
    ['Year', 'Years', '2022-01-01 00:00:00', '2021-01-01 00:00:00', '2022-01-01 00:00:00'],
    ['Decade', 'Decades', '2021-01-01 00:00:00', '2021-01-01 00:00:00', '2031-01-01 00:00:00'],
    ['Century', 'Centuries', '2001-01-01 00:00:00', '2001-01-01 00:00:00', '2101-01-01 00:00:00'],
    ['Millennium', 'Millennia', '2001-01-01 00:00:00', '2001-01-01 00:00:00', '3001-01-01 00:00:00'],
  ])('rounds, floors and ceils to a %s', (one, many, ...expected) => {
    const start = () => sample().shiftTimezone('UTC');
    const directions = ['round', 'floor', 'ceil'];
    for (const word of [one, many])
      expect(directions.map((name) => show(call(start(), name + word)))).toEqual(expected);
    expect(directions.map((name) => show(call(start(), `${name}Unit`, one)))).toEqual(expected);
  });

  it('rounds to a multiple, counted from the start of the next larger unit', () => {
    expect(show(sample().roundMinute(15))).toBe('2021-08-19 14:45:00 CEST');
    expect(show(sample().floorMinutes(7))).toBe('2021-08-19 14:35:00 CEST');
    expect(show(sample().ceilUnit('month', 6))).toBe('2022-01-01 00:00:00 CET');
    expect(show(sample().roundMicroseconds(100))).toBe('2021-08-19 14:37:52.654300 CEST');
    expect(show(sample().roundHour(1, 'floor'))).toBe('2021-08-19 14:00:00 CEST');
  });

  it('takes seconds or an interval in round, floor and ceil', () => {
    expect(show(sample().round())).toBe('2021-08-19 14:37:53 CEST');
    expect(show(sample().floor())).toBe('2021-08-19 14:37:52 CEST');
    expect(show(sample().ceil())).toBe('2021-08-19 14:37:53 CEST');
    expect(show(sample().floor(10))).toBe('2021-08-19 14:37:50 CEST');
    expect(show(sample().ceil('20 minutes'))).toBe('2021-08-19 14:40:00 CEST');
    expect(show(sample().round(CarbonInterval.hours(6)))).toBe('2021-08-19 12:00:00 CEST');
  });

  it('takes a function that rounds', () => {
    expect(show(sample().roundHour(1, Math.trunc))).toBe('2021-08-19 14:00:00 CEST');
  });

  it('rounds to the start of a week', () => {
    expect(show(sample().roundWeek())).toBe('2021-08-23 00:00:00 CEST');
    expect(show(sample().roundWeek(Class.WEDNESDAY))).toBe('2021-08-18 00:00:00 CEST');
    expect(show(sample().floorWeek(Class.SUNDAY))).toBe('2021-08-15 00:00:00 CEST');
    expect(show(sample().ceilWeek())).toBe('2021-08-23 00:00:00 CEST');
    expect(show(at('2021-08-16').ceilWeek())).toBe('2021-08-16 00:00:00');
  });
});

describe('the last microsecond of a millennium', () => {
  it('is floored to the start of that millennium', () => {
    expect(Carbon.parse('2024-01-31').endOfMillennium().floorMillennium().toDateString()).toBe('2001-01-01');
  });
});

describe('a step that is a fraction of a month', () => {
  it('ends on the nearest midnight', () => {
    expect(Carbon.parse('2024-02-10').ceilMonth(1.5).toDateTimeString()).toBe('2024-02-16 00:00:00');
  });

  it.each([0.1, 0.5, 1.5, 2.25])('of %d has the date between a floor and a ceiling that stay', (step) => {
    for (let date = Carbon.parse('2023-12-01'); date.year < 2025; date.addHours(12)) {
      const [floor, ceiling] = [date.copy().floorMonth(step), date.copy().ceilMonth(step)];
      expect([floor.lte(date), ceiling.gte(date), floor.copy().floorMonth(step).eq(floor)]).toEqual([
        true,
        true,
        true,
      ]);
    }
  });
});

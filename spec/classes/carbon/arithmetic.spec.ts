import { Carbon, CarbonInterval, OutOfRangeError, OverflowMode, Unit } from '../../../lib';
import * as v3 from '../../../lib/v3';
import { call, forEachClass, show } from './support';

forEachClass(({ at, sample }) => {
  describe.each([
    ['Micro', 'Micros', '2021-08-19 14:37:52.654322 CEST', '2021-08-19 14:37:52.654318 CEST'],
    ['Microsecond', 'Microseconds', '2021-08-19 14:37:52.654322 CEST', '2021-08-19 14:37:52.654318 CEST'],
    ['Milli', 'Millis', '2021-08-19 14:37:52.655321 CEST', '2021-08-19 14:37:52.651321 CEST'],
    ['Millisecond', 'Milliseconds', '2021-08-19 14:37:52.655321 CEST', '2021-08-19 14:37:52.651321 CEST'],
    ['Second', 'Seconds', '2021-08-19 14:37:53.654321 CEST', '2021-08-19 14:37:49.654321 CEST'],
    ['Minute', 'Minutes', '2021-08-19 14:38:52.654321 CEST', '2021-08-19 14:34:52.654321 CEST'],
    ['Hour', 'Hours', '2021-08-19 15:37:52.654321 CEST', '2021-08-19 11:37:52.654321 CEST'],
    ['Day', 'Days', '2021-08-20 14:37:52.654321 CEST', '2021-08-16 14:37:52.654321 CEST'],
    ['Weekday', 'Weekdays', '2021-08-20 14:37:52 CEST', '2021-08-16 14:37:52 CEST'],
    ['Week', 'Weeks', '2021-08-26 14:37:52.654321 CEST', '2021-07-29 14:37:52.654321 CEST'],
    ['Month', 'Months', '2021-09-19 14:37:52.654321 CEST', '2021-05-19 14:37:52.654321 CEST'],
    ['Quarter', 'Quarters', '2021-11-19 14:37:52.654321 CET', '2020-11-19 14:37:52.654321 CET'],
    ['Year', 'Years', '2022-08-19 14:37:52.654321 CEST', '2018-08-19 14:37:52.654321 CEST'],
    ['Decade', 'Decades', '2031-08-19 14:37:52.654321 CEST', '1991-08-19 14:37:52.654321 CEST'],
    ['Century', 'Centuries', '2121-08-19 14:37:52.654321', '1721-08-19 14:37:52.654321'],
    ['Millennium', 'Millennia', '3021-08-19 14:37:52.654321', '-0979-08-19 14:37:52.654321'],
  ])('the unit %s', (one, many, oneLater, threeEarlier) => {
    // Paris has no rules for the distant years.
    const start = () => (/^(Century|Millennium)/.test(one) ? sample().shiftTimezone('UTC') : sample());
    const unit = many.toLowerCase() as Unit;

    it('is added once by default, and backwards for a negative count', () => {
      const dates = [
        call(start(), `add${one}`),
        call(start(), `add${many}`),
        call(start(), `sub${one}`, -1),
        start().add(unit),
        start().addUnit(unit),
      ];
      for (const date of dates) expect(show(date)).toBe(oneLater);
    });

    it('is subtracted by name or with the count on either side', () => {
      const dates = [
        call(start(), `sub${many}`, '3'),
        start().sub(3, unit),
        start().subtract(unit, 3),
        start().subUnit(unit, 3),
      ];
      for (const date of dates) expect(show(date)).toBe(threeEarlier);
    });
  });

  it.each([
    ['Micro', 'Micros', 1e-6],
    ['Microsecond', 'Microseconds', 1e-6],
    ['Milli', 'Millis', 1e-3],
    ['Millisecond', 'Milliseconds', 1e-3],
    ['Second', 'Seconds', 1],
    ['Minute', 'Minutes', 60],
    ['Hour', 'Hours', 3600],
    ['Day', 'Days', 86_400],
    ['Week', 'Weeks', 604_800],
    ['Month', 'Months', 2_592_000],
    ['Quarter', 'Quarters', 7_776_000],
    ['Year', 'Years', 31_536_000],
    ['Decade', 'Decades', 315_360_000],
    ['Century', 'Centuries', 3_153_600_000],
    ['Millennium', 'Millennia', 31_536_000_000],
  ])('takes a real %s as a fixed number of seconds', (one, many, seconds) => {
    const start = () => at('2024-03-31 01:30', 'Europe/Paris').settings({ wallClockHours: true });
    const moved = (name: string, ...args: unknown[]) => {
      const date = call(start(), name, ...args);
      return date.timestamp - start().timestamp + date.micro / 1e6;
    };
    for (const kind of ['Real', 'UTC']) {
      for (const [verb, sign] of [
        ['add', 1],
        ['sub', -1],
      ] as const) {
        expect(moved(verb + kind + one)).toBeCloseTo(sign * seconds, 8);
        expect(moved(verb + kind + many, 2)).toBeCloseTo(2 * sign * seconds, 8);
        expect(moved(`${verb}${kind}Unit`, one)).toBeCloseTo(sign * seconds, 8);
      }
    }
  });

  describe.each([
    [
      'Month',
      'Months',
      '2023-03-31',
      '2023-05-01 00:00:00',
      '2023-04-30 00:00:00',
      '2023-03-03 00:00:00',
      '2023-02-28 00:00:00',
    ],
    [
      'Quarter',
      'Quarters',
      '2023-12-31',
      '2024-03-31 00:00:00',
      '2024-03-31 00:00:00',
      '2023-10-01 00:00:00',
      '2023-09-30 00:00:00',
    ],
    [
      'Quarter',
      'Quarters',
      '2023-08-31',
      '2023-12-01 00:00:00',
      '2023-11-30 00:00:00',
      '2023-05-31 00:00:00',
      '2023-05-31 00:00:00',
    ],
    [
      'Year',
      'Years',
      '2024-02-29',
      '2025-03-01 00:00:00',
      '2025-02-28 00:00:00',
      '2023-03-01 00:00:00',
      '2023-02-28 00:00:00',
    ],
    [
      'Decade',
      'Decades',
      '2024-02-29',
      '2034-03-01 00:00:00',
      '2034-02-28 00:00:00',
      '2014-03-01 00:00:00',
      '2014-02-28 00:00:00',
    ],
    [
      'Century',
      'Centuries',
      '2000-02-29',
      '2100-03-01 00:00:00',
      '2100-02-28 00:00:00',
      '1900-03-01 00:00:00',
      '1900-02-28 00:00:00',
    ],
    [
      'Millennium',
      'Millennia',
      '2000-02-29',
      '3000-03-01 00:00:00',
      '3000-02-28 00:00:00',
      '1000-03-01 00:00:00',
      '1000-02-28 00:00:00',
    ],
  ])('a %s (%s) from %s', (one, many, start, addedOver, addedWithin, subbedOver, subbedWithin) => {
    it.each([true, false])('follows the name of the method when the settings say %p', (overflow) => {
      const moved = (name: string) =>
        show(call(at(start).settings({ monthOverflow: overflow, yearOverflow: overflow }), name));
      for (const word of [one, many]) {
        expect([moved(`add${word}WithOverflow`), moved(`sub${word}WithOverflow`)]).toEqual([
          addedOver,
          subbedOver,
        ]);
        for (const suffix of ['NoOverflow', 'WithNoOverflow', 'WithoutOverflow']) {
          expect([moved(`add${word}${suffix}`), moved(`sub${word}${suffix}`)]).toEqual([
            addedWithin,
            subbedWithin,
          ]);
        }
        expect(moved(`add${word}`)).toBe(overflow ? addedOver : addedWithin);
      }
    });
  });

  it('takes the overflow mode and an anchor day as arguments', () => {
    expect(show(at('2023-01-31').add(1, 'month', false))).toBe('2023-02-28 00:00:00');
    expect(show(at('2023-01-31').addUnit('month', 1, OverflowMode.NoOverflow))).toBe('2023-02-28 00:00:00');
    expect(
      show(at('2023-01-31').settings({ monthOverflow: false }).add(1, 'month', OverflowMode.Overflow)),
    ).toBe('2023-03-03 00:00:00');
    expect(show(at('2023-02-28').addMonths(1, 31))).toBe('2023-03-31 00:00:00');
    expect(show(at('2023-05-31').subUnit('month', 1, OverflowMode.AnchorDay, 31))).toBe(
      '2023-04-30 00:00:00',
    );
  });

  it('adds text, intervals and objects of amounts', () => {
    expect(show(sample().subUnit('day'))).toBe('2021-08-18 14:37:52.654321 CEST');
    expect(show(sample().add('1 day 3 hours'))).toBe('2021-08-20 17:37:52.654321 CEST');
    expect(show(sample().sub(CarbonInterval.months(2)))).toBe('2021-06-19 14:37:52.654321 CEST');
    expect(show(sample().add('P1DT3H'))).toBe('2021-08-20 17:37:52.654321 CEST');
    expect(show(sample().sub({ days: 1, hours: 2 }))).toBe('2021-08-18 12:37:52.654321 CEST');
    expect(show(sample().plus(1, 2, 1, 1, 3))).toBe('2022-10-27 17:37:52.654321 CEST');
    expect(show(sample().minus({ weeks: 1, seconds: 52 }))).toBe('2021-08-12 14:37:00.654321 CEST');
  });

  it('applies the overflow settings to amounts, but not to an interval', () => {
    const start = (text: string) => at(text).settings({ monthOverflow: false, yearOverflow: false });
    expect(show(start('2023-01-31').add({ months: 1 }))).toBe('2023-02-28 00:00:00');
    expect(show(start('2024-02-29').plus(1))).toBe('2025-02-28 00:00:00');
    expect(show(start('2023-01-31').plus({ months: 1, overflow: true }))).toBe('2023-03-03 00:00:00');
    expect(show(at('2023-01-31').settings({ monthOverflow: false }).add(CarbonInterval.month()))).toBe(
      '2023-03-03 00:00:00',
    );
  });

  it('passes the fraction of an amount down to the smaller units', () => {
    expect(show(at('2023-01-01').addHours(1.5))).toBe('2023-01-01 01:30:00');
    expect(show(at('2023-01-01').subDays(1.25))).toBe('2022-12-30 18:00:00');
    expect(show(at('2023-01-01').addYears(1.5))).toBe('2024-01-01 00:00:00');
    expect(show(at('2023-01-01').addQuarters(1.5))).toBe('2023-05-01 00:00:00');
    expect(show(at('2023-01-01').addDecades(1.55))).toBe('2038-01-01 00:00:00');
    expect(show(at('2023-01-01').addMonths(1.5))).toBe('2023-02-01 00:00:00');
  });

  it('gives a custom step a copy and the direction, and keeps the zone', () => {
    const step = (date: Carbon, negated: boolean) => date.utc().addDays(negated ? -2 : 2);
    expect(show(sample().add(step))).toBe('2021-08-21 14:37:52.654321 CEST');
    expect(show(sample().sub(step))).toBe('2021-08-17 14:37:52.654321 CEST');
    expect(show(sample().sub(new CarbonInterval(step).invert()))).toBe('2021-08-21 14:37:52.654321 CEST');
  });

  it('stops at the edge of a larger unit', () => {
    expect(show(sample().addUnitNoOverflow('hour', 2, 'day'))).toBe('2021-08-19 16:37:52.654321 CEST');
    expect(show(sample().addUnitNoOverflow('day', 20, 'month'))).toBe('2021-08-31 23:59:59.999999 CEST');
    expect(show(sample().subUnitNoOverflow('hour', 20, 'day'))).toBe('2021-08-19 00:00:00 CEST');
    expect(show(sample().setUnitNoOverflow('minute', 75, 'hour'))).toBe('2021-08-19 14:59:59.999999 CEST');
  });

  it('applies phrases', () => {
    expect(show(sample().modify('last day of next month noon'))).toBe('2021-09-30 12:00:00 CEST');
    expect(show(sample().change('next 9am'))).toBe('2021-08-20 09:00:00 CEST');
  });

  it('counts hours as elapsed time, or on the wall clock with wallClockHours', () => {
    const eve = () => at('2024-03-30 12:00', 'Europe/Paris');
    expect(show(eve().addHours(24))).toBe('2024-03-31 13:00:00 CEST');
    expect(show(eve().settings({ wallClockHours: true }).addHours(24))).toBe('2024-03-31 12:00:00 CEST');
    expect(show(eve().settings({ wallClockHours: true }).addMinutes(1440))).toBe('2024-03-31 12:00:00 CEST');
  });

  it('refuses a result that no Date can hold', () => {
    expect(() => sample().addYears(300_000)).toThrow(OutOfRangeError);
    expect(() => sample().subSeconds(1e300)).toThrow(OutOfRangeError);
  });
});

describe('an anchor day', () => {
  it('leaves the date alone when nothing is added, as in PHP', () => {
    const days = [0, 1].map((count) => Carbon.parse('2024-01-15').addMonths(count, 5).toDateString());
    expect(days).toEqual(['2024-01-15', '2024-02-05']);
  });
});

describe('add(interval, times) in /v3', () => {
  it('overflows each time, as in Carbon 3', () => {
    const added = (times: number) => v3.Carbon.parse('2024-01-31').add(v3.CarbonInterval.month(), times);
    expect([2, 0, -3].map((times) => added(times).toDateString())).toEqual([
      '2024-04-02',
      '2024-01-31',
      '2023-11-01',
    ]);
  });
});

it('adds weeks and smaller units whatever the anchor day, as released', () => {
  const next = (unit: 'week' | 'month') =>
    Carbon.parse('2024-02-29').addUnit(unit, 1, OverflowMode.AnchorDay, 31).toDateString();
  expect([next('week'), next('month')]).toEqual(['2024-03-07', '2024-03-31']);
});

import fc from 'fast-check';
import { Carbon, CarbonInterval, CarbonPeriod, OutOfRangeError, UnreachableError } from '../../../lib';

const ZONES = ['UTC', 'America/New_York', 'Australia/Lord_Howe', 'Pacific/Apia', 'Africa/Casablanca'];
const STEPS = [
  'P1D',
  'P7D',
  'P3D',
  'PT7H',
  'P1DT5H',
  'PT90M0.000007S',
  'P1M',
  'P1Y',
  'P1M2D',
  'P1MT3H',
  'P2DT-5H',
];
const shown = (date: any) => date?.format('Y-m-d H:i:s.uP');

describe('a period with a fixed step', () => {
  it('has the count and the last date that a walk finds', () => {
    const shapes = fc.record({
      zone: fc.constantFrom(...ZONES),
      step: fc.constantFrom(...STEPS),
      day: fc.integer({ min: 0, max: 1500 }),
      halfHours: fc.integer({ min: 0, max: 7 }),
      reach: fc.integer({ min: 0, max: 500 }),
      bound: fc.constantFrom('end', 'count', 'both'),
      options: fc.constantFrom(0, 1, 8, 9),
      isBackward: fc.boolean(),
      settings: fc.constantFrom({}, {}, { wallClockHours: true }, { disambiguation: 'later' as const }),
    });
    fc.assert(
      fc.property(shapes, ({ zone, step, day, halfHours, reach, bound, options, isBackward, settings }) => {
        const start = Carbon.create(2010, 1, 1, 0, 0, 0, zone)
          .addDays(day)
          .addMinutes(30 * halfHours)
          .settings(settings);
        const period = CarbonPeriod.create(start, new CarbonInterval(step).invert(isBackward)).setOptions(
          options,
        );
        if (bound !== 'count') period.setEndDate(start.copy().addDays(isBackward ? -reach : reach));
        if (bound !== 'end') period.setRecurrences(reach);
        let walked;
        try {
          walked = [...period];
        } catch (error) {
          // A step back over Samoa's missing day leads nowhere.
          return expect(error).toBeInstanceOf(UnreachableError);
        }
        expect([period.count(), shown(period.last())]).toEqual([walked.length, shown(walked.at(-1))]);
      }),
      { seed: 11, numRuns: 1500 },
    );
  });

  it('contains and overlaps what the period up to its last date does', () => {
    const periods = fc
      .record({
        day: fc.nat(40),
        count: fc.integer({ min: 1, max: 12 }),
        step: fc.constantFrom('P1D', 'P3D', '-P2D', 'P1M1D'),
      })
      .map(({ day, count, step }) => CarbonPeriod.create(Carbon.create(2024, 1, 1 + day), step, count));
    const ended = (period: CarbonPeriod) => period.copy().setEndDate(period.last()).setRecurrences(null);
    fc.assert(
      fc.property(periods, periods, (first, second) => {
        const answers = (a: CarbonPeriod, b: CarbonPeriod) => [
          a.overlaps(b),
          a.contains(b),
          a.endsAt(b),
          a.endsBefore(b),
        ];
        expect(answers(first, second)).toEqual(answers(ended(first), ended(second)));
      }),
      { seed: 12, numRuns: 3000 },
    );
  });

  it('answers for billions of dates', () => {
    const period = CarbonPeriod.createFromIso('R9999999999/2024-01-01/PT1S');
    expect([period.count(), shown(period.last())]).toEqual([
      9_999_999_999,
      '2340-11-20 17:46:38.000000+00:00',
    ]);
    expect([period.contains('2300-01-01'), period.contains('2400-01-01'), period.isEnded()]).toEqual([
      true,
      false,
      false,
    ]);
    expect([
      period.overlaps('2340-01-01', '2350-01-01'),
      period.overlaps('2341-01-01', '2350-01-01'),
    ]).toEqual([true, false]);
    expect(CarbonPeriod.create('2000-01-01', '1 microsecond', '2100-01-01').count()).toBe(36_525 * 864e8 + 1);
  });

  it.each(['P1D', 'P1M', 'PT1H'])('answers when steps of %s leave the range of Date', (step) => {
    const period = CarbonPeriod.createFromIso(`R9999999999/2024-01-01/${step}`).setTimezone(
      'America/New_York',
    );
    expect([period.count(), period.contains('9000-01-01'), period.isEnded()]).toEqual([
      9_999_999_999,
      true,
      false,
    ]);
    expect(() => period.last()).toThrow(OutOfRangeError);
  });

  it('steps back over a day that the zone left out', () => {
    const start = Carbon.parse('2012-01-02 12:00', 'Pacific/Apia');
    const period = CarbonPeriod.create(start, CarbonInterval.day().invert(), start.copy().subDays(5));
    expect([period.count(), [...period].map((date) => date.day)]).toEqual([5, [2, 1, 31, 29, 28]]);
  });

  it('stops where a walk would, if a step leads nowhere', () => {
    const start = Carbon.parse('2024-03-09 12:00', 'America/New_York');
    const period = CarbonPeriod.create(start, new CarbonInterval('P1DT-23H'), start.copy().addDays(2));
    expect(() => [...period]).toThrow(UnreachableError);
    expect(() => period.count()).toThrow(UnreachableError);
  });
});

describe('listing a period', () => {
  it.each([
    () => CarbonPeriod.createFromIso('R10000001/2024-01-01/PT1S'),
    () => CarbonPeriod.create('2000-01-01', '1 second', '2100-01-01'),
  ])('refuses %s before it makes a date', (make) => {
    const made = jest.fn();
    class Counted extends Carbon {
      field = made();
    }
    const period = make().setDateClass(Counted);
    expect(() => period.toArray()).toThrow('more than 10000000 dates');
    expect(() => JSON.stringify(period)).toThrow(UnreachableError);
    expect(made).not.toHaveBeenCalled();
  });

  it('lists a vast period that its filter ends early', () => {
    const period = CarbonPeriod.create('2000-01-01', '1 second', '2100-01-01');
    expect(period.filter((date) => date.second < 3 || CarbonPeriod.END_ITERATION).toArray()).toHaveLength(3);
  });
});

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
        const walked = [];
        for (const date of period) if (walked.push(date) > 9000) throw new Error('The walk does not end.');
        expect([period.count(), shown(period.last())]).toEqual([walked.length, shown(walked.at(-1))]);
      }),
      { seed: 11, numRuns: 1500 },
    );
  });

  it.each([
    ['2023-01-28', 'P1M', '2023-04-28'],
    ['2023-01-29', 'P1M', '2023-05-01'],
    ['2024-02-29', 'P2Y', '2030-03-01'],
  ])('from %s by %s overflows in a short month as a walk does', (start, step, last) => {
    expect(CarbonPeriod.create(start, step, 4).last()!.toDateString()).toBe(last);
  });

  it.each([
    ['earlier', '-04:00'],
    ['later', '-05:00'],
  ] as const)('ends in the %s pass of a repeated hour if the setting says so', (disambiguation, offset) => {
    const lastFrom = (day: string, step: string) => {
      const start = Carbon.parse(`${day} 01:30`, 'America/New_York').settings({ disambiguation });
      return CarbonPeriod.create(start, step, 4).last()!.format('c');
    };
    expect([lastFrom('2024-10-31', 'P1D'), lastFrom('2024-11-06', '-P1D')]).toEqual(
      Array(2).fill(`2024-11-03T01:30:00${offset}`),
    );
  });

  it('keeps the time of an excluded start, though the clock skips it on the first date', () => {
    const [start, end] = ['2025-04-24', '2025-04-30'].map((day) => Carbon.parse(day, 'Africa/Cairo'));
    const period = CarbonPeriod.create(start, end).excludeStartDate();
    expect([period.count(), period.last()!.format('c')]).toEqual([6, '2025-04-30T00:00:00+03:00']);
  });

  it('counts a step whose fields cancel out but for a clock change', () => {
    const start = Carbon.parse('2024-11-02 12:00', 'America/New_York');
    const period = CarbonPeriod.create(start, new CarbonInterval('P1DT-23H'), start.copy().addDays(2));
    expect([period.count(), shown(period.last())]).toEqual([[...period].length, shown([...period].at(-1))]);
  });

  it('has a last date at the very end of the range of Date', () => {
    const period = CarbonPeriod.create(new Carbon(-8.64e15), CarbonInterval.days(1e8), 3);
    expect(period.last()!.getTime()).toBe(8.64e15);
  });

  it('keeps its count, but has no last date, one step beyond that range', () => {
    const period = CarbonPeriod.create(new Carbon(8.64e15 - 1000), '1 second', 3);
    expect(period.count()).toBe(3);
    expect(() => period.last()).toThrow(OutOfRangeError);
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
    () => CarbonPeriod.create('2000-01-01', '1 second', '2000-05-01'),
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

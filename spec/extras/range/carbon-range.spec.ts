import { inspect } from 'node:util';
import fc from 'fast-check';
import {
  Carbon,
  CarbonInterval,
  ImmutableError,
  InvalidArgumentError,
  InvalidFormatError,
  UnreachableError,
} from '../../../lib';
import { CarbonDate } from '../../../lib/extras/plain-date';
import { CarbonRange } from '../../../lib/extras/range';
import * as v3 from '../../../lib/v3';

const at = (start: string, end: string) => new CarbonRange(`2024-01-15 ${start}`, `2024-01-15 ${end}`);
const clocks = (ranges: CarbonRange[]) =>
  ranges.map(({ start, end }) => `${start.format('H:i')}-${end.format('H:i')}`);
const starts = (ranges: CarbonRange[], format = 'm-d') =>
  ranges.map(({ start }) => start.format(format)).join(' ');
const meeting = () => new CarbonRange(Carbon.create(2024, 1, 15, 9), Carbon.create(2024, 1, 15, 10, 30));

describe('making a range', () => {
  it('takes dates of every kind, as two arguments or one', () => {
    const [start, end] = ['2024-07-01', '2024-07-15'];
    const ranges = [
      new CarbonRange(start, end),
      new CarbonRange({ start: new CarbonDate(2024, 7, 1), end: new CarbonDate(2024, 7, 15) }),
      new CarbonRange([new Date(start), Date.parse(end)]),
      new CarbonRange(v3.Carbon.parse(start), v3.CarbonImmutable.parse(end)),
      new CarbonRange(`${start}/${end}`),
    ];
    expect(ranges.map(String)).toEqual(Array(5).fill('2024-07-01T00:00:00Z/2024-07-15T00:00:00Z'));
    expect(ranges[0]).toEqual(ranges[1]);
    expect(ranges[0]).not.toEqual(meeting());
  });

  it("reads the end in the start's zone, and moves both to a given zone", () => {
    expect(new CarbonRange(Carbon.parse('2024-01-15', 'Asia/Tokyo'), '2024-01-16').end.tzName).toBe(
      'Asia/Tokyo',
    );
    expect(String(new CarbonRange(meeting().start, '2024-01-15 12:00', 'Europe/Paris'))).toBe(
      '2024-01-15T10:00:00+01:00/2024-01-15T12:00:00+01:00',
    );
  });

  it('refuses an end before the start, and a missing end', () => {
    expect(() => at('10:00', '09:59:59.999999')).toThrow(/before its start/);
    for (const args of [
      [],
      [new Date()],
      [new Date(), undefined],
      [undefined, new Date()],
      ['', 'now'],
      [[1, 2, 3]],
      [{ year: 2024, month: 1, day: 1, hour: 9 }, 'now'],
    ]) {
      expect(() => Reflect.construct(CarbonRange, args)).toThrow(InvalidArgumentError);
    }
  });

  it('shares nothing that can change', () => {
    const start = Carbon.parse('2024-01-15 09:00');
    const range = new CarbonRange(start, '2024-01-15 10:30');
    start.addYear();
    range.end.addYear();
    range.duration().addDays(1).start();
    expect(() => range.start.setHours(1)).toThrow(ImmutableError);
    expect(Reflect.set(range, 'start', start)).toBe(false);
    expect(range.eq(meeting())).toBe(true);
    expect(range.eq(at('09:00', '10:30:00.000001'))).toBe(false);
  });

  it('can be extended', () => {
    class Booking extends CarbonRange {
      room = 4;
    }
    expect(new Booking(meeting()).room).toBe(4);
  });
});

describe('asking a range', () => {
  it('holds its start and not its end, to the microsecond', () => {
    const times = ['08:59:59.999999', '09:00', '09:30', '10:29:59.999999', '10:30'];
    expect(times.map((time) => meeting().contains(`2024-01-15 ${time}`))).toEqual([
      false,
      true,
      true,
      true,
      false,
    ]);
  });

  it('holds a calendar day if it holds its start in the zone of the range', () => {
    const vacation = new CarbonRange(
      new CarbonDate(2024, 7, 1),
      new CarbonDate(2024, 7, 15),
      'America/Denver',
    );
    expect([1, 14, 15].map((day) => vacation.contains(new CarbonDate(2024, 7, day)))).toEqual([
      true,
      true,
      false,
    ]);
  });

  it('holds another range only as a whole', () => {
    expect(
      [meeting(), at('09:10', '09:20'), at('08:00', '09:20'), at('10:00', '11:00')].map((other) =>
        meeting().contains(other),
      ),
    ).toEqual([true, true, false, false]);
    expect(meeting().contains(['2024-01-15 09:10', '2024-01-15 09:20'])).toBe(true);
  });

  it('is empty only without any length, and then holds and overlaps nothing', () => {
    const empty = at('09:30', '09:30');
    expect([empty.isEmpty(), at('09:30', '09:30:00.000001').isEmpty()]).toEqual([true, false]);
    expect([empty.contains(empty.start), empty.overlaps(meeting()), meeting().overlaps(empty)]).toEqual([
      false,
      false,
      false,
    ]);
    expect([empty.union(empty), empty.difference(meeting()), empty.split('1 hour')]).toEqual([[], [], []]);
    expect(meeting().difference(empty)).toEqual([meeting()]);
  });

  it('measures its true length', () => {
    expect(meeting().duration().forHumans()).toBe('1 hour 30 minutes');
    const short = new CarbonRange(
      Carbon.parse('2025-03-30', 'Europe/Paris'),
      Carbon.parse('2025-03-30T22:00Z'),
    ).duration();
    expect([short.forHumans(), short.totalHours]).toEqual(['1 day', 23]);
  });
});

describe('set operations', () => {
  it('combines overlapping ranges', () => {
    const lunch = at('10:00', '13:00');
    expect(meeting().overlaps(lunch)).toBe(true);
    expect(meeting().intersection(lunch)).toEqual(at('10:00', '10:30'));
    expect(clocks(meeting().union(lunch))).toEqual(['09:00-13:00']);
    expect(clocks(meeting().difference(lunch))).toEqual(['09:00-10:00']);
  });

  it('joins adjacent ranges, which do not overlap', () => {
    const next = at('10:30', '11:00');
    expect([meeting().overlaps(next), meeting().intersection(next)]).toEqual([false, null]);
    expect(clocks(next.union(meeting()))).toEqual(['09:00-11:00']);
    expect(clocks(at('12:00', '13:00').union(meeting()))).toEqual(['09:00-10:30', '12:00-13:00']);
  });

  it('covers the same instants as sets of numbers do', () => {
    const pairs = fc
      .tuple(fc.nat(20), fc.nat(6))
      .map(([start, length]) => new CarbonRange(start, start + length));
    const points = (ranges: CarbonRange[]) =>
      [...Array(27).keys()].filter((ms) => ranges.some((range) => range.contains(ms)));
    const agrees = (range: CarbonRange, others: CarbonRange[]) => {
      const merged = CarbonRange.merge(new Set(others));
      expect(points(merged)).toEqual(points(others));
      expect(
        merged.filter((part, index) => part.isEmpty() || (index > 0 && part.start <= merged[index - 1].end)),
      ).toEqual([]);
      expect(points(range.union(...others))).toEqual(points([range, ...others]));
      expect(points(range.difference(...others))).toEqual(
        points([range]).filter((ms) => !points(others).includes(ms)),
      );
      expect(points(others.flatMap((other) => range.intersection(other) ?? []))).toEqual(
        points([range]).filter((ms) => points(others).includes(ms)),
      );
    };
    fc.assert(fc.property(pairs, fc.array(pairs, { maxLength: 6 }), agrees), { seed: 3 });
  });

  it('merges many ranges and leaves their array alone', () => {
    const ranges = Object.freeze(
      Array.from({ length: 20_000 }, (_, index) => [20_000 - index, 20_001 - index] as const),
    );
    expect(CarbonRange.merge(ranges)).toEqual([new CarbonRange(1, 20_001)]);
    for (const value of [meeting(), 'text', null])
      expect(() => CarbonRange.merge(value as any)).toThrow(InvalidArgumentError);
  });
});

describe('splitting', () => {
  it('takes a step in any form, and ends with a shorter piece', () => {
    const splits = [
      meeting().split('40 minutes'),
      meeting().split(40, 'minutes'),
      meeting().split({ minutes: 40 }),
      meeting().split(v3.CarbonInterval.minutes(40)),
    ];
    expect(splits.map(clocks)).toEqual(Array(4).fill(['09:00-09:40', '09:40-10:20', '10:20-10:30']));
    expect(meeting().split({ years: 1e9 })).toEqual([meeting()]);
    expect(at('09:00', '09:00:00.000003').split('microsecond')).toHaveLength(3);
  });

  it('does not drift after a short month or a skipped hour', () => {
    expect(starts(new CarbonRange('2025-01-31', '2025-05-01').split('month'))).toBe(
      '01-31 02-28 03-31 04-30',
    );
    expect(starts(new CarbonRange('2024-02-29', '2029-01-01').split('1 year'))).toBe(
      '02-29 02-28 02-28 02-28 02-29',
    );
    expect(
      starts(new CarbonRange('2025-03-29 02:30', '2025-04-01', 'Europe/Paris').split('day'), 'H:i'),
    ).toBe('02:30 03:30 02:30');
  });

  it('has 23 hours in a short day, and no piece for a skipped day', () => {
    expect(new CarbonRange('2025-03-30', '2025-03-31', 'Europe/Paris').split('hour')).toHaveLength(23);
    expect(starts(new CarbonRange('2011-12-29', '2012-01-01', 'Pacific/Apia').split('day'))).toBe(
      '12-29 12-31',
    );
  });

  it('follows a custom step', () => {
    expect(
      starts(new CarbonRange('2025-01-01', '2025-04-01').split(CarbonInterval.monthWithAnchorDay(15))),
    ).toBe('01-01 02-15 03-15');
    expect(() => meeting().split(new CarbonInterval((date) => date))).toThrow(UnreachableError);
  });

  it.each(['PT0S', '-PT1H', 'P1M-30D', '1 microsecond'])('refuses the step %s', (step) => {
    expect(() => meeting().split(step)).toThrow(InvalidArgumentError);
  });
});

describe('ISO 8601', () => {
  it.each([
    '2024-01-15T09:00:00Z/2024-01-15T10:30:00Z',
    '2024-01-15T10:00+01:00/11:30',
    '2024-01-15T09:00Z/PT90M',
    'PT1H30M/20240115T103000Z',
  ])('reads %s', (text) => expect(CarbonRange.parse(text)).toEqual(meeting()));

  it('applies a duration on the calendar of the given zone', () => {
    expect(String(CarbonRange.parse('2025-03-29T12:00+01:00/P1D', 'Europe/Paris'))).toBe(
      '2025-03-29T12:00:00+01:00/2025-03-30T12:00:00+02:00',
    );
    expect(CarbonRange.parse('2025-01-31/P1M').end.toDateString()).toBe('2025-02-28');
  });

  it.each([
    '',
    '2024-01-15',
    '2024-01-15/',
    'P1D/P2D',
    'R2/2024-01-15/P1D',
    '2024-02-30/P1D',
    'today/tomorrow',
    `2024-01-15/P${'1'.repeat(1000)}D`,
  ])('refuses the text of case %#', (text) =>
    expect(() => CarbonRange.parse(text)).toThrow(InvalidFormatError),
  );

  it('writes offsets and fractions', () => {
    const range = new CarbonRange('2024-01-15 09:00:00.25', '2024-01-15 09:00:10.000250', 'Asia/Kolkata');
    const text = '2024-01-15T09:00:00.250+05:30/2024-01-15T09:00:10.000250+05:30';
    expect([`${range}`, JSON.stringify(range), inspect(range)]).toEqual([
      text,
      `"${text}"`,
      `CarbonRange ${text}`,
    ]);
  });

  it('reads back any range, also at an offset with seconds', () => {
    const zones = fc.constantFrom('UTC', 'Africa/Monrovia', 'America/St_Johns');
    const readsBack = (ms: number, micros: number, zone: string) => {
      const range = new CarbonRange(ms, new Carbon(ms).addMicroseconds(micros), zone);
      return CarbonRange.parse(range.toJSON()).eq(range);
    };
    fc.assert(fc.property(fc.integer({ min: -8e15, max: 8e15 }), fc.nat(), zones, readsBack), { seed: 4 });
  });
});

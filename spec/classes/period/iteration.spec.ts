import { Carbon, CarbonInterval, CarbonPeriod, InvalidArgumentError, UnreachableError } from '../../../lib';
import { listed } from './helpers';

const may = (last: number) => CarbonPeriod.between('2024-05-01', `2024-05-${last}`);

describe('going through a period', () => {
  it('gives a new date each time, lazily', () => {
    const [first, second] = CarbonPeriod.since('2024-05-01');
    first.addYear();
    expect([String(first), String(second)]).toEqual(['2025-05-01 00:00:00', '2024-05-02 00:00:00']);
  });

  it('steps by elapsed hours and by wall-clock days across a clock change', () => {
    const start = Carbon.parse('2024-03-10 01:00', 'America/New_York');
    expect(listed(CarbonPeriod.create(start, '1 hour', 3), 'H:i')).toBe('01:00 03:00 04:00');
    expect(listed(CarbonPeriod.create(start, 2), 'd H:i')).toBe('10 01:00 11 01:00');
  });

  it.each([CarbonInterval.day().invert(), '-1 day'])('runs backward with a negative step (%#)', (step) => {
    expect(listed(CarbonPeriod.create('2024-05-03', step, '2024-05-01'))).toBe('05-03 05-02 05-01');
  });

  it('is empty if the end lies behind the start', () => {
    const period = CarbonPeriod.create('2024-05-03', '2024-05-01');
    expect([period.toArray(), period.count(), period.first(), period.last()]).toEqual([[], 0, null, null]);
  });

  it("has PHP's cursor", () => {
    const period = may(3);
    const seen = [];
    for (period.rewind(); period.valid(); period.next())
      seen.push(`${period.key()}:${period.current()?.day}`);
    period.next();
    expect(seen).toEqual(['0:1', '1:2', '2:3']);
    expect([period.key(), period.current()]).toEqual([null, null]);
    period.rewind();
    expect([period.skip(), period.skip(1), period.skip(1)]).toEqual([true, true, false]);
  });

  it('skips dates inside a loop', () => {
    const period = may(10);
    const days = [];
    for (const date of period) if (days.push(date.day) && date.day === 4) period.skip(3);
    expect(days).toEqual([1, 2, 3, 4, 8, 9, 10]);
  });

  it('follows changes made inside a loop', () => {
    const period = CarbonPeriod.create('2018-04-29', 7);
    const days = [];
    for (const date of period) {
      if (period.key() === 3) period.invert().start(date);
      days.push(date.day);
    }
    expect(days).toEqual([29, 30, 1, 2, 1, 30, 29]);
  });

  it('keeps loops over one period apart', () => {
    const period = may(2);
    const pairs = [];
    for (const outer of period) {
      for (const inner of period) pairs.push(`${outer.day}${inner.day}`);
      pairs.push(`key ${period.key()} of ${period.count()}`);
    }
    expect(pairs).toEqual(['11', '12', 'key 0 of 2', '21', '22', 'key 1 of 2']);
  });

  it('calls a function for each date, or maps them lazily', () => {
    const seen: number[][] = [];
    may(2).forEach((date, key) => seen.push([key, date.day]));
    const [first, second] = CarbonPeriod.since('2024-05-01').map((date, key) => `${key}:${date.day}`);
    expect([seen, first, second]).toEqual([
      [
        [0, 1],
        [1, 2],
      ],
      '0:1',
      '1:2',
    ]);
  });

  it('gives its dates the locale of the period, else the settings of its start', () => {
    const start = Carbon.parse('2024-05-01').locale('de');
    expect([
      CarbonPeriod.create(start).first()?.monthName,
      CarbonPeriod.since(start).locale('fr').first()?.monthName,
    ]).toEqual(['Mai', 'mai']);
  });
});

describe('a period that cannot be listed', () => {
  it.each(['toArray', 'count', 'last', 'toJSON'])('throws from %s if it is endless', (method) => {
    const period: any = CarbonPeriod.create('2024-05-01', Infinity);
    expect(period.isUnfilteredAndEndLess()).toBe(true);
    expect(() => period[method]()).toThrow(UnreachableError);
  });

  it('ends with time if its recurrences are infinite, as in PHP', () => {
    expect(CarbonPeriod.create('2024-05-01', Infinity).calculateEnd().isEndOfTime()).toBe(true);
    expect(() => CarbonPeriod.create('2024-05-01').calculateEnd()).toThrow(UnreachableError);
    expect(CarbonPeriod.create('2024-05-01', new Date(8.64e15)).isUnfilteredAndEndLess()).toBe(true);
  });

  it('throws in the end if only a filter could stop it, and none does', () => {
    const period = CarbonPeriod.seconds(1).filter(() => true);
    expect(period.isUnfilteredAndEndLess()).toBe(false);
    expect(() => period.count()).toThrow(/has not ended after 2000000 dates/);
  });

  it('throws if its filters match nothing', () => {
    expect(() => CarbonPeriod.filter(() => false).first()).toThrow(
      `refused ${CarbonPeriod.NEXT_MAX_ATTEMPTS} dates`,
    );
  });

  it('throws if its step stands still or leads away from the end', () => {
    let steps = 0;
    expect(() =>
      may(5)
        .every((date) => date)
        .count(),
    ).toThrow(UnreachableError);
    expect(() =>
      may(5)
        .every((date) => date.addDays(++steps % 2 ? 1 : -1))
        .count(),
    ).toThrow(UnreachableError);
    expect(steps).toBe(2 * (CarbonPeriod.END_MAX_ATTEMPTS + 1));
  });

  it('refuses an empty step or one without a unit, and keeps the one it has', () => {
    const period = may(2);
    expect(() => period.setDateInterval('PT0S')).toThrow(InvalidArgumentError);
    expect(() => period.setDateInterval(2)).toThrow(/has no unit/);
    expect(period.count()).toBe(2);
  });
});

describe('the filters of a period', () => {
  const isEven = (date: any) => date.day % 2 === 0;

  it("may be functions, or the names of the dates' tests and macros", () => {
    Carbon.macro('isPayday', function () {
      return this.day % 5 === 0;
    });
    expect(listed(may(12).addFilter(isEven).addFilter('isWeekend'))).toBe('05-04 05-12');
    expect(listed(may(12).addFilter('isDayOfWeek', Carbon.FRIDAY))).toBe('05-03 05-10');
    expect(listed(may(12).addFilter('isPayday'))).toBe('05-05 05-10');
  });

  it.each(['isNothing', 'addDay', 5])('may not be %p', (filter) => {
    expect(() => may(2).addFilter(filter as any)).toThrow(InvalidArgumentError);
  });

  it('get the key and the period, and a date that they cannot spoil', () => {
    const period = may(2);
    const calls: unknown[] = [];
    period.addFilter((date, key, owner) => calls.push([date.addYear().day, key, owner === period]));
    expect([listed(period, 'Y'), calls]).toEqual([
      '2024 2024',
      [
        [1, 0, true],
        [2, 1, true],
      ],
    ]);
  });

  it('end the iteration with END_ITERATION, in the order of the stack', () => {
    const firstFive = () => {
      let asked = 0;
      return () => ++asked <= 5 || CarbonPeriod.END_ITERATION;
    };
    const weekdays = () => CarbonPeriod.between('2018-05-03', '2018-05-25').filter('isWeekday');
    expect(listed(weekdays().prependFilter(firstFive()))).toBe('05-03 05-04 05-07');
    expect(listed(weekdays().addFilter(firstFive()))).toBe('05-03 05-04 05-07 05-08 05-09');
    expect(CarbonPeriod.filter(CarbonPeriod.END_ITERATION).count()).toBe(0);
  });

  it('are found and removed by themselves or by name', () => {
    const period = may(4).addFilter(isEven, 'even').addFilter('isWeekend');
    expect([period.hasFilter(isEven), period.hasFilter('even'), period.hasFilter('isWeekend')]).toEqual([
      true,
      true,
      true,
    ]);
    expect(listed(period.removeFilter('isWeekend'))).toBe('05-02 05-04');
    expect(period.removeFilter(isEven).hasFilter('even')).toBe(false);
  });

  it('hold the end and the recurrences too', () => {
    const period = may(9).times(3).filter(isEven, 'even');
    const filters = period.getFilters();
    expect(filters).toEqual([
      [CarbonPeriod.END_DATE_FILTER, null],
      [CarbonPeriod.RECURRENCES_FILTER, null],
      [isEven, 'even'],
    ]);
    expect(listed(period.copy().setFilters(filters))).toBe('05-02 05-04 05-06');
    expect(listed(period.copy().resetFilters())).toBe('05-01 05-02 05-03');
    expect(period.copy().removeFilter(CarbonPeriod.END_DATE_FILTER).getEndDate()).toBeNull();
    expect(period.setFilters().getRecurrences()).toBeNull();
    expect(() => period.setFilters([isEven] as any)).toThrow(InvalidArgumentError);
  });

  it('pass over a built-in filter whose bound is not set', () => {
    const [date] = CarbonPeriod.filter(CarbonPeriod.END_DATE_FILTER).filter(CarbonPeriod.RECURRENCES_FILTER);
    expect(date.day).toBe(15);
    expect(() =>
      CarbonPeriod.filter(CarbonPeriod.END_DATE_FILTER).filter(CarbonPeriod.RECURRENCES_FILTER).count(),
    ).toThrow(/endless/);
  });
});

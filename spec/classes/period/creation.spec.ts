import { inspect } from 'node:util';
import {
  Carbon,
  CarbonImmutable,
  CarbonInterval,
  CarbonPeriod,
  CarbonPeriodImmutable,
  CarbonTimeZone,
  InvalidArgumentError,
  InvalidFormatError,
  OverflowMode,
} from '../../../lib';
import { listed } from './helpers';

const Statics = CarbonPeriod as any;

describe('making a period', () => {
  it.each([
    [['2026-02-09', '3 days', '2026-02-15']],
    [['3 days', '2026-02-09', '2026-02-15']],
    [['2026-02-09', '2026-02-15', 'P3D']],
    [[3, { days: 3 }, new Date('2026-02-09T00:00Z')]],
    [[Date.UTC(2026, 1, 9), null, CarbonInterval.days(3), Date.UTC(2026, 1, 15)]],
    [['2026-02-06', 3, '3d', CarbonPeriod.EXCLUDE_START_DATE]],
    [['2026-02-09', '2026-02-18', (date: any) => date.addDays(3), CarbonPeriod.EXCLUDE_END_DATE]],
    [['R3/2026-02-09/P3D']],
    [['2026-02-09/P3D/2026-02-15']],
    [['P3D/2026-02-09/15']],
  ])('takes its arguments in any order (%#)', (args: any[]) => {
    for (const period of [
      new CarbonPeriod(...args),
      CarbonPeriod.create(...args),
      CarbonPeriod.createFromArray(args),
    ]) {
      expect(listed(period)).toBe('02-09 02-12 02-15');
    }
  });

  it('starts now and steps by a day, unless told otherwise', () => {
    expect(listed(CarbonPeriod.create(2), 'm-d H:i')).toBe('05-15 13:45 05-16 13:45');
  });

  it('reads a signed or relative phrase as a date', () => {
    expect(listed(CarbonPeriod.create('1 day ago', '+1 day'))).toBe('05-14 05-15 05-16');
  });

  it.each(['Asia/Tokyo', new CarbonTimeZone('Asia/Tokyo')])(
    'reads its dates in a zone that is given (%#)',
    (zone) => {
      expect(listed(CarbonPeriod.create('2024-01-01', '2024-01-02', zone), 'c')).toBe(
        '2024-01-01T00:00:00+09:00 2024-01-02T00:00:00+09:00',
      );
    },
  );

  it.each([
    [['2024-01-01', '2024-01-02', '2024-01-03'], /one argument too many/],
    [['2024-01-01', -1], /recurrences/],
    [['2024-01-01', '0 days'], /never advance/],
    [['2024-01-01', true], /cannot be made of true/],
  ])('refuses %j', (args: any[], message) => {
    expect(() => CarbonPeriod.create(...args)).toThrow(InvalidArgumentError);
    expect(() => CarbonPeriod.create(...args)).toThrow(message);
  });

  it('refuses what is not an array, a period or ISO 8601 where it needs one', () => {
    expect(() => Statics.createFromArray('2024-01-01')).toThrow(InvalidArgumentError);
    expect(() => Statics.instance('2024-01-01')).toThrow(InvalidArgumentError);
    for (const text of ['R4/soon/P1D', 'P1D/P2D', '2024-01-01/2024-01-02/2024-01-03']) {
      expect(() => CarbonPeriod.createFromIso(text)).toThrow(InvalidFormatError);
    }
  });

  it('counts the dates of an ISO recurrence after the options', () => {
    const iso = 'R4/2026-02-02T09:00:00Z/P5D';
    expect(listed(CarbonPeriod.createFromIso(iso))).toBe('02-02 02-07 02-12 02-17');
    expect(listed(CarbonPeriod.createFromISO8601String(iso, CarbonPeriod.EXCLUDE_START_DATE))).toBe(
      '02-07 02-12 02-17 02-22',
    );
    expect(CarbonPeriod.createFromIso('R/2026-02-02/P5D').getRecurrences()).toBeNull();
    expect(listed(CarbonPeriod.createFromIso('R2/P7D'))).toBe('05-15 05-22');
  });

  it.each([
    ['2026-09-21T08:15+02:00/24T18:00', '2026-09-24T18:00:00+02:00'],
    ['2026-09-21T08:15Z/18:00+01:00', '2026-09-21T18:00:00+01:00'],
    ['2026-05-08/07-02', '2026-07-02T00:00:00+00:00'],
  ])('completes the end of %s from its start', (iso, end) => {
    expect(CarbonPeriod.create(iso).getEndDate()?.format('c')).toBe(end);
  });

  it('comes from a date or an interval', () => {
    expect(listed(CarbonInterval.days(3).toPeriod('2026-02-09', '2026-02-15'))).toBe('02-09 02-12 02-15');
    expect(listed(CarbonInterval.day().setTimezone('Asia/Tokyo').toPeriod('2026-02-09', 1), 'c')).toBe(
      '2026-02-09T00:00:00+09:00',
    );
  });

  it('is copied by instance, make, copy, clone and cast', () => {
    class Schedule extends CarbonPeriod {}
    const original = CarbonPeriod.create('2024-05-17', 3).filter('isWeekday');
    for (const copy of [
      CarbonPeriod.instance(original),
      CarbonPeriod.make(original),
      original.copy(),
      original.clone(),
      original.cast(Schedule),
    ]) {
      expect(listed(copy)).toBe('05-17 05-20 05-21');
      copy.setRecurrences(1);
    }
    expect(original.count()).toBe(3);
    expect(
      [original.cast(Schedule), Schedule.since('now'), Schedule.make('R2/P1D')].every(
        (period) => period instanceof Schedule,
      ),
    ).toBe(true);
  });

  it('never shares a date or a step with its maker', () => {
    const [start, step] = [Carbon.parse('2024-05-01'), CarbonInterval.day()];
    const period = CarbonPeriod.create(start, step, 2);
    start.addYear();
    step.addDays(5);
    period.getStartDate().addMonth();
    period.getDateInterval().addDays(5);
    expect(listed(period, 'Y-m-d')).toBe('2024-05-01 2024-05-02');
  });

  it('shows its definition in the console', () => {
    expect(inspect(CarbonPeriod.create('2024-05-01'))).toBe('CarbonPeriod 2024-05-01T00:00:00+00:00/P1D');
  });
});

describe('the short names', () => {
  const isEven = (date: any) => date.day % 2 === 0;

  it.each([
    [
      ['start', 'since'],
      ['2024-05-20', false],
      (period: any) => [period.getStartDate().day, period.isStartExcluded()],
      [20, true],
    ],
    [
      ['end', 'until'],
      ['2024-05-20', false],
      (period: any) => [period.getEndDate().day, period.isEndExcluded()],
      [20, true],
    ],
    [
      ['sinceNow'],
      [false],
      (period: any) => [period.getStartDate().day, period.isStartExcluded()],
      [15, true],
    ],
    [['untilNow'], [false], (period: any) => [period.getEndDate().day, period.isEndExcluded()], [15, true]],
    [['dates', 'between'], ['2024-05-01', '2024-05-02'], listed, '05-01 05-02'],
    [['recurrences', 'times'], [2], listed, '05-15 05-16'],
    [['options'], [9], (period: any) => period.getOptions(), 9],
    [['toggle'], [8], (period: any) => period.getOptions(), 8],
    [['filter', 'push', 'prepend'], [isEven], (period: any) => period.first().day, 16],
    [['filters'], [[[isEven, 'even']]], (period: any) => period.hasFilter('even'), true],
    [
      ['interval', 'each', 'every', 'step', 'stepBy'],
      [2, 'weeks'],
      (period: any) => period.getDateInterval().toJSON(),
      'P14D',
    ],
    [['invert'], [], (period: any) => listed(period.times(2)), '05-15 05-14'],
    ...Object.entries({
      year: 'P2Y',
      month: 'P2M',
      week: 'P14D',
      day: 'P2D',
      hour: 'PT2H',
      minute: 'PT2M',
      second: 'PT2S',
      millisecond: 'PT0.002S',
      microsecond: 'PT0.000002S',
    }).map(([unit, iso]) => [
      [unit, `${unit}s`],
      [2],
      (period: any) => period.getDateInterval().toJSON(),
      iso,
    ]),
    [['dayz'], [], (period: any) => period.getDateInterval().toJSON(), 'P1D'],
  ] as any[])('%j work as methods and as statics', (names, args, read, expected) => {
    for (const name of names) {
      expect(read(Statics[name](...args))).toEqual(expected);
      expect(read(Statics.create()[name](...args))).toEqual(expected);
    }
  });

  it('build up a step from several units', () => {
    expect(CarbonPeriod.hours(12).minutes(30).getDateInterval().toJSON()).toBe('PT12H30M');
  });
});

describe('calendar periods', () => {
  it.each([
    [undefined, '01-31 02-28 03-31 04-30'],
    [OverflowMode.NoOverflow, '01-31 02-28 03-28 04-28'],
    [OverflowMode.Overflow, '01-31 03-03 04-03 05-03'],
  ])('go monthly in the mode %s', (mode, dates) => {
    expect(listed(CarbonPeriod.monthly('2025-01-31', null, 4, null, mode))).toBe(dates);
    expect(listed(CarbonPeriod.monthly({ start: '2025-01-31', recurrences: 4, mode }))).toBe(dates);
  });

  it('go quarterly to an end', () => {
    expect(
      listed(
        CarbonPeriod.quarterly(
          '2024-08-31',
          '2025-08-31',
          null,
          null,
          undefined,
          CarbonPeriod.EXCLUDE_END_DATE,
        ),
      ),
    ).toBe('08-31 11-30 02-28 05-31');
  });

  it('go yearly and come back to February 29', () => {
    expect(listed(CarbonPeriod.yearly('2024-02-29', null, 5), 'y-m-d')).toBe(
      '24-02-29 25-02-28 26-02-28 27-02-28 28-02-29',
    );
  });

  it('land on an anchor day after the start, which is now by default', () => {
    expect(listed(CarbonPeriod.monthly({ anchorDay: 31, recurrences: 3 }))).toBe('05-15 06-30 07-31');
  });
});

describe("the class of a period's dates", () => {
  it('is Carbon, unless an option or a class is given', () => {
    class Day extends CarbonImmutable {}
    const period = CarbonPeriod.create('2024-05-01', 2);
    expect(period.getDateClass()).toBe(Carbon);
    expect(period.toggleOptions(CarbonPeriod.IMMUTABLE).first()).toBeInstanceOf(CarbonImmutable);
    expect(period.setDateClass(Day).excludeEndDate().first()).toBeInstanceOf(Day);
    expect(period.setOptions(null).getDateClass()).toBe(Carbon);
    expect(() => period.setDateClass(Date as any)).toThrow(InvalidArgumentError);
  });

  it('is CarbonImmutable in an immutable period, whose methods return copies', () => {
    const period = CarbonPeriodImmutable.create('2024-05-01', 3);
    const changed = period.every('2 days').filter('isWeekday').locale('fr').setTimezone('Europe/Paris');
    expect([listed(period), period.locale(), listed(changed), changed.locale()]).toEqual([
      '05-01 05-02 05-03',
      'en',
      '05-01 05-03 05-07',
      'fr',
    ]);
    expect(changed).toBeInstanceOf(CarbonPeriodImmutable);
    expect(changed).toBeInstanceOf(CarbonPeriod);
    for (const other of [
      changed,
      CarbonPeriodImmutable.instance(CarbonPeriod.create(1)),
      period.setOptions(0),
      CarbonPeriodImmutable.options(1),
    ]) {
      expect(other.first()).toBeInstanceOf(CarbonImmutable);
    }
  });
});

it('takes a number of recurrences on either side of an ISO period that has none', () => {
  expect(CarbonPeriod.create(3, 'R/2024-01-01/P1D').count()).toBe(3);
  expect(CarbonPeriod.create('R/2024-01-01/P1D', 3).count()).toBe(3);
});

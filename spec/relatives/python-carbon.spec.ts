// python-carbon never changes a date in place, so its Carbon is CarbonImmutable.
import { CarbonImmutable as Carbon, CarbonInterval } from '../../lib';

const parse = (text: string) => Carbon.parse(text);
const precise = () => parse('2025-06-15 14:30:45.123456');
const wednesday = () => parse('2021-08-18 12:34:56');

describe("python-carbon's dates", () => {
  it('are made from nothing, a date, text, a format or a timestamp', () => {
    expect(
      [new Carbon(), Carbon.now('UTC'), new Carbon(new Carbon(new Date('2025-06-15T10:30Z')))].map(String),
    ).toEqual(['2024-05-15 13:45:30', '2024-05-15 13:45:30', '2025-06-15 10:30:00']);
    expect(
      ['2025-12-25', 'December 25, 2025 3:30 PM', '2025-12-25T15:30:00+02:00'].map((text) =>
        parse(text).format('m-d H:i P'),
      ),
    ).toEqual(['12-25 00:00 +00:00', '12-25 15:30 +00:00', '12-25 15:30 +02:00']);
    expect(
      [
        Carbon.createFromStrftime('%Y-%m-%d', '2025-08-18'),
        Carbon.createFromStrftime('%d/%m/%Y %H:%M', '18/08/2025 14:30'),
      ].map(String),
    ).toEqual(['2025-08-18 00:00:00', '2025-08-18 14:30:00']);
    expect(Carbon.createFromTimestamp(1629244800).toDateString()).toBe('2021-08-18');
    expect([
      Carbon.create(2025, 6, 15, 10, 30).toDateTimeString(),
      CarbonInterval.days(1).totalHours,
    ]).toEqual(['2025-06-15 10:30:00', 24]);
  });

  it('keep the time of day only when a day is added to now', () => {
    expect([Carbon.yesterday(), Carbon.now().subDay(), Carbon.tomorrow('UTC')].map(String)).toEqual([
      '2024-05-14 00:00:00',
      '2024-05-14 13:45:30',
      '2024-05-16 00:00:00',
    ]);
  });

  it('show their fields as properties', () => {
    expect(precise()).toMatchObject({
      year: 2025,
      month: 6,
      day: 15,
      hour: 14,
      minute: 30,
      second: 45,
      micro: 123456,
    });
    expect([parse('2025-01-01').timestamp, precise().getPreciseTimestamp() / 1e6]).toEqual([
      1735689600, 1749997845.123456,
    ]);
    expect([
      wednesday().dayOfWeekIso - 1,
      parse('2022-01-02').dayOfYear,
      parse('2025-03-15').startOfMonth().dayOfWeekIso - 1,
    ]).toEqual([2, 2, 5]);
    expect([parse('2025-02-10').daysInMonth, parse('2024-02-10').daysInMonth]).toEqual([28, 29]);
  });

  it('count weeks and quarters from 1', () => {
    expect([
      parse('2025-03-15').weekNumberInMonth,
      parse('2022-01-01').weekOfYear,
      Number(parse('2022-01-01').formatLocalized('%W')),
    ]).toEqual([3, 52, 0]);
    expect([parse('2025-03-15').quarter, parse('2025-05-15').quarter]).toEqual([1, 2]);
    const quarters = (firstMonth: number) =>
      Array.from({ length: 12 }, (_, index) => Carbon.create(2025, index + 1).fiscalQuarter(firstMonth)).join(
        '',
      );
    expect([quarters(1), quarters(4)]).toEqual(['111222333444', '444111222333']);
  });

  it('give a copy for each field that is set', () => {
    const date = precise();
    expect(
      [date.setYear(2030), date.set('month', 1), date.setDay(1)].map((copy) => copy.toDateString()),
    ).toEqual(['2030-06-15', '2025-01-15', '2025-06-01']);
    expect(
      [date.setHour(8), date.setMinute(0), date.setSecond(0)].map((copy) => copy.toTimeString()),
    ).toEqual(['08:30:45', '14:00:45', '14:30:00']);
    expect([date.setMicrosecond(0).micro, date.micro]).toEqual([0, 123456]);
  });

  it('are formatted', () => {
    const date = precise();
    expect(['%Y-%m-%d', '%d/%m/%Y %H:%M', '%Y-%m'].map((format) => date.formatLocalized(format))).toEqual([
      '2025-06-15',
      '15/06/2025 14:30',
      '2025-06',
    ]);
    expect([
      date.toDateTimeString(),
      date.toDateTimeString('microsecond'),
      date.toDateString(),
      date.toTimeString(),
    ]).toEqual(['2025-06-15 14:30:45', '2025-06-15 14:30:45.123456', '2025-06-15', '14:30:45']);
    expect([date.toISOString(), date.toIso8601ZuluString('microsecond')]).toEqual([
      '2025-06-15T14:30:45.123Z',
      '2025-06-15T14:30:45.123456Z',
    ]);
    expect([date.toCookieString(), date.format('D, d-M-Y H:i:s T')]).toEqual([
      'Sunday, 15-Jun-2025 14:30:45 UTC',
      'Sun, 15-Jun-2025 14:30:45 UTC',
    ]);
    expect(date.toDate().constructor).toBe(Date);
    expect(parse('2021-08-18T10:00:00+02:00').utc().format('Y-m-d H:i:s e')).toBe('2021-08-18 08:00:00 UTC');
  });

  it('are compared', () => {
    const [early, yesterday, tomorrow] = [parse('2025-01-01'), Carbon.yesterday(), Carbon.tomorrow()];
    expect([
      early.equalTo('2025-01-01 00:00:00'),
      early.notEqualTo('2025-01-02'),
      precise().greaterThan(early),
    ]).toEqual([true, true, true]);
    expect([
      Carbon.now().between(yesterday, tomorrow),
      Carbon.now().between(yesterday, tomorrow, false),
      yesterday.between(yesterday, tomorrow, false),
    ]).toEqual([true, true, false]);
    expect([
      precise().isSameMinute('2025-06-15 14:30:59'),
      precise().isSameAs('i', '2026-01-01 08:30'),
    ]).toEqual([true, true]);
    expect([tomorrow.isFuture(), yesterday.isFuture(), yesterday.isPast(), tomorrow.isPast()]).toEqual([
      true,
      false,
      true,
      false,
    ]);
  });

  it('are checked', () => {
    expect([
      parse('2025-06-15').isStartOfDay(),
      parse('2025-06-15 00:00:01').isStartOfDay(),
      parse('2025-06-15 23:59:59').isEndOfDay(),
    ]).toEqual([true, false, true]);
    expect([
      wednesday().isWednesday(),
      wednesday().isDayOfWeek(Carbon.WEDNESDAY),
      parse('2024-01-01').isLeapYear(),
      precise().isLeapYear(),
    ]).toEqual([true, true, true, false]);
    expect(['2025-02-28', '2024-02-28', '2021-08-31'].map((text) => parse(text).isLastOfMonth())).toEqual([
      true,
      false,
      true,
    ]);
    expect(parse('2025-03-01').isStartOfMonth()).toBe(true);
  });

  it('move by units', () => {
    const now = Carbon.now();
    expect(now.addDays(30).addHours(2).setMinute(0).toDateTimeString()).toBe('2024-06-14 15:00:30');
    expect(
      [now.add(10, 'years'), now.add(3, 'months'), now.sub(10, 'years'), parse('2025-01-30').addDays(5)].map(
        (date) => date.toDateString(),
      ),
    ).toEqual(['2034-05-15', '2024-08-15', '2014-05-15', '2025-02-04']);
    expect(
      [parse('2025-01-31').addMonthsNoOverflow(1), parse('2024-02-29').addYearsNoOverflow(1)].map((date) =>
        date.toDateString(),
      ),
    ).toEqual(['2025-02-28', '2025-02-28']);
  });

  it('measure differences', () => {
    const [earlier, later] = [parse('2021-01-01'), parse('2022-03-04 05:06:07.123456')];
    expect(earlier.diff(later)).toMatchObject({
      years: 1,
      months: 2,
      dayz: 3,
      hours: 5,
      minutes: 6,
      seconds: 7,
      microseconds: 123456,
    });
    expect([
      later.diffInMonths(earlier),
      later.diffInYears(earlier),
      parse('2025-01-10').diffInDays('2025-01-01'),
      parse('2025-06-15').diffInDays('2025-01-01'),
    ]).toEqual([14, 1, 9, 165]);
    expect(earlier.diffInUnit('days', later)).toBeCloseTo(427.21258, 5);
  });

  it.each([
    ['minute', '2021-08-18 12:34:00', '2021-08-18 12:34:59'],
    ['day', '2021-08-18 00:00:00', '2021-08-18 23:59:59'],
    ['week', '2021-08-16 00:00:00', '2021-08-22 23:59:59'],
    ['month', '2021-08-01 00:00:00', '2021-08-31 23:59:59'],
    ['year', '2021-01-01 00:00:00', '2021-12-31 23:59:59'],
  ] as const)('find the ends of the %s', (unit, start, end) => {
    expect(
      [wednesday().startOf(unit), wednesday().endOf(unit)].map((date) =>
        date.toDateTimeString('microsecond'),
      ),
    ).toEqual([`${start}.000000`, `${end}.999999`]);
  });

  it('go to the nearest such weekday, at midnight', () => {
    const date = wednesday();
    expect([Carbon.MONDAY, Carbon.FRIDAY, Carbon.SUNDAY].map((weekday) => `${date.next(weekday)}`)).toEqual([
      '2021-08-23 00:00:00',
      '2021-08-20 00:00:00',
      '2021-08-22 00:00:00',
    ]);
    expect(`${date.next(Carbon.MONDAY).setTimeFrom(date)}`).toBe('2021-08-23 12:34:56');
  });
});

import { Carbon, CarbonImmutable, CarbonInterval, CarbonPeriod } from '../../lib';

const parse = (text: string, zone?: string) => CarbonImmutable.parse(text, zone);

describe("Pendulum's dates", () => {
  it('switch zones', () => {
    Carbon.setTestNow('2016-07-03T22:49:58.502116Z');
    const paris = CarbonImmutable.now('Europe/Paris');
    expect([paris.toISOString(true), paris.tz('UTC').toISOString(true)]).toEqual([
      '2016-07-04T00:49:58.502116+02:00',
      '2016-07-03T22:49:58.502116+00:00',
    ]);
  });

  it('move by named amounts, and tell the distance in words', () => {
    const now = CarbonImmutable.now();
    const past = now.subtract({ minutes: 2 });
    const delta = now.subtract({ weeks: 1 }).diff(past);
    expect([now.add({ days: 1 }).isTomorrow(), past.diffForHumans(), delta.hours, delta.forHumans()]).toEqual(
      [true, '2 minutes ago', 23, '6 days 23 hours 58 minutes'],
    );
  });

  it('cross a clock change by a microsecond', () => {
    expect(Carbon.create(2013, 3, 31, 2, 30, 0, 'Europe/Paris').toIso8601String()).toBe(
      '2013-03-31T03:30:00+02:00',
    );
    const before = parse('2013-03-31 01:59:59.999999', 'Europe/Paris');
    const after = before.add({ microseconds: 1 });
    expect([after.toIso8601String(), before.diff(after).totalSeconds]).toEqual([
      '2013-03-31T03:00:00+02:00',
      1e-6,
    ]);
    expect(after.subtract({ microseconds: 1 }).toISOString(true)).toBe('2013-03-31T01:59:59.999999+01:00');
  });

  it('are read from unpadded, compact and week forms', () => {
    expect(['2016-1-17', '20160413', '2016-W07-5'].map((text) => parse(text).toDateString())).toEqual([
      '2016-01-17',
      '2016-04-13',
      '2016-02-19',
    ]);
  });
});

describe("Pendulum's durations", () => {
  const long = () =>
    new CarbonInterval({ days: 1177 }).add(CarbonInterval.seconds(7284).microsecond(1234).cascade());

  it('are not normalized, and keep their sign apart', () => {
    const delta = parse('2012-01-01 01:02:03').diff('2011-12-31 22:02:03');
    expect([delta.days, delta.hours, delta.inverted, delta.totalHours]).toEqual([0, 3, true, -3]);
    const given = new CarbonInterval({ years: 2, months: 3, days: 1177, seconds: 7284, microseconds: 1234 });
    expect(given).toMatchObject({
      years: 2,
      months: 3,
      weeks: 168,
      days: 1177,
      daysExcludeWeeks: 1,
      hours: 0,
      seconds: 7284,
      microseconds: 1234,
    });
    expect(long()).toMatchObject({ hours: 2, minutes: 1, seconds: 24 });
  });

  it('count a month as four weeks', () => {
    expect(new CarbonInterval({ years: 2, months: 3 }).totalDays).toBe(756);
  });

  it.each([
    ['weeks', 168.154900795691],
    ['days', 1177.084305569838],
    ['hours', 28250.023333676],
    ['minutes', 1695001.400020567],
    ['seconds', 101700084.001234],
  ] as const)('have a total in %s', (unit, total) => expect(long().total(unit)).toBeCloseTo(total, 7));

  it('are told in any language', () => {
    Carbon.setLocale('fr');
    expect(String(long())).toBe('168 semaines 1 jour 2 heures 1 minute 24 secondes');
    expect(long().locale('de').forHumans()).toBe('168 Wochen 1 Tag 2 Stunden 1 Minute 24 Sekunden');
  });
});

describe("Pendulum's intervals", () => {
  it('know the calendar between their ends', () => {
    const interval = parse('2000-11-20').diff('2016-11-05');
    expect(interval).toMatchObject({ years: 15, months: 11, weeks: 2, days: 5829 });
    expect([interval.totalYears, interval.totalMonths].map(Math.trunc)).toEqual([15, 191]);
  });

  it('count days on the wall clock across a clock change', () => {
    const start = parse('2017-03-07', 'America/Toronto');
    expect(start.diff(start.add({ days: 6 }))).toMatchObject({
      days: 6,
      hours: 0,
      seconds: 0,
      totalSeconds: 5 * 86_400 + 82_800,
    });
  });

  it('can be multiplied', () => {
    const start = parse('2016-08-07 12:34:56');
    expect(
      start
        .diff(start.add({ days: 6, seconds: 34 }))
        .multiply(2)
        .forHumans(),
    ).toBe('1 week 5 days 1 minute 8 seconds');
  });

  it('point backward unless they are absolute', () => {
    expect(CarbonInterval.diff('2000-01-31', '2000-01-01')).toMatchObject({
      daysExcludeWeeks: 2,
      inverted: true,
    });
    expect(CarbonInterval.diff('2000-01-31', '2000-01-01', true)).toMatchObject({
      daysExcludeWeeks: 2,
      inverted: false,
    });
  });

  it('are walked with both ends', () => {
    const interval = parse('2000-01-01').diff('2000-01-10');
    const period = CarbonPeriod.create('2000-01-01', '2000-01-10');
    const days = (dates: Iterable<{ day: number }>) => Array.from(dates, ({ day }) => day).join();
    expect([days(interval.stepBy('day')), days(period)]).toEqual(Array(2).fill('1,2,3,4,5,6,7,8,9,10'));
    expect(days(interval.stepBy(2, 'days'))).toBe('1,3,5,7,9');
    expect(period.contains('2000-01-04')).toBe(true);
  });
});

describe("Pendulum's test helpers", () => {
  beforeEach(() => {
    jest.useFakeTimers({ now: Date.UTC(2016, 6, 10, 22) });
    Carbon.travelBack();
  });
  afterEach(() => jest.useRealTimers());

  it.each([
    [false, '6 minutes after'],
    [true, '5 minutes after'],
  ])('travel and come back, with freeze %s', (freeze, later) => {
    const start = Carbon.now();
    Carbon.travel({ minutes: 5 }, { freeze });
    expect(Carbon.now().diffForHumans(start)).toBe('5 minutes after');
    jest.advanceTimersByTime(60_000);
    expect(Carbon.now().diffForHumans(start)).toBe(later);
    Carbon.travelBack();
    expect(Carbon.now().diffForHumans(start)).toBe('1 minute after');
  });

  it.each([
    [false, '2016-07-09 00:00:03'],
    [true, '2016-07-09 00:00:00'],
  ])('travel to a date, with freeze %s', (freeze, now) => {
    Carbon.travelTo(Carbon.yesterday(), { freeze });
    jest.advanceTimersByTime(3000);
    expect(Carbon.now().toDateTimeString()).toBe(now);
  });

  it('travel for the length of a callback', () => {
    const start = Carbon.now();
    expect(Carbon.travel({ minutes: 5 }, { freeze: true }, () => Carbon.now().diffForHumans(start))).toBe(
      '5 minutes after',
    );
    jest.advanceTimersByTime(3000);
    expect(Carbon.now().diffForHumans(start)).toBe('3 seconds after');
  });

  it('replace now and the days around it', () => {
    const known = Carbon.create(2001, 5, 21, 12);
    Carbon.setTestNow(known);
    const dates = [Carbon.now(), Carbon.parse('now'), Carbon.today(), Carbon.tomorrow(), Carbon.yesterday()];
    expect(dates.map((date) => date.format('d H'))).toEqual(['21 12', '21 12', '21 00', '22 00', '20 00']);
    Carbon.setTestNow();
    expect([Carbon.withTestNow(known, () => Carbon.now().year), Carbon.now().year]).toEqual([2001, 2016]);
  });
});

import Holidays from 'date-holidays';
import { withScope } from '../../../lib/extras/scope';
import { Carbon, CarbonImmutable, Factory, InvalidArgumentError, UnreachableError } from '../../../lib/v3';
import { OpeningHours } from '../../../lib/v3/business';
import { CarbonDate } from '../../../lib/v3/date';
import { UsefulDates, usFederalHolidays } from '../../../lib/v3/useful-dates';

const WEEK = { 'monday to friday': ['09:00-12:00', '13:00-18:00'] };
const office = OpeningHours.create(WEEK, 'Europe/Paris');
const shown = (date: Carbon | null) => date?.format('D Y-m-d H:i P');
const day = (definition: object, date: string) =>
  String(OpeningHours.create({ ...definition }).forDate(date));

describe('a definition', () => {
  it('takes spans that pass the end of the week or of the year', () => {
    const hours = OpeningHours.create({
      'Saturday - monday': ['10:00-24:00'],
      exceptions: { '12-31 to 01-01': [], '02-28 to 03-01': ['01:00-02:00'] },
    });
    expect(Object.values(hours.forWeek()).map(({ length }) => length)).toEqual([1, 0, 0, 0, 0, 1, 1]);
    expect(Object.keys(hours.exceptions())).toEqual(['12-31', '01-01', '02-28', '02-29', '03-01']);
  });

  it("keeps data, in each form that PHP's JSON has", () => {
    const hours = OpeningHours.create(
      JSON.parse(`{
        "data": "shop", "filters": [], "exceptions": [], "dateTimeClass": "DateTimeImmutable", "sunday": null,
        "monday": { "0": "14:00-15:00", "1": { "0": "08:00-09:00", "data": "early" }, "data": "short" },
        "tuesday": { "hours": [{ "hours": "08:00-09:00", "data": 1 }, ["10:00-11:00", 2]] }
      }`),
    );
    expect([hours.data, hours.forDay('monday').data]).toEqual(['shop', 'short']);
    expect(hours.forDay(2).map(({ data }) => data)).toEqual([1, 2]);
    expect(hours.forDateTime('2025-01-06 08:30')).toEqual([
      { start: '08:00', end: '09:00', from: 480, to: 540, data: 'early' },
    ]);
  });

  it('asks filters, dated and yearly exceptions, extra working days, holidays and the week, in that order', () => {
    const filters = [() => null, (date: Carbon) => date.day === 8 && ['01:00-02:00']];
    const dated = { '2025-01-08': ['02:00-03:00'] };
    const yearly = { '01-08': ['03:00-04:00'] };
    const base = { ...WEEK, holidays: '01-08' };
    expect(
      [
        { ...base, filters, exceptions: { ...dated, any: () => [] } },
        { ...base, exceptions: { ...yearly, ...dated } },
        { ...base, exceptions: yearly, extraWorkdays: '01-08' },
        { ...base, extraWorkdays: '01-08' },
        base,
      ].map((definition) => day(definition, '2025-01-08')),
    ).toEqual(['01:00-02:00', '02:00-03:00', '03:00-04:00', '09:00-12:00,13:00-18:00', '']);
  });

  it('ends a night range at midnight unless it may overflow', () => {
    expect(day({ monday: ['22:00-03:00'] }, '2025-01-06')).toBe('22:00-24:00');
    expect(day({ monday: ['22:00-03:00'], overflow: true }, '2025-01-06')).toBe('22:00-03:00');
  });

  it('joins ranges that overlap only when asked to', () => {
    const monday = ['10:00-14:00', '08:00-11:00', '11:30-12:00'];
    expect(String(OpeningHours.createAndMergeOverlappingRanges({ monday }).forDay(1))).toBe('08:00-14:00');
  });

  it.each<[any, RegExp]>([
    [{ mondy: [] }, /"mondy"/],
    [{ 'monday to fryday': [] }, /"monday to fryday"/],
    [{ 'monday to tuesday to friday': [] }, /"monday to tuesday to friday"/],
    [{ timeZone: 'UTC' }, /"timeZone"/],
    [{ ...WEEK, tuesday: [] }, /"tuesday".*no hours yet/],
    [{ friday: ['09:00-24:01'] }, /"friday".*"09:00-24:01"/],
    [{ friday: ['09:60-11:00'] }, /"friday".*"09:60-11:00"/],
    [{ friday: [9] }, /"friday".*not 9/],
    [{ friday: { open: '09:00' } }, /"friday".*"open"/],
    [{ friday: [['09:00-12:00', '13:00-18:00']] }, /"friday".*"13:00-18:00"/],
    [{ friday: [{ hours: ['09:00-12:00', '13:00-18:00'] }] }, /"friday".*"13:00-18:00"/],
    [{ friday: ['09:00-12:00', '11:00-13:00'] }, /"friday".*overlap.*"09:00-12:00,11:00-13:00"/],
    [{ exceptions: { '2025-02-29': [] } }, /"2025-02-29"/],
    [{ exceptions: { '25-12': [] } }, /"25-12"/],
    [{ exceptions: { '2025-02-03 to 2025-02-01': [] } }, /"2025-02-03 to 2025-02-01"/],
    [{ exceptions: { '02-03 to 2025-02-09': [] } }, /"02-03 to 2025-02-09"/],
    [{ exceptions: { '2025-02-03 to 9999-12-31': [] } }, /"2025-02-03 to 9999-12-31"/],
    [{ exceptions: new Map() }, /"exceptions"/],
    [{ filters: ['easter'] }, /"filters"/],
    [{ holidays: { region: 'fr' } }, /"holidays".*date-holidays/],
    [null, /"definition"/],
  ])('refuses %j, and names the entry', (definition, message) => {
    expect(() => OpeningHours.create(definition)).toThrow(InvalidArgumentError);
    expect(() => OpeningHours.create(definition)).toThrow(message);
  });

  it("names the day of a filter's bad answer", () => {
    expect(() => day({ filters: [() => ['9-5']] }, '2025-01-06')).toThrow(/"2025-01-06".*"9-5"/);
  });
});

describe('days', () => {
  it('are asked by name, number, date or day of this year', () => {
    const hours = OpeningHours.create({ ...WEEK, exceptions: { '2024-05-20': [] } });
    const days = ['Monday', 0, '2024-05-20', '05-20', '05-21', new CarbonDate(2024, 5, 21), new Date(0)];
    expect(days.map((each) => hours.isOpenOn(each))).toEqual([true, false, false, false, true, true, true]);
    expect(hours.isClosedOn('sunday')).toBe(true);
    for (const bad of ['someday', '02-30', '2024-5-1'])
      expect(() => hours.isOpenOn(bad)).toThrow(InvalidArgumentError);
  });

  it('are grouped by their hours', () => {
    const hours = OpeningHours.create({ 'monday to tuesday': ['09:00-12:00'], thursday: ['09:00-12:00'] });
    expect(hours.forWeekCombined().monday?.days).toEqual(['monday', 'tuesday', 'thursday']);
    expect(Object.keys(hours.forWeekConsecutiveDays())).toEqual([
      'monday',
      'wednesday',
      'thursday',
      'friday',
    ]);
  });
});

describe('a result', () => {
  it('is a new date of the class and in the zone of the given one', () => {
    const given = [new Carbon('2025-01-10 20:00', 'Asia/Tokyo'), new CarbonImmutable('2025-01-10 11:00')];
    const results = given.map((date) => office.nextOpen(date));
    expect(results.map(({ constructor }) => constructor)).toEqual([Carbon, CarbonImmutable]);
    expect(results.map(shown)).toEqual(['Fri 2025-01-10 21:00 +09:00', 'Fri 2025-01-10 12:00 +00:00']);
    expect(given.map(String)).toEqual(['2025-01-10 20:00:00', '2025-01-10 11:00:00']);
  });

  it('is in the zone of the hours for a Date or text, unless there is an output zone', () => {
    expect(shown(office.nextClose(new Date('2025-01-10T11:30Z')))).toBe('Fri 2025-01-10 18:00 +01:00');
    const hours = OpeningHours.create({ ...WEEK, timezone: { input: 'Europe/Paris', output: 'Asia/Tokyo' } });
    expect(shown(hours.nextClose('2025-01-10 11:30'))).toBe('Fri 2025-01-10 20:00 +09:00');
  });

  it("follows the date's zone, the scope and the clock where the schedule has no zone", () => {
    const hours = OpeningHours.create(WEEK);
    expect([hours.isOpen(), withScope({ timezone: 'Asia/Tokyo' }, () => hours.isClosed())]).toEqual([
      true,
      true,
    ]);
    expect(shown(hours.previousOpen())).toBe('Wed 2024-05-15 13:00 +00:00');
    const factory = new Factory({ timezone: 'Asia/Tokyo' });
    factory.setTestNow('2030-01-07T08:00:00+09:00');
    expect(hours.diffInOpenHours(factory.now(), '+2 hours')).toBe(1);
  });

  it('gives the range of the definition, and looks past one that follows at once', () => {
    const hours = OpeningHours.create({ monday: ['22:00-24:00'], tuesday: ['00:00-07:00'] });
    const late = '2025-01-06 23:00';
    expect(String(hours.currentOpenRange(late))).toBe('2025-01-06T22:00:00Z/2025-01-07T00:00:00Z');
    expect(
      [hours.currentOpenRangeStart(late), hours.currentOpenRangeEnd(late), hours.nextClose(late)].map(String),
    ).toEqual(['2025-01-06 22:00:00', '2025-01-07 00:00:00', '2025-01-07 07:00:00']);
    expect(hours.currentOpenRangeEnd('2025-01-06 12:00')).toBeNull();
  });

  it('stops at whichever of searchUntil and cap comes first', () => {
    expect(shown(office.nextOpen('2025-01-11', '2025-01-13', '2025-01-12'))).toBe(
      'Sun 2025-01-12 00:00 +01:00',
    );
    expect(() => office.nextOpen('2025-01-11', '2025-01-12', '2025-01-13')).toThrow(UnreachableError);
    expect(() => office.previousClose('2025-01-12', '2025-01-11')).toThrow(UnreachableError);
  });
});

describe('open time', () => {
  it('is elapsed time on the nights of clock changes', () => {
    const club = OpeningHours.create({ saturday: ['21:00-04:00'], overflow: true }, 'Europe/Paris');
    expect(club.diffInOpenHours('2026-10-24', '2026-10-26')).toBe(8);
    expect(club.diffInOpenHours('2026-03-28', '2026-03-30')).toBe(6);
  });

  it('ends on the closing time, and nothing added is no move', () => {
    expect(shown(office.addOpenTime('2025-01-10 09:00', 8, 'hours'))).toBe('Fri 2025-01-10 18:00 +01:00');
    expect(shown(office.subOpenTime('2025-01-10 18:00', 'PT8H'))).toBe('Fri 2025-01-10 09:00 +01:00');
    expect(shown(office.addOpenTime('2025-01-11 10:00', { hours: 0 }))).toBe('Sat 2025-01-11 10:00 +01:00');
  });

  it('takes well under a second over 30 years', () => {
    const hours = OpeningHours.create({ ...WEEK, holidays: '12-25' }, 'America/Chicago');
    const before = process.cpuUsage();
    const total = hours.diffInOpenHours('2000-01-01', '2030-01-01');
    expect(process.cpuUsage(before).user).toBeLessThan(1e6);
    // 7,826 weekdays, of which 22 are December 25.
    expect(total).toBe((7826 - 22) * 8);
  });

  it('gives an error where the schedule never opens or never closes', () => {
    const never = OpeningHours.create({});
    const always = OpeningHours.create({ 'monday to sunday': ['00:00-24:00'] });
    expect([never, always, office].map((hours) => [hours.isAlwaysClosed(), hours.isAlwaysOpen()])).toEqual([
      [true, false],
      [false, true],
      [false, false],
    ]);
    expect(() => never.nextOpen()).toThrow(/does not open/);
    expect(() => never.addOpenTime('now', '1 hour')).toThrow(/does not open/);
    expect(() => OpeningHours.create({ ...WEEK, holidays: () => true }).previousOpen()).toThrow(
      UnreachableError,
    );
    expect(() => always.nextClose()).toThrow(/does not close/);
  });

  it('refuses a missing date, an amount with no fixed length, and ends in the wrong order', () => {
    for (const call of [
      () => office.isOpenAt(undefined as any),
      () => office.addOpenTime(null as any, '1 hour'),
      () => office.addOpenTime('now', 8 as any),
      () => office.addOpenTime('now', { months: 1 }),
      () => office.diffInOpenHours('now', undefined as any),
      () => office.openRanges('2025-02-01', '2025-01-01'),
      () => office.commonOpenRanges(WEEK as any, '2025-01-01', '2025-02-01'),
    ])
      expect(call).toThrow(InvalidArgumentError);
  });
});

describe('holidays', () => {
  const ALWAYS = { 'monday to sunday': ['09:00-17:00'] };
  const closedDays = (holidays: any, from: string, count: number) => {
    const hours = OpeningHours.create({ ...ALWAYS, holidays });
    const days = Array.from({ length: count }, (_, index) => CarbonDate.parse(from).addDays(index));
    return days.filter((each) => hours.isClosedOn(each)).map((each) => each.format('m-d'));
  };

  it('are the days off of a calendar', () => {
    const calendar = new UsefulDates().addExtension(usFederalHolidays).addDate('Payday', '2020-07-01');
    expect(closedDays(calendar, '2026-07-01', 3)).toEqual(['07-03']);
  });

  it('come from functions and lists, and keep their names', () => {
    const holidays = ['01-02 to 01-03', (date: Carbon) => date.day === 5 && 'Stocktaking'];
    expect(closedDays(holidays, '2025-01-01', 7)).toEqual(['01-02', '01-03', '01-05']);
    expect(OpeningHours.create({ holidays }).forDate('2025-01-05').data).toBe('Stocktaking');
  });

  it.each([
    ['DE', '2025-12-20', 14, ['12-25', '12-26', '01-01']],
    ['AE', '2025-03-28', 7, ['03-30', '03-31', '04-01']],
    ['SZ', '2025-12-27', 9, ['12-28', '12-29', '12-30', '12-31', '01-01', '01-02']],
    ['EG', '2025-04-24', 3, ['04-25']],
  ])('are the public ones of date-holidays in %s, on their civil days', (country, from, count, closed) => {
    expect(closedDays(new Holidays(country), from, count)).toEqual(closed);
  });

  it('close a half day from its start', () => {
    expect(day({ ...ALWAYS, holidays: new Holidays('IS') }, '2025-12-31')).toBe('09:00-13:00');
  });

  it('leave the hours alone if they are not closed', () => {
    expect(day({ ...ALWAYS, holidays: '01-01', holidaysAreClosed: false }, '2025-01-01')).toBe('09:00-17:00');
  });

  it('give an extra working day the hours of the first open day of the week', () => {
    expect(day({ ...WEEK, extraWorkdays: ['2025-01-26'] }, '2025-01-26')).toBe('09:00-12:00,13:00-18:00');
  });
});

describe('structured data', () => {
  it('is written and read back', () => {
    const hours = OpeningHours.create({
      ...WEEK,
      saturday: ['21:00-04:00'],
      sunday: ['20:00-24:00'],
      overflow: true,
      exceptions: { '12-25': [], '2026-11-11 to 2026-11-12': ['09:00-10:00', '11:00-12:00'] },
    });
    const items = hours.asStructuredData();
    expect(items[0]).toEqual({
      '@type': 'OpeningHoursSpecification',
      dayOfWeek: 'Monday',
      opens: '09:00',
      closes: '12:00',
    });
    const read = OpeningHours.createFromStructuredData(JSON.stringify(items));
    expect([read.forWeek(), read.exceptions()]).toEqual([hours.forWeek(), hours.exceptions()]);
  });

  it('may have URLs, seconds, 23:59, and days of the week within a season', () => {
    const hours = OpeningHours.createFromStructuredData([
      { dayOfWeek: ['https://schema.org/Monday', 'Tuesday'], opens: '09:00:00', closes: '23:59' },
      {
        dayOfWeek: 'Sunday',
        opens: '10:00',
        closes: '12:00',
        validFrom: '2025-07-01',
        validThrough: '2025-07-14',
      },
      { validFrom: '2025-07-15', validThrough: '2025-07-15' },
    ]);
    expect(String(hours.forDay('monday'))).toBe('09:00-24:00');
    expect(Object.entries(hours.exceptions()).map(String)).toEqual([
      '2025-07-06,10:00-12:00',
      '2025-07-13,10:00-12:00',
      '2025-07-15,',
    ]);
  });

  it.each<any>([
    '{',
    [[null]],
    { dayOfWeek: 'PublicHolidays' },
    { dayOfWeek: 'Monday', opens: '09:00' },
    { dayOfWeek: 'Monday', opens: '09:00+01:00', closes: '12:00+01:00' },
    { dayOfWeek: 'Monday', validFrom: '2025-01-01' },
    { dayOfWeek: 'Monday', validFrom: '07-01', validThrough: '07-31' },
  ])('is refused as %j', (data) => {
    expect(() => OpeningHours.createFromStructuredData(data)).toThrow(InvalidArgumentError);
  });
});

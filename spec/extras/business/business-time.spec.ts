// The values are those of cmixin/business-time, except where a test says otherwise.
import { readFileSync } from 'node:fs';
import * as main from '../../../lib';
import { withScope } from '../../../lib/extras/scope';
import { Carbon, CarbonImmutable, Factory, InvalidArgumentError, UnreachableError } from '../../../lib/v3';
import { BusinessTime, OpeningHours } from '../../../lib/v3/business';

const { CLOSED_TIME, HOLIDAYS_ARE_CLOSED, RELATIVE_DIFF } = BusinessTime;
const DEFINITION = {
  'monday to friday': ['09:00-12:00', '13:00-18:00'],
  saturday: ['09:00-12:00'],
  exceptions: { '2025-01-10': [] },
  holidays: (day: Carbon) => day.format('m-d') === '01-08' && 'Founding Day',
  holidaysAreClosed: false,
};
/** January 6 is a Monday. */
const at = (text: string) => Carbon.parse(`2025-01-${text}`);

beforeEach(() => BusinessTime.enable(Carbon, DEFINITION));

it.each<[string, string, unknown[], unknown]>([
  ['08 10:00', 'isOpen', [], true],
  ['08 10:00', 'isBusinessClosed', [], true],
  ['08 10:00', 'isClosedOn', ['2025-01-10'], true],
  ['08 10:00', 'isOpenOn', [Carbon.SATURDAY], true],
  ['08 10:00', 'isHoliday', [], true],
  ['08 10:00', 'getHolidayName', [], 'Founding Day'],
  ['06 20:00', 'getHolidayName', [], false],
  ['10 10:00', 'isBusinessDay', [], true],
  ['11 10:00', 'isBusinessDay', [], false],
  ['07 20:00', 'nextOpen', [], '08 09:00'],
  ['07 20:00', 'nextBusinessOpen', [], '09 09:00'],
  ['06 12:00', 'currentOrNextClose', [], '06 12:00'],
  ['06 10:00', 'currentOrPreviousClose', [], '04 12:00'],
  ['06 20:00', 'currentOrPreviousOpen', [], '06 13:00'],
  ['06 10:00', 'openOrNextClose', [], '06 10:00'],
  ['06 20:00', 'openOrNextClose', [], '07 12:00'],
  ['06 10:00', 'closedOrNextOpen', [], '06 13:00'],
  ['06 10:00', 'addOpenMinutes', [180], '06 14:00'],
  ['06 12:00', 'addOpenHours', [-1], '06 11:00'],
  ['06 18:00', 'subOpenHours', [5], '06 13:00'],
  ['07 17:00', 'addOpenHours', [2, HOLIDAYS_ARE_CLOSED], '09 10:00'],
  ['07 17:00', 'addOpenTime', ['2 hours', HOLIDAYS_ARE_CLOSED], '09 10:00'],
  ['06 09:00', 'addClosedTime', [90, 'minutes'], '06 18:30'],
  ['07 10:30', 'nextBusinessDay', [], '09 10:30'],
  ['11 10:30', 'addBusinessDays', [0], '11 10:30'],
  ['11 10:30', 'addBusinessDay', [], '13 10:30'],
  ['06 10:30', 'addBusinessDays', [1.5], '09 10:30'],
  ['11 10:30', 'subBusinessDays', [3], '07 10:30'],
  ['08 10:30', 'currentOrPreviousBusinessDay', [], '07 10:30'],
  ['09 10:30', 'currentOrNextBusinessDay', [], '09 10:30'],
  ['07 10:30', 'diffInBusinessHours', ['2025-01-06 10:30'], 8],
  ['07 10:30', 'diffInBusinessMinutes', ['2025-01-06 10:30', RELATIVE_DIFF], -480],
  ['06 10:30', 'diffInBusinessUnit', ['hour', '2025-01-07 10:30', CLOSED_TIME], 16],
  ['06 10:30', 'diffInBusinessDays', ['2025-01-07 10:30'], 1],
  ['06 10:30', 'diffInBusinessDays', ['2025-01-07 11:00'], 2],
  ['06 10:30', 'diffInBusinessDays', ['2025-01-13 10:30'], 4],
  ['06 10:30', 'getBusinessDaysInMonth', [], 22],
])('on January %s, %s(%j) gives %j', (text, name, args, expected) => {
  const result = (at(text) as any)[name](...args);
  expect(result instanceof Date ? (result as Carbon).format('d H:i') : result).toBe(expected);
});

it('gives intervals, hours and lists of days', () => {
  expect(at('06 10:30').diffAsBusinessInterval('2025-01-17 10:45').spec()).toBe('P2DT19H15M');
  expect(String(at('11').getCurrentDayOpeningHours())).toBe('09:00-12:00');
  expect(String(at('20 10:30').getMonthBusinessDays()[5])).toBe('2025-01-09 00:00:00');
});

it('has every method that its types declare', () => {
  const source = readFileSync(require.resolve('../../../lib/extras/business/business-methods'), 'utf8');
  const names = [...source.matchAll(/^ {2}(\w+)\(/gm)].map(([, name]) => name);
  expect(names.length).toBeGreaterThan(60);
  expect(names.filter((name) => !Carbon.hasMacro(name))).toEqual([]);
});

describe('unlike cmixin', () => {
  it('a deadline stays on a closing time', () => {
    expect(String(at('06 09:00').addOpenHours(8))).toBe('2025-01-06 18:00:00');
  });

  it('open time is subtracted from an opening time as from any other', () => {
    expect(String(at('07 09:00').subOpenHours(4))).toBe('2025-01-06 14:00:00');
  });

  it('a skipped hour on the way leaves the time of day alone', () => {
    expect(String(Carbon.parse('2025-03-28 02:30', 'Europe/Paris').addBusinessDay())).toBe(
      '2025-03-31 02:30:00',
    );
  });
});

it('signs a difference in days under /v3 alone', () => {
  BusinessTime.enable(main.Carbon, DEFINITION);
  const dates = [at('06 10:30'), main.Carbon.parse('2025-01-06 10:30')];
  expect(dates.map((date) => date.diffInBusinessDays('2025-01-03 09:00'))).toEqual([-2, 2]);
});

it("follows the class's mutability", () => {
  const [mutable, immutable] = [at('06 20:00'), CarbonImmutable.parse('2025-01-06 20:00')];
  expect(mutable.nextOpen()).toBe(mutable);
  expect([mutable, immutable.nextOpen(), immutable].map(({ hour }) => hour)).toEqual([9, 9, 20]);
});

it("reads hours and days in the schedule's zone, and keeps the date's", () => {
  const openingHours = OpeningHours.create(DEFINITION, 'Asia/Tokyo');
  const date = at('07 20:00').settings({ openingHours }).toImmutable();
  expect([
    date.isHoliday(),
    date.nextOpen().format('d H:i e'),
    date.addBusinessDay().format('d H:i e'),
  ]).toEqual([true, '08 00:00 UTC', '08 20:00 UTC']);
});

it("takes the schedule of the date, then of the scope, then of the date's class", () => {
  const opening = (hour: number) => ({ 'monday to sunday': [`${hour}:00-23:00`] });
  class Night extends Carbon {}
  BusinessTime.enable([Night], opening(20));
  const factory = new Factory({ openingHours: opening(10) });
  const hours = () => [factory, Night, Carbon].map((maker: any) => maker.parse('2025-01-06').nextOpen().hour);
  expect(hours()).toEqual([10, 20, 9]);
  expect(withScope({ openingHours: opening(11) }, hours)).toEqual([10, 11, 11]);
});

it('follows the weekend, and extra working days', () => {
  const date = at('09').settings({ weekendDays: [5, 6], openingHours: { extraWorkdays: '2025-01-11' } });
  expect([date.nextBusinessDay().day, date.isExtraWorkday()]).toEqual([11, true]);
});

it('lets a filter ask its day about holidays', () => {
  const filters = [(day: Carbon) => day.isHoliday() && ['10:00-11:00']];
  expect(String(OpeningHours.create({ holidays: '01-02', filters }).forDate('2025-01-02'))).toBe(
    '10:00-11:00',
  );
});

it("leaves a user's macro its name", () => {
  Carbon.macro('isHoliday', () => 'mine');
  BusinessTime.enable(Carbon);
  expect(at('08').isHoliday()).toBe('mine');
});

it('changes nothing when it fails', () => {
  const date = at('06').settings({ openingHours: { holidays: () => true } });
  expect(() => date.addBusinessDay()).toThrow(UnreachableError);
  expect(() => date.addOpenHours(1)).toThrow(UnreachableError);
  expect(() => BusinessTime.enable(Date as any, {})).toThrow(InvalidArgumentError);
  expect(() => BusinessTime.enable(Carbon, { mondy: [] })).toThrow(/"mondy"/);
  expect([String(date), at('06 10:00').isOpen()]).toEqual(['2025-01-06 00:00:00', true]);
});

it('says so if a date has no schedule', () => {
  jest.isolateModules(() => {
    const fresh = require('../../../lib').Carbon;
    require('../../../lib/extras/business').BusinessTime.enable(fresh);
    expect(() => fresh.now().isOpen()).toThrow(/no opening hours/);
  });
});

it('follows business days for 1,000 years at most', () => {
  const date = at('06 10:00').settings({ openingHours: { monday: ['09:00-17:00'] } });
  expect(() => date.addBusinessDays(1e7)).toThrow('1,000 years');
  expect(() => date.subBusinessDays(300_000)).toThrow('1,000 years');
  expect(() => date.diffInBusinessDays(new Date(8e15))).toThrow('1,000 years');
  expect(date.addBusinessDays(200_000).diffInWeeks(at('06 10:00'))).toBe(-40_000);
});

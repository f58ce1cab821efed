// The libraries themselves are tried in spec/ecosystem. Here stand objects of their shapes.
import {
  Carbon,
  CarbonImmutable,
  InvalidArgumentError,
  InvalidDateError,
  UnknownLocaleError,
} from '../../../lib';
import { Temporal } from '../../properties/temporal';

const SUMMER = Date.UTC(2025, 6, 1, 10);
const shown = (date: Carbon | CarbonImmutable) => date.format('Y-m-d H:i:s.u e');
const from = (value: object) => Carbon.from({ valueOf: () => SUMMER, ...value } as never);

describe('from', () => {
  it('floors nanoseconds, also before 1970', () => {
    expect(shown(Carbon.from(new Temporal.Instant(-1n)))).toBe('1969-12-31 23:59:59.999999 UTC');
    expect(shown(Carbon.from(new Temporal.Instant(1999n)))).toBe('1970-01-01 00:00:00.000001 UTC');
  });

  it('reads a plain value of any calendar in the default zone', () => {
    Carbon.setDefaultTimezone('Asia/Tokyo');
    const day = Temporal.PlainDate.from('0099-03-04').withCalendar('gregory');
    expect(shown(Carbon.from(day))).toBe('0099-03-04 00:00:00.000000 Asia/Tokyo');
  });

  it('moves a zoned value to a zone that is given', () => {
    const zoned = Temporal.ZonedDateTime.from('2025-07-01T12:00[Europe/Paris]');
    expect(shown(Carbon.from(zoned, 'Asia/Tokyo'))).toBe('2025-07-01 19:00:00.000000 Asia/Tokyo');
  });

  it.each([
    [{ isLuxonDateTime: true, zoneName: 'UTC+5:30', offset: 330 }, '15:30 +05:30'],
    [{ isLuxonDateTime: true, zoneName: 'Mars/Olympus', offset: -60 }, '09:00 -01:00'],
    [{ _isAMomentObject: true, isLocal: () => false, utcOffset: () => 0 }, '10:00 UTC'],
    [
      { _isAMomentObject: true, isLocal: () => false, utcOffset: () => 540, tz: () => 'Japan' },
      '19:00 Japan',
    ],
    [{ $d: new Date(), $offset: 540, $x: { $timezone: 'Japan' }, utcOffset: () => 540 }, '19:00 Japan'],
    [{ $d: new Date(), $u: true, utcOffset: () => 0 }, '10:00 UTC'],
  ])('keeps the zone of %j', (value, want) => {
    expect(from(value).format('H:i e')).toBe(want);
  });

  it("takes CET for the region that it is elsewhere, and not for PHP's fixed offset", () => {
    expect(from({ isLuxonDateTime: true, zoneName: 'CET', offset: 120 }).format('H:i P')).toBe(
      '12:00 +02:00',
    );
  });

  it("keeps the host's wall time of a local value, whatever the default zone", () => {
    for (const zone of [null, 'Pacific/Chatham']) {
      Carbon.setDefaultTimezone(zone);
      expect(from({ $d: new Date() }).hour).toBe(new Date(SUMMER).getHours());
      expect(() => from({ $d: new Date(), valueOf: () => NaN })).toThrow(InvalidDateError);
    }
  });

  it("keeps a TZDate's zone, and reads other input as parse does", () => {
    const inputs = [
      Object.assign(new Date(SUMMER), { timeZone: 'Japan' }),
      new Date(SUMMER),
      SUMMER,
      '12:00 CEST',
    ];
    const dates = inputs.map(CarbonImmutable.from);
    expect(dates.map((date) => date.format('H e'))).toEqual(['19 Japan', '10 UTC', '10 UTC', '12 CEST']);
    expect(dates[0]).toBeInstanceOf(CarbonImmutable);
  });

  it.each([null, undefined, ' ', {}, true, new Temporal.PlainTime(), new Temporal.PlainYearMonth(2025, 1)])(
    'refuses what is no date (%#)',
    (value) => expect(() => Carbon.from(value as never)).toThrow(InvalidArgumentError),
  );
});

describe('toZonedDateTime', () => {
  it('takes the global Temporal, and says what to do without one', () => {
    const own = Object.getOwnPropertyDescriptor(globalThis, 'Temporal');
    try {
      Reflect.set(globalThis, 'Temporal', undefined);
      expect(() => new Carbon(0).toZonedDateTime()).toThrow(/polyfill/);
      Reflect.set(globalThis, 'Temporal', Temporal);
      expect(`${new Carbon(0).toZonedDateTime()}`).toBe('1970-01-01T00:00:00+00:00[UTC]');
    } finally {
      if (own) Object.defineProperty(globalThis, 'Temporal', own);
      else Reflect.deleteProperty(globalThis, 'Temporal');
    }
  });
});

it.each([
  ['2025-07-01 12:00:10.5 Europe/Paris', '2025-07-01T12:00:10.5+02:00[Europe/Paris]'],
  ['2025-07-01 12:00:00Z', '2025-07-01T12:00:00+00:00[UTC]'],
  ['2025-07-01 12:00:00.000001 CEST', '2025-07-01T12:00:00.000001+02:00[+02:00]'],
  ['1960-07-01 12:00 Africa/Monrovia', '1960-07-01T12:00:00-00:44:30[Africa/Monrovia]'],
])('toRfc9557String writes %s', (text, want) => {
  expect(Carbon.parse(text).toRfc9557String()).toBe(want);
});

describe('toIntlString', () => {
  const at = (zone: string) => new Carbon(SUMMER, zone);
  const TIME = { hour: 'numeric', minute: 'numeric', hourCycle: 'h23' } as const;

  it.each([
    ['Z', '10:00 UTC', '10:00 Coordinated Universal Time'],
    ['CEST', '12:00 GMT+2', '12:00 GMT+02:00'],
    ['-03:30', '06:30 GMT-3:30', '06:30 GMT-03:30'],
    ['+12:45', '22:45 GMT+12:45', '22:45 GMT+12:45'],
    ['America/New_York', '06:00 EDT', '06:00 Eastern Daylight Time'],
  ])('names the zone %s', (zone, short, long) => {
    expect(at(zone).toIntlString({ ...TIME, timeZoneName: 'short' })).toBe(short);
    expect(at(zone).toIntlString({ ...TIME, timeZoneName: 'long' })).toBe(long);
  });

  it("takes the date's locale, else the global one, unless one is given", () => {
    const month = { month: 'long' } as const;
    Carbon.setLocale('de');
    expect(at('Z').toIntlString(month)).toBe('Juli');
    expect(at('Z').locale('pt_BR').toIntlString(month)).toBe('julho');
    expect(at('Z').locale('pt_BR').toIntlString(month, 'fr_CA')).toBe('juillet');
    expect(at('Z').toIntlString({ year: 'numeric' }, 'ja-JP-u-ca-japanese')).toBe('令和7年');
  });

  it('takes a timeZone among the options', () => {
    expect(at('+05:30').toIntlString({ ...TIME, timeZone: 'Asia/Tokyo' })).toBe('19:00');
    expect(at('+05:30').toIntlString({ ...TIME, timeZone: undefined })).toBe('15:30');
  });

  it('refuses bad options and locales', () => {
    for (const options of ['de', ['de'], { month: 'huge' }, { dateStyle: 'long', day: 'numeric' }])
      expect(() => at('Z').toIntlString(options as never)).toThrow(InvalidArgumentError);
    expect(() => at('Z').toIntlString({}, 'xx')).toThrow(UnknownLocaleError);
  });
});

it.each(['toZonedDateTime', 'toRfc9557String', 'toIntlString'])('leaves the name %s to a macro', (name) => {
  Carbon.macro(name, () => 'mine');
  expect((Carbon.now() as any)[name]()).toBe('mine');
});

it.each(['gd', 'ksh', 'sc'])('writes a year and a month in %s, whose parts abort Node 20', (locale) => {
  const options = { year: 'numeric', month: locale === 'gd' ? 'short' : 'numeric' } as const;
  expect(Carbon.parse('2024-05-01 00:10+05:30').toIntlString(options, locale)).toBe(
    new Intl.DateTimeFormat(locale, options).format(Date.UTC(2024, 4, 15)),
  );
});

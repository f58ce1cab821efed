// Every source of context, crossed with every entry and every kind of value that is made from a date.
import { withScope } from '../lib/extras/scope';
import '../lib/lite/humans';
import '../lib/lite/settings';

const ZONE = 'Asia/Kathmandu';
const NOW = new Date('2031-03-05T06:00:00Z');

function familyOf(prefix: string) {
  const load = (name: string) => require(`carbon-datetime/${prefix}${name}`);
  return {
    ...require(prefix ? 'carbon-datetime/v3' : 'carbon-datetime'),
    lite: load('lite'),
    dropIn: load('drop-in'),
    ...load('range'),
    ...load('date'),
    ...load('useful-dates'),
    ...load('conditional-period'),
    ...load('schema'),
    ...load('business'),
  };
}

type Source = (api: any, Class: any, use: (date: any) => unknown) => unknown;

/** A date of the class that holds the context itself. A drop-in's `now` is Date's, so `create` makes it. */
function ofFactory(api: any, Class: any, settings: object) {
  const factory = new api.Factory(settings, Class);
  factory.setTestNow(NOW);
  return factory.create('2031-03-05T11:45:00', ZONE);
}

/** A scope with other values, which a nearer source must beat. */
const elsewhere = (run: () => unknown) =>
  withScope({ timezone: 'America/Lima', locale: 'de', now: '1999-01-01' }, run);

/** Each gives the zone, Italian and the clock. Only a factory gives a date a clock, and a class has no zone or clock. */
const SOURCES: Record<string, Source> = {
  date: (api, Class, use) =>
    elsewhere(() => use(ofFactory(api, Class, { locale: 'fr' }).tz(ZONE).locale('it'))),
  factory: (api, Class, use) => {
    const factory = new api.Factory({ timezone: ZONE, locale: 'it' }, Class);
    factory.setTestNow(NOW);
    return elsewhere(() => use(factory.create(null, null, null, null, null, null)));
  },
  subclass: (api, Class, use) => {
    class Italian extends Class {
      static defaultSettings = { locale: 'it' };
    }
    return elsewhere(() => use(ofFactory(api, Italian, {})));
  },
  scope: (_, Class, use) =>
    elsewhere(() =>
      withScope({ timezone: ZONE, locale: 'it', now: NOW }, () => use(Class.create('2031-03-05T11:45:00'))),
    ),
  process: (api, Class, use) => {
    api.Carbon.setDefaultTimezone(ZONE);
    api.Carbon.setLocale('it');
    api.Carbon.setTestNow(NOW);
    return use(Class.create('2031-03-05T11:45:00'));
  },
};

const CLASSES: Record<string, (api: any) => any> = {
  Carbon: (api) => api.Carbon,
  CarbonImmutable: (api) => api.CarbonImmutable,
  'the lite Carbon': (api) => api.lite.Carbon,
  'the lite CarbonImmutable': (api) => api.lite.CarbonImmutable,
  'the drop-in': (api) => api.dropIn.Date,
};

const later = (date: any) => date.copy().addDays(3);
const validated = (field: any, value: unknown) => field['~standard'].validate(value).value;
const hoursOf = (api: any) => api.OpeningHours.create({ 'monday to sunday': ['09:00-17:00'] });

/** Each makes a value from a date, and gives a date that the value holds or makes. */
const KINDS: Record<string, (date: any, api: any) => any> = {
  itself: (date) => date,
  'a changed copy': (date) => later(date).startOfMonth(),
  'an immutable copy': (date) => date.toImmutable(),
  'a mutable copy': (date) => date.toMutable(),
  "date-fns's copy": (date) => date[Symbol.for('constructDateFrom')](date),
  'an interval': (date, api) => api.CarbonInterval.diff(date, later(date)).end(),
  "an interval's period": (date, api) => api.CarbonInterval.diff(date, later(date)).stepBy('1 day').last(),
  'a period': (date, api) => api.CarbonPeriod.create(date, 3).last(),
  'a monthly period': (date, api) => api.CarbonPeriodImmutable.monthly(date, null, 3).last(),
  'a range': (date, api) => new api.CarbonRange(date, later(date)).end,
  "a range's duration": (date, api) => new api.CarbonRange(date, later(date)).duration().start(),
  "a range's pieces": (date, api) => new api.CarbonRange(date, later(date)).split('1 day')[1].start,
  'a calendar day': (date, api) => api.CarbonDate.fromDate(date).addDays(2).toCarbon(date.tzName),
  'a business day': (date, api) => new api.UsefulDates().nextBusinessDay(date),
  'a validated instant': (date, api) => validated(api.dateTimeField(), date),
  'a validated range': (date, api) => validated(api.rangeField(), [date, later(date)]).end,
  'a deadline': (date, api) => hoursOf(api).addOpenTime(date, { hours: 12 }),
  'an opening': (date, api) => hoursOf(api).nextOpen(date),
};

/** The zone, the language, the clock and the version that a date shows. */
const traitsOf = (date: any) => [
  date.tzName,
  date.copy().setDate(2031, 3, 1).monthName,
  date.nowWithSameTz().getTime(),
  date.diffInDays(new Date(date.getTime() - 1.5 * 864e5)),
];

describe.each([
  ['Carbon 2', familyOf(''), 1],
  ['Carbon 3', familyOf('v3/'), -1.5],
])('in the entries of %s', (_, api, difference) => {
  describe.each(Object.keys(SOURCES))('the context of the %s', (source) => {
    it.each(Object.keys(CLASSES))('reaches all that is made from %s', (name) => {
      const cells = Object.entries(KINDS).map(([kind, make]) => [
        kind,
        SOURCES[source](api, CLASSES[name](api), (date) => traitsOf(make(date, api))),
      ]);
      // A conversion to another class leaves a subclass's defaults behind, so the scope's German shows.
      const converts = (kind: string) =>
        /mutable copy/.test(kind) || (kind === "date-fns's copy" && name.includes('Immutable'));
      const expected = Object.keys(KINDS).map((kind) => [
        kind,
        [ZONE, source === 'subclass' && converts(kind) ? 'März' : 'marzo', NOW.getTime(), difference],
      ]);
      expect(Object.fromEntries(cells)).toEqual(Object.fromEntries(expected));
    });
  });

  it('a rule gives intervals of that version, in the language of the scope', () => {
    const { result } = new api.ConditionalPeriod('C1-5P2D');
    expect(result.constructor).toBe(api.CarbonInterval);
    expect(withScope({ locale: 'it' }, () => result.forHumans())).toBe('2 giorni');
  });

  it("a factory's inner zone takes a date once it is read", () => {
    const factory = new api.Factory({ innerTimezone: 'Asia/Tokyo' });
    expect(['2020-01-14 23:00', '2020-01-14T23:00Z'].map((text) => factory.parse(text).format('c'))).toEqual(
      Array(2).fill('2020-01-15T08:00:00+09:00'),
    );
  });

  it('the locale is the default of parseStrict', () => {
    const day = (date: any) => date.toDateString();
    const french = new api.Factory({ locale: 'fr' });
    expect(
      ['05/06/2026', '5 juin 2026', 'June 5, 2026'].map((text) => day(french.parseStrict(text))),
    ).toEqual(Array(3).fill('2026-06-05'));
    expect(day(french.parseStrict('05/06/2026', null, { locale: 'en_US' }))).toBe('2026-05-06');
    expect(withScope({ locale: 'fr' }, () => day(api.Carbon.parseStrict('05/06/2026')))).toBe('2026-06-05');
    expect(() => api.Carbon.parseStrict('05/06/2026')).toThrow(api.InvalidFormatError);
  });
});

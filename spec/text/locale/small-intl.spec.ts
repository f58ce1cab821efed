// Runtimes with less of Intl than Node has. Each test loads the package anew.
type Api = typeof import('../../../lib');

const FULL = Intl;
const partsOfIntl = Object.fromEntries(
  Object.getOwnPropertyNames(FULL).map((name) => [name, (FULL as any)[name]]),
);
const FEATURES = ['Locale', 'PluralRules', 'RelativeTimeFormat', 'ListFormat'];

/** Answers in English whatever it is asked, as Node does when it is built with a small ICU. */
const englishOnly = (Class: any) =>
  class extends Class {
    constructor(_: unknown, options: unknown) {
      super('en', options);
    }
    static supportedLocalesOf(tags: string | string[]) {
      return [tags].flat().filter((tag) => /^en\b/.test(tag));
    }
  };

const RUNTIMES: Record<string, object> = {
  'no weekInfo': {
    Locale: class extends FULL.Locale {
      get weekInfo() {
        return undefined;
      }
      get getWeekInfo() {
        return undefined;
      }
    },
  },
  Hermes: Object.fromEntries([...FEATURES, 'DisplayNames'].map((name) => [name, undefined])),
  'English only': Object.fromEntries(
    ['DateTimeFormat', 'NumberFormat', ...FEATURES.slice(1)].map((name) => [
      name,
      englishOnly(partsOfIntl[name]),
    ]),
  ),
};

function load(changes: object, packs?: string): Api {
  (globalThis as any).Intl = { ...partsOfIntl, ...changes };
  jest.resetModules();
  const api: Api = require('../../../lib');
  if (packs) require(`../../../lib/text/locale/packs/${packs}`);
  api.Carbon.setDefaultTimezone('UTC');
  api.Carbon.setTestNow('2024-05-15 13:45');
  return api;
}

afterEach(() => {
  (globalThis as any).Intl = FULL;
});

function weekIn({ Carbon }: Api, locale: string) {
  const date = Carbon.parse('2021-01-01').locale(locale);
  return [locale, date.week(), date.startOfWeek().dayOfWeek];
}

function wordsIn(api: Api, locale: string) {
  const date = api.CarbonImmutable.now().subDays(2).subHours(5).locale(locale);
  const texts = [date.isoFormat('LLLL'), date.calendar(), date.diffForHumans({ parts: 2, join: true })];
  const readBack = texts.map((text) => api.Carbon.parseFromLocale(text, locale).toDateTimeString());
  return [...texts, ...readBack, date.translate('hour', {}, 2), ...weekIn(api, locale)];
}

describe('packs', () => {
  const written = (api: Api) =>
    Object.keys(require('./php-wording.json')).map((locale) => wordsIn(api, locale));
  let expected: unknown;
  beforeAll(() => {
    expected = written(load({}, 'index'));
  });

  test.each(Object.keys(RUNTIMES))('give the same words and weeks on the runtime "%s"', (runtime) => {
    expect(written(load(RUNTIMES[runtime], 'index'))).toEqual(expected);
  });
});

test.each(['no weekInfo', 'Hermes'])('weeks without a pack are the same on the runtime "%s"', (runtime) => {
  const full = load({});
  const locales = full.Carbon.getAvailableLocales().filter((name) => /^..(?:_[A-Z]{2})?$/.test(name));
  const expected = locales.map((locale) => weekIn(full, locale));
  const small = load(RUNTIMES[runtime]);
  expect(locales.map((locale) => weekIn(small, locale))).toEqual(expected);
});

test('the weeks of English regions need no data of the runtime', () => {
  const api = load(RUNTIMES['English only']);
  expect(['en_IE', 'en_AU', 'en_CA'].map((locale) => weekIn(api, locale))).toEqual([
    ['en_IE', 53, 1],
    ['en_AU', 1, 1],
    ['en_CA', 1, 0],
  ]);
});

test('a week without a pack starts on the day that Intl names', () => {
  const api = load({});
  const differing = api.Carbon.getAvailableLocales().filter((name) => {
    const locale: any = new FULL.Locale(
      new FULL.DateTimeFormat(name.replaceAll('_', '-')).resolvedOptions().locale,
    );
    return weekIn(api, name)[2] !== (locale.getWeekInfo?.() ?? locale.weekInfo).firstDay % 7;
  });
  expect(differing).toEqual([]);
});

test.each(FEATURES)('without Intl.%s, a phrase with no pack is an error that names it', (feature) => {
  const { Carbon, CarbonError } = load({ [feature]: undefined });
  const date = Carbon.now().subDay().locale('sv');
  expect(date.isoFormat('dddd D MMMM')).toBe('tisdag 14 maj');
  for (const write of [
    () => date.diffForHumans(),
    () => date.calendar(),
    () => Carbon.parseFromLocale('i går', 'sv'),
  ]) {
    expect(write).toThrow(CarbonError);
    expect(write).toThrow(`no Intl.${feature}`);
  }
});

test('without the unit microsecond, its symbol stands in', () => {
  const { toLocaleString } = Number.prototype;
  const spy = jest.spyOn(Number.prototype, 'toLocaleString').mockImplementation(function (
    this: number,
    ...args: any[]
  ) {
    if (args[1]?.unit === 'microsecond') throw new RangeError('invalid unit');
    return toLocaleString.apply(this, args as []);
  });
  try {
    const { Carbon, CarbonInterval } = load({});
    expect(Carbon.parseFromLocale('i går', 'sv').toDateString()).toBe('2024-05-14');
    expect(CarbonInterval.microseconds(7).locale('sv').forHumans({ minimumUnit: 'microsecond' })).toBe(
      '7 µs',
    );
  } finally {
    spy.mockRestore();
  }
});

test('the list of locales and their names need Intl.DisplayNames', () => {
  const { Carbon, Language } = load(RUNTIMES.Hermes);
  expect(() => Carbon.getAvailableLocales()).toThrow('no Intl.DisplayNames');
  expect(() => new Language('fr').getIsoName()).toThrow('no Intl.DisplayNames');
});

test("a region's entry brings its language, and no other", () => {
  const { Carbon, UnknownLocaleError } = load(RUNTIMES['English only'], 'es_MX');
  expect(Carbon.now().addDays(3).locale('es_MX').diffForHumans()).toBe('en 3 días');
  expect(Carbon.now().locale('es').monthName).toBe('mayo');
  expect(() => Carbon.now().locale('fr')).toThrow(UnknownLocaleError);
});

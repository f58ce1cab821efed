import {
  Carbon,
  CarbonImmutable,
  CarbonInterval,
  InvalidArgumentError,
  Language,
  Translator,
  UnknownLocaleError,
} from '../../../lib';

const date = CarbonImmutable.parse('2018-01-01 00:00', 'UTC');
const later = date.addDays(3);

describe('the name of a locale', () => {
  test.each(['pt_BR', 'pt-BR', 'PT-br', 'pt_BR.UTF-8', 'pt-BR-u-ca-buddhist'])('%s is pt_BR', (name) => {
    expect(Translator.get(name)).toBe(Translator.get('pt_BR'));
    expect(Translator.get(name).getLocale()).toBe('pt_BR');
  });

  test.each(['de-LU', 'de_LU', 'DE', 'de_XX', 'de_Custom'])('%s speaks German', (name) => {
    expect(date.locale(name).dayName).toBe('Montag');
  });

  test.each([
    ['en_ISO', 'en_ISO'],
    ['EN-iso', 'en_ISO'],
    ['zh_yue', 'zh_YUE'],
    ['de_ABC', 'de_Abc'],
  ])('%s reads back as %s, as in PHP', (name, locale) => {
    expect(date.locale(name).locale()).toBe(locale);
  });

  test('a script picks the alphabet', () => {
    expect(date.locale('SR-latn').monthName).toBe('januar');
    expect(date.locale('sr').monthName).toBe('јануар');
  });

  test.each([
    ['sr_RS@latin', 'sr_Latn_RS', 'januar'],
    ['sr_RS.UTF-8@latin', 'sr_Latn_RS', 'januar'],
    ['bs@cyrillic', 'bs_Cyrl', 'јануар'],
    ['de_DE@euro', 'de_DE', 'Januar'],
  ])('%s is %s', (name, locale, month) => {
    expect([Translator.get(name).getLocale(), date.locale(name).monthName]).toEqual([locale, month]);
  });

  test.each(['xx', 'xx_FR', 'french', '__proto__', 'constructor', 'fr FR', 'e', `fr_${'a'.repeat(200)}`])(
    '%s is refused',
    (name) => expect(() => date.locale(name)).toThrow(UnknownLocaleError),
  );

  test('a name that is not text is refused', () => {
    expect(() => Translator.get(5 as any)).toThrow(InvalidArgumentError);
  });

  test('a translator can also be made with new', () => {
    expect(date.setLocalTranslator(new Translator('FR')).dayName).toBe('lundi');
    expect(() => new Translator('xx')).toThrow(UnknownLocaleError);
  });

  test('with no name, the translator is the current one, English until set', () => {
    expect(Translator.get().getLocale()).toBe('en');
    expect(Carbon.executeWithLocale('sv', () => Translator.get().getLocale())).toBe('sv');
  });
});

describe('fallbacks', () => {
  afterEach(() => Carbon.setFallbackLocale(null));

  test('the first known locale is used', () => {
    expect(date.locale('xx', 'fr', 'de').dayName).toBe('lundi');
    expect(() => date.locale('xx', 'xy')).toThrow(UnknownLocaleError);
  });

  test('a language of your own takes the words that it lacks from the next', () => {
    Translator.get().setMessages('qaa', { day: ':count sols' });
    const interval = CarbonInterval.fromString('3d 9h');
    expect(interval.locale('qaa', 'es').forHumans()).toBe('3 sols 9 horas');
    expect(interval.locale('qaa').forHumans()).toBe('3 sols 9 hours');
  });

  test('a whole language takes only custom keys, so that no phrase mixes two', () => {
    Translator.get('en_Shop').setTranslations({ closed: 'Closed', hour_before: 'never' });
    const swedish = date.locale('sv', 'en_Shop');
    expect(swedish.translate('closed')).toBe('Closed');
    expect(swedish.diffForHumans(date.addHours(3))).toBe('-3 timmar');
  });

  test('the global fallback stands in for unknown locales', () => {
    Carbon.setFallbackLocale('fr');
    expect(Carbon.getFallbackLocale()).toBe('fr');
    expect(date.locale('xx').dayName).toBe('lundi');
    expect(date.locale('de').dayName).toBe('Montag');
    expect(() => Carbon.setFallbackLocale('xx')).toThrow(UnknownLocaleError);
  });
});

describe('custom words', () => {
  test('a variant inherits from its language and leaves it alone', () => {
    const hotel = date.locale('en_Hotel');
    expect(hotel.diffForHumans(later)).toBe('3 days before');
    Translator.get('en_Hotel').setTranslations({ day: ':count night|:count nights' });
    expect(hotel.diffForHumans(later)).toBe('3 nights before');
    Translator.get('en_Hotel').setTranslations({ before: (time) => `check in ${time} earlier` });
    expect(hotel.diffForHumans(later)).toBe('check in 3 nights earlier');
    expect(date.diffForHumans(later)).toBe('3 days before');
    Translator.get('en_Hotel').resetMessages();
    expect(hotel.diffForHumans(later)).toBe('3 days before');
  });

  test.each([
    ['{0}none|{1,2}few|]2,5[some|[5,Inf]many', [0, 2, 3, 5], 'none few some many'],
    ['[-Inf,0[owed|[0,*]held', [-1, 0], 'owed held'],
    ['{0}no|one|:count of :count', [0, 1, 2], 'no one 2 of 2'],
    ['{1}one|{2}two', [9], 'two'],
  ])('%s picks its form by the count', (message, counts, text) => {
    Translator.get('en_Plural').setTranslations({ thing: message });
    expect(counts.map((count) => date.locale('en_Plural').translate('thing', {}, count)).join(' ')).toBe(
      text,
    );
  });

  test('as in PHP, %count% stands for the count, and %time% for nothing', () => {
    Translator.get('en_Sail').setTranslations({
      day: 'one voyage|%count% voyages',
      a_hour: '%count% bell',
      from_now: 'in %time%',
    });
    const say = (hours: number) => CarbonInterval.hours(hours).locale('en_Sail').forHumans({ aUnit: true });
    expect([say(1), say(3)]).toEqual(['1 bell', '3 bell']);
    expect(date.locale('en_Sail').diffForHumans(later)).toBe('3 voyages before');
    expect(Carbon.now().addDay().locale('en_Sail').diffForHumans()).toBe('in %time%');
  });

  test('plain plural forms follow the rule of the language', () => {
    Translator.get('ru_Plural').setTranslations({ hour: 'one|few|many' });
    const forms = [1, 2, 5, 21].map((hours) => CarbonInterval.hours(hours).locale('ru_Plural').forHumans());
    expect(forms).toEqual(['one', 'few', 'many', 'one']);
  });

  test('names, ordinals, meridiems, numerals and weeks can be replaced', () => {
    Translator.get('cs_Odd').setTranslations({
      months: [...'ABCDEFGHIJKL'],
      weekdays: (index, context) => `${index}/${context.length}`,
      ordinal: '#:number',
      meridiem: ['UP', 'DOWN', 'u', 'd'],
      alt_numbers: ['o', 'i'],
      first_day_of_week: 3,
    });
    const odd = date.locale('cs_Odd');
    expect([odd.monthName, odd.dayName, odd.isoFormat('dddd')]).toEqual(['A', '1/0', '1/4']);
    expect(odd.isoFormat('Do A a OD OY')).toBe('#1 UP u i 2018');
    expect(odd.startOfWeek().dayOfWeek).toBe(3);
  });

  test('a customized translator outlives the cache', () => {
    const kept = Translator.get('en_Kept').setTranslations({ diff_now: 'kept' });
    const other = Translator.get('en_Other');
    for (let index = 0; index < 600; index++) Translator.get(`en_Filler${index}`);
    expect(Translator.get('en_Kept')).toBe(kept);
    expect(Translator.get('en_Other')).not.toBe(other);
  });

  test.each([
    null,
    { day: 5 },
    { day_ago: [] },
    { months: ['January'] },
    { months: 'January' },
    { months_regexp: 'D MMMM' },
    { months_inflects: true },
    { formats: { L: () => 'D' } },
    { formats: 'L' },
    { first_day_of_week: 9 },
  ])('%j is refused when it is set', (translations) => {
    expect(() => Translator.get('en_Bad').setTranslations(translations as any)).toThrow(InvalidArgumentError);
  });

  test('words cannot be set under a malformed name', () => {
    expect(() => Translator.get().setMessages('?', {})).toThrow(UnknownLocaleError);
  });
});

describe('messages', () => {
  test('they are read by locale or by dotted key', () => {
    expect(Translator.get().getMessages('en').from_now).toBe(':time from now');
    expect(Object.keys(Translator.get('sv').getMessages())).toEqual(['sv']);
    expect(date.getTranslationMessage('formats.LT')).toBe('h:mm A');
    expect(date.getCalendarFormats().sameDay).toBe('[Today at] LT');
    expect(date.translate('months.1')).toBe('February');
  });

  test.each(['nope', 'constructor', '__proto__', 'ago.length'])(
    'the unknown key %s is its own text',
    (key) => {
      expect(date.translate(key)).toBe(key);
    },
  );

  test('placeholders are filled, with or without their marks', () => {
    Translator.get('en_Fill').setTranslations({
      note: ':time :timezone %who%',
      call: (...values: unknown[]) => values.join('+'),
    });
    const filled = date.locale('en_Fill');
    expect(filled.translate('note', { ':time': '$&', timezone: 'Z', '%who%': 1 })).toBe('$& Z 1');
    expect(filled.translate('call', { a: 'x', b: 'y' })).toBe('x+y');
    expect(filled.translate('call', { a: 'x' }, 2)).toBe('2+x');
    expect(filled.translate('day', { count: 2 })).toBe('2 days');
  });
});

describe('the list of locales', () => {
  test('it has languages and their main regions', () => {
    expect(Carbon.getAvailableLocales()).toEqual(expect.arrayContaining(['en', 'en_GB', 'fil', 'sv_SE']));
    expect(Translator.get().getAvailableLocales('fr')).toEqual(
      expect.arrayContaining(['fr', 'fr_CA', 'fr_FR']),
    );
    expect(Translator.get().getAvailableLocales('fr')).not.toContain('de');
  });

  test('each locale describes itself', () => {
    const { fr_CA: canadian, sr_Cyrl: serbian } = Carbon.getAvailableLocalesInfo();
    expect([canadian.getId(), canadian.getCode(), canadian.getRegion()]).toEqual(['fr_CA', 'fr', 'CA']);
    expect(canadian.getNames()).toEqual({ isoName: 'French', nativeName: 'français' });
    expect(canadian.getNativeDescription()).toBe('français (Canada)');
    expect([serbian.getVariant(), serbian.getRegionName()]).toEqual(['Cyrl', null]);
    expect([String(serbian), JSON.stringify(serbian)]).toEqual(['sr_Cyrl', '"Serbian (Cyrillic)"']);
  });

  test('a language can be renamed', () => {
    const language = new Language('nl-BE').setIsoName('Flemish, Dutch').setNativeName('Vlaams, Nederlands');
    expect([language.getIsoName(), language.getNativeName()]).toEqual(['Flemish', 'Vlaams']);
    expect(language.getFullIsoDescription()).toBe('Flemish, Dutch (Belgium)');
    expect(language.getFullNativeDescription()).toBe('Vlaams, Nederlands (Belgium)');
    expect(() => new Language('?')).toThrow(UnknownLocaleError);
  });
});

test('a pack takes effect on a translator that is already in use', () => {
  const italian = date.locale('it');
  expect(italian.diffForHumans(later)).toBe('-3 giorni');
  require('../../../lib/text/locale/packs/it');
  expect(italian.diffForHumans(later)).toBe('3 giorni prima');
});

import { Carbon, CarbonImmutable, CarbonPeriod, Translator } from '../../../lib';
import '../../../lib/text/locale/packs';

/** What PHP Carbon wrote for the samples below, less those in which a pack departs from it. */
const PHP_WORDING: Record<string, Record<string, string>> = require('./php-wording.json');

const now = CarbonImmutable.parse('2024-05-15 13:45:30.25', 'UTC');
const range = (from: number, to: number) => Array.from({ length: to - from + 1 }, (_, index) => from + index);

beforeAll(() => {
  Carbon.setDefaultTimezone('UTC');
  Carbon.setTestNow(now);
});

function differences(date: CarbonImmutable, count: number) {
  const past = date.subYears(count).subDays(count).subMinutes(count);
  const future = date.addYears(count).addDays(count).addMinutes(count);
  return [
    past.diffForHumans({ parts: 3 }),
    future.diffForHumans({ parts: 3, join: true }),
    past.diffForHumans({ other: now, parts: 3 }),
    future.diffForHumans({ other: now, parts: 3, aUnit: true }),
    past.diffForHumans({ parts: 3, short: true }),
  ];
}

describe.each(Object.keys(PHP_WORDING))('the pack %s', (locale) => {
  const date = now.locale(locale);
  const at = (text: string) => Carbon.parse(`2021-${text}`).locale(locale);
  const samples = {
    months: () => range(1, 12).map((month) => at(`${month}-05`).translatedFormat('j F')),
    shortMonths: () => range(1, 12).map((month) => at(`${month}-05`).isoFormat('MMM')),
    days: () => range(1, 7).map((day) => at(`8-${day}`).isoFormat('dddd ddd dd')),
    formats: () =>
      ['LTS', 'L', 'LL', 'LLL', 'LLLL', 'llll'].map((macro) => at('03-05 07:04:09').isoFormat(macro)),
    ordinals: () => ['01-01', '01-08', '04-20'].map((day) => at(day).isoFormat('Do DDDo Mo wo')),
    meridiems: () =>
      ['02:00', '07:00', '11:45', '15:00', '20:00'].map((time) => at(`01-01 ${time}`).isoFormat('A')),
    calendar: () => range(-6, 6).map((days) => date.addDays(days).calendar()),
    weeks: () => ['01-01', '01-03', '01-04'].map((day) => at(day).startOfWeek().isoFormat('MM-DD w')),
    one: () => differences(date, 1),
    two: () => differences(date, 2),
    five: () => differences(date, 5),
  };

  test('has the wording of PHP', () => {
    const written = Object.entries(samples).map(([name, write]) => [name, write().join(' | ')]);
    expect(Object.fromEntries(written)).toMatchObject(PHP_WORDING[locale]);
  });

  test('has words for differences and periods', () => {
    expect([Carbon.localeHasDiffSyntax(locale), Carbon.localeHasPeriodSyntax(locale)]).toEqual([true, true]);
  });
});

describe('packs', () => {
  test.each([
    ['fr', '3 fois tous les 2 jours de 2024-01-01 à 2024-02-01'],
    ['uk', '3 рази кожні 2 дні з 2024-01-01 до 2024-02-01'],
    ['nl', '3 keer elke 2 dagen van 2024-01-01 tot 2024-02-01'],
  ])('a period in %s is a sentence', (locale, text) => {
    const period = CarbonPeriod.create('2024-01-01', '2 days', '2024-02-01').setRecurrences(3);
    expect(period.locale(locale).toString()).toBe(text);
  });

  test.each([
    ['fr', '1 week', 'toutes les semaines'],
    ['fr', '1 month', 'tous les mois'],
    ['fr', '2 weeks', 'toutes les 2 semaines'],
    ['fr', '1 day 2 hours', "à 1 jour et 2 heures d'intervalle"],
    ['pt_BR', '2 days', 'a cada 2 dias'],
    ['es', '1 day', 'cada día'],
    ['de', '1 day', 'jeden Tag'],
    ['de', '1 week', 'jede Woche'],
    ['de', '2 days', 'alle 2 Tage'],
    ['nl', '1 hour', 'elk uur'],
    ['nl', '1 day', 'elke dag'],
    ['pl', '1 hour', 'co godzinę'],
    ['hr', '1 year', 'svaku godinu'],
    ['hr', '1 day', 'svaki dan'],
    ['uk', '1 day', 'з кроком 1 день'],
  ])('in %s, a step of %s is "%s"', (locale, step, text) => {
    const period = CarbonPeriod.create('2024-01-01', step).setRecurrences(3);
    expect(period.locale(locale).toString()).toContain(` ${text} `);
  });

  test.each([
    ['cs', (date) => date.subDays(3).calendar(), 'minulou neděli v 13:45'],
    ['fi', (date) => date.addDays(2).calendar(), 'perjantaina klo 13.45'],
    ['el', (date) => date.calendar(), 'Σήμερα στη 1:45 ΜΜ'],
    ['el', (date) => date.addHour().calendar(), 'Σήμερα στις 2:45 ΜΜ'],
    ['ar', (date) => date.subDays(5).calendar(), 'يوم الجمعة الماضي عند الساعة 13:45'],
    ['fil', (date) => date.isoFormat('Do'), 'ika-15'],
    ['fa', (date) => date.isoFormat('L Do OY'), '15/05/2024 15م ۲۰۲۴'],
    ['bn', (date) => date.isoFormat('L Do Mo'), '15/5/2024 15তম 5ম'],
    ['th', (date) => date.isoFormat('LLLL'), 'วันพุธที่ 15 พฤษภาคม 2024 เวลา 13:45'],
    ['es_US', (date) => date.isoFormat('L, LL'), '05/15/2024, 15 de mayo de 2024'],
    ['ro', (date) => date.subMinutes(20).diffForHumans(), '20 de minute în urmă'],
    ['lt', (date) => date.subDays(3).diffForHumans(now), 'prieš 3 dienas'],
    ['lt', (date) => date.addDays(3).diffForHumans(now), 'po 3 dienų'],
    ['hu', (date) => date.diffForHumans({ options: 0 }), '0 másodperce'],
  ] as [string, (date: CarbonImmutable) => string, string][])(
    'where PHP is wrong, %s has good language (%#)',
    (locale, write, text) => {
      expect(write(now.locale(locale))).toBe(text);
    },
  );

  test.each([
    ['bg', '0-ев 100-ен 111-ти'],
    ['tr', "0'ıncı 100'üncü 111'inci"],
    ['az', '0-ıncı 100-üncü 111-inci'],
    ['ka', '0 მე-100 111-ე'],
    ['lt', '0-is 100-as 111-as'],
  ])('%s has ordinals for round numbers', (locale, text) => {
    const ordinal = Translator.get(locale).messages.ordinal as (value: number, period: string) => string;
    expect([0, 100, 111].map((value) => ordinal(value, 'DDD')).join(' ')).toBe(text);
  });

  test('the length of a month inflects its name as a day does', () => {
    expect(now.locale('ru').translatedFormat('t F')).toBe('31 мая');
    expect(now.locale('ru').translatedFormat('z F')).toBe('135 май');
  });

  test('a region has its own patterns and week', () => {
    const canadian = now.locale('fr_CA');
    expect(canadian.subDay().diffForHumans(now)).toBe('1 jour avant');
    expect([canadian.isoFormat('L'), canadian.startOfWeek().dayOfWeek]).toEqual(['2024-05-15', 0]);
    expect(now.locale('fr_FR').isoFormat('LLL')).toBe('15 mai 2024 13:45');
  });

  test.each([
    ['sr', 'maj'],
    ['sr_RS', 'мај'],
    ['sr_RS@latin', 'maj'],
    ['uz_UZ', 'May'],
    ['uz_UZ@cyrillic', 'Май'],
    ['ru_Cyrl_RU', 'май'],
  ])('in %s, the script makes May %s', (locale, name) => {
    expect(now.locale(locale).monthName).toBe(name);
  });

  test('a script that a pack lacks is left to the runtime', () => {
    expect(now.locale('az_Cyrl').monthName).toMatch(/^май$/i);
  });

  test('a script counts for more than a region', () => {
    const say = (locale: string) => now.locale(locale).addDay().diffForHumans(now);
    expect(['zh', 'zh_Hans_HK', 'zh_HK', 'zh_Hant_CN'].map(say)).toEqual([
      '1天后',
      '1天后',
      '1天後',
      '1天後',
    ]);
  });

  test('the list of locales has those of the packs', () => {
    expect(Carbon.getAvailableLocales()).toEqual(expect.arrayContaining(['ht', 'es_US', 'uz_Cyrl_UZ']));
  });

  test.each([
    ['uk', '[Зустріч у] dddd', 'Зустріч у середу'],
    ['uk', '[до] dddd', 'до середи'],
    ['uk', 'YYYY, dddd', '2024, середа'],
    ['ru', '[Встреча в] dddd', 'Встреча в среду'],
    ['ru', '[в позапрошлую] dddd', 'в позапрошлую среду'],
    ['ru', '[в мае,] dddd', 'в мае, среда'],
    ['ru', 'DD [числа] MMMM', '15 числа мая'],
    ['ru', '[ID MMM] MMMM', 'ID MMM май'],
    ['pl', '\\D MMMM', 'D maj'],
    ['hr', 'D. MMMM YYYY.', '15. svibnja 2024.'],
    ['hr', '[dddd] MMMM', 'dddd svibanj'],
    ['lt', 'MMMM D', 'gegužės 15'],
    ['ca', 'D, MMMM', '15, de maig'],
  ])('in %s, the tokens of %s decide the case: %s', (locale, pattern, text) => {
    expect(now.locale(locale).isoFormat(pattern)).toBe(text);
  });

  test('a context decides the case of a name on its own', () => {
    const names = ['DD MMMM', 'YYYY, MMMM'].map((context) =>
      now.locale('cs').getTranslatedMonthName(context),
    );
    expect(names).toEqual(['května', 'květen']);
  });

  test("a user's expression outranks the rule of a pack", () => {
    Translator.get('pl_Invoice').setTranslations({ months_regexp: /YYYY/ });
    expect(['MMMM YYYY', 'D MMMM'].map((pattern) => now.locale('pl_Invoice').isoFormat(pattern))).toEqual([
      'maja 2024',
      '15 maj',
    ]);
  });

  test('Persian digits fill two places in a pattern, and not in a phrase', () => {
    const early = now.setTime(4, 5).locale('fa');
    expect([early.isoFormat('OH:Om OY'), early.translateNumber(5)]).toEqual(['۰۴:۰۵ ۲۰۲۴', '۵']);
  });

  test('Russian says «во вторник» within the week', () => {
    expect(now.subDay().locale('ru').calendar(now.addDays(2))).toBe('Во вторник, в 13:45');
  });

  test('Italian says «tra» before a number and «in» before a word', () => {
    const later = now.addHour().locale('it');
    expect([later.diffForHumans(), later.diffForHumans({ aUnit: true })]).toEqual(['tra 1 ora', "in un'ora"]);
  });

  test('Chinese counts seconds without 钟', () => {
    expect(now.subSeconds(5).locale('zh_CN').diffForHumans()).toBe('5秒前');
  });

  test('Japanese has its own numerals', () => {
    const numerals = [0, 10, 101, 2024, 12345, -1].map((value) => now.locale('ja').translateNumber(value));
    expect(numerals).toEqual(['〇', '十', '百一', '二千二十四', '万二千三百四十五', '-1']);
  });
});

it('writes no suffix for an ordinal that comes before its number', () => {
  expect(Carbon.parse('2024-08-22').locale('fil').translatedFormat('F jS')).toBe('Agosto 22');
});

it('takes an e after an escaped letter for a letter', () => {
  expect(Carbon.parse('2024-01-15').locale('es').translatedFormat('j \\de F e')).toBe('15 de enero UTC');
});

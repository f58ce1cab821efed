import { Carbon, CarbonImmutable, CarbonInterval, InvalidFormatError, Translator } from '../../../lib';
import '../../../lib/text/locale/packs';

const now = CarbonImmutable.parse('2024-05-15 13:45', 'UTC');
const PACKS = 'fr de es it pt_BR nl pl ru uk hr tr ja zh_CN ko'.split(' ');

beforeEach(() => {
  Carbon.setDefaultTimezone('UTC');
  Carbon.setTestNow(now);
});

describe('parseFromLocale', () => {
  test.each([
    ['fr', '17 FEVRIER 2031', '2031-02-17 00:00'],
    ['fr', '17 fe\u0301vrier 2031', '2031-02-17 00:00'],
    ['fr', '3 déc 2020 à 9:30', '2020-12-03 09:30'],
    ['fr', "aujourd'hui", '2024-05-15 00:00'],
    ['fr', 'Demain à 14:00', '2024-05-16 14:00'],
    ['fr', 'avant-hier', '2024-05-13 00:00'],
    ['fr', 'apres-demain', '2024-05-17 00:00'],
    ['fr', 'à l’instant', '2024-05-15 13:45'],
    ['fr', 'il y a une heure', '2024-05-15 12:45'],
    ['fr', 'il y a 2 j', '2024-05-13 13:45'],
    ['fr', 'dans 2 jours et 3 heures', '2024-05-17 16:45'],
    ['fr', '2020-03-04 05:06', '2020-03-04 05:06'],
    ['es', 'mar. 5 mar. 2019', '2019-03-05 00:00'],
    ['es', '5 de marzo', '2024-03-05 00:00'],
    ['tr', '5 MAYIS 2020', '2020-05-05 00:00'],
    ['pl', '5 pazdziernika 2020', '2020-10-05 00:00'],
    ['ru', 'ПЯТНИЦУ', '2024-05-17 00:00'],
    ['zh_CN', '2020年11月5日中午11点45分', '2020-11-05 11:45'],
    ['zh_CN', '2020年11月5日中午12点15分', '2020-11-05 12:15'],
    ['fr', 'il y a 2 j 3 h', '2024-05-13 10:45'],
    ['ar', 'قبل يومين', '2024-05-13 13:45'],
    ['ro', 'acum 2 zile', '2024-05-13 13:45'],
    ['cs', '5. 3. 2021 9:30', '2021-03-05 09:30'],
    ['hu', '2021.03.05.', '2021-03-05 00:00'],
    ['zh_CN', '2021年3月5日 9:30:15', '2021-03-05 09:30'],
    ['fi', '5. maaliskuuta 2021', '2021-03-05 00:00'],
    // The runtime's wording, which the pack does not write.
    ['nb', 'for 3 timer siden', '2024-05-15 10:45'],
    ['et', '1 aasta eest', '2023-05-15 13:45'],
    ['sv', 'i förrgår', '2024-05-13 00:00'],
    ['uz', '3 mart 2021', '2021-03-03 00:00'],
    ['bg', '03.01.2021 г.', '2021-01-03 00:00'],
    ['en_GB', 'last day of next month', '2024-06-30 13:45'],
  ])('in %s, %s is %s', (locale, text, expected) => {
    expect(Carbon.parseFromLocale(text, locale).format('Y-m-d H:i')).toBe(expected);
  });

  test.each(PACKS)('%s reads back what it writes', (locale) => {
    const date = now.locale(locale);
    const read = (text: string) => Carbon.parseFromLocale(text, locale).toDateTimeString();
    for (const other of [date.subDay(), date.addDay()]) {
      expect(read(other.calendar())).toBe(other.toDateTimeString());
    }
    for (const other of [date.subDays(2).subHours(5), date.addMinute(), date.addWeek().addSeconds(21)]) {
      expect(read(other.diffForHumans({ parts: 2 }))).toBe(other.toDateTimeString());
    }
    for (let hours = 0; hours < 24; hours++) {
      const other = date.addMonths(hours).addHours(hours);
      expect(read(other.isoFormat('LLLL'))).toBe(other.toDateTimeString());
      expect(read(other.isoFormat('lll'))).toBe(other.toDateTimeString());
    }
  });

  test.each(['mai', 'ti', 'ro', 'et', 'kea', 'sc', 'yo'])(
    '%s keeps the past apart from the future',
    (locale) => {
      const date = now.locale(locale);
      for (const sign of [-1, 1]) {
        const days = date.addDays(2 * sign);
        for (const other of [days, days.addHours(3 * sign), date.addSeconds(123 * sign)]) {
          for (const short of [false, true]) {
            const text = other.diffForHumans({ parts: 2, short });
            expect(Carbon.parseFromLocale(text, locale).toDateTimeString()).toBe(other.toDateTimeString());
          }
        }
      }
    },
  );

  test('a phrase that words both tenses is refused', () => {
    Translator.get('fr_Vague').setTranslations({ ago: 'à :time', from_now: 'à :time' });
    expect(() => Carbon.parseFromLocale('à 3 jours', 'fr_Vague')).toThrow('it may mean -3 day or +3 day');
  });

  test.each([
    ['fr', '5 brumaire 2020'],
    ['hi', 'कल'],
    ['hi', 'कल दोपहर 1:45 बजे'],
    ['he', 'לפני 3 שנ׳'],
    ['ur', 'کل'],
    ['cs', '45. 13. 2024'],
    ['hi', 'कल 13:45'],
    ['ro', 'acum 2 zile 3 minute 4 sec'],
    ['fr', 'mai '.repeat(300)],
  ])('in %s, text that is unknown, ambiguous or too long is refused', (locale, text) => {
    expect(() => Carbon.parseFromLocale(text, locale)).toThrow(InvalidFormatError);
  });

  test('an Arabic singular after a count is not a count of its own', () => {
    expect(CarbonInterval.parseFromLocale('21 دقيقة 30 ثانية', 'ar').spec()).toBe('PT21M30S');
  });

  test.each([
    ['fr', '3 jours 2 heures'],
    ['es', '3 días y 2 horas'],
    ['ru', '3 дня 2 часа'],
    ['ja', '3日2時間'],
  ])('an interval is read in %s', (locale, text) => {
    expect(CarbonInterval.parseFromLocale(text, locale).spec()).toBe('P3DT2H');
  });
});

describe('reading by a format', () => {
  test.each([
    ['!d F Y', 'fr', '11 AOUT 2021', '2021-08-11 00:00'],
    ['!Y-m-d g:i A', 'ta', '2021-03-01 3:30 வைகறை', '2021-03-01 03:30'],
    ['!jS F Y', 'fr', '1er mars 2021', '2021-03-01 00:00'],
    ['!D j M Y', 'it', 'mar 2 mar 2021', '2021-03-02 00:00'],
    ['!l jS F y', 'de', 'Monday 1st January 24', '2024-01-01 00:00'],
    ['!l jS F y', 'fr', 'Monday 1st January 24', '2024-01-01 00:00'],
    ['!l jS F y', 'fr', 'mardi 2nd January 24', '2024-01-02 00:00'],
    ['!F j Y g a', 'es', 'March 5 2024 3 pm', '2024-03-05 15:00'],
    ['!j \\d\\e F Y g:i A', 'es', '2 de mayo 2021 3:04 p. m.', '2021-05-02 15:04'],
  ])('%s in %s reads %s', (format, locale, text, expected) => {
    expect(Carbon.createFromLocaleFormat(format, locale, text).format('Y-m-d H:i')).toBe(expected);
  });

  test.each([
    ['!L', 'fr', '05/01/2034', '2034-01-05 00:00'],
    ['!LL', 'ja', '2034年1月5日', '2034-01-05 00:00'],
    ['!dd Do MMMM YYYY', 'nl', 'do 5de januari 2034', '2034-01-05 00:00'],
    ['!DDDo YYYY', 'fr', '100e 2034', '2034-04-10 00:00'],
    ['![Année] YYYY [jour] D MMMM', 'fr', 'ANNEE 2034 jour 5 mai', '2034-05-05 00:00'],
    ['!gggg-ww-e', 'de', '2033-52-0', '2034-01-01 00:00'],
  ])('%s in %s reads %s', (format, locale, text, expected) => {
    expect(Carbon.createFromLocaleIsoFormat(format, locale, text).format('Y-m-d H:i')).toBe(expected);
  });

  test('text that does not fit is refused', () => {
    expect(() => Carbon.createFromLocaleIsoFormat('LL', 'es', '5 brumario 2034')).toThrow(InvalidFormatError);
  });
});

describe('translateTimeString', () => {
  test('words are translated and the rest is left', () => {
    expect(Carbon.translateTimeString('mardi 5 mars, 1 jour, marsouin', 'fr', 'en')).toBe(
      'Tuesday 5 March, 1 day, marsouin',
    );
    expect(Carbon.translateTimeString('Mon 5 May, 21 days, hours', 'en', 'ru')).toBe(
      'пнд 5 мая, 21 день, часа',
    );
  });

  test.each([
    [Carbon.TRANSLATE_MONTHS, 'Monday 3월 3 days today PM'],
    [Carbon.TRANSLATE_DAYS, '월요일 March 3 days today PM'],
    [Carbon.TRANSLATE_UNITS, 'Monday March 3 일 today PM'],
    [Carbon.TRANSLATE_MERIDIEM, 'Monday March 3 days today 오후'],
    [Carbon.TRANSLATE_DIFF, 'Monday March 3 days 오늘 PM'],
  ])('mode %d gives %s', (mode, text) => {
    expect(Carbon.translateTimeString('Monday March 3 days today PM', 'en', 'ko', mode)).toBe(text);
  });
});

it.each([
  ['45. května 2024', 'cs'],
  ['45 mai 2024', 'fr'],
  ['15 mai 2024 14:75', 'fr'],
  ['2024年15月3日', 'ja'],
])('refuses %s, whose number no such field can have', (text, locale) => {
  expect(() => Carbon.parseFromLocale(text, locale)).toThrow('Cannot read');
});

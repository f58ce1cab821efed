// Now is Wednesday, May 15, 2024.
import { Carbon, Translator } from '../../../lib';
import '../../../lib/text/locale/packs';

const read = (text: string, locale: string) => Carbon.parseFromLocale(text, locale).format('Y-m-d H:i');

describe('everyday words', () => {
  const MEANINGS = [
    '2024-05-21 00:00',
    '2024-05-10 00:00',
    '2024-05-16 12:00',
    '2024-05-15 00:00',
    '2024-05-16 17:00',
  ];

  it.each([
    ['de', 'nächsten Dienstag; am letzten Freitag; morgen Mittag; um Mitternacht; morgen um 17 Uhr'],
    ['fr', 'mardi prochain; vendredi dernier; demain midi; à minuit; demain à 17 heures'],
    ['es', 'el próximo martes; el viernes pasado; mañana al mediodía; a medianoche; mañana a las 17'],
    ['pt', 'próxima terça-feira; na sexta passada; amanhã ao meio-dia; à meia-noite; amanhã às 17 horas'],
    ['it', 'martedì prossimo; lo scorso venerdì; domani a mezzogiorno; a mezzanotte; domani alle 17'],
    ['nl', "volgende dinsdag; afgelopen vrijdag; morgen om 12 uur 's middags; middernacht; morgen om 17 uur"],
    ['pl', 'w następny wtorek; w zeszły piątek; jutro w południe; o północy; jutro o godzinie 17'],
    ['ru', 'в следующий вторник; в прошлую пятницу; завтра в полдень; в полночь; завтра в 17 часов'],
    ['uk', "наступного вівторка; минулої п'ятниці; завтра опівдні; опівночі; завтра о 17 годині"],
    ['ja', '来週の火曜日; 先週金曜; 明日の正午; 真夜中; 明日の午後5時'],
    ['zh', '下周二; 上个星期五; 明天中午; 午夜; 明天下午5点'],
    ['zh_TW', '下週二; 上禮拜五; 明天中午; 午夜; 明天17點'],
    ['ko', '다음 주 화요일; 지난 금요일; 내일 정오; 자정; 내일 오후 5시에'],
  ])('%s has next Tuesday, last Friday, noon tomorrow, midnight and 17:00 tomorrow', (locale, texts) => {
    expect(texts.split('; ').map((text) => read(text, locale))).toEqual(MEANINGS);
  });

  it('are relative to strict reading', () => {
    expect(() => Carbon.parseStrict('demain à midi', null, { locale: 'fr' })).toThrow('relative');
  });

  it('can be added, and are checked', () => {
    const translator = Translator.get('sv_Typed').setTranslations({ typed_words: [['turn', 'nästa', 1]] });
    expect(read('nästa tisdag', 'sv_Typed')).toBe('2024-05-21 00:00');
    expect(() => translator.setTranslations({ typed_words: 'nästa' as never })).toThrow('typed_words');
  });
});

it.each([
  ['de', '08.09.23', '2023-09-08 00:00'],
  ['de', '08/09/23 14.30', '2023-09-08 14:30'],
  ['de', '8.9.', '2024-09-08 00:00'],
  ['de', '14.30', '2024-05-15 14:30'],
  ['de', '08.09.23 +1 Tag', '2023-09-09 00:00'],
  ['de', 'Freitag nächste Woche', '2024-05-24 00:00'],
  ['de', 'heute Abend um 8', '2024-05-15 20:00'],
  // The weekday is that of the next year, and of the last.
  ['de', 'Mo., 8.9.', '2025-09-08 00:00'],
  ['de', 'Fr., 8.9.', '2023-09-08 00:00'],
  ['fr', '05/06/2024', '2024-06-05 00:00'],
  ['fr', '05/16/2024', '2024-05-16 00:00'],
  ['fr', '2 heures', '2024-05-15 15:45'],
  ['fr', 'à 2 heures', '2024-05-15 02:00'],
  ['en_GB', '5/6', '2024-06-05 00:00'],
  ['en', '5/6', '2024-05-06 00:00'],
  ['en', '9/2023', '2023-09-01 00:00'],
  ['es', 'mar, 13/8', '2024-08-13 00:00'],
  ['es', '13 mar', '2024-03-13 00:00'],
  ['fi', '10.03', '2024-05-15 10:03'],
  ['fi', '10.3.', '2024-03-10 00:00'],
  ['pl', '08.09.2023 r. godz. 15.30', '2023-09-08 15:30'],
  ['pl', '8 IX 2023', '2023-09-08 00:00'],
  ['ru', '3 дня', '2024-05-18 13:45'],
  ['ru', 'в 3 часа дня', '2024-05-15 15:00'],
  ['ja', '2023年09月', '2023-09-01 00:00'],
  ['ja', '2023年9月4日月曜日', '2023-09-04 00:00'],
  ['ja', '3日2時間', '2024-05-18 15:45'],
  ['zh', '9月8号 15点半', '2024-09-08 15:30'],
  ['ar', '٨/٩', '2024-09-08 00:00'],
  ['gd', '8 Sult 2023', '2023-09-08 00:00'],
])('in %s, %j is %s', (locale, text, expected) => {
  expect(read(text, locale)).toBe(expected);
});

it.each([
  ['da', '08.09.23', 'a date or a time'],
  ['de', 'Mi., 8.9.', 'another weekday'],
  ['de', '3.-5.10.', 'fits no known form'],
  ['de', '10.05-11.10 Uhr', 'Cannot read'],
  ['de', 'morgen 08:00-10:00', 'time range'],
  ['fr', '5/6 15', '"15" fits no known form'],
  ['de', '13.2026', 'no whole date'],
  ['de', 'heute Morgen', 'no whole date'],
  ['de', 'nächstens', '"nächstens" is not a known word'],
  ['fr', 'demain midi trente', '"midi" is not a known word'],
  ['fr', '8 mai 9h-11', 'is not a known word'],
  ['ja', '2026年', 'no whole date'],
  ['ja', '27日(水)', 'no whole date'],
  ['ja', '7年3月27日', 'no whole date'],
  ['ru', '2026 года', 'no whole date'],
  ['th', '8/9/66', 'another calendar'],
  ['fa', '۶/۱۷', 'another calendar'],
  ['en_IN', '8/9/2023, 2:00 pm IST', 'one of several'],
])('in %s, %j is quoted and refused with %j', (locale, text, reason) => {
  expect(() => read(text, locale)).toThrow(`Cannot read "${text}" as a date`);
  expect(() => read(text, locale)).toThrow(reason);
});

it.each([
  ['es', '08 de septiembre de 2023'],
  ['es', '08 of septiembre of 2023'],
  ['pt', '08 de setembro de 2023'],
])('a format with the English "of" reads the %s text %j', (locale, text) => {
  expect(Carbon.createFromLocaleFormat('d \\o\\f F \\o\\f Y', locale, text).toDateString()).toBe(
    '2023-09-08',
  );
});

describe('ISO 8601', () => {
  const TEXTS = [
    '2024-05-06',
    '2024-05-06 07:08',
    '2024-05-06 07:08:09+02:00',
    '2024-05-06T07:08:09Z',
    '2024-05-06T07:08:09.123+02:00[Europe/Paris]',
    '20240506T070809Z',
    '2024-W19-1',
  ];

  it.each(['ky', 'ug', 'et', 'lv', 'agq', 'de'])('keeps its meaning in %s', (locale) => {
    for (const text of TEXTS)
      expect(Carbon.parseFromLocale(text, locale).format('c e')).toBe(Carbon.parse(text).format('c e'));
  });

  it.each(['ky', 'ug'])(
    'is in doubt for strict reading in %s, which writes the day before the month',
    (locale) => {
      expect(() => Carbon.parseStrict('2024-05-06', null, { locale })).toThrow('either way round');
      expect(Carbon.parseStrict('2024-05-16', null, { locale }).toDateString()).toBe('2024-05-16');
      expect(read('2024-16-05', locale)).toBe('2024-05-16 00:00');
    },
  );
});

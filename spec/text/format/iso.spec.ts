import { Carbon, Translator } from '../../../lib';

const date = Carbon.parse('2034-01-05 17:08:09.036721', 'Europe/Paris');

describe('isoFormat', () => {
  test.each([
    ['D DD Do DDD DDDD DDDo', '5 05 5th 5 005 5th'],
    ['d dd ddd dddd e E', '4 Th Thu Thursday 4 4'],
    ['M MM MMM MMMM Mo Q Qo', '1 01 Jan January 1st 1 1st'],
    ['Y YY YYYY YYYYY YYYYYY', '2034 34 2034 02034 +002034'],
    ['G GG GGGGG g ggggg W WW Wo w ww wo', '2034 2034 02034 2034 02034 1 01 1st 1 01 1st'],
    ['H HH h hh k kk m mm s ss a A Hmm', '17 17 5 05 17 17 8 08 9 09 pm PM 1708'],
    ['S SS SSS SSSSSS SSSSSSSSS', '0 03 036 036721 036721000'],
    ['X x', '2020090089 2020090089037'],
    ['z zz Z ZZ', 'CET Europe/Paris +01:00 +0100'],
    ['OY OM OD OH Oh Om Os', '2034 1 5 17 5 8 9'],
    ['LT|LTS|L|l', '5:08 PM|5:08:09 PM|01/05/2034|1/5/2034'],
    ['LL|ll', 'January 5, 2034|Jan 5, 2034'],
    ['LLLL|llll', 'Thursday, January 5, 2034 5:08 PM|Thu, Jan 5, 2034 5:08 PM'],
  ])('%s gives %s', (pattern, text) => {
    expect(date.isoFormat(pattern)).toBe(text);
  });

  test('midnight on a Sunday is hour 24 of day 7', () => {
    expect(Carbon.parse('2024-06-02', 'UTC').isoFormat('k h E d')).toBe('24 12 7 0');
  });

  test.each([
    ['[Today is] dddd', 'Today is Thursday'],
    ['\\Y \\LL [L]', 'Y L01/05/2034 L'],
    ['[[a]] [a\\]b] [open', '[a] a]b open'],
    ['MMMMM N é😀', 'January1 N é😀'],
  ])('%s keeps its text', (pattern, text) => {
    expect(date.isoFormat(pattern)).toBe(text);
  });

  test('w and g follow the locale, W and G the standard', () => {
    const sunday = Carbon.parse('2034-01-01', 'UTC');
    expect(sunday.copy().locale('en_US').isoFormat('gggg-ww GGGG-WW')).toBe('2034-01 2033-52');
    expect(sunday.copy().locale('sv').isoFormat('gggg-ww GGGG-WW')).toBe('2033-52 2033-52');
  });

  test('the original format decides the form of a name', () => {
    expect(date.copy().locale('cs').isoFormat('MMMM')).toBe('leden');
    expect(date.copy().locale('cs').isoFormat('MMMM', 'LL')).toBe('ledna');
  });

  test('a custom macro may use another, and one that uses itself still ends', () => {
    Translator.get('en_Macros').setTranslations({ formats: { LLL: 'LL [at MMMM] LT', L: 'D L', ll: 'YY' } });
    const custom = date.copy().locale('en_Macros');
    expect(custom.isoFormat('LLL|ll')).toBe('January 5, 2034 at MMMM 5:08 PM|34');
    expect(custom.isoFormat('lll')).toBe('January 5, 2034 at MMMM 5:08 PM');
    expect(custom.isoFormat('L')).toBe('5 5 5 L');
  });
});

describe('calendar', () => {
  test.each([
    [-7, '12/29/2033'],
    [-6, 'Last Friday at 5:08 PM'],
    [-1, 'Yesterday at 5:08 PM'],
    [0, 'Today at 5:08 PM'],
    [1, 'Tomorrow at 5:08 PM'],
    [6, 'Wednesday at 5:08 PM'],
    [7, '01/12/2034'],
  ])('%d days away is %s', (days, text) => {
    expect(date.copy().addDays(days).calendar(date)).toBe(text);
  });

  test('a format can be replaced for one call', () => {
    expect(date.calendar(date, { sameDay: '[now] H' })).toBe('now 17');
  });
});

import fc from 'fast-check';
import { Carbon, InvalidArgumentError, InvalidFormatError } from '../../../lib';

const date = Carbon.parse('2034-01-05 07:08:09.036721', 'Europe/Paris');

describe('format', () => {
  test.each([
    ['d D j l N S w z', '05 Thu 5 Thursday 4 th 4 4'],
    ['W o F m M n t L', '01 2034 January 01 Jan 1 31 0'],
    ['X x Y y', '+2034 2034 2034 34'],
    ['a A B g G h H i s u v', 'am AM 297 7 7 07 07 08 09 036721 036'],
    ['e I O P p T Z', 'Europe/Paris 0 +0100 +01:00 +01:00 CET 3600'],
    ['c', '2034-01-05T07:08:09+01:00'],
    ['r', 'Thu, 05 Jan 2034 07:08:09 +0100'],
    ['U', '2020054089'],
  ])('%s gives %s', (pattern, text) => {
    expect(date.format(pattern)).toBe(text);
  });

  test('noon and midnight are 12 on the short clock, and Sunday is 7 or 0', () => {
    expect(Carbon.parse('2024-06-02 00:00', 'UTC').format('g h a N w')).toBe('12 12 am 7 0');
    expect(Carbon.parse('2024-06-02 12:00', 'UTC').format('g h a A')).toBe('12 12 pm PM');
  });

  test('the teens take th', () => {
    const days = [1, 2, 3, 4, 11, 12, 13, 21, 22, 23, 31].map((day) =>
      Carbon.create(2024, 1, day).format('jS'),
    );
    expect(days.join(' ')).toBe('1st 2nd 3rd 4th 11th 12th 13th 21st 22nd 23rd 31st');
  });

  test('a backslash escapes one character, and other characters stand for themselves', () => {
    expect(date.format('\\Y\\\\ Y q é😀 [d]')).toBe('Y\\ 2034 q é😀 [05]');
    expect(date.format('Y\\')).toBe('2034');
    expect(date.format('')).toBe('');
  });

  test.each([
    [-44, '-0044 -44 -0044 -0044 -044-03-05T00:00:00+00:00'],
    [7, '0007 07 +0007 0007 0007-03-05T00:00:00+00:00'],
    [12345, '12345 45 +12345 +12345 12345-03-05T00:00:00+00:00'],
  ])('the year %d is written as in PHP', (year, text) => {
    const other = Carbon.parse('2000-03-05', 'UTC').setYear(year);
    expect(other.format('Y y X x c')).toBe(text);
    expect(other.format('Y-m')).toBe(`${text.split(' ')[0]}-03`);
  });

  test.each([
    ['UTC', 'Z UTC'],
    ['+00:00', 'Z GMT+0000'],
    ['Europe/London', '+00:00 GMT'],
    ['-00:30', '-00:30 GMT-0030'],
  ])('p and T in %s give %s', (zone, text) => {
    expect(Carbon.parse('2020-01-01', zone).format('p T')).toBe(text);
  });

  test('a pattern of padded numbers gives what its tokens give on the general path', () => {
    const piece = fc.constantFrom(...'YymdHisvuOP-: é', '\\T', '\\y');
    const zone = fc.constantFrom('UTC', 'America/St_Johns', 'Asia/Kathmandu', 'Africa/Monrovia');
    const instant = fc.integer({ min: -7e13, max: 3e14 });
    fc.assert(
      fc.property(fc.array(piece), instant, fc.nat(999), zone, (pieces, ms, micros, name) => {
        const other = new Carbon(ms).addMicroseconds(micros).setTimezone(name);
        const pattern = pieces.join('');
        // The width of `L` is not known to the fast path.
        expect(other.format(pattern)).toBe(other.format(`L${pattern}`).slice(1));
      }),
      { seed: 1, numRuns: 1000 },
    );
  });

  test.each(['format', 'isoFormat', 'translatedFormat', 'formatLocalized'] as const)(
    '%s refuses a pattern that is too long or is not text',
    (method) => {
      expect(() => date[method]('-'.repeat(1001))).toThrow(InvalidFormatError);
      expect(() => date[method](5 as any)).toThrow(InvalidArgumentError);
    },
  );
});

describe('translatedFormat', () => {
  const inLocale = (locale: string) => date.copy().locale(locale);

  test('in English it equals format', () => {
    const pattern = 'd D j l N S w z W F m M n t L o X x Y y a A B g G h H i s u v e I O P p T Z c r U q \\l';
    expect(date.translatedFormat(pattern)).toBe(date.format(pattern));
  });

  test('names follow the locale, and standard formats stay English', () => {
    expect(inLocale('fr').translatedFormat('l jS F Y')).toBe('jeudi 5 janvier 2034');
    expect(inLocale('fr').translatedFormat('r')).toBe('Thu, 05 Jan 2034 07:08:09 +0100');
  });

  test('a month is inflected beside its day', () => {
    expect(inLocale('cs').translatedFormat('j. F')).toBe('5. ledna');
    expect(inLocale('cs').translatedFormat('F Y')).toBe('leden 2034');
    expect(inLocale('cs').translatedFormat('\\D F')).toBe('D leden');
  });
});

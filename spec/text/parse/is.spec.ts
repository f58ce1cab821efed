import { Carbon, InvalidFormatError } from '../../../lib';

describe('is', () => {
  it.each([
    ['2031', true],
    ['2030', false],
    ['2031-09', true],
    ['2030-09', false],
    ['09-11', true],
    ['09-12', false],
    ['2031-09-11', true],
    ['September', true],
    ['May', false],
    ['September 2031', true],
    ['September 2030', false],
    ['11 September', true],
    ['Thursday', true],
    ['Monday', false],
    ['20:41', true],
    ['20:42', false],
    ['20:41:17', true],
    ['20:41:00', false],
    ['20:41:17.25', true],
    ['20:41:17.26', false],
    ['8pm', true],
    ['8am', false],
    ['20h', true],
    ['Thursday 8pm', true],
    ['2031-09-11 20:41', true],
    ['today', true],
    ['first day of September', false],
  ])('answers %j with %s on Thursday 2031-09-11 at 20:41:17.25', (tester, expected) => {
    expect(Carbon.parse('2031-09-11 20:41:17.25').is(tester)).toBe(expected);
  });

  it.each([
    ['2031-09-11 20:41:17', '8:41pm', true],
    ['2031-09-11 20:41:17', 'midnight', false],
    ['2031-09-11 00:00:45', 'midnight', true],
    ['2031-05-31 20:41:17', 'February', false],
    ['2031-03-31 20:41:17', 'March', true],
  ])('compares %s with %j at the precision written', (date, tester, expected) => {
    expect(Carbon.parse(date).is(tester)).toBe(expected);
  });

  it('does not take a skipped time for the one an hour later', () => {
    expect(Carbon.parse('2024-03-31 03:30', 'Europe/Paris').is('02:30')).toBe(false);
  });

  it('compares a timestamp as an instant', () => {
    expect(Carbon.parse('1970-01-02 09:00', 'Asia/Tokyo').is('@86400')).toBe(true);
  });

  it('refuses a tester that is no date', () => {
    expect(() => Carbon.now().is('Blursday')).toThrow(InvalidFormatError);
  });
});

import { Carbon, CarbonInterval, CarbonPeriod } from '../../../lib';

it.each([
  ['2m30', 'PT2M30S'],
  ['1500ns', 'PT0.000001S'],
  ['1 day .5 hours', 'P1DT30M'],
  ['−2h', 'PT-2H'],
  ['-1h+5m', 'PT-1H5M'],
  ['-3 4:05:06', 'P-3DT-4H-5M-6S'],
  ['1 day,5 hours', 'P1DT5H'],
  ['00:00:01.1234567', 'PT1.123456S'],
  ['next week', 'P7D'],
])('reads %j as %s', (text, expected) => {
  expect(CarbonInterval.fromString(text).toJSON()).toBe(expected);
});

it.each([
  ['4:45', 'hours and minutes, or minutes and seconds'],
  ['2 days 06:30', 'hours and minutes, or minutes and seconds'],
  ['2,250 hours', 'thousands or a fraction'],
  ['3 days UTC', 'as an interval'],
  ['3 days 2024', 'as an interval'],
  ['3 days noon', 'as an interval'],
  ['2 days friday', 'as an interval'],
  ['last day of next month', 'as an interval'],
  ['2024-05', 'as an interval'],
  ['1h5', 'as an interval'],
  ['00:61:00', 'as an interval'],
])('refuses %j and says %j', (text, reason) => {
  expect(() => CarbonInterval.fromString(text)).toThrow(reason);
  expect(CarbonInterval.make(text)).toBeNull();
});

it('keeps the clock in every reader of durations', () => {
  expect(CarbonInterval.createFromDateString('2 days 06:30:00').toJSON()).toBe('P2DT6H30M');
  expect(String(Carbon.parse('2024-01-01').add('2 days 06:30:00'))).toBe('2024-01-03 06:30:00');
});

it('leaves a time of day to be a date among the arguments of a period', () => {
  expect(CarbonPeriod.create('09:00:00', '1,5h', '12:00:00').count()).toBe(3);
});

describe('in a locale', () => {
  it.each([
    ['fr', 'il y a 5 jours', '-P5D'],
    ['fr', 'dans 2 heures', 'PT2H'],
    ['de', 'vor 2 Tagen und 3 Stunden', '-P2DT3H'],
    ['de', '1,5 Stunden', 'PT1H30M'],
    ['ja', '3日前', '-P3D'],
  ])('reads the %s text %j as %s', (locale, text, expected) => {
    expect(CarbonInterval.parseFromLocale(text, locale).toJSON()).toBe(expected);
  });

  it('quotes what was written', () => {
    expect(() => CarbonInterval.parseFromLocale('3 jours bleus', 'fr')).toThrow('"3 jours bleus"');
  });
});

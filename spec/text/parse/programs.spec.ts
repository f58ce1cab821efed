import { Carbon, CarbonImmutable } from '../../../lib';
import { show } from './support';

describe.each(['parse', 'parseStrict'] as const)('%s', (method) => {
  it.each([
    ['20230908T061522.75Z', '2023-09-08 06:15:22.750000+00:00 Z'],
    ['2023-09-08+11', '2023-09-08 00:00:00+11:00'],
    ['2023-09-08 06:15:22 +0200 MESZ', '2023-09-08 06:15:22+02:00'],
    ['2023-09-08 06:15:22 +1000 ChST', '2023-09-08 06:15:22+10:00'],
    ['2023-09-08 06:15:22 GMT+0530 India Standard Time', '2023-09-08 06:15:22+05:30'],
    ['2023-09-08T06-15-22-045Z', '2023-09-08 06:15:22.045000+00:00 Z'],
    ['2023-09-08_06_15_22', '2023-09-08 06:15:22'],
    ['20230908-061522-500', '2023-09-08 06:15:22.500000'],
    ['2023-09-08_06-15-22-120456', '2023-09-08 06:15:22.120456'],
    ['2023-09-08T06-15-22-0500', '2023-09-08 06:15:22-05:00'],
    ['2023-09-08T06-11Z', '2023-09-08 06:11:00+00:00 Z'],
    ['2023.09.08:10am', '2023-09-08 10:00:00'],
    ['\ufeff20230908\r\n', '2023-09-08 00:00:00'],
    ['[Fri Sep 08 06:15:22.000123 2023]', '2023-09-08 06:15:22.000123'],
    ["D:20230908061522-03'30'", '2023-09-08 06:15:22-03:30'],
    ["D:2023090806Z00'00'", '2023-09-08 06:00:00+00:00 Z'],
    ['/Date(-1500)/', '1969-12-31 23:59:58.500000+00:00'],
    ['\\/Date(1694153722007+0200)\\/', '2023-09-08 08:15:22.007000+02:00'],
    ['Sep 8, 2023 6am PT', '2023-09-08 06:00:00-07:00 America/Los_Angeles'],
    ['Dec 8, 2023 6am CT', '2023-12-08 06:00:00-06:00 America/Chicago'],
  ])('reads %j as %s', (text, expected) => {
    expect(show(Carbon[method](text))).toBe(expected);
  });

  it.each([
    ['2023-09-08 8am-5', 'time range'],
    ['2023-09-08 9pm-11:00', 'time range'],
    ['2023-09-08 11:00-1:30', 'time range'],
    ['2023-09-08 08:30-11', 'time range'],
    ['2023-09-08 noon-2', 'time range'],
    ['2023-09-08T06-15-22-2', 'no offset'],
    ['2023-09-08 06:15:22-120', 'no offset'],
    ['2023-09-08-05', 'no offset'],
    ['2023-09-08 06:15 +2 HRS', 'not a known word'],
    ['2023-09-08 06:15:22 +0200 PM', 'not a known word'],
    ['2023-09-08 06:15 et', 'not a known word'],
    ['45177', 'spreadsheet'],
    ['45177.26', 'spreadsheet'],
    ['45177\n', 'spreadsheet'],
  ])('refuses %j and says %j', (text, reason) => {
    expect(() => Carbon[method](text)).toThrow(reason);
  });

  it('takes a rounded offset for the one that it was rounded from, also seconds before a change', () => {
    const date = Carbon[method]('1972-01-06T23:59:50-00:45[Africa/Monrovia]');
    expect(date.toISOString()).toBe('1972-01-07T00:44:20.000Z');
  });
});

it('reads a timestamp on a line of its own, as the releases do', () => {
  expect(Carbon.parse('1694153722\n').toISOString()).toBe('2023-09-08T06:15:22.000Z');
});

it('finds the next time of day with space around it', () => {
  expect(show(Carbon.parse(' next 9am\n'))).toBe('2024-05-16 09:00:00');
  expect(CarbonImmutable.now().change(' next 9am ').hour).toBe(9);
});

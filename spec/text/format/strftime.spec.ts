import { Carbon } from '../../../lib';

const date = Carbon.parse('2034-01-05 07:08:09.036721', 'Europe/Paris');

describe('formatLocalized', () => {
  test.each([
    ['%a %A %b %h %B', 'Thu Thursday Jan Jan January'],
    ['%d|%e|%j|%u|%w', '05| 5|005|4|4'],
    ['%C %y %Y %g %G %m', '20 34 2034 34 2034 01'],
    ['%H|%k|%I|%l|%M|%S|%f|%p|%P', '07| 7|07| 7|08|09|036721|AM|am'],
    ['%s %z %Z', '2020054089 +0100 CET'],
    ['%D %F %R %T %r', '01/05/34 2034-01-05 07:08 07:08:09 07:08:09 AM'],
    ['%c|%x|%X', 'Thu Jan  5 07:08:09 2034|01/05/34|07:08:09'],
    ['%-d|%_m|%0e|%^a|%Ey|%Od|%-j', '5| 1|05|THU|34|05|5'],
    ['%n%t%%d %Q Y 100%', '\n\t%d %Q Y 100%'],
  ])('%s gives %j', (pattern, text) => {
    expect(date.formatLocalized(pattern)).toBe(text);
  });

  test('the three week numbers part ways at New Year', () => {
    expect(Carbon.parse('2034-01-01').formatLocalized('%U %W %V')).toBe('01 00 52');
    expect(Carbon.parse('2018-01-01').formatLocalized('%U %W %V')).toBe('00 01 01');
  });

  test('names and preferred formats follow the locale', () => {
    const czech = date.copy().locale('cs');
    expect(czech.formatLocalized('%A %-d. %B')).toBe('čtvrtek 5. ledna');
    expect(czech.formatLocalized('%B %Y')).toBe('leden 2034');
    expect(czech.formatLocalized('%c|%x|%X')).toBe(czech.isoFormat('llll|L|LTS'));
  });
});

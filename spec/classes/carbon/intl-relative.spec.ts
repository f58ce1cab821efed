import { Carbon, CarbonError } from '../../../lib';

describe('toIntlRelativeString', () => {
  it.each([
    ['-3 hours -59 minutes', 'en', '3 hours ago'],
    ['+45 seconds', 'de', 'in 45 Sekunden'],
    ['-13 days', 'fr', 'il y a 1 semaine'],
    ['+11 months', 'ja', '11 か月後'],
    ['-26 months', 'pt_BR', 'há 2 anos'],
    ['now', 'en', '0 seconds ago'],
  ])('tells %s in %s', (text, locale, words) => {
    expect(Carbon.parse(text).toIntlRelativeString(locale)).toBe(words);
    expect(Carbon.parse(text).locale(locale).toIntlRelativeString()).toBe(words);
  });

  it('says "yesterday" and "last year" only of the day and the year before', () => {
    const words = (text: string) => Carbon.parse(text).toIntlRelativeString('en', { numeric: 'auto' });
    expect(['2024-05-14 08:00', '2024-05-13 23:00', '2022-12-01'].map(words)).toEqual([
      'yesterday',
      '2 days ago',
      '2 years ago',
    ]);
  });

  it('refuses an unknown locale or option', () => {
    expect(() => Carbon.now().toIntlRelativeString('xx')).toThrow(CarbonError);
    expect(() => Carbon.now().toIntlRelativeString('en', { style: 'tiny' as never })).toThrow(CarbonError);
  });
});

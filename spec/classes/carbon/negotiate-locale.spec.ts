import { Carbon } from '../../../lib';

describe('negotiateLocale', () => {
  it.each([
    ['de;q=0.5, it;q=0.9', ['de', 'it'], 'it'],
    ['fr-CH, de;q=0.8', ['en', 'de', 'fr'], 'fr'],
    ['PT-br', ['pt', 'pt-BR'], 'pt-BR'],
    ['pt', ['en', 'pt_BR'], 'pt_BR'],
    ['zh-TW', ['zh', 'zh_Hant'], 'zh_Hant'],
    ['de;q=0, *', ['de_AT', 'nl'], 'nl'],
    ['ja', ['de', 'it'], 'sv'],
    ['xx-YY, nl-BE;q=0.4, en;q=0.3', undefined, 'nl_BE'],
    ['de-DE-1996', undefined, 'de_DE'],
    ['*', undefined, 'sv'],
  ])('answers %s, given %j, with %s', (header, offered, locale) => {
    Carbon.setLocale('sv');
    expect(Carbon.negotiateLocale(header, offered)).toBe(locale);
  });

  it.each([
    undefined,
    null,
    '',
    ';;,=',
    'de;q=nine',
    'en-US-US-a',
    'a-'.repeat(1e6),
    'xx,'.repeat(1e6),
    ['de'],
    7,
  ])('falls back on the current locale for a bad header (%#)', (header) => {
    expect(Carbon.negotiateLocale(header as never, ['de', 'it'])).toBe('en');
  });

  it('is named where a header is taken for a locale', () => {
    expect(() => Carbon.setLocale('de-CH,de;q=0.9')).toThrow('negotiateLocale');
    expect(() => Carbon.now().locale('de-CH,de;q=0.9', 'en')).toThrow('negotiateLocale');
  });
});

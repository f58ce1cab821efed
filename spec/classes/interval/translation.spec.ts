import { CarbonInterval, CarbonPeriod } from '../../../lib';
import '../../../lib/text/locale/packs/fr';

describe.each([
  ['an interval', CarbonInterval, () => CarbonInterval.day()],
  ['a period', CarbonPeriod, () => CarbonPeriod.create('2024-01-01')],
] as any[])('%s', (_, Class, make) => {
  it('translates in its own locale', () => {
    const french = make().locale('fr');
    expect([french.translate('year', {}, 2), make().translate('year', {}, 2)]).toEqual(['2 ans', '2 years']);
    expect(french.translateTimeStringTo('lundi 3 mars')).toBe('Monday 3 March');
    expect(french.getTranslationMessage('ago')).toBe('il y a :time');
    expect(make().translateNumber(3)).toBe('3');
  });

  it('lets a macro keep the name translate', () => {
    Class.macro('translate', () => 'mine');
    expect(make().translate()).toBe('mine');
    Class.resetMacros();
  });
});

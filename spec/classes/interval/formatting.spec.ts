import fc from 'fast-check';
import {
  Carbon,
  CarbonInterval,
  InvalidArgumentError,
  Translator,
  UnknownMethodError,
  UnknownUnitError,
} from '../../../lib';

const of = (text: string): any => new CarbonInterval(text);
const { DIFF_RELATIVE_TO_NOW: TO_NOW, DIFF_RELATIVE_TO_OTHER: TO_OTHER } = Carbon;

describe('an interval in words', () => {
  it.each([
    ['1h 15m 45s', {}, '1 hour 15 minutes 45 seconds'],
    ['1h 15m 45s', { short: true }, '1h 15m 45s'],
    ['1h 15m 45s', { join: true }, '1 hour, 15 minutes and 45 seconds'],
    ['1h 15m 45s', { join: ' - ' }, '1 hour - 15 minutes - 45 seconds'],
    ['1h 15m 45s', { join: ['; ', ' & '] }, '1 hour; 15 minutes & 45 seconds'],
    ['1h 15m 45s', { join: (parts: string[]) => parts.reverse().join('/') }, '45 seconds/15 minutes/1 hour'],
    ['1h 15m 45s', { parts: 2 }, '1 hour 15 minutes'],
    ['1h 15m 45s', { parts: Infinity, aUnit: true }, 'an hour 15 minutes 45 seconds'],
    ['1h 15m 45s', { parts: 2, options: Carbon.ROUND }, '1 hour 16 minutes'],
    ['1h 15m 45s', { parts: 1, options: Carbon.CEIL }, '2 hours'],
    ['1h 15m 45s', { parts: 1, options: Carbon.FLOOR }, '1 hour'],
    ['1h 15m 45s', { minimumUnit: 'i' }, '1 hour 15 minutes'],
    ['1h 15m 45s', { skip: 'hour' }, '75 minutes 45 seconds'],
    ['1h 15m 45s', { locale: 'de', parts: 1 }, '1 Stunde'],
    ['1d 5s', { options: Carbon.SEQUENTIAL_PARTS_ONLY }, '1 day'],
    ['PT0.005007S', { minimumUnit: 'microsecond' }, '5 milliseconds 7 microseconds'],
    ['1h', { syntax: TO_NOW }, '1 hour ago'],
    ['-PT1H', { syntax: TO_NOW }, '1 hour from now'],
    ['PT-1H', { syntax: TO_NOW }, '1 hour from now'],
    ['1h', { syntax: TO_OTHER }, '1 hour before'],
    ['-PT1H', { syntax: TO_OTHER }, '1 hour after'],
    ['P1DT-2H', {}, '22 hours'],
    ['0s', {}, '1 second'],
    ['0s', { options: 0 }, '0 seconds'],
    ['30s', { minimumUnit: 'minute', aUnit: true }, '1 minute'],
    ['0s', { syntax: TO_NOW, options: Carbon.JUST_NOW }, 'just now'],
    ['1d', { syntax: TO_NOW, options: Carbon.ONE_DAY_WORDS }, '1 day ago'],
    ['1d', { syntax: TO_NOW, options: Carbon.ONE_DAY_WORDS, parts: 1 }, 'yesterday'],
    ['-P2D', { syntax: TO_NOW, options: Carbon.TWO_DAY_WORDS, parts: 1 }, 'after tomorrow'],
  ])('puts %s with %j as "%s"', (text, options, words) => {
    expect(of(text).forHumans(options)).toBe(words);
  });

  it("takes PHP's options in order", () => {
    expect(of('1h 15m 45s').forHumans(TO_NOW, true, 2, Carbon.ROUND)).toBe('1h 16m ago');
  });

  it.each([
    [[true], '3h 4m'],
    [[false], '3 hours 4 minutes'],
    [[true, false, 1], '3h'],
    [[true, 1], '3 hours'],
    [[null, 1], '3 hours'],
  ])("takes PHP's older arguments %j", (args, words) => {
    expect(of('3h 4m').forHumans(...args)).toBe(words);
  });

  it('refuses options that it cannot use', () => {
    expect(() => of('1h').forHumans({ minimumUnit: 'decade' })).toThrow(UnknownUnitError);
    expect(() => of('1h').forHumans({ skip: ['parsec'] })).toThrow(UnknownUnitError);
    expect(() => of('1h').forHumans({ parts: 'all' })).toThrow(InvalidArgumentError);
  });

  it('follows its own locale, else the global one', () => {
    const interval = of('2h');
    CarbonInterval.setLocale('de');
    expect([
      CarbonInterval.getLocale(),
      interval.locale(),
      interval.hasLocalTranslator(),
      String(interval),
    ]).toEqual(['de', 'de', false, '2 Stunden']);
    expect([String(interval.locale('es', 'en')), interval.hasLocalTranslator()]).toEqual(['2 horas', true]);
    expect(interval.setLocalTranslator(Translator.get('it')).getLocalTranslator()).toBe(Translator.get('it'));
  });

  it('has a string cast that can be set for one interval or for all', () => {
    CarbonInterval.setToStringFormat('%H:%I');
    expect([
      `${of('2h 5m')}`,
      `${of('2h').settings({ toStringFormat: (interval: any) => `${interval.totalMinutes}′` })}`,
    ]).toEqual(['02:05', '120′']);
    CarbonInterval.resetToStringFormat();
    expect(`${of('2h')}`).toBe('2 hours');
  });

  it('lists its settings', () => {
    expect(of('0s').settings({ humanDiffOptions: 0, locale: 'fr' }).getSettings()).toEqual({
      humanDiffOptions: 0,
      locale: 'fr',
    });
  });
});

describe('an interval as a code', () => {
  it("formats with PHP's % codes", () => {
    expect(
      of('-P1Y2M3DT4H5M6.000007S').format('%R%r %y %Y %m %M %d %D %h %H %i %I %s %S %f %F %a %% %z'),
    ).toBe('-- 1 01 2 02 3 03 4 04 5 05 6 06 7 000007 (unknown) % %z');
    expect(of('PT-4H').format('%R%r %H')).toBe('+ -4');
  });

  it('drops signs and microseconds in spec, unless asked', () => {
    const interval = of('-P1M-2DT1.5S');
    expect([interval.spec(), interval.spec(true), interval.spec(true, true)]).toEqual([
      'P1M2DT1S',
      'P1M2DT1.500000S',
      'P1M-2DT1.500000S',
    ]);
    expect(CarbonInterval.getDateIntervalSpec('3 days 370 seconds')).toBe('P3DT370S');
  });

  it('reads its JSON back whole', () => {
    const value = fc.integer({ min: -1e9, max: 1e9 });
    const amounts = fc.record({ years: value, months: value, days: value, hours: value, minutes: value });
    fc.assert(
      fc.property(
        amounts,
        fc.nat(1e12),
        fc.nat(999_999),
        fc.constantFrom(1, -1),
        fc.boolean(),
        (given, seconds, micros, sign, inverted) => {
          const interval = new CarbonInterval({
            ...given,
            seconds: sign * seconds,
            microseconds: sign * micros,
          }).invert(inverted);
          expect(CarbonInterval.make(JSON.parse(JSON.stringify(interval)))).toEqual(interval);
        },
      ),
      { seed: 1, numRuns: 300 },
    );
  });
});

describe('macros on intervals', () => {
  const Macroed = CarbonInterval as any;

  it('become methods, statics and accessors', () => {
    CarbonInterval.macro('withBreak', function () {
      return this.add('45 minutes');
    });
    CarbonInterval.mixin({
      getShifts() {
        return this.totalHours / 8;
      },
      setShifts(count: number) {
        this.hours = count * 8;
      },
    });
    const interval = of('2h 5m').withBreak();
    expect([interval.forHumans({ short: true }), Macroed.withBreak().minutes, of('20h').shifts]).toEqual([
      '2h 50m',
      45,
      2.5,
    ]);
    interval.shifts = 2;
    expect(interval.hours).toBe(16);
    expect([CarbonInterval.hasMacro('withBreak'), Carbon.hasMacro('withBreak')]).toEqual([true, false]);
  });

  it('can belong to one interval', () => {
    const own = of('1h').settings({ macros: { label: () => 'break' } });
    expect([own.copy().label(), of('1h').label]).toEqual(['break', undefined]);
  });

  it('can answer any name', () => {
    CarbonInterval.genericMacro(function (name: string) {
      if (!name.startsWith('in')) throw new UnknownMethodError('Not a total.');
      return this.get(`total${name.slice(2)}`);
    });
    expect([of('2d').inHours(), Macroed.inDays(), Macroed.days(2).dayz]).toEqual([48, 0, 2]);
    expect(() => of('2d').other()).toThrow(UnknownMethodError);
  });
});

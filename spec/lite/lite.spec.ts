import fc from 'fast-check';
import * as main from '../../lib';
import * as lite from '../../lib/lite';
import { evaluate, matches } from '../conformance/replay';
import { casesOf, TOPICS } from '../conformance/topics';

const { Carbon, CarbonImmutable } = lite;
const NAMES_MAIN = /Import from "carbon-datetime"/;

/** The value in its recorded form, or why the lite entry has none. */
function askLite(recorded: any) {
  main.Carbon.setDefaultTimezone(recorded.zone ?? 'UTC');
  main.Carbon.setTestNow(new Date(recorded.now ?? '2024-05-15T13:45:30.250Z'));
  let value: any;
  try {
    value = new Function('api', `with (api) return ${recorded.expr}`)(lite);
  } catch (error: any) {
    if (NAMES_MAIN.test(error.message)) return 'refused';
    if (/is not a function|is not defined/.test(error.message)) return 'absent';
    return error instanceof lite.CarbonError ? { value: { throws: true } } : { value: String(error) };
  }
  const given = typeof value?.getName === 'function' ? new main.CarbonTimeZone(value) : value;
  return { value: evaluate({ ...main, given }, { ...recorded, expr: 'given' }) };
}

const lacksConstant = (expr: string) =>
  [...expr.matchAll(/\bCarbon\.([A-Z_]{3,})\b/g)].some(([, name]) => !(name in Carbon));

describe('the lite entry', () => {
  it("gives the main entry's answer to every recorded case, names that entry, or lacks the member", () => {
    const outcomes = TOPICS.flatMap(casesOf)
      .filter(({ expr }) => !lacksConstant(expr))
      .map((recorded) => ({ recorded, got: askLite(recorded) }));
    const answered = outcomes.filter(({ got }) => typeof got !== 'string');
    const wrong = answered.filter(({ recorded, got }: any) => !matches(got.value, evaluate(main, recorded)));
    expect(wrong).toEqual([]);
    expect(answered.length).toBeGreaterThan(2500);
  });

  it('reads the spellings of ISO 8601 as the main entry does', () => {
    const extended = ['', '\\TH:i', '\\TH:i:s', '\\TH:i:s.u', '\\TH:i:sP', '\\TH:i:s.v\\Z'];
    const basic = ['', '\\THis', '\\THisO', '\\THis\\Z', '\\THi'];
    const layouts = [
      ...['Y-m-d', 'o-\\WW-N'].flatMap((date) => extended.map((time) => date + time)),
      ...['Ymd', 'o\\WWN'].flatMap((date) => basic.map((time) => date + time)),
      'o-\\WW',
    ];
    fc.assert(
      fc.property(fc.integer({ min: -2e12, max: 4e12 }), fc.constantFrom(...layouts), (ms, layout) => {
        const text = new main.Carbon(ms, 'Asia/Kathmandu').format(layout);
        const shown = (read: any) => read.format('Y-m-d H:i:s.u e');
        expect(shown(Carbon.parse(text, 'Europe/Paris'))).toBe(
          shown(main.Carbon.parse(text, 'Europe/Paris')),
        );
      }),
      { seed: 13, numRuns: 1500 },
    );
    for (const text of ['2024-060', '2024060', '2024-02'])
      expect(Carbon.parse(text).toDateString()).toBe(main.Carbon.parse(text).toDateString());
  });

  it.each([
    () => Carbon.parse('next friday'),
    () => new Carbon('May 3, 2024'),
    () => new Carbon('2025-02-11 09:00-17:00'),
    () => Carbon.now().lt('tomorrow'),
    () => Carbon.now().add('2 days'),
    () => Carbon.travel('2 days'),
    () => Carbon.now().get('monthName'),
    () => (Carbon.now() as any).dayName,
    () => (Carbon.now() as any).diffForHumans(),
    () => (Carbon as any).macro('shout', () => 'hey'),
    () => new Carbon(main.Carbon.now().settings({ formatFunction: 'isoFormat' })).format('YYYY'),
  ])('names the main entry in %s', (call) => {
    expect(call).toThrow(NAMES_MAIN);
    expect(call).toThrow(main.CarbonError);
  });

  it('is untouched by the main entry and its macros', () => {
    main.Carbon.macro('shout', () => 'hey');
    main.Carbon.genericMacro(() => 'anything');
    for (const name of ['shout', 'whatever', 'daysUntil']) {
      expect((Carbon.now() as any)[name]).toBeUndefined();
      expect((Carbon as any)[name]).toBeUndefined();
    }
  });

  it('shares the clock and the default zone', () => {
    Carbon.setDefaultTimezone('Asia/Tokyo');
    main.Carbon.setTestNow('2001-02-03T04:05:06Z');
    expect(main.Carbon.now().format('c')).toBe('2001-02-03T13:05:06+09:00');
    expect(Carbon.now().format('c')).toBe('2001-02-03T13:05:06+09:00');
    expect(Carbon.getDefaultTimezone().getName()).toBe('Asia/Tokyo');
  });

  it('passes dates to and from the main entry without loss', () => {
    const full = main.Carbon.parse('2024-01-31 10:00:00.123456', 'Asia/Kolkata').settings({
      locale: 'en_US',
      monthOverflow: false,
    });
    const small = CarbonImmutable.instance(full);
    expect(small.addMonth().startOfWeek().format('D Y-m-d')).toBe('Sun 2024-02-25');
    expect(main.Carbon.instance(small).serialize()).toBe(full.serialize());
    expect(full.eq(small) && small.eq(full)).toBe(true);
    expect(main.Carbon.now(small.timezone).tzName).toBe('Asia/Kolkata');
  });

  it('keeps to its own classes', () => {
    const date = CarbonImmutable.parse('2024-01-31');
    expect(date.addDay()).not.toBe(date);
    expect(() => date.setHours(1)).toThrow(lite.ImmutableError);
    expect(date.toMutable()).toBeInstanceOf(Carbon);
    expect(date.toMutable().toImmutable()).toBeInstanceOf(CarbonImmutable);
    expect((date as any)[Symbol.for('constructDateFrom')](0)).toBeInstanceOf(Carbon);
  });
});

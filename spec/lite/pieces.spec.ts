import { evaluate, matches } from '../conformance/replay';
import { casesOf, PACKED_TOPICS, TOPICS } from '../conformance/topics';

const PIECES = ['calendar', 'text', 'humans', 'formats', 'reading', 'settings'];

/** A page of its own, which has loaded these and nothing else. */
function pageOf(entry: string, ...pieces: string[]) {
  jest.resetModules();
  const api = require(`../../lib/${entry}`);
  for (const piece of pieces) require(`carbon-datetime/${piece}`);
  api.Carbon.setDefaultTimezone('UTC');
  api.Carbon.setTestNow('2024-05-15T13:45:30.250Z');
  return api;
}

/** The value of a case on a page, or what the page lacks. */
function ask(page: any, full: any, recorded: any) {
  const constant = [...recorded.expr.matchAll(/\bCarbon\.([A-Z_]{3,})\b/g)].find(
    ([, name]) => !(name in page.Carbon),
  );
  if (constant) return { lacks: constant[1] };
  page.Carbon.setDefaultTimezone(recorded.zone ?? 'UTC');
  page.Carbon.setTestNow(new Date(recorded.now ?? '2024-05-15T13:45:30.250Z'));
  try {
    const value = new Function('api', `with (api) return ${recorded.expr}`)(page);
    const given =
      value instanceof Date
        ? full.Carbon.parse(value)
        : value?.getName
          ? new full.CarbonTimeZone(value.name)
          : value;
    return { value: evaluate({ ...full, given }, { ...recorded, expr: 'given' }) };
  } catch (error: any) {
    const lacks = /cannot use the (?:method )?(\w+)|(\w+) is not (?:a function|defined)/.exec(error.message);
    if (lacks) return { lacks: lacks[1] ?? lacks[2] };
    return { value: error instanceof page.CarbonError ? { throws: true } : String(error) };
  }
}

/** The recorded topics of each piece, and what their cases use that is not its subject. */
const SUBJECTS: [piece: string, topics: string[], foreign: string[]][] = [
  ['calendar', ['weeks', 'boundaries'], ['locale', 'text']],
  ['calendar humans text', ['weeks', 'boundaries'], []],
  ['text', ['parse', 'relative'], []],
  ['humans', ['humans'], []],
  ['formats', ['format'], ['jsonSerialize', 'serialize', 'toArray']],
  ['reading', ['from-format'], []],
  ['settings', [], []],
];

describe.each([
  ['lite', require('../../lib')],
  ['v3/lite', require('../../lib/v3')],
])('a page on %s', (entry, full) => {
  it.each(SUBJECTS)("with %s alone gives the main entry's answers", (piece, topics, foreign) => {
    const page = pageOf(entry, ...piece.split(' ').map((name) => `lite/${name}`));
    const outcomes = TOPICS.filter((topic) => !PACKED_TOPICS.includes(topic)).flatMap((topic) =>
      casesOf(topic).map((recorded: any) => ({ topic, recorded, ...ask(page, full, recorded) })),
    );
    const wrong = outcomes.filter(
      ({ lacks, value, recorded }) => !lacks && !matches(value, evaluate(full, recorded)),
    );
    expect(wrong.slice(0, 5)).toEqual([]);
    const lacking = outcomes.filter(({ topic, lacks }) => lacks && topics.includes(topic));
    expect([...new Set(lacking.map(({ lacks }) => lacks))].sort()).toEqual(foreign);
  });
});

describe('the pieces', () => {
  it('serve both classes of both versions, whichever is imported first', () => {
    const v3 = pageOf('v3/lite', 'lite/humans', 'locales/fr', 'lite/text');
    const { Carbon, CarbonImmutable } = require('../../lib/lite');
    const zero = [Carbon, CarbonImmutable, v3.Carbon, v3.CarbonImmutable].map((Class) =>
      Class.now().diffForHumans(),
    );
    expect(zero).toEqual(['1 second ago', '1 second ago', '0 seconds ago', '0 seconds ago']);
    const [date] = ['3 hours ago'].map<any>(v3.CarbonImmutable.tryParse);
    expect([date.locale('fr').diffForHumans(), date.locale('de').monthName]).toEqual([
      'il y a 3 heures',
      'Mai',
    ]);
    expect(date.toMutable()).toBeInstanceOf(v3.Carbon);
  });

  it.each([
    ['calendar', (Carbon: any) => Carbon.now().lastOfMonth()],
    ['text', (Carbon: any) => Carbon.parse('next friday')],
    ['text', (Carbon: any) => Carbon.now().modify('+1 day')],
    ['humans', (Carbon: any) => Carbon.now().diffForHumans()],
    ['humans', (Carbon: any) => Carbon.now().monthName],
    ['formats', (Carbon: any) => Carbon.now().isoFormat('LL')],
    ['reading', (Carbon: any) => Carbon.createFromFormat('Y', '2031')],
    ['settings', (Carbon: any) => Carbon.now().settings({})],
  ])('are named by the error until %s is imported', (piece, call) => {
    const { Carbon } = pageOf('v3/lite');
    expect(() => call(Carbon)).toThrow(`"carbon-datetime/lite/${piece}"`);
    require(`../../lib/lite/${piece}`);
    expect(call(Carbon)).toBeTruthy();
  });

  it.each([
    ['after', (): any => pageOf('lite', ...PIECES.map((piece) => `lite/${piece}`))],
    [
      'before',
      (): any => (pageOf('index', ...PIECES.map((piece) => `lite/${piece}`)), require('../../lib/lite')),
    ],
  ])('have only members of the main entry, and share its macros, when that is loaded %s them', (_, load) => {
    const [lite, main] = [load(), require('../../lib')];
    for (
      let level = Object.getPrototypeOf(lite.Carbon.prototype);
      level;
      level = Object.getPrototypeOf(level)
    )
      expect(Object.getOwnPropertyNames(level).filter((name) => !(name in main.Carbon.prototype))).toEqual(
        [],
      );
    expect(Object.getOwnPropertyNames(lite.Carbon).filter((name) => !(name in main.Carbon))).toEqual([]);
    lite.Carbon.macro('stamp', function (this: any) {
      return this.floorYear().format('Y-m');
    });
    expect([lite.Carbon.stamp(), main.Carbon.now().stamp()]).toEqual(['2024-01', '2024-01']);
    expect(() => lite.Carbon.now().diff()).toThrow('Import from "carbon-datetime" for that');
    expect(main.Carbon.now().diff('2024-05-17 14:00').dayz).toBe(2);
  });
});

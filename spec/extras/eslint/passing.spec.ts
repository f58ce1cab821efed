import { testRule } from './rule-tester';

const wrap = (before: string, after: string): [string, string, [string, string][]] => [
  before,
  'index',
  [['wrap', after]],
];
/** A case whose suggestion wraps the function between the two `#`. */
const wrapped = (code: string) =>
  wrap(code.replaceAll('#', ''), code.replace(/#(.*)#/, '(value) => $1(value)'));

testRule(
  'no-static-as-callback',
  [
    '[text].map(Carbon.parse); [n].flatMap(Carbon.create); [text].map(CarbonPeriod.createFromIso);',
    'Array.from([text], (one) => Carbon.parse(one)); Array.from([text], parseInt); [text].map(parseInt.bind(null));',
    'Array.from([text], Carbon.now); Array.from([date], Carbon.instance); [date].map(date.eq.bind(date));',
    'Array.from([text], Carbon.parse); Array.from([n], Carbon.createFromTimestamp); Array.from([text], CarbonInterval.make);',
    'const { createFromIso: read } = CarbonPeriod; Array.from([text], read); Array.from([date], CarbonPeriod.since);',
    'Promise.resolve(text).then(Carbon.parse.bind(Carbon)); Array.from(Carbon.getDays());',
    'declare function each(visit: (year: number, month: number) => void): void; each(Carbon.create);',
    'class Own extends Carbon { static read(a: string, b?: number) {} } Array.from([text], Own.read);',
  ],
  [
    wrapped('Array.from([n], #Carbon.create#)'),
    wrapped('Array.from([text], #CarbonPeriod.create#)'),
    wrapped('Array.from([n], #CarbonInterval.create#)'),
    wrapped('const { create: parse } = CarbonImmutable; Array.from([n], #parse#)'),
    wrapped('class Own extends Carbon {} Array.from([n], #Own.createFromDate#)'),
    wrapped("import { Carbon as C } from 'carbon-datetime/v3'; Array.from([n], #C.create#)"),
    wrapped("import { Carbon as C } from 'carbon-datetime/lite'; Array.from([n], #C.create#)"),
    wrapped("import { CarbonDate } from 'carbon-datetime/date'; Array.from([n], #CarbonDate.next#)"),
    wrapped('const read = Carbon.parse.bind(Carbon); [text].map(#read#)'),
    wrapped(
      'declare function map<T>(project: (value: T, index: number) => Date): void; map(#Carbon.create#)',
    ),
    wrap('[text].map(Carbon.parse.bind(Carbon))', '[text].map((value) => Carbon.parse(value))'),
    wrap('[date].map(date.diffInDays.bind(date))', '[date].map((value) => date.diffInDays(value))'),
    wrap(
      '(value: string) => [text].map(Carbon.createFromFormat.bind(Carbon, value))',
      '(value: string) => [text].map((item) => Carbon.createFromFormat(value, item))',
    ),
  ],
);

const KEEP = 'declare function keep(at: CarbonImmutable): void;';
/** A case whose suggestion converts the date before the `#`. */
const converted = (code: string): [string, string, [string, string][]] => [
  code.replace(/\??#/, ''),
  'mutable',
  [['replace', code.replace('#', '.toImmutable()')]],
];

testRule(
  'no-mutable-as-immutable',
  [
    `${KEEP} keep(fixed); keep(date.toImmutable()); keep(anything); keep(date as CarbonImmutable); keep(maybe && fixed);`,
    'fixed.eq(date); fixed.diffInDays(date); CarbonImmutable.instance(date); [fixed].includes(date);',
    'const a: CarbonInterface = date, b: Date = date, c: CarbonImmutable | Date = date, d: Carbon | CarbonImmutable = date;',
    'const a = date, b = [date], c = { date }, d: Carbon[] = b, e: { date: Date } = c, f: unknown = date; () => date;',
    'interface Link { next: Link; at: Carbon } declare const link: Link; const same: { next: Link } = link;',
  ],
  [
    converted(`${KEEP} keep(date#)`),
    converted(`${KEEP} keep(either#)`),
    converted(`${KEEP} keep(flag ? fixed : date.addDay()#)`),
    converted('declare function keep<T extends CarbonImmutable>(at: T): T; keep(date#)'),
    converted('class A { constructor(readonly at?: CarbonImmutable | null) {} } new A(maybe?#)'),
    converted('const at: CarbonImmutable = date#;'),
    converted('let at = fixed; at = date#;'),
    converted('class A { at: CarbonImmutable = date#; }'),
    converted('function f(at: CarbonImmutable = date#) {}'),
    converted('function f(): CarbonImmutable { return date#; }'),
    converted('async function f(): Promise<CarbonImmutable> { return date#; }'),
    converted('function* f(): Generator<CarbonImmutable> { yield date#; }'),
    converted('const f: () => CarbonImmutable = () => date#;'),
    converted('const all: CarbonImmutable[] = [fixed, date#];'),
    converted('[fixed].push(date#)'),
    converted('/* </ */ declare function Day(props: { at: CarbonImmutable }): any; <Day at={date#} />'),
    converted("import * as v3 from 'carbon-datetime/v3'; const at: v3.CarbonImmutable = v3.now()#;"),
    converted(
      "import * as lite from 'carbon-datetime/lite'; const at: lite.CarbonImmutable = lite.Carbon.now()#;",
    ),
    [
      'const row: { date: CarbonImmutable } = { date };',
      'mutable',
      [['replace', 'const row: { date: CarbonImmutable } = { date: date.toImmutable() };']],
    ],
    ["import { CarbonPeriodImmutable as P } from 'carbon-datetime'; const p: P = period;", 'mutable'],
    ['const all = [date]; const kept: readonly CarbonImmutable[] = all;', 'inside'],
    ['const rows = [{ date }]; const kept: { date?: CarbonImmutable }[] = rows;', 'inside'],
    ['const later: Promise<CarbonImmutable> = anything as Promise<Carbon>;', 'inside'],
  ],
);

import { testRule } from './rule-tester';

const convert = (output: string): [string, string][] => [['convert', output]];
/** A case whose fix adds the conversion at the `#`. */
const converted = (code: string): [string, string, string] => [
  code.replace('#', ''),
  'foreign',
  code.replace('#', '.toDuration()'),
];
const FNS = "import { add, addDays, isDate, type Duration } from 'date-fns';";
const TEMPORAL = "import { Temporal } from 'temporal-polyfill';";

testRule(
  'no-timestamp-mixup',
  [
    'Carbon.createFromTimestamp(date.timestamp); date.setTimestamp(1700000000); date.timestamp = other.unix();',
    'Carbon.parse(date.timestamp * 1000); Carbon.parse(1700000000000); Carbon.parse(Date.now()); Carbon.parse(0);',
    "Carbon.parse('@' + date.timestamp); Carbon.parse(`@${date.timestamp}`); Carbon.parse(anything.timestamp);",
    'date.addSeconds(1700000000); CarbonInterval.seconds(date.timestamp); CarbonInterval.make(1700000000);',
    'new Date(1700000000); new Date(Date.now() / 1000); Math.abs(date.timestamp); anything(date.timestamp);',
    'Carbon.parse(Date.now() + 2592000000); Carbon.parse(2592000000 + n); Carbon.parse(n + 2592000000);',
    'Carbon.createFromTimestamp(Math.floor(Date.now() / 1000)); Carbon.createFromTimestamp(date.getTime() - other.getTime());',
    'declare function own(at: Date | number): void; own(date.timestamp); ({ timestamp: 1 }).timestamp = Date.now();',
    'const all: (Date | number)[] = []; all.push(date.timestamp);',
    'let at = date.timestamp; at *= 1000; Carbon.parse(at); Carbon.createFromTimestamp(n.valueOf());',
  ],
  [
    ['Carbon.parse(date.timestamp)', 'seconds', 'Carbon.parse(date.timestamp * 1000)'],
    [
      'new CarbonImmutable(either.getTimestamp(), text)',
      'seconds',
      'new CarbonImmutable(either.getTimestamp() * 1000, text)',
    ],
    ['maybe?.between(native, fixed.unix())', 'seconds', 'maybe?.between(native, fixed.unix() * 1000)'],
    ['Carbon.make(date.timestamp)', 'seconds', 'Carbon.make(date.timestamp * 1000)'],
    [
      'Carbon.createFromTimestampMs(date.timestamp)',
      'seconds',
      'Carbon.createFromTimestampMs(date.timestamp * 1000)',
    ],
    ['date.setTime(other.timestamp)', 'seconds', 'date.setTime(other.timestamp * 1000)'],
    ['new Date(date.timestamp)', 'seconds', 'new Date(date.timestamp * 1000)'],
    [`${FNS} addDays(date.timestamp, 1)`, 'seconds', `${FNS} addDays(date.timestamp * 1000, 1)`],
    ['const at = date.timestamp; date.eq(at)', 'seconds', 'const at = date.timestamp; date.eq(at * 1000)'],
    [
      'new Intl.DateTimeFormat().format(date.unix())',
      'seconds',
      'new Intl.DateTimeFormat().format(date.unix() * 1000)',
    ],
    [
      'CarbonPeriod.create(date, other.unix())',
      'seconds',
      convert('CarbonPeriod.create(date, other.unix() * 1000)'),
    ],
    [
      'class Epoch extends Date { constructor(at: number) { super(at * 1e3); } } new Epoch(date.unix())',
      'seconds',
      convert(
        'class Epoch extends Date { constructor(at: number) { super(at * 1e3); } } new Epoch(date.unix() * 1000)',
      ),
    ],
    ['Carbon.parse(maybe?.timestamp)', 'seconds'],
    ['Carbon.parse(1_700_000_000)', 'seconds', convert('Carbon.parse(1_700_000_000 * 1000)')],
    [
      'class Own extends Carbon {} new Own(1700000000)',
      'seconds',
      convert('class Own extends Carbon {} new Own(1700000000 * 1000)'),
    ],
    ['Carbon.setTestNow(1700000000)', 'seconds', convert('Carbon.setTestNow(1700000000 * 1000)')],
    ['Carbon.parse(date.timestamp + 60)', 'seconds', convert('Carbon.parse((date.timestamp + 60) * 1000)')],
    [
      'Carbon.parse(Math.floor(Date.now() / 1000))',
      'seconds',
      convert('Carbon.parse(Math.floor(Date.now() / 1000) * 1000)'),
    ],
    ['Carbon.parse(anything.unix())', 'seconds', convert('Carbon.parse(anything.unix() * 1000)')],
    ['Carbon.createFromTimestamp(+date)', 'milliseconds', 'Carbon.createFromTimestamp((+date) / 1000)'],
    [
      'Carbon.createFromTimestamp(Date.now())',
      'milliseconds',
      'Carbon.createFromTimestamp(Date.now() / 1000)',
    ],
    ['date.timestamp = native.getTime()', 'milliseconds', 'date.timestamp = native.getTime() / 1000'],
    [
      'date.setTimestamp(other.getTimestampMs())',
      'milliseconds',
      'date.setTimestamp(other.getTimestampMs() / 1000)',
    ],
    ['date.setTimestamp(1700000000000)', 'milliseconds', convert('date.setTimestamp(1700000000000 / 1000)')],
  ],
);

testRule(
  'no-interval-as-duration',
  [
    'date.add(interval); CarbonPeriod.create(date, interval); String(interval); anything(interval); [interval].push(interval);',
    `${FNS} add(date, { days: 1 }); add(date, interval.toDuration()); isDate(interval);`,
    `${FNS} CarbonInterval.from(interval);`,
    `${FNS} declare function wait(time: Duration | CarbonInterval): void; wait(interval);`,
    `${TEMPORAL} Temporal.Duration.from(interval.toJSON());`,
    'declare function wait(time: { hours: number }): void; wait(interval); const all = { interval }; () => { return interval; };',
  ],
  [
    converted(`${FNS} add(date, interval#)`),
    converted("import * as fns from 'date-fns'; fns.formatDuration(date.diff(other)#)"),
    converted(`${FNS} const length: Duration = interval#;`),
    converted(`${FNS} function length(): Duration { return interval#; }`),
    [
      `${FNS} addDays(date, interval)`,
      'foreign',
      [['replace', `${FNS} addDays(date, interval.toDuration())`]],
    ],
    converted(`${TEMPORAL} Temporal.Duration.from(interval#)`),
    converted("new Intl.DurationFormat('en').format(interval#)"),
    [
      `${FNS} const all: { interval: Duration } = { interval };`,
      'foreign',
      `${FNS} const all: { interval: Duration } = { interval: interval.toDuration() };`,
    ],
    [
      `${FNS} declare function wait(options: { time?: Duration }): void; wait({ time: maybe?.diff(date) });`,
      'foreign',
    ],
    [
      `${TEMPORAL} Temporal.Now.instant().add(flag ? interval : text)`,
      'foreign',
      [],
      { name: 'Temporal', instead: 'interval.toDuration()' },
    ],
  ],
);

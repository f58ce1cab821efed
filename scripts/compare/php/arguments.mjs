// The arguments of a member. A parameter's name says which values make sense, and its type which to pick.
import { familyOf } from './spelling.mjs';
import { Code, constant } from './syntax.mjs';
import * as v from './values.mjs';

const { chance, either, oneOf, pick, range, words } = v;

const TYPES = [
  [/^(Carbon(Interface|Immutable)?|DateTime(Interface|Immutable)?|static|self)$/, 'date'],
  [/^(Carbon|Date)Interval$/, 'interval'],
  [/^(Carbon|Date)Period$/, 'period'],
  [/^(Carbon|Date)TimeZone$/, 'zone'],
  [/^(Closure|callable)$/, 'closure'],
  [/\[\]$|^array/, 'array'],
];

/** Values for a type, where the parameter's name offers none. A bare number is never a date. */
const BY_TYPE = {
  bool: v.bool,
  date: v.date,
  interval: v.interval,
  period: v.period,
  zone: v.zone,
  Unit: v.enumOf('Unit', 'Year Quarter Month Week Day Hour Minute Second Millisecond Decade'),
  WeekDay: v.enumOf('WeekDay', 'Sunday Monday Wednesday Saturday'),
  Month: v.enumOf('Month', 'January February June December'),
  OverflowMode: v.enumOf('OverflowMode', 'Overflow NoOverflow AnchorDay'),
};

const text = (list) => ({ string: words(list) });
const whole = (min, max) => ({ int: range(min, max) });
const field = (min, max) => ({
  int: () => (chance(0.9) ? v.int(min, max) : pick([min - 1, max + 1, max + 40])),
});
const DATE = { date: v.date, string: v.dateText };
const NEAR_DATE = { date: () => v.date(40), string: () => v.dateText(40) };
const AMOUNT = { int: v.amount, float: v.decimal };
const INTERVAL = { interval: v.interval, string: v.intervalText };
const STEP = { interval: v.stepInterval, string: v.stepText, closure: v.stepClosure };
const PERIOD = { period: v.period, string: v.isoPeriod };
const ZONE = { string: v.zoneName, zone: v.zone, int: oneOf(0, 2, -5) };
const TIMESTAMP = {
  int: v.timestamp,
  float: () => v.timestamp() + 0.25,
  string: () => `${v.timestamp()}.125`,
};
const CLASS = {
  string: oneOf(...['Carbon', 'CarbonImmutable'].map((name) => new Code('class', name, `${name}::class`))),
};
const FIELD_NAME = words(
  'year month day hour minute second micro dayOfYear dayOfWeek quarter timestamp week',
);
const SYNTAX = either(
  ...['ABSOLUTE', 'RELATIVE_AUTO', 'RELATIVE_TO_NOW', 'RELATIVE_TO_OTHER'].map(
    (name) => () => constant('Carbon', `DIFF_${name}`),
  ),
);
const SKIP = oneOf([], ['week'], ['year', 'month'], ['day']);

const humanOptions = () =>
  v.someOf({
    syntax: SYNTAX,
    short: v.bool,
    parts: range(1, 4),
    options: v.humanFlags,
    join: oneOf(true, ', '),
    aUnit: v.bool,
    minimumUnit: words('second minute hour day millisecond'),
    skip: SKIP,
  });

// A text is drawn at the index of the format that reads it.
const FORMATS = {
  plain: [
    ['Y-m-d', '2024-02-29'],
    ['Y-m-d H:i:s', '2021-03-28 02:30:00'],
    ['!d/m/Y', '31/04/2023'],
    ['D, d M Y H:i:s O', 'Wed, 15 May 2024 09:05:00 +0200'],
    ['Y-m-d\\TH:i:s.uP', '2020-12-31T23:59:59.123456-05:00'],
    ['g:i A', '12:05 AM'],
    ['l jS F y', 'Monday 1st January 24'],
    ['U', '1700000000'],
    ['Y z', '2024 59'],
  ],
  iso: [
    ['YYYY-MM-DD', '2024-02-29'],
    ['D MMMM YYYY HH:mm', '5 March 2021 17:30'],
    ['L LT', '05/15/2024 1:45 PM'],
    ['ddd, MMM Do YY', 'Mon, Jan 1st 24'],
  ],
  interval: [
    ['H:i:s', '10:20:30'],
    ['d H:i', '3 25:61'],
    ['s.v', '5.250'],
  ],
};
let drawn = 0;

function formatted({ owner, name }, column) {
  const pairs = FORMATS[familyOf(owner) === 'interval' ? 'interval' : /Iso/.test(name) ? 'iso' : 'plain'];
  return { string: () => (chance(0.9) ? pairs[drawn % pairs.length] : pick(pairs))[column] };
}

const tokens = (list) => ({ string: () => Array.from({ length: v.int(1, 3) }, words(list)).join(' ') });
const letters = (list, prefix = '') => tokens([...list].map((letter) => prefix + letter).join(' '));

/** The first row that matches `family.member(parameter)` gives the values for each type. */
const MEANINGS = [
  [/(FromF|FromIsoF|LocaleF|LocaleIsoF|hasF)ormat\w*\(format/, (member) => formatted(member, 0)],
  [/Format\w*\((time|date|interval)\)/, (member) => formatted(member, 1)],
  [
    /isoFormat\(format/,
    tokens(
      'YYYY YY Q Qo MMMM MMM Mo Do DDDD dddd dd E e wo WW gggg GGGG HH h k mm ss SSS A a Z ZZ X x LT L LL LLLL lll',
    ),
  ],
  [/interval\.format\(/, letters('yYmMdDhHiIsSfFaRr', '%')],
  [/formatLocalized\(/, letters('aAdejuwbBmyYHIMS', '%')],
  [/\(format\)/, letters('dDjlNSwzWFmMntLoYyaABgGhHisuveIOPpTZcrU')],
  [/\((tz|time[zZ]one|tzName)\)|(tz|[tT]imezone)\(value|^zone.*\(object\)/, ZONE],
  [/\(hourOffset|\(offsetHours/, { int: range(-11, 12), float: oneOf(5.5, -3.5) }],
  [/\((minuteOffset|offsetMinutes)|^zone.*\(minutes/, { int: oneOf(0, 60, -300, 330, 345) }],
  [/\(offset\)/, { int: oneOf(0, 3600, -18_000, 19_800) }],
  [
    /TimestampMs\w*\(timestamp/,
    {
      int: () => v.timestamp() * 1000 + v.int(0, 999),
      float: () => v.timestamp() * 1000 + 0.5,
      string: () => `${v.timestamp()}123`,
    },
  ],
  [/\((unixT|t)imestamp/, TIMESTAMP],
  [/TimeString\(time\)/, { string: v.timeText }],
  [/FromLocale\(time|\(timeString/, text('today|3 March 2024|monday|demain|5 mai 2021|15 Januar 2020')],
  [/\((locale|from|to|fallbackLocales)\)/, { string: v.locale }],
  [/(Filtered|InWeekdays|InWeekendDays)\(date|\((endDate|start|end)\)/, NEAR_DATE],
  [/^period.*\((period|var|rangeOrRangeStart)\)/, PERIOD],
  [/^period\.(starts|ends|contains).*\(date/, { ...NEAR_DATE, interval: v.stepInterval, period: v.period }],
  [/^period.*\((date|rangeEnd)\)/, NEAR_DATE],
  [/^period\.(map|forEach)\(/, { closure: () => new Code('closure', '(d) => d.day', 'fn ($d) => $d->day') }],
  [/Filtered\(callback|^period.*\((callback|filter)\)/, { closure: v.dateFilter }],
  [/^period\.get\(name/, text('start end startDate endDate interval recurrences include_start_date locale')],
  [/^period.*\(name\)/, text('first second')],
  [/\(filters\)/, { array: () => pick([[], [[v.dateFilter(), null]]]) }],
  [/^period.*\(options\)/, whole(0, 3)],
  [/\((recurrences|count|nth)\)/, whole(0, 6)],
  [/\(iso\)/, { string: v.isoPeriod }],
  [/\((dateClass)\)|^(date|factory).*\(className/, CLASS],
  [/(toPeriod|range)\(interval|^period.*\(interval|\((step|ci)\)/, { ...STEP, int: range(1, 3) }],
  [/(^period\.(?!round|floor|ceil).*|toPeriod|range|stepBy)\(unit/, { string: v.stepUnit }],
  [
    /Until\(factor|^period.*\((years|months|weeks|days|hours|minutes|seconds|\w+seconds)\)/,
    { int: range(1, 5), float: oneOf(1.5) },
  ],
  [
    /\.(add|sub|subtract)\(unit/,
    { string: either(v.unit, v.intervalText), int: v.amount, interval: v.interval, closure: v.stepClosure },
  ],
  [/fromString\(/, { string: () => (chance(0.1) ? 'junk' : v.intervalText()) }],
  [/^interval\.make\(interval/, { ...INTERVAL, int: v.amount }],
  [/\((interval[12]?|intervalDefinition|first)\)|compareDateIntervals|^interval.*\((date)?time\)/, INTERVAL],
  [/\((date[12]?|date[tT]ime|referenceTime|time|var|object)\)/, DATE],
  [/timespan\(other/, DATE],
  [/\(other\)/, { ...DATE, array: humanOptions }],
  [/\(syntax\)/, { int: SYNTAX, array: humanOptions }],
  [/\(parts\)/, whole(1, 4)],
  [/\(options\)/, { int: v.humanFlags }],
  [/\(skip\)/, { array: SKIP }],
  [/\(settings\)/, { array: v.settings }],
  [/calendar\(formats/, { array: oneOf({ sameDay: '[Now] LT' }, { sameElse: 'YYYY', nextWeek: 'dddd' }) }],
  [
    /^interval\.[gs]et\(name/,
    {
      string: words('years months weeks dayz hours minutes seconds microseconds'),
      array: () => v.someOf({ years: v.amount, hours: v.amount }),
    },
  ],
  [
    /\.[gs]et\(name|(PaddedUnit|setUnit)\(unit|(ordinal|AltNumber)\(key/,
    {
      string: FIELD_NAME,
      array: () => v.someOf({ year: range(1990, 2030), month: range(1, 12), day: range(1, 31) }),
    },
  ],
  [/\(key\)/, text('year month day hour ago from_now diff_now d')],
  [/translate\(parameters/, { array: oneOf([], { ':count': 3 }, { '%count%': 2 }, { ':time': 'x' }) }],
  [/\(number\)/, whole(0, 25)],
  [/\(unitPrecision/, text('minute second millisecond microsecond')],
  [/\((valueUnit|overflowUnit|source|target)\)/, text('year month day hour minute second')],
  [/\(unit\)/, { string: v.unit }],
  [/PreciseTimestamp/, whole(-1, 6)],
  [
    /\.(round|floor|ceil)\(precision/,
    {
      int: range(1, 15),
      float: oneOf(0.5, 2.5),
      string: words('15 minutes|2 hours|1 day|minute|PT30S'),
      interval: v.stepInterval,
    },
  ],
  [/\(precision/, { int: oneOf(1, 1, 2, 3, 5, 10, 15), float: oneOf(0.5, 2.5) }],
  [/\((function|rounding)\)/, text('round floor ceil')],
  [
    /\.(next|previous)\(modifier/,
    { int: range(0, 6), string: either(v.timeText, words('monday Friday month')) },
  ],
  [/\(modif/, { string: either(v.phrase, v.phrase, v.timeText) }],
  [/\(tester/, text('Monday|2024|March|02-29|12:00|2024-03|3pm|Sunday')],
  [/isDayOfWeek/, { int: range(0, 6), string: words('monday SUNDAY') }],
  [/\((dayOfWeek|weekStartsAt|weekEndsAt|numberOfDays)\)|^date.*\(params|[wW]eekday\(value/, whole(0, 6)],
  [/[wW]eek\w*\(dayOfYear/, whole(1, 7)],
  [/setISODate\(day/, field(1, 7)],
  [/^date\.(\w+Of[A-Z]\w+)\((?!interval)/, field(1, 12)],
  [/\((year|yearIso|weekYear|isoWeekYear)\)|^date\.(setY|y)ears?\(value/, whole(1990, 2040)],
  [/\(month\)|^date\.(setM|m)onths?\(value/, field(1, 12)],
  [/\((day|anchorDay)\)|^date\.(setD|d)ays?\(value/, { int: either(range(1, 28), range(28, 31)) }],
  [/\((week|isoWeek)\)/, field(1, 53)],
  [/\(hour\)|^date\.(setH|h)ours?\(value/, field(0, 23)],
  [/\((minute|second)\)|^date\.(setMinute|minute|setSecond|second)s?\(value/, field(0, 59)],
  [/^date.*\(micro\w*\)|^date\.(setM|m)icro\w*\(value/, field(0, 999_999)],
  [/^date.*\(milli\w*\)|^date\.(setM|m)illi\w*\(value/, field(0, 999)],
  [/\((factor|divider)\)/, { int: oneOf(2, 3, -2, 1, 0, 7), float: v.decimal }],
  [
    /\((value|age|years|months|weeks|dayz?s?|\w*ExcludeWeeks|hours|minutes|\w*seconds|microExcludeMilli)\)/,
    AMOUNT,
  ],
  [/\(length/, whole(1, 5)],
  [/\((padString|separator)/, text('0|-|')],
  [/\(context/, text('D MMMM|dddd')],
  [/\((isDst|isDST)\)/, whole(0, 1)],
  [/\((inclusive|state|inverted|absolute|short|equal)\)/, { bool: v.bool }],
];

function typesOf({ type }) {
  return type
    .replace(/^\?/, 'null|')
    .split('|')
    .map((name) => name.replace(/.*\\/, ''))
    .map((name) => TYPES.find(([pattern]) => pattern.test(name))?.[1] ?? name);
}

/** One maker for each type of the parameter that has values. */
function makersOf(member, parameter) {
  const family = familyOf(member.owner);
  const key = `${family === 'factory' ? 'date' : family}.${member.name}(${parameter.name})`;
  const row = MEANINGS.find(([pattern]) => pattern.test(key))?.[1] ?? {};
  const meaning = typeof row === 'function' ? row(member) : row;
  const declared = typesOf(parameter);
  const types = declared.includes('mixed') ? Object.keys(meaning) : declared;
  // PHP takes a whole number for a float.
  const makers = [...new Set(types.includes('float') ? [...types, 'int'] : types)]
    .map((type) => meaning[type] ?? BY_TYPE[type])
    .filter(Boolean);
  const isNullable = declared.includes('null') || (declared.includes('mixed') && parameter.optional);
  return { ...parameter, makers, isNullable };
}

/** `add` takes its amount and its unit in either order, but needs one of each. */
function pairAmountWithUnit(args) {
  const isUnit = args[1]?.type === 'Unit';
  if (typeof args[0] === 'number') return [args[0], isUnit ? args[1] : v.unit(), ...args.slice(2)];
  return isUnit ? args.with(1, v.amount()) : args;
}

/** A function that draws arguments, or undefined if a required parameter has no values. */
export function argumentMaker(member, { minArguments = 0, maxArguments = Infinity }) {
  const key = `${familyOf(member.owner)}.${member.name}`;
  if (/^period\.(create|__construct)$/.test(key))
    return () => (chance(0.1) ? [v.isoPeriod()] : v.periodArguments());
  if (key === 'period.createFromArray') return () => [v.periodArguments()];
  if (key === 'interval.toPeriod') return () => [v.dayText(), chance(0.7) ? v.dayText() : v.int(1, 5)];

  const parameters = member.parameters.slice(0, maxArguments).map((parameter) => makersOf(member, parameter));
  const required = Math.max(minArguments, parameters.findLastIndex(({ optional }) => !optional) + 1);
  const firstUnknown = parameters.findIndex(({ makers }) => makers.length === 0);
  const most = firstUnknown < 0 ? parameters.length : firstUnknown;
  if (most < required) return undefined;
  const draw = () => {
    drawn = v.int(0, 999);
    const count = Math.max(v.int(required, most), chance(0.6) ? Math.min(1, most) : 0);
    const args = parameters
      .slice(0, count)
      .map(({ makers, isNullable }) => (isNullable && chance(0.1) ? null : pick(makers)()));
    return /\.(add|sub|subtract)$/.test(key) ? pairAmountWithUnit(args) : args;
  };
  return Object.assign(draw, { required });
}

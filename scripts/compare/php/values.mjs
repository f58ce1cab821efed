// Seeded values of each type. Dates lie around an anchor, so that the dates of one call meet.
import { Chain, Code, constant, step } from './syntax.mjs';

let state = 1;
let anchor = { time: 0, zone: 'UTC' };

export function seedValues(seed) {
  state = Math.imul(seed, 0x2c1b3c6d);
}

function random() {
  state = (state + 0x9e3779b9) | 0;
  let bits = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
  bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
  return ((bits ^ (bits >>> 15)) >>> 0) / 2 ** 32;
}

export const chance = (share) => random() < share;
export const int = (min, max) => min + Math.floor(random() * (max - min + 1));
export const pick = (items) => items[int(0, items.length - 1)];
export const oneOf =
  (...items) =>
  () =>
    pick(items);
export const either =
  (...makers) =>
  () =>
    pick(makers)();
export const range = (min, max) => () => int(min, max);
export const bool = () => chance(0.5);
export const words = (text) => oneOf(...text.split(text.includes('|') ? '|' : ' '));

/** An object with one to three of the keys. */
export function someOf(makers) {
  const keys = Array.from({ length: int(1, 3) }, () => pick(Object.keys(makers)));
  return Object.fromEntries(keys.map((key) => [key, makers[key]()]));
}

const [MINUTE, HOUR, DAY] = [60_000, 3_600_000, 86_400_000];
const CLOCK_CHANGES = [
  ['America/New_York', '2024-03-10T07:00Z'],
  ['America/New_York', '2024-11-03T06:00Z'],
  ['Europe/Paris', '2021-03-28T01:00Z'],
  ['Europe/Paris', '2021-10-31T01:00Z'],
  ['Europe/London', '2024-03-31T01:00Z'],
  ['America/Sao_Paulo', '2017-10-15T03:00Z'],
  ['America/Sao_Paulo', '2018-02-18T02:00Z'],
  ['Australia/Lord_Howe', '2022-10-01T15:30Z'],
  ['Australia/Sydney', '2023-04-01T16:00Z'],
];

export const region = words(
  'UTC UTC Europe/Paris America/New_York Asia/Tokyo Asia/Kolkata Australia/Sydney America/Los_Angeles',
);
export const zoneName = either(region, region, region, words('+05:30 -03:00 +00:00 EST CEST'));
export const locale = words('en en_US en_GB fr de es ru ja pt_BR');

/** Picks the time and the zone around which the next values lie, or goes back to an earlier choice. */
export function moveAnchor(earlier) {
  if (earlier) return (anchor = earlier);
  if (chance(0.15)) {
    const [zone, instant] = pick(CLOCK_CHANGES);
    return (anchor = { zone, time: Date.parse(instant), isClockChange: true });
  }
  const day = chance(0.4) ? int(-2, 1) : int(1, 28);
  const time = Date.UTC(int(1995, 2035), chance(0.3) ? pick([0, 1, 2]) : int(0, 11), day);
  return (anchor = { zone: chance(0.5) ? 'UTC' : zoneName(), time });
}

function nearbyTime(days) {
  if (anchor.isClockChange && chance(0.6))
    return anchor.time + int(-4, 4) * 30 * MINUTE + pick([0, 0, -DAY, DAY]);
  const reach = Math.min(days, pick([0, 0, 0, 1, 8, 40, 400, 4000]));
  const timeOfDay = pick([
    0,
    12 * HOUR,
    DAY - 1000,
    int(0, 23) * HOUR,
    int(0, 86_399) * 1000,
    int(0, 86_399) * 1000,
  ]);
  return anchor.time + int(-reach, reach) * DAY + timeOfDay;
}

const isoText = (time) => new Date(time).toISOString().slice(0, 19);
const fraction = () => pick(['', '', '', '.999999', '.500000', `.${int(100_000, 999_999)}`]);

export const nowText = () => `${isoText(nearbyTime(40))}.250000Z`;
export const timestamp = () => nearbyTime(400) / 1000;
export const dayText = (days = 40) => isoText(nearbyTime(days)).slice(0, 10);
export const wallText = (days = Infinity) => isoText(nearbyTime(days)).replace('T', ' ') + fraction();
export const timeText = words('12:00 00:00 09:30 23:59:59 02:30 17:45:10.5 3pm');
export const phrase = words(
  'now|tomorrow|yesterday noon|+1 day|-3 weeks|next monday|last friday|first day of next month|last day of this month|+36 hours|2 days ago|+1 month|midnight',
);

export function dateText(days = Infinity) {
  const withOffset = () => isoText(nearbyTime(days)) + pick(['Z', '+02:00', '-05:00']);
  return pick([wallText, wallText, dayText, withOffset, phrase])(days);
}

export function settings() {
  return someOf({
    monthOverflow: bool,
    yearOverflow: bool,
    strictMode: bool,
    locale,
    toStringFormat: words('d/m/Y|c'),
    humanDiffOptions: humanFlags,
  });
}

export const humanFlags = oneOf(0, 1, 2, 4, 8, 14, 16, 32, 64, 128);

function maybeConfigured(steps) {
  if (chance(0.1)) return [...steps, step('method', 'locale', locale())];
  return chance(0.1) ? [...steps, step('method', 'settings', settings())] : steps;
}

export function date(days = Infinity, head = chance(0.7) ? 'Carbon' : 'CarbonImmutable') {
  const zone = chance(0.8) ? anchor.zone : zoneName();
  // Only an instant can name either pass of a repeated hour.
  const steps = anchor.isClockChange
    ? [step('static', 'parse', `${wallText(days)}Z`), step('method', 'setTimezone', zone)]
    : [step('static', 'parse', wallText(days), zone)];
  return new Chain('date', head, steps);
}

export const amount = either(range(1, 5), range(1, 5), range(-40, 40), oneOf(0, 1, -1, 12, 100));
export const decimal = oneOf(0.5, 1.5, 2.25, -1.5, 0.1, 3.07);
export const stepUnit = words('day days week month months year hour hours');
export const unit = either(
  stepUnit,
  words('year quarter month week day hour minute second'),
  words('millennium century decade weekday minutes seconds millisecond microsecond microseconds Days'),
);
export const stepText = either(() => `${int(1, 4)} ${stepUnit()}`, words('P1D P2W P1M PT6H P1DT12H'));
export const intervalText = either(
  stepText,
  () => `${int(1, 40)}d ${int(0, 30)}h ${int(0, 90)}m`,
  words('1 year 2 months|90 minutes|15 minutes|45 seconds|1.5 hours|3.07d|2w 3d|P1Y2M3DT4H5M6S|PT0S|250ms'),
);

const intervalOf = (...steps) => new Chain('interval', 'CarbonInterval', steps);
export const stepInterval = () =>
  intervalOf(step('static', pick(['days', 'days', 'weeks', 'months', 'hours']), int(1, 9)));

export function interval() {
  const fields = () => [2, 14, 3, 35, 30, 70, 70, 999_999].map((max) => (chance(0.5) ? int(0, max) : 0));
  const made = pick([
    stepInterval,
    () =>
      intervalOf(
        step('static', pick(['years', 'days', 'hours', 'minutes', 'seconds', 'milliseconds']), amount()),
      ),
    () => intervalOf(step('static', 'create', ...fields())),
    () => intervalOf(step('static', 'create', ...fields())),
    () =>
      new Chain('interval', 'Carbon', [
        step('static', 'parse', wallText(), 'UTC'),
        step('method', 'diffAsCarbonInterval', wallText(), false),
      ]),
  ])();
  return chance(0.15) ? new Chain('interval', made.head, [...made.steps, step('method', 'invert')]) : made;
}

export const isoPeriod = either(
  () => `R${int(1, 5)}/${dayText()}T00:00:00Z/${pick(['P1D', 'P1W', 'PT12H'])}`,
  () => [dayText(), dayText()].sort().join(pick(['/', '/P2D/'])),
  () => `R${int(1, 5)}/P1D/${dayText()}`,
);
export const dateFilter = oneOf(
  new Code('closure', '(d) => d.isWeekday()', 'fn ($d) => $d->isWeekday()'),
  new Code('closure', '(d) => d.day % 2 === 0', 'fn ($d) => $d->day % 2 === 0'),
);
export const stepClosure = () =>
  new Code(
    'closure',
    '(d, back) => back ? d.subDays(3) : d.addDays(3)',
    'fn ($d, $back = false) => $back ? $d->subDays(3) : $d->addDays(3)',
  );

/** What `CarbonPeriod.create` takes: a start, then perhaps a step, an end or a count, and options. */
export function periodArguments() {
  const [from, to] = [wallText(40), wallText(40)]
    .sort()
    .map((text) => (chance(0.5) ? text.slice(0, 10) : text));
  const bound = (text) =>
    chance(0.6) ? text : new Chain('date', 'Carbon', [step('static', 'parse', text, anchor.zone)]);
  if (chance(0.01)) return [to, '-1 day', from];
  const by = chance(0.6) ? [either(stepText, stepInterval)()] : [];
  return [bound(from), ...by, chance(0.7) ? bound(to) : int(1, 8), ...(chance(0.25) ? [int(0, 3)] : [])];
}

export function period(head = 'CarbonPeriod', mayBeEndless = true) {
  const steps = [
    step('static', 'create', ...(mayBeEndless && chance(0.04) ? [dayText()] : periodArguments())),
  ];
  return new Chain(
    'period',
    head,
    chance(0.1) ? [...steps, step('method', 'addFilter', dateFilter())] : steps,
  );
}

export const zone = () => new Chain('zone', 'CarbonTimeZone', [step('new', '__construct', zoneName())]);
export const enumOf = (owner, names) => () => constant(owner, words(names)());

/** A new instance of a class, as the head and the first steps of a call. A short one is quick to walk through. */
export function receiver(owner, isShort) {
  if (owner === 'CarbonTimeZone') return zone();
  if (owner === 'Factory')
    return {
      head: owner,
      steps: [step('new', '__construct', { ...settings(), ...(bool() && { timezone: region() }) })],
    };
  const { head, steps } =
    owner === 'CarbonInterval'
      ? interval()
      : owner.includes('Period')
        ? period(owner, !isShort)
        : date(isShort ? 40 : Infinity, owner);
  return { head, steps: maybeConfigured(steps) };
}

const onCarbon = (name, ...args) => new Chain('switch', 'Carbon', [step('static', name, ...args)]);
const onInterval = (name, ...args) => new Chain('switch', 'CarbonInterval', [step('static', name, ...args)]);
const cascadeFactors = (hours, days) => ({
  milliseconds: [1000, 'microseconds'],
  seconds: [1000, 'milliseconds'],
  minutes: [60, 'seconds'],
  hours: [60, 'minutes'],
  dayz: [hours, 'hours'],
  weeks: [days, 'dayz'],
  months: [4, 'weeks'],
  years: [12, 'months'],
});

const SWITCHES = [
  () => [onCarbon('useMonthsOverflow', false), onCarbon('resetMonthsOverflow')],
  () => [onCarbon('useYearsOverflow', false), onCarbon('resetYearsOverflow')],
  () => [onCarbon('useStrictMode', false), onCarbon('useStrictMode', true)],
  () => [onCarbon('setLocale', locale()), onCarbon('setLocale', 'en')],
  () => [onCarbon('setWeekendDays', pick([[5, 6], [0]])), onCarbon('setWeekendDays', [6, 0])],
  () => [onCarbon('setMidDayAt', 13), onCarbon('setMidDayAt', 12)],
  () => [onCarbon('setToStringFormat', 'd/m/Y H:i'), onCarbon('resetToStringFormat')],
  () => [
    onCarbon('setHumanDiffOptions', humanFlags()),
    new Code('switch', 'Carbon.setHumanDiffOptions(null)', 'Carbon::setHumanDiffOptions(HUMAN_DIFF_OPTIONS)'),
  ],
  () => [
    onInterval('setCascadeFactors', cascadeFactors(8, 5)),
    onInterval('setCascadeFactors', cascadeFactors(24, 7)),
  ],
];

/** A global switch, with the call that undoes it. */
export function globalSwitch() {
  const [on, off] = pick(SWITCHES)();
  return { on, off };
}

// Compares generated schedules with spatie/opening-hours, and fails on a difference that has no listed reason:
// npm run build && OPENING_HOURS_AUTOLOAD=path/to/autoload.php npm run compare:opening-hours -- [COUNT]
import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { nextCase, STEP } from './cases.mjs';

const require = createRequire(import.meta.url);
const { Carbon, CarbonError } = require('carbon-datetime/v3');
const { OpeningHours } = require('carbon-datetime/v3/business');

const autoload = process.env.OPENING_HOURS_AUTOLOAD;
if (!autoload) {
  console.error('Give the path of an autoload.php that has spatie/opening-hours in OPENING_HOURS_AUTOLOAD.');
  process.exit(2);
}

function unlessRefused(work, otherwise) {
  try {
    return work();
  } catch (error) {
    if (error instanceof CarbonError) return otherwise;
    throw error;
  }
}

/** What a search or a difference must give if PHP's own `isOpenAt`, asked every quarter of an hour, is right. */
function impliedAnswer([name, from, to], states, origin) {
  const instants = Array.from(states, (_, index) => origin + index * STEP);
  const state = /Open/.test(name) ? '1' : '0';
  if (name.startsWith('diff')) {
    const within = (time, index) =>
      states[index] === state
        ? Math.min(time + STEP, Math.max(from, to)) - Math.max(time, Math.min(from, to))
        : 0;
    return (
      Math.sign(to - from) * instants.reduce((sum, time, index) => sum + Math.max(0, within(time, index)), 0)
    );
  }
  const changes = instants.filter(
    (_, index) => index && states[index] === state && states[index - 1] !== state,
  );
  if (name.startsWith('next')) return changes.find((time) => time > from);
  return name.startsWith('previous') ? changes.findLast((time) => time < from) : undefined;
}

const secondsOf = (answer) => (typeof answer === 'string' ? Date.parse(answer) / 1000 : answer);

const RANGE = /(\d\d:\d\d)-(\d\d:\d\d)/g;
const rangesIn = (value) => [...JSON.stringify(value).matchAll(RANGE)].map((match) => match.slice(1));

/** Whether a day has a night range that ends no earlier than another of its ranges starts. */
const wrapsOntoItself = ({ exceptions, ...week }) =>
  Object.values({ ...week, ...exceptions })
    .map(rangesIn)
    .some((ranges) => ranges.some(([from, to]) => to < from && ranges.some(([other]) => other <= to)));

/** Whether the clocks went forward the day before, over this time of day. */
function wasSkippedYesterday(date) {
  const time = date.format('H:i');
  return date.copy().subDay().format('H:i') !== time;
}

function reasonFor(call, ours, theirs, { definition, scan }, states) {
  const [name, asked] = call;
  if (secondsOf(ours) === secondsOf(theirs)) return `${name}: the same instant, in the zone of the schedule`;
  if (impliedAnswer(call, states, scan[0]) === secondsOf(ours))
    return 'searches and differences: PHP contradicts its own isOpenAt, which implies the answer given here';
  const endsAtMidnight = (text) =>
    text.replace(RANGE, (range, from, to) => (to < from ? `${from}-24:00` : range));
  if (name.startsWith('for') && !definition.overflow && endsAtMidnight(theirs) === ours)
    return 'forDay, forDate: without overflow, a night range is shown as ending at 24:00';
  if (!name.startsWith('current')) return undefined;
  // An end is sound if the instant is open, and the range is open all the way between them.
  const stepOf = (seconds) => (seconds - scan[0]) / STEP;
  const isSound = (answer) => {
    const [step, edge] = [Math.floor(stepOf(asked)), stepOf(secondsOf(answer))];
    if (answer === null) return states[step] === '0';
    const between = name.endsWith('End') ? states.slice(step, edge) : states.slice(edge, step + 1);
    return /^1+$/.test(between);
  };
  return isSound(ours) && !isSound(theirs)
    ? 'currentOpenRangeStart, currentOpenRangeEnd: PHP contradicts its own isOpenAt'
    : undefined;
}

const cases = Array.from({ length: Number(process.argv[2] ?? 3000) }, nextCase);
const lines = execFileSync('php', [fileURLToPath(new URL('answer.php', import.meta.url)), autoload], {
  input: cases.map((each) => `${JSON.stringify(each)}\n`).join(''),
  encoding: 'utf8',
  maxBuffer: 1 << 28,
}).split('\n');

const tally = new Map();
function count(outcome, example) {
  const total = (tally.get(outcome) ?? 0) + 1;
  tally.set(outcome, total);
  if (outcome.startsWith('UNLISTED')) process.exitCode = 1;
  if (example && total <= (outcome.startsWith('UNLISTED') ? 4 : 1))
    console.log(outcome, JSON.stringify(example));
}

cases.forEach((each, index) => {
  const { definition, zone, calls, scan } = each;
  const php = JSON.parse(lines[index]);
  const hours = unlessRefused(() => OpeningHours.create(definition), null);
  if (!php && !hours) return count('schedules that both refuse');
  if (!php && wrapsOntoItself(definition))
    return count(
      "schedules that PHP refuses, as it lays a night's end over the same day's morning",
      definition,
    );
  if (!php || !hours) return count('UNLISTED: only one refuses the schedule', definition);
  count('schedules that both take');
  const at = (seconds) => Carbon.createFromTimestamp(seconds, zone);
  const local = (step) =>
    at(scan[0] + step * STEP).setTimezone(definition.timezone?.input ?? definition.timezone ?? zone);
  const states = Array.from(php.states, (_, step) => +hours.isOpenAt(at(scan[0] + step * STEP))).join('');
  if (states === php.states)
    count('schedules in which isOpenAt agrees at every quarter of an hour of 36 days');
  else if ([...states].every((state, step) => state === php.states[step] || wasSkippedYesterday(local(step))))
    return count('schedules in which PHP misplaces an overflow, a day after a skipped hour', definition);
  else count('UNLISTED: isOpenAt differs', { definition, zone, scan });
  calls.forEach((call, position) => {
    const args = call.slice(1).map((value) => (typeof value === 'number' ? at(value) : value));
    const value = unlessRefused(() => hours[call[0]](...args), 'throws');
    const ours = value instanceof Date ? value.format('c') : Array.isArray(value) ? `${value}` : value;
    const theirs = php.answers[position];
    if (ours === theirs) return count('calls that agree');
    const example = {
      call: [call[0], ...args.map((arg) => arg.format?.('D c') ?? arg)],
      ours,
      theirs,
      definition,
    };
    return count(reasonFor(call, ours, theirs, each, php.states) ?? `UNLISTED: ${call[0]}`, example);
  });
});

for (const [outcome, total] of [...tally].sort()) console.log(`${total}`.padStart(7), outcome);

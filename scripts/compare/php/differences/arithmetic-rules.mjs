// Rules that pin an answer by arithmetic of their own, where no call makes PHP give it.
import { answersOf, HOUR, isSame, microsOf, secondsOf, wallOf } from './outcome-tests.mjs';

const SECOND = 1_000_000n;
const DAY = 86_400n * SECOND;
const LISTED_DATES = 12;
/** How many dates in a row a filter may hide. */
const MOST_HIDDEN = 200;

const MICROS = {
  microsecond: 1,
  millisecond: 1e3,
  second: 1e6,
  minute: 6e7,
  hour: 36e8,
  day: 864e8,
  week: 6048e8,
};
const MONTHS = { month: 1, quarter: 3, year: 12, decade: 120, centur: 1200, millenni: 12_000 };

/** The unit that a name or an argument speaks of. */
export const unitIn = (text) =>
  [...Object.keys(MICROS), ...Object.keys(MONTHS)].find((unit) => text.toLowerCase().includes(unit));

/** A recorded date's wall time, as microseconds. */
const wallMicrosOf = (text) => microsOf(`${wallOf(text)}+00:00`);
const floorTo = (micros, size) => micros - (((micros % size) + size) % size);
const asDate = (wall) => new Date(Number(floorTo(wall, 1000n) / 1000n));
const startOfMonth = (months) => BigInt(new Date(0).setUTCFullYear(1, months, 1)) * 1000n;
const monthsOf = (wall) => (asDate(wall).getUTCFullYear() - 1) * 12 + asDate(wall).getUTCMonth();

/** A wall time moved by the years, months and days of a recorded interval. */
function onCalendar(wall, [sign, years, months, days], times = 1) {
  const [factor, month] = [Number(`${sign}1`) * times, monthsOf(wall)];
  const inMonth = wall - startOfMonth(month);
  return startOfMonth(month + factor * (years * 12 + months)) + inMonth + BigInt(factor * days) * DAY;
}

const clockPartOf = ([sign, , , , hours, minutes, seconds, micros]) =>
  BigInt(`${sign}1`) * (BigInt(hours * HOUR + minutes * 60 + seconds) * SECOND + BigInt(micros));

/** Rounds to a multiple of some months. One that is no whole month lies on the nearest midnight. */
function roundedToMonths(wall, size, isYearly, direction) {
  const month = monthsOf(wall);
  const origin = month - (month % (isYearly ? size : 12));
  const daysIn = (months) => Number((startOfMonth(months + 1) - startOfMonth(months)) / DAY);
  const multiple = (count) => {
    const [whole, part] = [Math.floor(origin + count * size), (count * size) % 1];
    return startOfMonth(whole) + BigInt(Math.round(part * daysIn(whole))) * DAY;
  };
  const part = Math.min(Number(wall - startOfMonth(month)) / Number(DAY) / daysIn(month), 1 - 1e-9);
  const nearest = Math.round((month - origin + part) / size);
  const near = [-1, 0, 1].map((more) => multiple(Math.max(0, nearest + more)));
  if (direction === 'round') return near[1];
  return direction === 'floor' ? near.findLast((one) => one <= wall) : near.find((one) => one >= wall);
}

/** The multiple of the precision on that side of a wall time, counted from the start of the next larger unit. */
function rounded(wall, { unit, precision, direction }) {
  if (unit in MONTHS) return roundedToMonths(wall, MONTHS[unit] * precision, MONTHS[unit] >= 12, direction);
  const parent = { hour: DAY, minute: 3600n * SECOND, second: 60n * SECOND }[unit] ?? SECOND;
  const origin = MICROS[unit] >= MICROS.day ? startOfMonth(monthsOf(wall)) : floorTo(wall, parent);
  const size = MICROS[unit] * precision;
  return origin + BigInt(Math.round(Math[direction](Number(wall - origin) / size) * size));
}

/** Whether a recorded date is another one, rounded. A wall time that the zone skips moves on by the gap. */
export function isRoundedDate(result, date, rounding, { source }) {
  const expected = rounded(wallMicrosOf(date), rounding);
  const { offset } = placeOf(result);
  const gap = wallMicrosOf(result) - expected;
  return gap === 0n || (gap <= BigInt(HOUR) * SECOND && isSkipped(expected, offset - gap, offset, source));
}

/** Whether a recorded interval is another one, laid on the calendar from the year 2000 and rounded there. */
export function isRoundedInterval(result, interval, rounding) {
  const forward = (fields) =>
    secondsOf(fields) < 0 ? fields.with(0, fields[0] === '-' ? '+' : '-') : fields;
  const start = rounded(startOfMonth(1999 * 12), rounding);
  const endOf = (fields) => onCalendar(start, forward(fields)) + clockPartOf(forward(fields));
  const [exact, end] = [endOf(interval), rounded(endOf(interval), rounding)];
  // As in PHP, a length without days gets none from half a month, unless a ceiling needs them.
  const whole = startOfMonth(monthsOf(end));
  const dropsDays =
    rounding.unit in MONTHS &&
    asDate(exact).getUTCDate() === 1 &&
    (rounding.direction !== 'ceil' || whole >= exact);
  return secondsOf(result) * secondsOf(interval) >= 0 && endOf(result) === (dropsDays ? whole : end);
}

/** The length of a recorded interval in seconds, by the cascade factors of a call. */
export function lengthOf([sign, years, months, days, ...clock], { source }) {
  const [, hoursPerDay = 24, daysPerWeek = 7] = /dayz: \[(\d+).*?weeks: \[(\d+)/.exec(source) ?? [];
  const hours = ((years * 12 + months) * 4 * daysPerWeek + days) * hoursPerDay;
  return secondsOf([sign, 0, 0, 0, ...clock.with(0, clock[0] + hours)]);
}

export const isAbout = (seconds, expected) =>
  Math.abs(seconds - expected) <= 1e-5 + Math.abs(expected) * 1e-14;

/** Whether an interval has the length of another, rounded to a multiple of a unit by the call's cascade factors. */
export function isRoundedLength(result, interval, { unit, precision, direction }, d) {
  const week = lengthOf(['+', 0, 1, 0, 0, 0, 0, 0], d) / 4;
  const lengths = { day: lengthOf(['+', 0, 0, 1, 0, 0, 0, 0], d), week };
  const size = precision * (lengths[unit] ?? (unit in MONTHS ? MONTHS[unit] * 4 * week : MICROS[unit] / 1e6));
  const total = lengthOf(interval, d);
  return isAbout(lengthOf(result, d), Math.sign(total) * Math[direction](Math.abs(total) / size) * size);
}

/** Whether a zone that the call names skips a wall time, as it goes from one offset to another. */
function isSkipped(wall, offset, laterOffset, source) {
  const offsetAt = (timeZone, instant) =>
    asDate(instant).toLocaleString('en', { timeZone, timeZoneName: 'longOffset' }).split('GMT')[1];
  const zones = source.match(/(?:America|Asia|Australia|Europe)\/\w+/g) ?? [];
  return (
    laterOffset > offset &&
    zones.some((zone) => offsetAt(zone, wall - offset) !== offsetAt(zone, wall - laterOffset))
  );
}

/** Where `count` steps from an instant may lead, if they end at the later offset. */
function instantsAfter({ instant, offset }, step, count, laterOffset, source = '') {
  let wall = instant + offset;
  for (let taken = 0; taken < count; taken++) wall = onCalendar(wall, step) + clockPartOf(step);
  if (count === 0 || !step.slice(1, 4).some(Boolean)) return [wall - offset];
  // The clocks may change in the hours of a step, which are elapsed time.
  const mayKeepOffset = clockPartOf(step) !== 0n || isSkipped(wall, offset, laterOffset, source);
  return [wall - laterOffset, ...(mayKeepOffset ? [wall - offset] : [])];
}

const placeOf = (text) => ({ instant: microsOf(text), offset: wallMicrosOf(text) - microsOf(text) });

/** Whether a recorded period has the dates that its start, step and end call for. */
export function isWalk({ period: dates, start, end, step }, { source }) {
  const isFiltered = /ilter|\b(push|prepend)\(/.test(source);
  const direction = BigInt(Math.sign(secondsOf(step)));
  const beyondEnd = (instant) => (end ? (instant - microsOf(end)) * direction : -1n);
  let [last, taken] = [placeOf(start), 0];
  for (const [at, date] of dates.entries()) {
    const { instant: shown, offset } = placeOf(date);
    let instant;
    // The start may be excluded.
    for (let count = at === 0 ? 0 : 1; instant === undefined; count++) {
      if (count > (isFiltered ? MOST_HIDDEN : 1)) return false;
      // After a skipped time, a period of days goes back to the start's.
      const fromStart = clockPartOf(step)
        ? []
        : instantsAfter(placeOf(start), step, taken + count, offset, source);
      instant = [...instantsAfter(last, step, count, offset, source), ...fromStart].find(
        (candidate) => floorTo(candidate, SECOND) === shown,
      );
      if (instant !== undefined) taken += count;
    }
    if (beyondEnd(instant) > 0n) return false;
    last = { instant, offset };
  }
  const mayStopEarly = isFiltered || !end || /'R\d|ecurrences|EndDate|\.(times|end|until\w*)\(/.test(source);
  if (mayStopEarly || dates.length === LISTED_DATES) return true;
  // The next date's offset is not known, so it may be an hour off.
  const slack = step.slice(1, 4).some(Boolean) ? BigInt(HOUR) * SECOND : 0n;
  return beyondEnd(instantsAfter(last, step, 1, last.offset)[0]) >= -slack;
}

/**
 * Whether the length of our interval or step lies on the line through PHP's for the whole amounts 1 and 2, in
 * each of the arguments that `isAmount` picks: total = amount × unit. A date must be PHP's for that length.
 */
export function isLinearIn(isAmount, d) {
  const fieldsOf = (answer) => answer?.interval ?? answer?.step;
  const places = [...d.args.keys()].filter((at) => isAmount(d.args[at], at));
  const answerWith = (twoAt) => {
    const outcome = d.phpFor({
      args: d.args.map((arg, at) => (at === twoAt ? 2 : places.includes(at) ? 1 : arg)),
    });
    return outcome?.value ?? outcome?.after;
  };
  const [base, ...others] = [-1, ...places].map(answerWith);
  const [mine] = answersOf(d);
  const [origin, ...lengths] = [base, ...others].map((answer) => lengthOf(fieldsOf(answer), d));
  const expected = places.reduce((sum, at, n) => sum + (d.args[at] - 1) * (lengths[n] - origin), origin);
  if (!mine.period) return isAbout(lengthOf(mine.interval, d), expected);
  // Carbon 3 turns a step toward the end.
  const length = lengthOf(mine.step, d);
  const isTurned = places.some((at) => d.args[at] < 0) && isAbout(-length, expected);
  return (
    (isAbout(length, expected) || isTurned) &&
    isSame([mine.start, mine.end], [base.start, base.end]) &&
    isWalk(mine, d)
  );
}

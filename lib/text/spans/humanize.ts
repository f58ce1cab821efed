// Choosing the parts of a duration to show. The locale puts them in words.
import { quote, UnknownUnitError } from '../../support/errors';
import { toInteger } from '../../support/numbers';
import { nameOf } from '../../support/text';
import { toUnit, type Unit } from '../../values/calendar/units';
import { SHOWN_UNITS, type ShownUnit, shownValues } from '../../values/duration/amounts';
import { cascade } from '../../values/duration/cascade';
import { currentScale } from '../../values/duration/cascade-factors';
import { type Duration, hasNegativeField, withSignInFlag } from '../../values/duration/duration';
import { durationBetween } from '../../values/duration/duration-between';
import { roundDuration } from '../../values/duration/duration-rounding';
import type { Rounding } from '../../values/time/time-rounding';
import type { ZonedTime } from '../../values/time/zoned-time';
import { phraseDuration } from '../locale/phrases';
import type { NearbyKey } from '../locale/translations';
import { Translator } from '../locale/translator';
import { findDurationUnit } from './duration-words';
import * as flags from './human-options';

interface Part {
  unit: ShownUnit;
  count: number;
}

/** Reads a name in `skip` or `minimumUnit`, where PHP's `m` is a month. */
function toUnitName(name: unknown): Unit {
  return name === 'm'
    ? 'month'
    : name === 'i'
      ? 'minute'
      : (findDurationUnit(nameOf(name)) ?? toUnit(name)).name;
}

function toUnitNames(names: flags.HumanOptions['skip']): Unit[] {
  return names == null ? [] : [names].flat().map(toUnitName);
}

/** The duration between two times. If `skip` leaves it no years and no months, in its true number of days. */
export function differenceSkipping(
  from: ZonedTime,
  to: ZonedTime,
  skip: flags.HumanOptions['skip'],
): Duration {
  const duration = durationBetween(from, to);
  if (skip == null) return duration;
  const names = toUnitNames(skip);
  const held = (['year', 'month'] as const).filter((unit) => duration[`${unit}s`]);
  const skipsAll = held.length > 0 && held.every((unit) => names.includes(unit));
  return skipsAll ? durationBetween(from, to, false) : duration;
}

function toLimit(parts: unknown): number {
  const limit = parts == null || parts === Infinity ? -1 : toInteger(parts, 'number of parts');
  return limit < 0 ? Infinity : limit || 1;
}

function indexOfSmallest(minimumUnit: flags.HumanOptions['minimumUnit']): number {
  const name = minimumUnit == null ? 'second' : toUnitName(minimumUnit);
  const index = SHOWN_UNITS.indexOf(name as ShownUnit);
  if (index >= 0) return index;
  throw new UnknownUnitError(`An interval shows no ${quote(name)}. Use ${SHOWN_UNITS.join(', ')}.`);
}

/** Rounds to ever larger units, until at most `parts` of them are not zero. */
function roundToParts(duration: Duration, parts: number, rounding: Rounding): Duration {
  let rounded = duration;
  for (let reach = Infinity; ;) {
    const values = shownValues(rounded);
    const isSet = (unit: ShownUnit): boolean => values[unit] !== 0;
    const span = SHOWN_UNITS.slice(
      SHOWN_UNITS.findIndex(isSet),
      SHOWN_UNITS.map(isSet).lastIndexOf(true) + 1,
    );
    reach = Math.min(span.length, reach - 1);
    if (span.filter(isSet).length <= parts || reach < 2) return rounded;
    rounded = roundDuration(duration, toUnit(span[reach - 2]), 1, rounding);
  }
}

/** The parts to show, largest first. The value of a skipped unit goes to the next smaller one. */
function partsOf(
  duration: Duration,
  options: flags.HumanOptions,
  limit: number,
  withoutGaps: boolean,
): Part[] {
  // By position, as a lookup by changing names is slow.
  const values = Object.values(shownValues(duration));
  const skipped = toUnitNames(options.skip);
  const last = indexOfSmallest(options.minimumUnit);
  const { micros } = currentScale();
  const parts: Part[] = [];
  let carriedMicros = 0;
  for (let index = 0; index <= last && parts.length < limit; index++) {
    const unit = SHOWN_UNITS[index];
    const count = values[index] + (carriedMicros && carriedMicros / micros[unit]);
    const isSkipped = skipped.length > 0 && skipped.includes(unit);
    carriedMicros = isSkipped ? count * micros[unit] : 0;
    if (count && !isSkipped) parts.push({ unit, count });
    else if (withoutGaps && parts.length) break;
  }
  return parts;
}

/** What `humanize` needs beside the caller's options. */
export interface HumanContext {
  readonly translator: Translator;
  /** The flags that apply when the options give none. */
  readonly defaultFlags: number;
}

/** Puts a duration in words. One that points forward is in the past: it leads from then to now. */
export function humanize(given: Duration, options: flags.HumanOptions, context: HumanContext): string {
  const { syntax, short = false, join, altNumbers } = options;
  const translator = options.locale ? Translator.get(options.locale) : context.translator;
  const set = toInteger(options.options ?? context.defaultFlags, 'options');
  const limit = toLimit(options.parts);

  const signed = withSignInFlag(given);
  let duration = hasNegativeField(signed) ? cascade(signed) : signed;
  const rounding =
    set & flags.CEIL ? 'ceil' : set & flags.ROUND ? 'round' : set & flags.FLOOR ? 'floor' : undefined;
  if (rounding) duration = roundToParts(duration, limit, rounding);

  const parts = partsOf(duration, options, limit, (set & flags.SEQUENTIAL_PARTS_ONLY) !== 0);
  const future = duration.inverted;
  const toNow = syntax === flags.DIFF_RELATIVE_TO_NOW;
  const nearby = toNow ? nearbyKey(parts, limit, set, future) : undefined;
  const word = nearby && translator.messages[nearby];
  if (word) return word;

  const absolute = syntax == null || syntax === true || syntax === flags.DIFF_ABSOLUTE;
  // For no difference PHP says "a few seconds ago", but "1 second" in every other form.
  const aUnit = options.aUnit === true && (parts.length > 0 || (limit === 1 && !absolute));
  if (!parts.length)
    parts.push({
      unit: SHOWN_UNITS[indexOfSmallest(options.minimumUnit)],
      count: set & flags.NO_ZERO_DIFF ? 1 : 0,
    });
  const relation = absolute ? undefined : toNow ? (future ? 'from_now' : 'ago') : future ? 'after' : 'before';
  return phraseDuration(translator, parts, { short, aUnit, altNumbers, join, relation });
}

/** The key of "just now", "yesterday" or the like, if the flags ask for one that fits. */
function nearbyKey(parts: Part[], limit: number, set: number, future: boolean): NearbyKey | undefined {
  if (!parts.length) return set & flags.JUST_NOW ? 'diff_now' : undefined;
  const days = limit === 1 && parts[0].unit === 'day' ? parts[0].count : 0;
  if (days === 1 && set & flags.ONE_DAY_WORDS) return future ? 'diff_tomorrow' : 'diff_yesterday';
  if (days === 2 && set & flags.TWO_DAY_WORDS)
    return future ? 'diff_after_tomorrow' : 'diff_before_yesterday';
  return undefined;
}

// The options `min` and `max`. Text such as 'today' is read at each validation, as a field outlives the day.
import { toDuration } from '../../classes/carbon/internals/interval-input';
import { creationZone } from '../../classes/configuration/ambient';
import { InvalidArgumentError, quote } from '../../support/errors';
import { formatPhp } from '../../text/format/format-php';
import { writeExactIsoDuration } from '../../text/spans/iso-duration';
import type { Duration } from '../../values/duration/duration';
import { ZonedTime } from '../../values/time/zoned-time';
import type { Zone } from '../../values/zone/zone';
import { compareLengths } from '../conditional-period/lengths';
import { isDayFields, readDayOrInstant } from '../plain-date/day-input';
import { startOfDayIn, utcMidnight } from '../plain-date/day-values';
import { settingsBeside } from '../plain-date/inherited-settings';
import { writeIsoInstant } from '../range/iso-range';
import { DAY_TEXT, readInstant, readStrictDuration, readTime } from './readers';

/** The limits of a field. Both are allowed values. A function is called at each validation. */
export interface Bounds<Limit> {
  /** The earliest or smallest value. */
  readonly min?: Limit | (() => Limit) | null;
  /** The latest or largest value. */
  readonly max?: Limit | (() => Limit) | null;
}

/** How values of one kind are compared and shown. */
interface Scale<Value> {
  readonly read: (limit: unknown, isMax: boolean) => Value;
  readonly compare: (first: Value, second: Value) => number;
  readonly show: (value: Value) => string;
  readonly words: readonly [more: string, less: string];
}

const IN_TIME = ['later', 'earlier'] as const;

/** Gives a check that passes a value on, or throws. */
function boundsOf<Value>(bounds: Bounds<unknown> | undefined, scale: Scale<Value>): (value: Value) => Value {
  const given = [bounds?.min, bounds?.max];
  const read = (limit: unknown, index: number): Value | undefined =>
    limit == null ? undefined : scale.read(typeof limit === 'function' ? limit() : limit, index === 1);
  // A limit that cannot be read is the program's fault, so it throws now and blames no input.
  given.forEach((limit, index) => typeof limit === 'function' || read(limit, index));
  return (value) => {
    given.map(read).forEach((limit, index) => {
      if (limit === undefined || scale.compare(value, limit) * (index ? -1 : 1) >= 0) return;
      throw new InvalidArgumentError(
        `Expected ${scale.show(limit)} or ${scale.words[index]}, not ${quote(scale.show(value))}.`,
      );
    });
    return value;
  };
}

function readLimit(limit: unknown, zone?: Zone): ZonedTime {
  if (limit == null) throw new InvalidArgumentError(`A limit must be a date, not ${limit}.`);
  if (isDayFields(limit) && ('hour' in limit || 'tz' in limit)) return readInstant(limit, zone);
  const time = readDayOrInstant(limit, zone ?? creationZone(), settingsBeside(limit));
  return time.inZone(zone ?? time.zone);
}

export const dayBounds = (bounds?: Bounds<unknown>, zone?: Zone): ((epochDay: number) => number) =>
  boundsOf(bounds, {
    read: (limit) => readLimit(limit, zone).epochDay,
    compare: (first, second) => first - second,
    show: (day) => formatPhp(utcMidnight(day), 'x-m-d'),
    words: IN_TIME,
  });

const isDay = (limit: unknown): boolean =>
  typeof limit === 'string' ? DAY_TEXT.test(limit) : isDayFields(limit) && !('hour' in limit);

/** A calendar day as the `max` includes the whole of that day. `isEnd` is for the end that a range does not hold. */
export function instantBounds(
  bounds?: Bounds<unknown>,
  zone?: Zone,
): (time: ZonedTime, isEnd?: boolean) => ZonedTime {
  const [ofInstant, ofEnd] = [-1, 0].map((micros) =>
    boundsOf<ZonedTime>(bounds, {
      read(limit, isMax) {
        const time = readLimit(limit, zone);
        if (!isMax || !isDay(limit)) return time;
        return ZonedTime.at(startOfDayIn(time.epochDay + 1, time.zone).ms, micros, time.zone);
      },
      compare: (first, second) => first.compare(second),
      show: writeIsoInstant,
      words: IN_TIME,
    }),
  );
  return (time, isEnd) => (isEnd ? ofEnd : ofInstant)(time);
}

export const timeBounds = (bounds?: Bounds<unknown>): ((time: string) => string) =>
  boundsOf(bounds, {
    read: readTime,
    compare: (first, second) => Number(first > second) - Number(first < second),
    show: String,
    words: IN_TIME,
  });

export const durationBounds = (bounds?: Bounds<unknown>): ((duration: Duration) => Duration) =>
  boundsOf(bounds, {
    read: (limit) => (typeof limit === 'number' ? readStrictDuration(limit) : toDuration(limit)),
    compare: compareLengths,
    show: writeExactIsoDuration,
    words: ['more', 'less'],
  });

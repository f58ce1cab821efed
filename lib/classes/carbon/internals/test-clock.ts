// The test helpers, over any clock: the statics use the global one, and a factory its own.
import { toCallback } from '../../../support/callback';
import { toNumber } from '../../../support/numbers';
import { addDuration } from '../../../values/duration/duration';
import type { ZonedTime } from '../../../values/time/zoned-time';
import type { Zone } from '../../../values/zone/zone';
import { NO_AMBIENT, withAmbient } from '../../configuration/ambient';
import { type Clock, frozenAt, type TestTime, tickingFrom } from '../../global-state/clock';
import { ABILITIES } from './abilities';
import { build, type DateClass, type DateCore, type DateInput, toTime } from './date-core';
import { durationFrom, type IntervalInput } from './duration-input';

declare function setTimeout(callback: () => void, ms: number): unknown;

/** A fixed "now", or a function that is given the real one and returns the one to use. */
export type TestNow<Instance> = DateInput | ((realNow: Instance) => DateInput);

/** The options of `travel` and `travelTo`. */
export interface TravelOptions {
  /** Stops the clock at the destination. By default it keeps ticking. */
  freeze?: boolean;
}

/** What may follow the destination: options, a callback, or both. */
export type TravelArguments<Result> = [
  options?: TravelOptions | (() => Result) | null,
  callback?: () => Result,
];

/** A callback, with or without options before it. */
export type WithCallback<Result> =
  [callback: () => Result] | [options: TravelOptions | null | undefined, callback: () => Result];

/** A clock, with the class and the zone in which its users speak of dates. */
export interface TestClock<Instance extends DateCore = DateCore> {
  readonly clock: Clock;
  readonly Class: DateClass<Instance>;
  readonly zone: Zone;
}

export function readOn({ clock, Class, zone }: TestClock, input: unknown): ZonedTime {
  return toTime(Class[ABILITIES], input, zone, { clock });
}

export function toTestTime<T extends DateCore>(
  on: TestClock<T>,
  testNow: TestNow<T> | false | undefined,
): TestTime | undefined {
  if (testNow == null || testNow === false) return undefined;
  if (typeof testNow !== 'function') return frozenAt(readOn(on, testNow));
  // The user's function may be asked from inside a factory's creator, whose zone must not reach it.
  return (real) => withAmbient(NO_AMBIENT, () => readOn(on, testNow(build(on.Class, real.inZone(on.zone)))));
}

/** Sets the clock, and gives the zone that goes with it: the given one, else the test time's, else none. */
export function setWithZone<T extends DateCore>(
  on: TestClock<T>,
  testNow: TestNow<T> | false | undefined,
  isZoneGiven: boolean,
): Zone | undefined {
  const { clock, zone } = on;
  const testTime = toTestTime(on, testNow);
  // A user's function is tried first, as one that throws must not stay installed.
  const testZone = testTime && clock.during(testTime, () => clock.read(zone).zone);
  clock.set(testTime);
  return isZoneGiven ? zone : testZone;
}

export function testNowOf<T extends DateCore>({ clock, Class, zone }: TestClock<T>): T | null {
  return clock.isReplaced ? build(Class, clock.read(zone)) : null;
}

export function travelTo<Result>(
  { clock }: TestClock,
  time: ZonedTime,
  [options, last]: TravelArguments<Result>,
): Result | undefined {
  const callback = typeof options === 'function' ? options : last;
  const testTime = typeof options === 'object' && options?.freeze ? frozenAt(time) : tickingFrom(time);
  if (callback != null) return clock.during(testTime, toCallback(callback));
  clock.set(testTime);
  return undefined;
}

export function travelBy<Result>(
  on: TestClock,
  interval: IntervalInput,
  rest: TravelArguments<Result>,
): Result | undefined {
  return travelTo(
    on,
    addDuration(on.clock.now(on.zone), durationFrom(on.Class[ABILITIES], interval), 1),
    rest,
  );
}

/** A timer that is set for longer fires at once. */
const MAX_DELAY = 2 ** 31 - 1;

function wait(ms: number): Promise<void> {
  return new Promise((wake) =>
    setTimeout(() => wake(ms > MAX_DELAY ? wait(ms - MAX_DELAY) : undefined), Math.min(ms, MAX_DELAY)),
  );
}

export function sleep({ clock }: TestClock, seconds: number): Promise<void> {
  const count = Math.max(0, toNumber(seconds, 'number of seconds'));
  if (!clock.isReplaced) return wait(count * 1000);
  clock.advance(Math.round(count * 1e6));
  return Promise.resolve();
}

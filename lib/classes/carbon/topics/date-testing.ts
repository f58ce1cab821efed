import { toCallback } from '../../../support/callback';
import { context } from '../../../support/context';
import { globalClock } from '../../global-state/clock';
import { defaultZone, setDefaultZone } from '../../global-state/default-zone';
import { toZone, type ZoneInput } from '../../time-zone/basic-time-zone';
import type { DateClass, DateCore, DateInput } from '../internals/date-core';
import type { IntervalInput } from '../internals/duration-input';
import {
  readOn,
  setWithZone,
  sleep,
  type TestClock,
  type TestNow,
  testNowOf,
  toTestTime,
  type TravelArguments,
  travelBy,
  type TravelOptions,
  travelTo,
  type WithCallback,
} from '../internals/test-clock';
import { DateBasics } from './date-basics';

function globalOf<T extends DateCore>(Class: DateClass<T>, zone = defaultZone()): TestClock<T> {
  return { clock: globalClock, Class, zone };
}

/** The test clock. It replaces "now" for both entries, but leaves `Date.now()` alone. */
export abstract class DateTesting extends DateBasics {
  /**
   * Freezes "now" at a date, or asks a function for it. With nothing, goes back to the real clock.
   * @example Carbon.setTestNow('2026-03-09 08:30')
   */
  static setTestNow<T extends DateCore>(this: DateClass<T>, testNow?: TestNow<T> | false): void {
    globalClock.set(toTestTime(globalOf(this), testNow));
  }

  /** Like `setTestNow`, and makes the date's zone, or the given one, the default. With nothing, undoes both. */
  static setTestNowAndTimezone<T extends DateCore>(
    this: DateClass<T>,
    testNow?: TestNow<T> | false,
    timezone?: ZoneInput | null,
  ): void {
    const zone = toZone(timezone);
    const testZone = setWithZone(globalOf(this, zone), testNow, timezone != null);
    const original = context().zoneBeforeTest ?? defaultZone();
    setDefaultZone(testZone ?? original);
    context().zoneBeforeTest = testZone && original;
  }

  /** Freezes "now" while the callback runs, also when it is async or throws, and returns its value. */
  static withTestNow<T extends DateCore, Result>(
    this: DateClass<T>,
    testNow: TestNow<T> | false,
    callback: () => Result,
  ): Result {
    return globalClock.during(toTestTime(globalOf(this), testNow), toCallback(callback));
  }

  /** The test clock's time, or `null` on the real clock. */
  static getTestNow<T extends DateCore>(this: DateClass<T>): T | null {
    return testNowOf(globalOf(this));
  }

  /** Whether a test has replaced the clock. */
  static hasTestNow(): boolean {
    return globalClock.isReplaced;
  }

  /**
   * Moves "now" by an interval until `travelBack()`. The clock keeps ticking unless it is frozen.
   * @example Carbon.travel({ minutes: 5 }, { freeze: true })
   */
  static travel(this: DateClass<DateCore>, interval: IntervalInput, options?: TravelOptions | null): void;
  /** Moves "now" while the callback runs, also when it is async or throws, and returns its value. */
  static travel<Result>(
    this: DateClass<DateCore>,
    interval: IntervalInput,
    ...rest: WithCallback<Result>
  ): Result;
  static travel(
    this: DateClass<DateCore>,
    interval: IntervalInput,
    ...rest: TravelArguments<unknown>
  ): unknown {
    return travelBy(globalOf(this), interval, rest);
  }

  /** Moves "now" to a date until `travelBack()`. The clock keeps ticking unless it is frozen. */
  static travelTo(this: DateClass<DateCore>, date: DateInput, options?: TravelOptions | null): void;
  /** Moves "now" to a date while the callback runs, also when it is async or throws, and returns its value. */
  static travelTo<Result>(this: DateClass<DateCore>, date: DateInput, ...rest: WithCallback<Result>): Result;
  static travelTo(this: DateClass<DateCore>, date: DateInput, ...rest: TravelArguments<unknown>): unknown {
    return travelTo(globalOf(this), readOn(globalOf(this), date), rest);
  }

  /** Goes back to the real clock. */
  static travelBack(): void {
    globalClock.set(undefined, true);
  }

  /** Waits, so `await` it. On the test clock it moves "now" on at once instead. */
  static sleep(this: DateClass<DateCore>, seconds: number): Promise<void> {
    return sleep(globalOf(this), seconds);
  }
}

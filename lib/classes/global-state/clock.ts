import { context } from '../../support/context';
import { Replaceable } from '../../support/replaceable';
import { markShared } from '../../support/visible-state';
import { ZonedTime } from '../../values/time/zoned-time';
import type { Zone } from '../../values/zone/zone';

/** Tells the time in a test, given the real time. */
export type TestTime = (real: ZonedTime) => ZonedTime;

/** A test time that stands still. */
export const frozenAt =
  (time: ZonedTime): TestTime =>
  () =>
    time;

/** A test time that starts at `time` and keeps ticking. */
export function tickingFrom(time: ZonedTime): TestTime {
  const lead = time.ms - Date.now();
  return () => new ZonedTime(Date.now() + lead, time.micro, time.zone);
}

/** One replacement of the time. */
export interface Replacement {
  readonly testTime: TestTime;
  /** The microseconds that `sleep` has added to it. */
  readonly slept: number;
}

declare module '../../support/context' {
  interface Context {
    readonly clock: Replaceable<Replacement>;
  }
}

/** The source of "now": the real clock unless a test has replaced it. */
export class Clock {
  readonly #own: Replaceable<Replacement> | undefined;
  #asking = false;

  /** A factory's clock has the global one as its parent, and follows it until it is set. */
  constructor(private readonly parent?: Clock) {
    this.#own = parent && new Replaceable();
  }

  get #replacement(): Replaceable<Replacement> {
    return this.#own ?? context().clock;
  }

  get isReplaced(): boolean {
    return this.#replacement.value !== undefined;
  }

  /** The current time, in the zone that the test time was given, else in `zone`. */
  read(zone: Zone): ZonedTime {
    const replacement = this.#replacement.value;
    // A user's function may itself ask for the time; it then gets the real one.
    if (!replacement || this.#asking) return this.underlying(zone);
    this.#asking = true;
    try {
      const time = replacement.testTime(this.underlying(zone));
      return ZonedTime.at(time.ms, time.micro + replacement.slept, time.zone);
    } finally {
      this.#asking = false;
    }
  }

  now(zone: Zone): ZonedTime {
    return this.read(zone).inZone(zone);
  }

  /** Replaces the time until it is set again, or the enclosing `during` ends. */
  set(testTime: TestTime | undefined, forGood?: boolean): void {
    if (testTime) this.#replacement.value = { testTime, slept: 0 };
    else this.#replacement.clear(forGood);
  }

  /** Moves the test time on, which goes on standing still or ticking as before. */
  advance(micros: number): void {
    const { value } = this.#replacement;
    this.#replacement.value = value && { ...value, slept: value.slept + micros };
  }

  /** Replaces the time until the callback returns or throws, or the promise that it returns settles. */
  during<T>(testTime: TestTime | undefined, callback: () => T): T {
    return this.#replacement.during(testTime && { testTime, slept: 0 }, callback);
  }

  /** `Date` is looked up on each call, so that fake timers installed later are seen. */
  private underlying(zone: Zone): ZonedTime {
    return this.parent ? this.parent.now(zone) : new ZonedTime(Date.now(), 0, zone);
  }
}

/** The clock of the context, in every entry. */
export const globalClock = new Clock();

markShared(Clock);

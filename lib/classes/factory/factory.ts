import { toCallback } from '../../support/callback';
import { defineMethod } from '../../support/objects';
import type { Zone } from '../../values/zone/zone';
import type { Carbon, CarbonInterface } from '../carbon/carbon';
import type { CarbonImmutable } from '../carbon/carbon-immutable';
import {
  type DateClass,
  type DateInput,
  datePrototypeOf,
  isCarbon,
  settingsOf,
  timeOf,
  write,
} from '../carbon/internals/date-core';
import { dateMacros } from '../carbon/internals/date-macro-table';
import type { IntervalInput } from '../carbon/internals/duration-input';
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
} from '../carbon/internals/test-clock';
import { type Ambient, withAmbient } from '../configuration/ambient';
import { CARBON_2, EDITION, type Edition, editionOf } from '../configuration/edition';
import type { LocalSettings, Macro, Settings } from '../configuration/settings';
import { mergeSettings, translatorOf } from '../configuration/settings-input';
import { Clock, globalClock } from '../global-state/clock';
import { defaultZone } from '../global-state/default-zone';
import { toZone, type ZoneInput } from '../time-zone/basic-time-zone';
import { type Creators, CREATORS } from './creators';

const CREATE: unique symbol = Symbol('create');

export interface Factory<Instance extends CarbonInterface = Carbon> extends Creators<Instance> {}

/**
 * Makes dates with one locale, zone, class, set of settings and test clock. Factories share no state.
 * @example new Factory({ locale: 'fr', timezone: 'Europe/Paris' }).now()
 */
export class Factory<Instance extends CarbonInterface = Carbon> {
  static readonly [EDITION]: Edition = CARBON_2;

  readonly #clock = new Clock(globalClock);
  #Class!: DateClass<Instance>;
  #given: Settings<Instance> = {};
  #ambient!: Ambient;
  /** The zone that dates move to once they are made. */
  #innerZone: Zone | undefined;
  /** The zone settings from before `setTestNowAndTimezone`, to go back to. */
  #zonesBeforeTest: Settings<Instance> | undefined;

  /** Takes the settings of its dates, and their class, by default `Carbon`. */
  constructor(settings: Settings<Instance> = {}, dateClass?: DateClass<Instance>) {
    this.setClassName(dateClass ?? (editionOf(this).family.Carbon as DateClass<Date> as DateClass<Instance>));
    this.setSettings(settings);
  }

  get #testClock(): TestClock<Instance> {
    return { clock: this.#clock, Class: this.#Class, zone: this.#ambient.zone ?? defaultZone() };
  }

  /** The class of the dates. */
  getClassName(): DateClass<Instance> {
    return this.#Class;
  }

  /** Sets the class of the dates: `Carbon`, `CarbonImmutable` or a subclass. */
  setClassName<Other extends CarbonInterface>(dateClass: DateClass<Other>): Factory<Other> {
    datePrototypeOf(dateClass);
    const factory = this as unknown as Factory<Other>;
    factory.#Class = dateClass;
    return factory;
  }

  /** The same as `getClassName`. */
  className(): DateClass<Instance>;
  /** The same as `setClassName`. */
  className<Other extends CarbonInterface>(dateClass: DateClass<Other>): Factory<Other>;
  className(dateClass?: DateClass<Instance>): unknown {
    return dateClass ? this.setClassName(dateClass) : this.#Class;
  }

  /** The same as `getSettings`. */
  settings(): Settings<Instance>;
  /** The same as `setSettings`. */
  settings(given: Settings<Instance>): this;
  settings(given?: Settings<Instance>): unknown {
    return given ? this.setSettings(given) : this.getSettings();
  }

  /** A copy of this factory in another zone. If this one has a test clock, the copy's is frozen at its time. */
  withTimeZone(timezone: ZoneInput | null): this {
    const copy: this = Reflect.construct(this.constructor, []);
    copy.#Class = this.#Class;
    copy.setTestNow(this.getTestNow());
    return copy.setSettings(this.#given).mergeSettings({ timezone });
  }

  /** The settings as they were given. */
  getSettings(): Settings<Instance> {
    return { ...this.#given };
  }

  /** Replaces all of the settings. Dates made earlier keep theirs. */
  setSettings(given: Settings<Instance>): this {
    const settings: LocalSettings = mergeSettings({ clock: this.#clock }, given);
    const [zone, innerZone] = [given.timezone, given.innerTimezone].map((name) =>
      name == null ? undefined : toZone(name),
    );
    dateMacros.admit(datePrototypeOf(this.#Class), settings);
    this.#ambient = { zone, settings };
    this.#innerZone = innerZone;
    this.#given = { ...given };
    return this;
  }

  /** Changes some of the settings and keeps the others. */
  mergeSettings(settings: Settings<Instance>): this {
    const { innerTimezone, ...withoutInner } = this.#given;
    // Of the two ways to name the zone, the one given last counts.
    return this.setSettings({
      ...(innerTimezone != null && 'timezone' in settings ? withoutInner : this.#given),
      ...settings,
    });
  }

  /** The name of the dates' locale. */
  locale(): string;
  /** Sets the locale of the dates, and others to fall back on. */
  locale(locale: string, ...fallbackLocales: string[]): this;
  locale(...locales: string[]): this | string {
    if (locales[0] == null) return translatorOf(this.#ambient.settings).getLocale();
    return this.mergeSettings({ locale: locales.length > 1 ? locales : locales[0] });
  }

  /** Adds a method to the dates that this factory makes from now on. */
  macro(name: string, macro: Macro<Instance>): this {
    return this.mergeSettings({ macros: { ...this.#given.macros, [name]: macro } });
  }

  /** Freezes "now" for this factory and its dates alone. With nothing, they follow the global clock again. */
  setTestNow(testNow?: TestNow<Instance> | false): void {
    this.#clock.set(toTestTime(this.#testClock, testNow));
  }

  /** Like `setTestNow`, and makes the date's zone, or the given one, the factory's. With nothing, undoes both. */
  setTestNowAndTimezone(testNow?: TestNow<Instance> | false, timezone?: ZoneInput | null): void {
    const zone = timezone == null ? this.#testClock.zone : toZone(timezone);
    const testZone = setWithZone({ ...this.#testClock, zone }, testNow, timezone != null);
    const { timezone: own, innerTimezone } = this.#given;
    const original = this.#zonesBeforeTest ?? { timezone: own, innerTimezone };
    this.mergeSettings(testZone ? { timezone: timezone ?? testZone.name } : original);
    this.#zonesBeforeTest = testZone && original;
  }

  /** Freezes this factory's "now" while the callback runs, and returns its value. */
  withTestNow<Result>(testNow: TestNow<Instance> | false, callback: () => Result): Result {
    return this.#clock.during(toTestTime(this.#testClock, testNow), toCallback(callback));
  }

  /** The time of this factory's test clock, or `null` if it has none. */
  getTestNow(): Instance | null {
    return this.#make(() => testNowOf(this.#testClock));
  }

  /** Whether this factory has a test clock of its own. */
  hasTestNow(): boolean {
    return this.#clock.isReplaced;
  }

  /** Like `Carbon.travel`, for this factory and its dates alone. */
  travel(interval: IntervalInput, options?: TravelOptions | null): void;
  /** Like `Carbon.travel` with a callback, for this factory and its dates alone. */
  travel<Result>(interval: IntervalInput, ...rest: WithCallback<Result>): Result;
  travel(interval: IntervalInput, ...rest: TravelArguments<unknown>): unknown {
    return travelBy(this.#testClock, interval, rest);
  }

  /** Like `Carbon.travelTo`, for this factory and its dates alone. */
  travelTo(date: DateInput, options?: TravelOptions | null): void;
  /** Like `Carbon.travelTo` with a callback, for this factory and its dates alone. */
  travelTo<Result>(date: DateInput, ...rest: WithCallback<Result>): Result;
  travelTo(date: DateInput, ...rest: TravelArguments<unknown>): unknown {
    return travelTo(this.#testClock, readOn(this.#testClock, date), rest);
  }

  /** Follows the global clock again. */
  travelBack(): void {
    this.#clock.set(undefined, true);
  }

  /** Like `Carbon.sleep`, on this factory's test clock if it has one. */
  sleep(seconds: number): Promise<void> {
    return sleep({ ...this.#testClock, clock: this.hasTestNow() ? this.#clock : globalClock }, seconds);
  }

  /** Calls a static of the dates' class, with this factory's zone and settings. */
  [CREATE](name: string, args: unknown[]): unknown {
    return this.#make(() => Reflect.apply(Reflect.get(this.#Class, name), this.#Class, args));
  }

  #make<Made>(create: () => Made): Made {
    const date = withAmbient(this.#ambient, create);
    if (this.#innerZone && isCarbon(date))
      write(date, timeOf(date).inZone(this.#innerZone), settingsOf(date));
    return date;
  }
}

for (const name of CREATORS) {
  defineMethod<Factory>(Factory.prototype, name, function (...args: unknown[]) {
    return this[CREATE](name, args);
  });
}

/** A `Factory` whose dates are `CarbonImmutable`. */
export class FactoryImmutable<Instance extends CarbonInterface = CarbonImmutable> extends Factory<Instance> {
  /** Takes the settings of its dates, and their class, by default `CarbonImmutable`. */
  constructor(settings?: Settings<Instance>, dateClass?: DateClass<Instance>) {
    super(
      settings,
      dateClass ?? (new.target[EDITION].family.CarbonImmutable as DateClass<Date> as DateClass<Instance>),
    );
  }
}

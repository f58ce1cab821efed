import { ImmutableError, InvalidArgumentError, InvalidDateError, quote } from '../../../support/errors';
import { isDate, NativeDate } from '../../../support/native-date';
import { classOf } from '../../../support/objects';
import { MAX_TIME, ZonedTime } from '../../../values/time/zoned-time';
import type { Zone } from '../../../values/zone/zone';
import {
  ambientSettings,
  ambientZone,
  clockOf,
  creationZone,
  readContext,
} from '../../configuration/ambient';
import { CARBON_2, EDITION, type Edition, type EditionClass } from '../../configuration/edition';
import type { LocalSettings } from '../../configuration/settings';
import { toZone, type ZoneInput } from '../../time-zone/basic-time-zone';
import {
  ABILITIES,
  type Abilities,
  abilitiesOf,
  creationSettings,
  type HasAbilities,
  type Readers,
} from './abilities';

/** A date as members take it: any `Date`, text for the parser, or epoch milliseconds. `null` is now. */
export type DateInput = Date | string | number | null;

/** `Carbon`, `CarbonImmutable` or a subclass, as the `this` of a static that returns its instances. */
export interface DateClass<Instance> extends EditionClass, HasAbilities {
  new (...args: never[]): Instance;
}

/** `Date` without the statics `now` and `parse`, which mean something else here. */
const DateBase: (new (ms: number) => Date) & Pick<DateConstructor, 'UTC'> = NativeDate;
const { getTime, setTime } = NativeDate.prototype;

/** The key of the one method through which every change passes. */
export const CHANGE: unique symbol = Symbol('change');

/** The private state of dates, opened to the other modules of this package and to no one else. */
interface DateState {
  /** Whether the value is a date of this package. */
  isCarbon(value: unknown): value is DateCore;
  /** The date's present value. An invalid date throws. */
  timeOf(date: DateCore): ZonedTime;
  /** The zone, which an invalid date has too. */
  zoneOf(date: DateCore): Zone;
  settingsOf(date: DateCore): LocalSettings;
  /** Overwrites a date, mutable or not. */
  write(date: DateCore, time: ZonedTime, settings: LocalSettings): void;
  /** A new date of a class, made through its constructor so that a subclass's fields exist. */
  build<Instance extends DateCore>(
    Class: DateClass<Instance>,
    time: ZonedTime,
    settings?: LocalSettings,
  ): Instance;
  /** Gives a date a new value: the date itself if it is mutable, else a copy. */
  change<Instance extends DateCore>(date: Instance, time: ZonedTime, settings?: LocalSettings): Instance;
}

/** The key of the static that opens the private state. React Native's compiler refuses a `static {}` block. */
const OPEN_STATE: unique symbol = Symbol('open state');

/** The state of a date. Its time value is the truth; all else here only adds to it. */
export abstract class DateCore extends DateBase {
  static readonly [EDITION]: Edition = CARBON_2;
  declare static readonly [ABILITIES]: Abilities;

  /** The last value read or written. Outside code may have changed the time value since. */
  #time: ZonedTime;
  #settings: LocalSettings;

  /**
   * Reads text with Carbon's parser, copies a date, or takes epoch milliseconds. With nothing, it is now.
   * @example new Carbon('last friday of next month 17:00', 'Africa/Nairobi')
   */
  constructor(time?: DateInput, timezone?: Exclude<ZoneInput, number> | null);
  /** Reads text in a zone, which may be an offset in hours. */
  constructor(time: string | Date | null, timezone: ZoneInput);
  /** As `Date`'s constructor: the month counts from 0, and the fields are read in the host's zone. */
  constructor(
    year: number,
    monthIndex: number,
    day?: number,
    hours?: number,
    minutes?: number,
    seconds?: number,
    milliseconds?: number,
  );
  constructor(first?: unknown, second?: unknown, ...rest: unknown[]) {
    const time = first instanceof ZonedTime ? first : initialTime(new.target, first, second, rest);
    const isValid = time instanceof ZonedTime;
    super(isValid ? time.ms : NaN);
    // An invalid date keeps its zone, for when one of Date's setters makes it valid.
    this.#time = isValid ? time : new ZonedTime(0, 0, time);
    const settings = first !== time && isCarbon(first) ? first.#settings : ambientSettings();
    this.#settings = new.target[ABILITIES].settingsFor(new.target, settings);
  }

  /** Whether methods change a date of this class (`Carbon`) or return a changed copy (`CarbonImmutable`). */
  static isMutable(): boolean {
    return true;
  }

  /** Whether methods leave a date of this class alone and return a changed copy. */
  static isImmutable(): boolean {
    return !this.isMutable();
  }

  /** Whether methods change this date (`Carbon`) or return a changed copy (`CarbonImmutable`). */
  isMutable(): boolean {
    return true;
  }

  /** Whether methods leave this date alone and return a changed copy. */
  isImmutable(): boolean {
    return !this.isMutable();
  }

  /** Every change passes through here. An immutable class overrides it, and answers with a copy. */
  protected [CHANGE](time: ZonedTime, settings: LocalSettings): this {
    write(this, time, settings);
    return this;
  }

  /** Catches up with a time value that one of Date's setters has changed. */
  #reread(ms: number): ZonedTime {
    if (Number.isNaN(ms)) refuseInvalidDate();
    const last = this.#time;
    // `setHours(5)` leaves the fraction of the second alone, so it keeps the microseconds too.
    const micro = (ms - last.ms) % 1000 === 0 ? last.micro : 0;
    return (this.#time = new ZonedTime(ms, micro, last.zone));
  }

  static [OPEN_STATE](): DateState {
    return {
      isCarbon: (value): value is DateCore => typeof value === 'object' && value !== null && #time in value,
      timeOf(date) {
        const ms = getTime.call(date);
        const time = date.#time;
        return time.ms === ms ? time : date.#reread(ms);
      },
      zoneOf: (date) => date.#time.zone,
      settingsOf: (date) => date.#settings,
      write(date, time, settings) {
        if (time !== date.#time) setTime.call(date, time.ms);
        date.#time = time;
        if (settings !== date.#settings)
          date.#settings = abilitiesOf(date).settingsFor(date.constructor, settings);
      },
      build(Class, time, settings) {
        const date = new Class(time as never);
        // A subclass's constructor may not have passed its argument on.
        if (date.#time !== time) write(date, time, date.#settings);
        if (settings === undefined || settings === date.#settings) return date;
        // What a subclass's constructor has set stays, beneath the given settings.
        const isAsMade = date.#settings === ambientSettings() || Object.hasOwn(Class, EDITION);
        write(date, time, isAsMade ? settings : { ...date.#settings, ...settings });
        return date;
      },
      change: (date, time, settings = date.#settings) => date[CHANGE](time, settings),
    };
  }
}

export const { isCarbon, timeOf, zoneOf, settingsOf, write, build, change }: DateState =
  DateCore[OPEN_STATE]();

function refuseInvalidDate(): never {
  throw new InvalidDateError('time value', NaN, 'this is an invalid date. Check it with isValid() first.');
}

/** The constructor's arguments as a time; the zone alone where Date's constructor gives an invalid date. */
function initialTime(
  Class: HasAbilities,
  first: unknown,
  second: unknown,
  rest: unknown[],
): ZonedTime | Zone {
  if (rest.length > 0 || (typeof first === 'number' && typeof second === 'number')) {
    return initialTime(
      Class,
      getTime.call(Reflect.construct(NativeDate, [first, second, ...rest])),
      undefined,
      [],
    );
  }
  const timezone = second as ZoneInput | undefined;
  if (typeof first === 'number') {
    const zone = creationZone(timezone);
    return Math.abs(first) <= MAX_TIME ? new ZonedTime(Math.trunc(first) + 0, 0, zone) : zone;
  }
  if (!isDate(first) || !Number.isNaN(getTime.call(first)))
    return toTimeIn(Class[ABILITIES], first, timezone, creationSettings(Class));
  return timezone == null && isCarbon(first) ? zoneOf(first) : creationZone(timezone);
}

/** The time of a Carbon. One from a second copy of the package, of any release, is told by its properties. */
function zonedTimeOf(input: unknown): ZonedTime | undefined {
  if (typeof input !== 'object') return undefined;
  if (isCarbon(input)) return timeOf(input);
  if (!isDate(input) || !('tzName' in input && 'micro' in input) || Number.isNaN(+input)) return undefined;
  return new ZonedTime(+input, Number(input.micro) % 1000, toZone(input.tzName as string));
}

/**
 * Reads any date input. A Carbon keeps its own zone, and so does text that names one; all else is
 * seen from `zone`.
 */
export function toTime(
  readers: Readers,
  input: unknown,
  zone: Zone,
  settings = ambientSettings(),
): ZonedTime {
  if (typeof input === 'string') return readers.readText(input, readContext(zone, settings));
  const own = zonedTimeOf(input);
  if (own) return own;
  if (input == null) return clockOf(settings).now(zone);
  const ms = typeof input === 'number' ? input : isDate(input) ? getTime.call(input) : undefined;
  if (ms === undefined) {
    throw new InvalidArgumentError(`Expected a Date, text or epoch milliseconds, not ${quote(input)}.`);
  }
  return Number.isNaN(ms) ? refuseInvalidDate() : new ZonedTime(Math.trunc(ms) + 0, 0, zone);
}

/** Reads the input of a creator. A Carbon moves to the zone if one is given, here or by a factory. */
export function toTimeIn(
  readers: Readers,
  input: unknown,
  timezone?: ZoneInput | null,
  settings?: LocalSettings,
): ZonedTime {
  const time = zonedTimeOf(input);
  if (!time) return toTime(readers, input, creationZone(timezone), settings);
  return time.inZone(timezone == null ? (ambientZone() ?? time.zone) : toZone(timezone));
}

/** Reads the argument of a date's method, with that date's zone and clock. */
export function resolve(date: DateCore, input: unknown): ZonedTime {
  return isCarbon(input) ? timeOf(input) : toTime(abilitiesOf(date), input, zoneOf(date), settingsOf(date));
}

/** A new date of the same class, by default with the same value. A subclass's own fields are copied. */
export function copyOf<Instance extends DateCore>(
  date: Instance,
  time = timeOf(date),
  settings = settingsOf(date),
): Instance {
  const copy = build(classOf<DateClass<Instance>>(date), time, settings);
  return Object.hasOwn(date.constructor, EDITION) ? copy : Object.assign(copy, date);
}

/** The answer of an immutable date to an assignment or one of Date's setters. */
export function refuseMutation(name: string): never {
  throw new ImmutableError(
    `A CarbonImmutable cannot be changed through ${name}. Use set() and keep the copy that it returns, or toMutable().`,
  );
}

/** The prototype of a class that a caller gave for making dates. Any other class is refused. */
export function datePrototypeOf(dateClass: unknown): DateCore {
  const prototype: unknown = Object(dateClass).prototype;
  if (prototype instanceof DateCore) return prototype;
  throw new InvalidArgumentError(
    `The date class must be Carbon, CarbonImmutable or a subclass, not ${quote(dateClass)}.`,
  );
}

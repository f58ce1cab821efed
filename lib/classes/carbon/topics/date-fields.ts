import { roundHalfAway, toIntegerIn } from '../../../support/numbers';
import { defineAccessor, isPlainObject } from '../../../support/objects';
import { WORDED_FIELDS } from '../internals/abilities';
import { change, refuseMutation, timeOf } from '../internals/date-core';
import { ACCESSORS, findField, refuseField, withField } from '../internals/field-table';
import type { GettableFields, ReadOnlyFields, SettableFields } from '../internals/field-types';
import { DateBasics } from './date-basics';

export interface DateFields extends ReadOnlyFields {}

/** Reading and writing properties. */
export abstract class DateFields extends DateBasics {
  /**
   * Reads a property by its name.
   * @example date.get('dayOfYear')
   */
  get<Name extends keyof GettableFields>(name: Name): GettableFields[Name];
  /** Reads a property whose name is not known to the compiler, such as that of a `getName` macro. */
  get(name: string): unknown;
  get(name: string): unknown {
    const field = findField(this, name);
    return field ? field.read(timeOf(this), this) : refuseField(this, name, 'read');
  }

  /**
   * Writes a property by its name. A value out of bounds overflows, and the microseconds stay.
   * @example date.set('month', 1)
   */
  set<Name extends keyof SettableFields>(name: Name, value: SettableFields[Name]): this;
  /** Writes several properties in the order given. If one fails, none is written. */
  set(values: Partial<SettableFields>): this;
  /** Writes a property whose name is not known to the compiler, such as that of a `setName` macro. */
  set<Name extends string>(name: Name extends keyof SettableFields ? never : Name, value: unknown): this;
  set(name: string | object, value?: unknown): this {
    const entries: [string, unknown][] = isPlainObject(name)
      ? Object.entries(name)
      : [[name as string, value]];
    return change(
      this,
      entries.reduce((time, entry) => withField(this, time, ...entry), timeOf(this)),
    );
  }

  /** Whether the date holds a time, unlike `new Carbon(NaN)`, and its year is not 0, which the calendar lacks. */
  isValid(): boolean {
    return !Number.isNaN(this.getTime()) && timeOf(this).year !== 0;
  }

  /** Whole seconds since the epoch. */
  getTimestamp(): number {
    return timeOf(this).timestamp;
  }

  /** The same as `getTimestamp`. */
  unix(): number {
    return this.getTimestamp();
  }

  /** Milliseconds since the epoch, rounded as in PHP. `getTime()` floors them. */
  getTimestampMs(): number {
    return this.getPreciseTimestamp(3);
  }

  /** The time since the epoch, rounded to that many digits of a second: 6 gives microseconds. */
  getPreciseTimestamp(precision = 6): number {
    const { ms, micro } = timeOf(this);
    const digits = toIntegerIn(precision, 'precision', -12, 12);
    return digits >= 3
      ? ms * 10 ** (digits - 3) + Math.round(micro / 10 ** (6 - digits))
      : roundHalfAway(ms / 10 ** (3 - digits));
  }
}

function defineField(name: string, get: (this: DateFields) => unknown): void {
  defineAccessor(DateFields.prototype, name, get, function (value: unknown) {
    if (!this.isMutable()) refuseMutation(`an assignment to ${name}`);
    change(this, withField(this, timeOf(this), name, value));
  });
}

ACCESSORS.forEach(({ read }, name) =>
  defineField(name, function () {
    return read(timeOf(this), this);
  }),
);

// In the lite entry these throw, where a missing property would pass silently as `undefined`.
for (const name of WORDED_FIELDS) {
  defineField(name, function () {
    return this.get(name);
  });
}

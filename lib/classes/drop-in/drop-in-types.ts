import type { Numeric } from '../../support/numbers';
import type { Carbon } from '../carbon/carbon';
import type { DateMethods } from '../carbon/date-methods';
import type { WithDetachedCreators } from '../carbon/internals/detached-creators';
import type { Macro, Mixin } from '../configuration/settings';

/** In an intersection these signatures come before Carbon's, and the whole stays assignable to `Carbon`. */
type DateFirst = {
  /** Date's own: 99 is 1999, and the result is the time value. Carbon's is `set('year', 99)`. */
  setYear(year: Numeric, ...ignored: unknown[]): number;
  /** Date's own: `'Tue Dec 31 2024'`, in the host's zone. Carbon's is `format('Y-m-d')`. */
  toDateString(): string;
  /** Date's own: `'13:00:00 GMT-0500 (…)'`, in the host's zone. Carbon's is `format('H:i:s')`. */
  toTimeString(): string;
} & Carbon;

/** What the `Date` of `carbon-datetime/drop-in` makes: a `Carbon` that answers Date's methods as a `Date`. */
export interface DropInDate extends DateFirst {}

type CarbonStatics = Omit<
  WithDetachedCreators<typeof DateMethods, DropInDate>,
  'prototype' | 'now' | 'parse' | 'macro' | 'mixin'
>;

/** Date's constructor and statics, with the rest of Carbon's statics. */
export interface DropInDateConstructor extends CarbonStatics, Pick<DateConstructor, 'now' | 'parse'> {
  /** As Date's constructor: a bare day is UTC, and junk is an invalid date. With nothing, it is now. */
  new (value?: number | string | Date): DropInDate;
  /** As Date's constructor: the month counts from 0, and the fields are read in the host's zone. */
  new (
    year: number,
    monthIndex: number,
    day?: number,
    hours?: number,
    minutes?: number,
    seconds?: number,
    milliseconds?: number,
  ): DropInDate;
  /** The current time as text. */
  (): string;
  /** `instanceof` narrows to this type. It is true for a native date, so it promises no more than one has. */
  readonly prototype: Date;
  /** Adds a method to every Carbon, as `Carbon.macro` does. */
  macro(name: string, macro: Macro<DropInDate>): void;
  /** Adds several methods to every Carbon, as `Carbon.mixin` does. */
  mixin(mixin: Mixin<DropInDate>): void;
}

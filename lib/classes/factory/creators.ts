import type { DateMethods } from '../carbon/date-methods';
import type { DateInput } from '../carbon/internals/date-core';
import type { FieldInput } from '../carbon/internals/date-creators';
import type { ZoneInput } from '../time-zone/basic-time-zone';

/** The statics of dates that a factory offers too. */
export const CREATORS = [
  'now',
  'today',
  'tomorrow',
  'yesterday',
  'parse',
  'tryParse',
  'parseStrict',
  'parseFromLocale',
  'instance',
  'make',
  'create',
  'createStrict',
  'createSafe',
  'createFromDate',
  'createMidnightDate',
  'createFromTime',
  'createFromTimeString',
  'createFromTimestamp',
  'createFromTimestampUTC',
  'createFromTimestampMs',
  'createFromTimestampMsUTC',
  'createFromFormat',
  'createFromIsoFormat',
  'createFromStrftime',
  'createFromLocaleFormat',
  'createFromLocaleIsoFormat',
  'createFromId',
  'from',
  'fromSerialized',
  'minValue',
  'maxValue',
] as const;

type Statics = Pick<typeof DateMethods, Exclude<(typeof CREATORS)[number], 'create' | 'make' | 'tryParse'>>;

/** Each static with a factory's type of date. Mapping over the statics keeps their doc comments. */
type PlainCreators<Instance> = { [Name in keyof Statics]: (...args: Parameters<Statics[Name]>) => Instance };

/** The ways in which a factory makes a date. Each is the static of that name, with the factory's zone and settings. */
export interface Creators<Instance> extends PlainCreators<Instance> {
  /** A date from its fields, with January as month 1. */
  create(
    year?: FieldInput,
    month?: FieldInput,
    day?: FieldInput,
    hour?: FieldInput,
    minute?: FieldInput,
    second?: FieldInput,
    timezone?: ZoneInput | null,
  ): Instance;
  /** The same as `parse`. */
  create(time: string | Date, timezone?: ZoneInput | null): Instance;
  /** A copy of a date in the factory's zone. */
  make(value: Date | number, timezone?: ZoneInput | null): Instance;
  /** A date from a date, text or epoch milliseconds, or else `null`. */
  make(value: unknown, timezone?: ZoneInput | null): Instance | null;
  /** Like `parse`, but gives `null` where that throws. */
  tryParse(time?: DateInput, timezone?: ZoneInput | null): Instance | null;
}

// The fields, for the classes of either edition.
import { build } from '../../classes/carbon/internals/date-core';
import { type IntervalInput, isInterval } from '../../classes/carbon/internals/duration-input';
import { toDuration } from '../../classes/carbon/internals/interval-input';
import { buildInterval } from '../../classes/interval/internals/interval-core';
import { toZone, type ZoneInput } from '../../classes/time-zone/basic-time-zone';
import type { Family } from '../../classes/configuration/edition';
import { type Carbon, CarbonImmutable, type CarbonInterval } from '../../index';
import { toText } from '../../support/text';
import { Translator } from '../../text/locale/translator';
import { readIsoDuration } from '../../text/spans/iso-duration';
import { completeIsoEnd, splitIsoParts } from '../../text/spans/iso-period';
import { toUnit, Unit } from '../../values/calendar/units';
import type { Zone } from '../../values/zone/zone';
import { type CarbonDate, dateOn, type DayClasses } from '../plain-date/carbon-date';
import type { DayInput } from '../plain-date/day-input';
import { settingsBeside } from '../plain-date/inherited-settings';
import { CarbonRange, type RangeClasses, rangeOf } from '../range/carbon-range';
import type { RangePoint } from '../range/range-input';
import { spanOf } from '../range/range-state';
import { type Bounds, dayBounds, durationBounds, instantBounds, timeBounds } from './bounds';
import {
  AMOUNT_KEYS,
  type DateTimeFields,
  DAY_KEYS,
  expected,
  isRecord,
  readEnd,
  readInstant,
  readStrictDay,
  readStrictDuration,
  readTime,
  TIME_LIMITS,
  type TimeFields,
} from './readers';
import { type Field, fieldOf, type JsonSchema, readPart } from './standard';

/** The options of the fields that read instants. */
export interface FieldOptions<Limit = never> extends Bounds<Limit> {
  /** The zone that values are read in and seen from. Without it, a date and time as text needs an offset. */
  readonly timezone?: ZoneInput | null;
}

/** The options of the fields that can read what people type. */
export interface LocaleFieldOptions<Limit = never> extends FieldOptions<Limit> {
  /** Also takes text as `parseStrict` reads it in this locale: `15/05/2024`, `15 mai 2024 à 14h30`. */
  readonly locale?: string | null;
}

/** What `dateTimeField` reads. */
export type InstantInput = Date | string | DateTimeFields;
/** What `rangeField` reads. */
export type RangeFieldInput = { start: InstantInput; end: InstantInput } | readonly InstantInput[] | string;

const zoneOf = (options?: FieldOptions<unknown>): Zone | undefined =>
  options?.timezone == null ? undefined : toZone(options.timezone);

const localeOf = (options?: LocaleFieldOptions<unknown>): Translator | undefined =>
  options?.locale == null ? undefined : Translator.get(options.locale);

/** No schema can describe what people type. */
const typedForms = (locale?: Translator): JsonSchema[] => (locale ? [{ type: 'string' }] : []);

const CLOCK = '([01]\\d|2[0-3]):[0-5]\\d(:[0-5]\\d(\\.\\d{1,9})?)?';

const text = (format: string): JsonSchema => ({ type: 'string', format });
const integer = (minimum: number, maximum: number): JsonSchema => ({ type: 'integer', minimum, maximum });
const object = (properties: object, required: readonly string[]): JsonSchema => ({
  type: 'object',
  properties,
  required,
  additionalProperties: false,
});

const dayProperties = (): object => ({
  year: { type: 'integer' },
  month: integer(1, 12),
  day: integer(1, 31),
});
const timeProperties = (): object =>
  Object.fromEntries(Object.entries(TIME_LIMITS).map(([name, max]) => [name, integer(0, max)]));

/** The format `date-time` demands an offset, so local text has a pattern of its own. */
function instantForms(zone?: Zone): JsonSchema[] {
  const local = { type: 'string', pattern: `^\\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\\d|3[01])[T ]${CLOCK}$` };
  const fields = object({ ...dayProperties(), ...timeProperties(), tz: { type: 'string' } }, DAY_KEYS);
  return [text('date-time'), ...(zone ? [local] : []), fields];
}

export function dateFieldOf(
  classes: DayClasses,
  options?: LocaleFieldOptions<DayInput>,
): Field<DayInput, CarbonDate> {
  const [zone, locale] = [zoneOf(options), localeOf(options)];
  const within = dayBounds(options, zone);
  const input = { anyOf: [text('date'), object(dayProperties(), DAY_KEYS), ...typedForms(locale)] };
  return fieldOf(
    (value) => dateOn(classes, within(readStrictDay(value, zone, locale)), value),
    input,
    text('date'),
  );
}

export function dateTimeFieldOf(
  classes: Family,
  options?: LocaleFieldOptions<RangePoint>,
): Field<InstantInput, Carbon> {
  const [zone, locale] = [zoneOf(options), localeOf(options)];
  const within = instantBounds(options, zone);
  const read = (value: unknown): Carbon =>
    build(classes.Carbon, within(readInstant(value, zone, locale)), settingsBeside(value));
  return fieldOf(read, { anyOf: [...instantForms(zone), ...typedForms(locale)] }, text('date-time'));
}

/** A time of day as `'14:30:00'`, from `'14:30'`, `'14:30:00.25'` or `{ hour, minute, second, microsecond }`. */
export function timeField(options?: Bounds<string | TimeFields>): Field<string | TimeFields, string> {
  const within = timeBounds(options);
  // The format `time` demands an offset, which a time of day does not have.
  const pattern = { type: 'string', pattern: `^${CLOCK}$` };
  return fieldOf(
    (value) => within(readTime(value)),
    { anyOf: [pattern, object(timeProperties(), ['hour'])] },
    pattern,
  );
}

export function durationFieldOf(
  { CarbonInterval }: Family,
  options?: Bounds<IntervalInput | number>,
): Field<IntervalInput | number, CarbonInterval> {
  const within = durationBounds(options);
  const read = (value: unknown): CarbonInterval => {
    const duration = within(isInterval(value) ? toDuration(value) : readStrictDuration(value));
    return isInterval(value) ? new CarbonInterval(value) : buildInterval(CarbonInterval, duration);
  };
  const properties = Object.fromEntries(AMOUNT_KEYS.map((name) => [name, { type: 'number' }]));
  const amounts = { type: 'object', properties, minProperties: 1, additionalProperties: false };
  return fieldOf(read, { anyOf: [text('duration'), { type: 'number' }, amounts] }, text('duration'));
}

/** Each date in the text must be as strict as an end in an array, once a short end is completed. */
function readRangeText(text: string, zone?: Zone): CarbonRange {
  const range = CarbonRange.parse(text, zone?.name);
  const [first, second] = splitIsoParts(text).filter((piece) => !readIsoDuration(piece));
  if (!range.start || !range.end) return expected('a range with both ends', text);
  readEnd(first, zone);
  if (second) readEnd(completeIsoEnd(first, second), zone);
  return range;
}

function readRange(value: unknown, zone?: Zone): CarbonRange {
  if (value instanceof CarbonRange && !(value.start && value.end))
    return expected('a range with both ends', String(value));
  if (value instanceof CarbonRange) return new CarbonRange(value.start, value.end, zone?.name);
  if (typeof value === 'string') return readRangeText(value, zone);
  const isPair = Array.isArray(value) && value.length === 2;
  if (!isPair && !isRecord(value, ['start', 'end'])) return expected('{ start, end } or [start, end]', value);
  const [start, end] = (isPair ? [0, 1] : ['start', 'end']).map((key) =>
    readPart(key, () => {
      const given: unknown = Reflect.get(value, key);
      return build(CarbonImmutable, readEnd(given, zone), settingsBeside(given));
    }),
  );
  return new CarbonRange(start, end, zone?.name);
}

export function rangeFieldOf(
  classes: RangeClasses,
  options?: FieldOptions<RangePoint>,
): Field<RangeFieldInput, CarbonRange> {
  const zone = zoneOf(options);
  const within = instantBounds(options, zone);
  const read = (value: unknown): CarbonRange => {
    const range = readRange(value, zone);
    const [start, end] = spanOf(range);
    within(start);
    // The end is not in the range, so it may be the midnight after a day that is the limit.
    within(end, start.compare(end) < 0);
    return rangeOf(classes, [start, end], range.start);
  };
  const iso = { type: 'string', pattern: '^[^/]+/[^/]+$' };
  const bracketed = { type: 'string', pattern: '^([^/[]|\\[[^\\]]+\\])+/([^/[]|\\[[^\\]]+\\])+$' };
  const end = { anyOf: [...instantForms(zone), text('date')] };
  const pair = { type: 'array', items: end, minItems: 2, maxItems: 2 };
  const input = { anyOf: [object({ start: end, end }, ['start', 'end']), pair, iso, bracketed] };
  return fieldOf(read, input, iso);
}

/** A unit such as `'week'`, from its name in any letter case, singular or plural. */
export function unitField(): Field<string, Unit> {
  const names = Object.values(Unit);
  const input = { type: 'string', enum: [...names, ...names.map((name) => name.toUpperCase())] };
  return fieldOf((value) => toUnit(toText(value, 'unit')).name, input, { type: 'string', enum: names });
}

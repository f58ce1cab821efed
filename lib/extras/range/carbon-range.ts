import { build, timeOf } from '../../classes/carbon/internals/date-core';
import { type IntervalInput, isInterval } from '../../classes/carbon/internals/duration-input';
import { toDuration, withUnit } from '../../classes/carbon/internals/interval-input';
import { creationZone } from '../../classes/configuration/ambient';
import type { Family } from '../../classes/configuration/edition';
import { translatorOf } from '../../classes/configuration/settings-input';
import type { ZoneInput } from '../../classes/time-zone/basic-time-zone';
import { Carbon, CarbonImmutable, CarbonInterval, CarbonPeriod } from '../../index';
import { bindStatics } from '../../support/bind-statics';
import { InvalidArgumentError, UnreachableError } from '../../support/errors';
import type { Numeric } from '../../support/numbers';
import { INSPECT } from '../../support/objects';
import { toText } from '../../support/text';
import { type Carbon2, CLASSES, classesOf, isEntryClass, type Made } from '../../twins';
import type { UnitName } from '../../values/calendar/units';
import { startOfDayIn } from '../plain-date/day-values';
import { settingsBeside } from '../plain-date/inherited-settings';
import { formatIntlSpan } from './intl-range';
import { writeIsoInstant } from './iso-range';
import {
  type Ends,
  endsOf,
  hasEnds,
  type OpenRangeInput,
  type RangeInput,
  type RangePoint,
  readPoint,
  readSpan,
  readSpans,
} from './range-input';
import { holdSpan, mendCopiedEnds, spanOf } from './range-state';
import {
  type Boundary,
  gapsBetween,
  hasLength,
  isOpenEnd,
  mergeSpans,
  multiplesOf,
  overlapOf,
  type Span,
  splitSpan,
  subtractSpans,
} from './spans';

/** A range whose start or end may be open. */
export type OpenRange<Edition extends Carbon2 = Carbon2> = CarbonRange<null, null, Edition>;

/** `null` if an end may be open. `instanceof` narrows a type argument to `any`, which counts as closed. */
type NullIf<Open> = [Open] extends [undefined] ? never : null;

/** The classes of one edition, with its range. */
export interface RangeClasses extends Family {
  CarbonRange: new (start: Date | null, end: Date | null) => OpenRange;
}

/** A range with the settings of `source`. The caller knows its edition, and which ends can be open. */
export function rangeOf<Range extends OpenRange>(classes: RangeClasses, span: Span, source?: unknown): Range {
  const settings = settingsBeside(source);
  const [start, end] = span.map((time) => (isOpenEnd(time) ? null : build(CarbonImmutable, time, settings)));
  return new classes.CarbonRange(start, end) as Range;
}

const sourceOf = ({ start, end }: OpenRange): unknown => start ?? end;
const spanBeside = (range: OpenRange, other: unknown): Span =>
  readSpan(other, spanOf(range)[0].zone, false, sourceOf(range));
const rangesLike = <Range extends OpenRange>(range: OpenRange, spans: Span[]): Range[] =>
  spans.map((span) => rangeOf(classesOf(range), span, sourceOf(range)));

function closedSpanOf(range: OpenRange, member: string): Span {
  const span = spanOf(range);
  if (!span.some(isOpenEnd)) return span;
  throw new InvalidArgumentError(
    `${member}() needs both ends, and ${range} is open. Close it with intersection().`,
  );
}

function customSteps(step: CarbonInterval, range: OpenRange): Boundary {
  const [Class, settings] = [classesOf<Family>(range).CarbonImmutable, settingsBeside(range.start)];
  return (_, previous) => {
    const next = timeOf(step.convertDate(build(Class, previous, settings)));
    if (hasLength([previous, next])) return next;
    throw new UnreachableError('The step must move forward. Give a positive one.');
  };
}

/**
 * An immutable stretch of time. It holds its start and not its end, so adjacent ranges do not overlap.
 * @example new CarbonRange('2024-01-15 09:00', '2024-01-15 10:30').contains('2024-01-15 10:30') // false
 */
export class CarbonRange<
  out OpenStart extends null = never,
  out OpenEnd extends null = never,
  out Edition extends Carbon2 = Carbon2,
> {
  static readonly [CLASSES]: RangeClasses = {
    Carbon,
    CarbonImmutable,
    CarbonInterval,
    CarbonPeriod,
    CarbonRange,
  };

  /** The first instant of the range, or `null` if it has no start. */
  declare readonly start: Made<Edition, 'CarbonImmutable'> | NullIf<OpenStart>;
  /** The first instant after the range, or `null` if it has no end. */
  declare readonly end: Made<Edition, 'CarbonImmutable'> | NullIf<OpenEnd>;

  /** An end without a zone of its own is in that of the start. With `timezone`, both are seen from there. */
  constructor(start: RangePoint, end: RangePoint, timezone?: ZoneInput | null);
  /** With `null`, the range has no end. */
  constructor(start: RangePoint, end: RangePoint | OpenEnd, timezone?: ZoneInput | null);
  /** With `null`, the range has no start. */
  constructor(start: RangePoint | OpenStart, end: RangePoint, timezone?: ZoneInput | null);
  /** Either end may be `null`. */
  constructor(start: RangePoint | OpenStart, end: RangePoint | OpenEnd, timezone?: ZoneInput | null);
  /** From `{ start, end }`, `[start, end]` or ISO 8601 text. */
  constructor(range: RangeInput);
  /** From `{ start, end }` or `[start, end]`, of which either may be `null`. */
  constructor(range: Ends<RangePoint | OpenStart, RangePoint | OpenEnd>);
  constructor(first: unknown, second?: unknown, timezone?: ZoneInput | null) {
    const range = second === undefined ? first : [first, second];
    const span = readSpan(range, creationZone(timezone), timezone != null);
    const [start, end] = endsOf(range);
    holdSpan(this, span, [settingsBeside(start, end), settingsBeside(end, start)]);
    // A subclass has yet to add its own fields.
    if (isEntryClass(new.target)) Object.freeze(this);
  }

  /** Reads ISO 8601 text in which `..` stands for an open end. */
  static parse(text: `../${string}` | `${string}/..`, timezone?: ZoneInput | null): OpenRange;
  /**
   * Reads ISO 8601 strictly: `start/end`, `start/duration` or `duration/end`. If the text may have `..` for
   * an end, declare the result as an `OpenRange`.
   * @example CarbonRange.parse('2024-01-15T09:00/PT90M', 'Europe/Paris')
   */
  static parse(text: string, timezone?: ZoneInput | null): CarbonRange;
  static parse(text: string, timezone?: ZoneInput | null): OpenRange {
    return rangeOf(this[CLASSES], readSpan(toText(text, 'range'), creationZone(timezone), timezone != null));
  }

  /**
   * The whole days from the first through the last, which is included.
   * @example CarbonRange.ofDays('2025-01-06', '2025-01-09').end // January 10, 00:00
   */
  static ofDays(first: RangePoint, last: RangePoint, timezone?: ZoneInput | null): CarbonRange {
    const settings = settingsBeside(first, last);
    const given = readPoint(first, creationZone(timezone), settings);
    const zone = timezone == null ? given.zone : creationZone(timezone);
    const [from, through] = [given, readPoint(last, zone, settings)].map(
      (time) => (timezone == null ? time : time.inZone(zone)).epochDay,
    );
    if (through < from) throw new InvalidArgumentError('The last day is before the first. Swap them.');
    const start = build(CarbonImmutable, startOfDayIn(from, zone), settings);
    return rangeOf(this[CLASSES], [timeOf(start), startOfDayIn(through + 1, zone)], start);
  }

  /** The fewest ranges that cover the same instants, in order and in O(n log n). Adjacent ranges join. */
  static merge(ranges: Iterable<RangeInput>): CarbonRange[];
  /** The same, of ranges that may be open. */
  static merge(ranges: Iterable<OpenRangeInput>): OpenRange[];
  static merge(ranges: Iterable<OpenRangeInput>): OpenRange[] {
    const [spans, source] = readSpans(ranges, 'merge');
    return mergeSpans(spans).map((span) => rangeOf(this[CLASSES], span, source));
  }

  /** What lies between some ranges and in none of them, in order. */
  static gaps(ranges: Iterable<OpenRangeInput>): CarbonRange[] {
    const [spans, source] = readSpans(ranges, 'gaps');
    return gapsBetween(spans).map((span) => rangeOf(this[CLASSES], span, source));
  }

  /** Whether the range ends where it starts, and so holds no instant. */
  isEmpty(): boolean {
    return !hasLength(spanOf(this));
  }

  /** The interval from the start to the end, on the calendar of the start's zone. Its totals are exact. */
  duration(): Made<Edition, 'CarbonInterval'> {
    const [start, end] = closedSpanOf(this, 'duration');
    return classesOf<Family>(this).CarbonInterval.diff(
      this.start,
      build(CarbonImmutable, end.inZone(start.zone)),
    );
  }

  /** Whether an instant, or the whole of another range, is inside. Text is an instant. */
  contains(value: RangePoint | OpenRangeInput): boolean {
    const [start, end] = spanOf(this);
    if (hasEnds(value) || Array.isArray(value)) {
      const other = spanBeside(this, value);
      return start.compare(other[0]) <= 0 && other[1].compare(end) <= 0;
    }
    const point = readPoint(value, start.zone, settingsBeside(sourceOf(this)));
    return start.compare(point) <= 0 && point.compare(end) < 0;
  }

  /** Whether the ranges share an instant. Adjacent and empty ones do not. */
  overlaps(other: OpenRangeInput): boolean {
    return overlapOf(spanOf(this), spanBeside(this, other)) !== undefined;
  }

  /** Whether both start and end at the same instants, in whatever zones. */
  eq(other: OpenRangeInput): boolean {
    const ends = spanBeside(this, other);
    return spanOf(this).every((time, index) => time.compare(ends[index]) === 0);
  }

  /** What the ranges share, or `null` if they do not overlap. */
  intersection(other: RangeInput): CarbonRange<never, never, Edition> | null;
  /** What this range shares with one that may be open. */
  intersection(other: OpenRangeInput): CarbonRange<OpenStart, OpenEnd, Edition> | null;
  intersection(other: OpenRangeInput): OpenRange<Edition> | null {
    const overlap = overlapOf(spanOf(this), spanBeside(this, other));
    return overlap ? rangeOf<OpenRange<Edition>>(classesOf(this), overlap, sourceOf(this)) : null;
  }

  /** What any of the ranges covers, in order: one range if they overlap or are adjacent. */
  union(...others: RangeInput[]): CarbonRange<OpenStart, OpenEnd, Edition>[];
  /** The same, with ranges that may be open. */
  union(...others: OpenRangeInput[]): OpenRange<Edition>[];
  union(...others: OpenRangeInput[]): OpenRange<Edition>[] {
    return rangesLike(this, mergeSpans([spanOf(this), ...others.map((other) => spanBeside(this, other))]));
  }

  /**
   * The parts of this range that none of the others covers, in order.
   * @example workday.difference(...meetings) // the free slots
   */
  difference(...others: OpenRangeInput[]): CarbonRange<OpenStart, OpenEnd, Edition>[] {
    const holes = others.map((other) => spanBeside(this, other));
    return rangesLike(this, subtractSpans(spanOf(this), holes));
  }

  /**
   * Cuts the range into adjacent pieces of a step; the last may be shorter. Months do not drift.
   * @example range.split('30 minutes'); range.split(1, 'month')
   */
  split(
    ...args: [step: IntervalInput] | [value: Numeric, unit: UnitName]
  ): CarbonRange<never, never, Edition>[] {
    const [first, unit] = args;
    const span = closedSpanOf(this, 'split');
    const step = withUnit(first, unit);
    const boundary =
      isInterval(step) && step.getStep() ? customSteps(step, this) : multiplesOf(toDuration(step), span);
    return rangesLike(this, splitSpan(span, boundary));
  }

  /**
   * Formats through Intl's `formatRange`, in the zone and locale of the start. Without a time of day, it ends
   * on the last day that the range holds.
   * @example CarbonRange.ofDays('2025-01-06', '2025-01-09').toIntlString({ dateStyle: 'medium' }) // 'Jan 6 – 9, 2025'
   */
  toIntlString(options?: Intl.DateTimeFormatOptions, locale?: string | null): string {
    return formatIntlSpan(
      spanOf(this),
      options,
      translatorOf(settingsBeside(sourceOf(this))).getLocale(),
      locale,
    );
  }

  /** `'2024-01-15T09:00:00+01:00/2024-01-15T10:30:00+01:00'`, with any microseconds. `parse` reads it back. */
  toIso8601String(): string {
    return spanOf(this).map(writeIsoInstant).join('/');
  }

  /** The ISO 8601 text. */
  toString(): string {
    return this.toIso8601String();
  }

  /** The ISO 8601 text. */
  toJSON(): string {
    return this.toIso8601String();
  }

  /** What `console.log` shows. */
  [INSPECT](): string {
    return `${this.constructor.name} ${this.toIso8601String()}`;
  }
}

mendCopiedEnds(CarbonRange.prototype);
bindStatics(CarbonRange, (name) => name === 'parse');

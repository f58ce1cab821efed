// Reading instants and ranges, in every form that members take.
import { readDate } from '../../classes/carbon/internals/date-input';
import { creationZone, readContext } from '../../classes/configuration/ambient';
import type { LocalSettings } from '../../classes/configuration/settings';
import { InvalidArgumentError, quote } from '../../support/errors';
import type { ZonedTime } from '../../values/time/zoned-time';
import type { Zone } from '../../values/zone/zone';
import { isDayFields, readFields } from '../plain-date/day-input';
import { type DayFields, startOfDayIn } from '../plain-date/day-values';
import { settingsBeside } from '../plain-date/inherited-settings';
import { readIsoSpan, writeIsoInstant } from './iso-range';
import { openEnd, openStart, type Span } from './spans';

/** An instant: any `Date`, text for Carbon's parser, epoch milliseconds, or the start of a `CarbonDate`. */
export type RangePoint = Date | string | number | DayFields;

/** A range as members take it: a `CarbonRange`, its two ends, or ISO 8601 text. */
export type RangeInput = Ends<RangePoint, RangePoint> | string;

/** A range whose start or end may be `null`, which leaves it open. */
export type OpenRangeInput = Ends<RangePoint | null, RangePoint | null> | string;

export type Ends<Start, End> =
  { readonly start: Start; readonly end: End } | readonly [start: Start, end: End];

export const hasEnds = (value: unknown): value is { start: unknown; end: unknown } =>
  typeof value === 'object' && value !== null && 'start' in value && 'end' in value;

export const endsOf = (range: unknown): unknown[] =>
  hasEnds(range) ? [range.start, range.end] : Array.isArray(range) ? range : [];

export function readPoint(point: unknown, zone: Zone, settings: LocalSettings): ZonedTime {
  if (isDayFields(point) && !('hour' in point)) return startOfDayIn(readFields(point), zone);
  // Carbon reads these as now, which would hide a missing value.
  if (point == null || (typeof point === 'string' && !point.trim())) {
    throw new InvalidArgumentError(`Expected a date, not ${quote(point)}.`);
  }
  return readDate(point, zone, settings);
}

/**
 * Reads a range in any form. Ends without a zone are in `zone`; with `move`, all are seen from it.
 * Text follows the clock of the other end, or else that of `beside`.
 */
export function readSpan(range: unknown, zone: Zone, move = false, beside?: unknown): Span {
  const place = (time: ZonedTime): ZonedTime => (move ? time.inZone(zone) : time);
  const ends = endsOf(range);
  const settings = settingsBeside(ends[0], ends[1], beside);
  if (typeof range === 'string') return inOrder(readIsoSpan(range, readContext(zone, settings), place));
  if (ends.length !== 2) {
    throw new InvalidArgumentError(`Expected a range, { start, end } or [start, end], not ${quote(range)}.`);
  }
  const start = ends[0] === null ? undefined : place(readPoint(ends[0], zone, settings));
  const endZone = start?.zone ?? zone;
  const end = ends[1] === null ? openEnd(endZone) : place(readPoint(ends[1], endZone, settings));
  return inOrder([start ?? openStart(end.zone), end]);
}

function inOrder(span: Span): Span {
  if (span[0].compare(span[1]) <= 0) return span;
  const [start, end] = span.map(writeIsoInstant);
  throw new InvalidArgumentError(`The range ends at ${end}, before its start at ${start}. Swap them.`);
}

/** Reads a list of ranges, and gives the date whose settings the results keep. */
export function readSpans(
  ranges: Iterable<OpenRangeInput>,
  member: string,
): [spans: Span[], source: unknown] {
  if (typeof ranges !== 'object' || !(Symbol.iterator in Object(ranges))) {
    throw new InvalidArgumentError(`${member}() takes one array of ranges, not ${quote(ranges)}.`);
  }
  const zone = creationZone();
  const all = [...ranges];
  const [start, end] = endsOf(all[0]);
  return [all.map((range) => readSpan(range, zone, false, start ?? end)), start ?? end];
}

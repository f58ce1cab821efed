// Half-open spans of time as pairs: merging, subtracting and splitting.
import { totalMicros } from '../../values/duration/cascade';
import {
  addDuration,
  type Duration,
  durationOf,
  hasNegativeField,
  withSignInFlag,
} from '../../values/duration/duration';
import { STANDARD_SCALE } from '../../values/duration/cascade-factors';
import { writeExactIsoDuration } from '../../text/spans/iso-duration';
import { attempt, InvalidArgumentError } from '../../support/errors';
import { elapsedMicros } from '../../values/time/time-difference';
import { MAX_TIME, ZonedTime } from '../../values/time/zoned-time';
import type { Zone } from '../../values/zone/zone';

/** From the start, which is inside, to the end, which is not. */
export type Span = readonly [start: ZonedTime, end: ZonedTime];

/** The end of the piece with that number, from 1, given where the piece starts. */
export type Boundary = (index: number, previous: ZonedTime) => ZonedTime;

/** A split is held in memory, so a step that is far too small must fail before it fills the heap. */
const MAX_PIECES = 1_000_000;

/** An open end is a microsecond beyond every date, so it compares as any other time does. */
export const openStart = (zone: Zone): ZonedTime => new ZonedTime(-MAX_TIME, -1, zone);
export const openEnd = (zone: Zone): ZonedTime => new ZonedTime(MAX_TIME, 1000, zone);
export const isOpenEnd = ({ micro }: ZonedTime): boolean => micro < 0 || micro > 999;

export const hasLength = ([start, end]: Span): boolean => start.compare(end) < 0;
const earlier = (a: ZonedTime, b: ZonedTime): ZonedTime => (b.compare(a) < 0 ? b : a);
const later = (a: ZonedTime, b: ZonedTime): ZonedTime => (b.compare(a) > 0 ? b : a);

/** What two spans share, if anything. */
export function overlapOf(first: Span, second: Span): Span | undefined {
  const overlap: Span = [later(first[0], second[0]), earlier(first[1], second[1])];
  return hasLength(overlap) ? overlap : undefined;
}

/** The fewest spans that cover the same instants, in order. */
export function mergeSpans(spans: readonly Span[]): Span[] {
  const merged: [ZonedTime, ZonedTime][] = [];
  for (const [start, end] of spans.filter(hasLength).sort((a, b) => a[0].compare(b[0]))) {
    const last = merged.at(-1);
    if (last && start.compare(last[1]) <= 0) last[1] = later(last[1], end);
    else merged.push([start, end]);
  }
  return merged;
}

/** The parts of a span that lie in none of the holes, in order. */
export function subtractSpans([start, end]: Span, holes: readonly Span[]): Span[] {
  const parts: Span[] = [];
  let from = start;
  for (const hole of mergeSpans(holes)) {
    parts.push([from, earlier(end, hole[0])]);
    from = later(from, hole[1]);
  }
  parts.push([from, end]);
  return parts.filter(hasLength);
}

/** What lies between some spans and in none of them, in order. */
export function gapsBetween(spans: readonly Span[]): Span[] {
  const merged = mergeSpans(spans);
  return merged.slice(1).map(([start], index) => [merged[index][1], start]);
}

function refuseSmallStep(): never {
  throw new InvalidArgumentError(
    `The step would cut the range into more than ${MAX_PIECES} pieces. Use a larger one, or walk a CarbonPeriod.`,
  );
}

/** Each boundary is a multiple of the step from the start, so a short month or a clock change leaves no drift. */
export function multiplesOf(duration: Duration, [start, end]: Span): Boundary {
  const step = withSignInFlag(duration);
  const length = totalMicros(step, STANDARD_SCALE);
  if (length <= 0 || hasNegativeField(step)) {
    throw new InvalidArgumentError(`The step must be positive, not ${writeExactIsoDuration(step)}.`);
  }
  if (elapsedMicros(start, end) / length > MAX_PIECES) refuseSmallStep();
  const multiple = (index: number): Duration => durationOf((field) => step[field] * index);
  // A boundary outside the range of Date is past the end.
  return (index) => attempt(() => addDuration(start, multiple(index), 1, undefined, false)) ?? end;
}

/** Cuts a span at the boundaries. The last piece may be short. */
export function splitSpan([start, end]: Span, boundary: Boundary): Span[] {
  const pieces: Span[] = [];
  for (let index = 1, from = start; from.compare(end) < 0; index++) {
    if (index > MAX_PIECES) refuseSmallStep();
    const to = earlier(boundary(index, from), end);
    // A day that the zone skips has no instants.
    if (!hasLength([from, to])) continue;
    pieces.push([from, to]);
    from = to;
  }
  return pieces;
}

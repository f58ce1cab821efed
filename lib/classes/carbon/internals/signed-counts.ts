// The sign of a difference, which the edition decides.
import type { ZonedTime } from '../../../values/time/zoned-time';
import { editionOf } from '../../configuration/edition';
import { type DateCore, timeOf } from './date-core';

/** Drops the sign if the caller asks for that, or if that is the entry's default. */
export function withSign(date: DateCore, value: number, absolute: boolean | undefined): number {
  return (absolute ?? !editionOf(date).exactDiffs) ? Math.abs(value) : value;
}

/** Counts from the earlier of two times up to the later, and gives the count the sign of their order. */
export function counted(
  date: DateCore,
  to: ZonedTime,
  absolute: boolean | undefined,
  count: (start: ZonedTime, end: ZonedTime) => number,
): number {
  const from = timeOf(date);
  return withSign(date, from.compare(to) > 0 ? 0 - count(to, from) : count(from, to), absolute);
}

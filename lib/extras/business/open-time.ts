// Walking along real time through open and closed runs. An instant is open if its wall time is in a range.
import { UnreachableError } from '../../support/errors';
import { MS_PER_DAY } from '../../values/calendar/civil';
import { elapsedMicros } from '../../values/time/time-difference';
import { ZonedTime } from '../../values/time/zoned-time';
import type { Zone } from '../../values/zone/zone';
import type { TimeRange } from './day-hours';

/** The ranges of each day, as wall times in a zone. */
export interface Timetable {
  readonly zone: Zone;
  readonly rangesOn: (epochDay: number) => readonly TimeRange[];
}

/** A state, and the microseconds from the start of a walk to where it begins and where it may end. */
type Run = readonly [isOpen: boolean, near: number, far: number];

const MS_PER_MINUTE = 60_000;
const MICROS_PER_YEAR = 3.16e13;
/** February 29 returns within eight years, so what has not come in ten never does. */
const PATIENCE = 10 * MICROS_PER_YEAR;

/** Whether the millisecond `at` is open, and the last one in a direction that is sure to be alike. */
function runFrom({ zone, rangesOn }: Timetable, at: number, sign: number): [isOpen: boolean, last: number] {
  const { offset, epochDay, msOfDay } = new ZonedTime(at, 0, zone);
  let isOpen = false;
  let before = 0;
  let after = MS_PER_DAY;
  for (let daysAgo = 0; daysAgo < 2; daysAgo++) {
    for (const { from, to } of rangesOn(epochDay - daysAgo)) {
      const start = from * MS_PER_MINUTE - daysAgo * MS_PER_DAY;
      const end = to * MS_PER_MINUTE - daysAgo * MS_PER_DAY;
      if (end <= msOfDay) before = Math.max(before, end);
      else if (start > msOfDay) after = Math.min(after, start);
      else {
        isOpen = true;
        before = Math.max(before, start);
        after = Math.min(after, end);
      }
    }
  }
  let last = at - msOfDay + (sign > 0 ? after - 1 : before);
  // A clock change ends the run. Halving brings it to this side, and the runs that follow close in on it.
  while (zone.offsetAt(last) !== offset) last = at + Math.trunc((last - at) / 2);
  return [isOpen, last];
}

/** The runs from an instant on, or back from it. A run is open if all the timetables are. Neighbours may be alike. */
function* runsOf(timetables: readonly Timetable[], { ms, micro }: ZonedTime, sign: number): Generator<Run> {
  for (let near = 0, at = sign > 0 || micro ? ms : ms - 1; near < 100 * PATIENCE;) {
    let isOpen = true;
    let last = sign * Infinity;
    for (const timetable of timetables) {
      const run = runFrom(timetable, at, sign);
      isOpen &&= run[0];
      last = sign * Math.min(sign * last, sign * run[1]);
    }
    const far = sign * ((last + +(sign > 0) - ms) * 1000 - micro);
    yield [isOpen, near, far];
    near = far;
    at = last + sign;
  }
  refuseLength();
}

/** Ends a walk of more than 1,000 years. */
export function refuseLength(): never {
  throw new UnreachableError('Opening hours are followed for 1,000 years at most.');
}

function refuseSearch(open: boolean): never {
  throw new UnreachableError(
    `The schedule does not ${open ? 'open' : 'close'} for 10 years. Check its hours.`,
  );
}

export const moved = ({ ms, micro, zone }: ZonedTime, micros: number): ZonedTime =>
  ZonedTime.at(ms, micro + micros, zone);

export const isOpenAt = (timetable: Timetable, time: ZonedTime): boolean => runFrom(timetable, time.ms, 1)[0];

/** The nearest opening or closing after an instant, or before it. With a `limit`, nothing if that comes first. */
export function nearestChange(
  timetable: Timetable,
  start: ZonedTime,
  sign: number,
  open: boolean,
  limit?: ZonedTime,
): ZonedTime | undefined {
  const reach = limit ? sign * elapsedMicros(start, limit) : PATIENCE;
  // Backward, an opening is where open time gives way to closed time.
  const wanted = open === sign > 0;
  let was = wanted;
  for (const [isOpen, near] of runsOf([timetable], start, sign)) {
    if (near > reach) break;
    if (isOpen === wanted && was !== wanted) return moved(start, sign * near);
    was = isOpen;
  }
  return limit ? undefined : refuseSearch(open);
}

/** The nearest instant at which some microseconds of open or closed time have passed; backward if negative. */
export function afterSpending(
  timetable: Timetable,
  start: ZonedTime,
  micros: number,
  open: boolean,
): ZonedTime {
  const sign = micros < 0 ? -1 : 1;
  let [left, progress] = [sign * micros, 0];
  for (const [isOpen, near, far] of runsOf([timetable], start, sign)) {
    if (!left || (isOpen === open && left <= far - near)) return moved(start, sign * (near + left));
    if (isOpen === open) [left, progress] = [left - (far - near), far];
    if (far - progress > PATIENCE) break;
  }
  return refuseSearch(open);
}

/** The stretches between two instants in which all the timetables are open, in microseconds from the first. */
export function openStretches(
  timetables: readonly Timetable[],
  start: ZonedTime,
  end: ZonedTime,
): number[][] {
  const length = elapsedMicros(start, end);
  const stretches: number[][] = [];
  for (const [isOpen, near, far] of runsOf(timetables, start, 1)) {
    if (near >= length) break;
    if (!isOpen) continue;
    if (stretches.at(-1)?.[1] !== near) stretches.push([near]);
    stretches[stretches.length - 1][1] = Math.min(far, length);
  }
  return stretches;
}

/** The microseconds of open or closed time from one instant to another; negative if that is earlier. */
export function timeBetween(timetable: Timetable, start: ZonedTime, end: ZonedTime, open: boolean): number {
  if (end.compare(start) < 0) return 0 - timeBetween(timetable, end, start, open);
  const micros = openStretches([timetable], start, end).reduce((sum, [near, far]) => sum + far - near, 0);
  return open ? micros : elapsedMicros(start, end) - micros;
}

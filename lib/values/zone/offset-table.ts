import { mod } from '../../support/numbers';
import { DAYS_PER_CYCLE, MS_PER_DAY, wallTimeOf } from '../calendar/civil';
import { nativeZonedAt } from './native-temporal';
import { askOnce, probeOffset } from './offset-probe';

/** A change of offset. */
export interface Transition {
  /** The first millisecond of the new offset. */
  readonly at: number;
  /** The new offset, in seconds. */
  readonly offset: number;
}

// No zone changed its clock before 1800, and from 2100 on only yearly rules apply, which repeat with
// the calendar. So 700 years answer for all of time, and that bounds the table.
const FIRST = wallTimeOf(1800, 1, 1);
const CYCLE_START = wallTimeOf(2100, 1, 1);
const CYCLE = DAYS_PER_CYCLE * MS_PER_DAY;
const END = CYCLE_START + CYCLE;

// The shortest-lived offset in tzdb lasted an hour under seven days. A span is shorter than that,
// so one that has the same offset at both ends has no change inside.
export const SPAN = 6 * MS_PER_DAY;
const PAGE_BITS = 8;
const SPANS_PER_PAGE = 1 << PAGE_BITS;
/** The edge of a span that no date has fallen in. Until it holds an offset, it counts the dates from here. */
const UNSEEN = 1 << 20;
/** Filling a span costs about as much as asking for this many dates one by one. */
const LONE_DATES = 2;
const LONE_NATIVE_DATES = 9;
const NO_PAGES = new Array<Int32Array | undefined>(Math.ceil((END - FIRST) / SPAN / SPANS_PER_PAGE));

/** The offsets of one zone, asked of date-fns-tz when a span is needed often, and then kept out of the reach of a deep freeze. */
export class OffsetTable {
  /** The offset at the start of each span, and at the end of a page's last. */
  #pages = NO_PAGES;
  #transitions: Map<number, Transition[]> | undefined;
  #asked = 0;

  constructor(private readonly id: string) {}

  /** The offset in seconds at an instant. */
  offsetAt(instant: number): number {
    const ms = instant >= END ? CYCLE_START + mod(instant - END, CYCLE) : instant >= FIRST ? instant : FIRST;
    const span = ((ms - FIRST) / SPAN) | 0;
    const page = this.#pages[span >> PAGE_BITS];
    if (page !== undefined) {
      const index = span & (SPANS_PER_PAGE - 1);
      const offset = page[index];
      if (offset < UNSEEN && offset === page[index + 1]) return offset;
    }
    return this.offsetInSpan(span, ms);
  }

  /** The offset that holds for a day either side of a time, if the table already knows that one does. */
  steadyOffsetNear(ms: number): number | undefined {
    if (!(ms > FIRST + MS_PER_DAY && ms < END - SPAN - SPAN)) return undefined;
    // Two days touch this span and at most the next one.
    const span = ((ms - MS_PER_DAY - FIRST) / SPAN) | 0;
    const page = this.#pages[span >> PAGE_BITS];
    if (page === undefined) return undefined;
    const index = span & (SPANS_PER_PAGE - 1);
    const offset = page[index];
    const isInOneSpan = ms + MS_PER_DAY < FIRST + (span + 1) * SPAN;
    return offset < UNSEEN && offset === page[index + 1] && (isInOneSpan || offset === page[index + 2])
      ? offset
      : undefined;
  }

  /** The changes of offset from `from` up to, but not including, `to`; none from the year 2500 on. */
  *transitionsBetween(from: number, to: number): Generator<Transition> {
    const last = (Math.min(to, END) - FIRST) / SPAN;
    for (let span = Math.max(0, Math.floor((from - 1 - FIRST) / SPAN)); span < last; span++) {
      yield* this.transitionsIn(span).filter(({ at }) => at >= from && at < to);
    }
  }

  private offsetInSpan(span: number, ms: number): number {
    // Temporal answers faster than a page is made, so a zone gets its first one only once it is in use.
    if (nativeZonedAt && this.#asked++ < LONE_NATIVE_DATES) return askOnce(this.id, ms);
    const [page, index] = [this.pageOf(span), span % SPANS_PER_PAGE];
    if (page[index] >= UNSEEN && page[index] < UNSEEN + LONE_DATES) {
      page[index]++;
      return askOnce(this.id, ms);
    }
    let offset = this.offsetAtEdge(span, 0);
    for (const transition of this.transitionsIn(span)) if (ms >= transition.at) offset = transition.offset;
    return offset;
  }

  private pageOf(span: number): Int32Array {
    if (this.#pages === NO_PAGES) this.#pages = NO_PAGES.slice();
    return (this.#pages[span >> PAGE_BITS] ??= new Int32Array(SPANS_PER_PAGE + 1).fill(UNSEEN));
  }

  private offsetAtEdge(span: number, edge: 0 | 1): number {
    const page = this.pageOf(span);
    const index = (span % SPANS_PER_PAGE) + edge;
    if (page[index] >= UNSEEN) page[index] = probeOffset(this.id, FIRST + (span + edge) * SPAN);
    return page[index];
  }

  private transitionsIn(span: number): Transition[] {
    const before = this.offsetAtEdge(span, 0);
    const after = this.offsetAtEdge(span, 1);
    if (before === after) return [];
    let found = (this.#transitions ??= new Map()).get(span);
    if (!found) {
      const start = FIRST + span * SPAN;
      found = this.bisect(start, before, start + SPAN, after);
      this.#transitions.set(span, found);
    }
    return found;
  }

  private bisect(start: number, before: number, end: number, after: number): Transition[] {
    if (before === after) return [];
    if (end - start === 1000) return [{ at: end, offset: after }];
    const at = nativeZonedAt?.(this.id, start)?.getTimeZoneTransition('next')?.epochMilliseconds ?? NaN;
    if (at > start && at <= end && askOnce(this.id, at) === after) return [{ at, offset: after }];
    const middle = start + Math.floor((end - start) / 2000) * 1000;
    const offset = probeOffset(this.id, middle);
    return [...this.bisect(start, before, middle, offset), ...this.bisect(middle, offset, end, after)];
  }
}

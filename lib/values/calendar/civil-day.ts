import {
  dayOf,
  daysInMonth,
  epochDayOf,
  monthOf,
  MS_PER_DAY,
  packDate,
  type PackedDate,
  packedDateOf,
  yearOf,
} from './civil';

/** The hook through which date-fns copies a date of any class. */
export const CONSTRUCT_DATE_FROM: unique symbol = Symbol.for('constructDateFrom');

/**
 * A day that knows no zone, with the part of `Date` that date-fns calls on. A real `Date` would
 * bring the host's clock changes into the arithmetic, and is several times slower.
 */
class CivilDay {
  constructor(
    private epochDay: number,
    /** date-fns reads the fields one by one, so they are worked out once. Zero until then. */
    private knownDate: PackedDate = 0,
  ) {}

  private get date(): PackedDate {
    return (this.knownDate ||= packedDateOf(this.epochDay));
  }

  [CONSTRUCT_DATE_FROM](value: CivilDay | number): CivilDay {
    if (typeof value !== 'number') return new CivilDay(value.epochDay, value.knownDate);
    return new CivilDay(value / MS_PER_DAY, value === this.getTime() ? this.knownDate : 0);
  }

  getTime(): number {
    return this.epochDay * MS_PER_DAY;
  }

  valueOf(): number {
    return this.getTime();
  }

  getFullYear(): number {
    return yearOf(this.date);
  }

  getMonth(): number {
    return monthOf(this.date) - 1;
  }

  getDate(): number {
    return dayOf(this.date);
  }

  setFullYear(year: number, monthIndex: number, day: number): void {
    this.epochDay = epochDayOf(year, monthIndex + 1, day);
    // date-fns finds the end of a month as day 0 of the next, and then reads its fields.
    this.knownDate =
      day === 0 && monthIndex > 0 && monthIndex < 13
        ? packDate(year, monthIndex, daysInMonth(year, monthIndex))
        : 0;
  }

  setMonth(monthIndex: number, day: number): void {
    this.setFullYear(this.getFullYear(), monthIndex, day);
  }

  setDate(day: number): void {
    this.epochDay += day - this.getDate();
    this.knownDate = 0;
  }
}

/** Wraps an epoch day for date-fns, whose types ask for a `Date` though its hook takes any object. */
export function toDateFns(epochDay: number, knownDate: PackedDate = 0): Date {
  return new CivilDay(epochDay, knownDate) as unknown as Date;
}

/** The epoch day of what date-fns returned. */
export function fromDateFns(date: Date): number {
  return date.getTime() / MS_PER_DAY;
}

import { context } from '../../../support/context';
import { InvalidArgumentError, quote } from '../../../support/errors';
import { mod, type Numeric, toIntegerIn } from '../../../support/numbers';
import { epochDayOf } from '../../../values/calendar/civil';
import { MONTH } from '../../../values/calendar/units';
import { endOf, midnightOf } from '../../../values/time/time-boundaries';
import { change, type DateCore, settingsOf, timeOf } from '../internals/date-core';
import { toMidnight } from '../internals/wall-moves';

/** Which calendar year gives a fiscal year its number. */
export type FiscalYearName = 'start' | 'end';

/** The first month, from 1, of a fiscal year. By default it is the setting `fiscalYearStartsIn`, or January. */
export type FirstMonth = Numeric | null;

/** The month in which the date's fiscal year or quarter starts, counted from January of the year 0. */
function firstMonthOf(date: DateCore, months: number, firstMonth?: FirstMonth): number {
  const first = firstMonth ?? settingsOf(date).fiscalYearStartsIn ?? context().fiscalYearStartsIn ?? 1;
  const { year, month } = timeOf(date);
  return year * 12 + month - 1 - mod(month - toIntegerIn(first, 'first month', 1, 12), months);
}

function toStart<T extends DateCore>(date: T, months: number, firstMonth?: FirstMonth): T {
  return toMidnight(date, epochDayOf(0, firstMonthOf(date, months, firstMonth) + 1, 1));
}

function toEnd<T extends DateCore>(date: T, months: number, firstMonth?: FirstMonth): T {
  const lastMonth = epochDayOf(0, firstMonthOf(date, months, firstMonth) + months, 1);
  return change(date, endOf(midnightOf(timeOf(date), lastMonth), MONTH));
}

/** Fiscal years, which start on the first day of any month. */
export abstract class DateFiscal {
  /**
   * The number of the fiscal year. It is named for the year in which it ends, as in the US and Australia, or
   * with `'start'` for the one in which it starts, as in Japan.
   * @example Carbon.parse('2025-11-15').fiscalYear(10) // 2026
   */
  fiscalYear(this: DateCore, firstMonth?: FirstMonth, namedFor: FiscalYearName = 'end'): number {
    if (namedFor !== 'start' && namedFor !== 'end')
      throw new InvalidArgumentError(`Expected "start" or "end", not ${quote(namedFor)}.`);
    return Math.floor((firstMonthOf(this, 12, firstMonth) + (namedFor === 'end' ? 11 : 0)) / 12);
  }

  /**
   * The quarter of the fiscal year, from 1 to 4.
   * @example Carbon.parse('2025-03-15').fiscalQuarter(4) // 4
   */
  fiscalQuarter(this: DateCore, firstMonth?: FirstMonth): number {
    return (firstMonthOf(this, 3, firstMonth) - firstMonthOf(this, 12, firstMonth)) / 3 + 1;
  }

  /** Moves to the first microsecond of the fiscal year. */
  startOfFiscalYear<Self extends DateCore>(this: Self, firstMonth?: FirstMonth): Self {
    return toStart(this, 12, firstMonth);
  }

  /** Moves to the last microsecond of the fiscal year. */
  endOfFiscalYear<Self extends DateCore>(this: Self, firstMonth?: FirstMonth): Self {
    return toEnd(this, 12, firstMonth);
  }

  /** Moves to the first microsecond of the fiscal quarter. */
  startOfFiscalQuarter<Self extends DateCore>(this: Self, firstMonth?: FirstMonth): Self {
    return toStart(this, 3, firstMonth);
  }

  /** Moves to the last microsecond of the fiscal quarter. */
  endOfFiscalQuarter<Self extends DateCore>(this: Self, firstMonth?: FirstMonth): Self {
    return toEnd(this, 3, firstMonth);
  }
}

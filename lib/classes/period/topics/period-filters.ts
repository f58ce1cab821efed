import { toCallback } from '../../../support/callback';
import { InvalidArgumentError, quote } from '../../../support/errors';
import { changeState, dateAt, type PeriodCore, STATE } from '../internals/period-core';
import {
  boundFilters,
  type BuiltInFilter,
  END_DATE_FILTER,
  END_ITERATION,
  type FilterArguments,
  type FilterEntry,
  type PeriodFilter,
  RECURRENCES_FILTER,
} from '../internals/period-state';
import { PeriodBounds } from './period-bounds';

function toEntry(period: PeriodCore, [filter, ...rest]: readonly unknown[]): FilterEntry {
  if (typeof filter !== 'string') {
    const isBuiltIn = filter === END_ITERATION || filter === END_DATE_FILTER || filter === RECURRENCES_FILTER;
    return [
      isBuiltIn ? filter : toCallback(filter as PeriodFilter<unknown, unknown>),
      (rest[0] as string | undefined) ?? null,
    ];
  }
  const methodOf = (date: Date): (() => unknown) => Reflect.get(date, filter);
  if (!/^is/.test(filter) || typeof methodOf(dateAt(period, period[STATE].start)) !== 'function') {
    throw new InvalidArgumentError(
      `${quote(filter)} is not a test of dates. Give a function, or a name like "isWeekday".`,
    );
  }
  return [(date: Date) => Reflect.apply(methodOf(date), date, rest), filter];
}

const isEntryOf =
  (wanted: unknown) =>
  ([filter, name]: FilterEntry): boolean =>
    (typeof wanted === 'string' ? name : filter) === wanted;

/** As in PHP, a bound lives only as long as its place in the stack. */
function withFilters<T extends PeriodCore>(period: T, filters: readonly FilterEntry[]): T {
  const { end, recurrences } = period[STATE];
  return changeState(period, {
    filters,
    end: filters.some(isEntryOf(END_DATE_FILTER)) ? end : null,
    recurrences: filters.some(isEntryOf(RECURRENCES_FILTER)) ? recurrences : null,
  });
}

/** The stack of filters that each date must pass, in order. The end and the recurrences are in it too. */
export abstract class PeriodFilters<Instance extends Date> extends PeriodBounds<Instance> {
  /**
   * Adds a filter to the end of the stack.
   * @example period.addFilter((date) => date.day % 2 === 0, 'even'); period.addFilter('isWeekday')
   */
  addFilter(...filter: FilterArguments<Instance, this>): this {
    return withFilters(this, [...this[STATE].filters, toEntry(this, filter)]);
  }

  /** Adds a filter to the start of the stack. */
  prependFilter(...filter: FilterArguments<Instance, this>): this {
    return withFilters(this, [toEntry(this, filter), ...this[STATE].filters]);
  }

  /** Removes a filter, given itself or its name. */
  removeFilter(filter: PeriodFilter<Instance, this> | BuiltInFilter | string): this {
    return withFilters(
      this,
      this[STATE].filters.filter((entry) => !isEntryOf(filter)(entry)),
    );
  }

  /** Whether the stack holds a filter, given itself or its name. */
  hasFilter(filter: PeriodFilter<Instance, this> | BuiltInFilter | string): boolean {
    return this[STATE].filters.some(isEntryOf(filter));
  }

  /** The stack, as pairs of a filter and its name. */
  getFilters(): FilterEntry<Instance, this>[] {
    return this[STATE].filters.map((entry) => [...entry] as FilterEntry<Instance, this>);
  }

  /** Replaces the stack. The end and the recurrences are dropped unless their built-in filters are in it. */
  setFilters(filters: readonly (FilterEntry<Instance, this> | FilterArguments<Instance, this>)[] = []): this {
    if (!Array.isArray(filters) || !filters.every(Array.isArray)) {
      throw new InvalidArgumentError(
        'The filters must be an array of [filter, name] pairs, as getFilters() gives.',
      );
    }
    return withFilters(
      this,
      filters.map((entry) => toEntry(this, entry)),
    );
  }

  /** Removes every filter but the end and the recurrences. */
  resetFilters(): this {
    const { end, recurrences } = this[STATE];
    return withFilters(this, boundFilters(end, recurrences));
  }
}

// The methods of cmixin/business-time and cmixin/business-day, as macros.
import { change, copyOf, resolve, settingsOf } from '../../classes/carbon/internals/date-core';
import { type Edition, EDITION, type EditionClass, editionOf } from '../../classes/configuration/edition';
import { rulesOf } from '../../classes/configuration/settings';
import { Carbon, type CarbonInterface } from '../../index';
import { memoize } from '../../support/cache';
import { context } from '../../support/context';
import { InvalidArgumentError, quote } from '../../support/errors';
import { toNumber } from '../../support/numbers';
import { classOf } from '../../support/objects';
import { capitalize } from '../../support/text';
import { daysInMonth } from '../../values/calendar/civil';
import type { ZonedTime } from '../../values/time/zoned-time';
import { startOfDayIn } from '../plain-date/day-values';
import { businessDaysIn, isBusinessDay, shiftBusinessDays, wholeHoliday } from './business-days';
import type { OpeningHoursDefinition } from './definition';
import { afterSpending, isOpenAt, nearestChange, timeBetween } from './open-time';
import { OpeningHours, SCHEDULE } from './opening-hours';
import { type Query, queryOf, readAmount } from './query';

const [HOLIDAYS_ARE_CLOSED, CLOSED_TIME, RELATIVE_DIFF] = [1, 4, 8] as const;

/** The static key of a class's schedule, so that its subclasses inherit it. */
const HOURS = Symbol();
type Enabled = { [HOURS]?: OpeningHours };

/** The twin under `/v3` adds its class, so that its dates have a schedule of their edition. */
export const TWIN_CLASSES = new Map<Edition, Pick<typeof OpeningHours, 'create'>>();

const toHours = (given: object, edition: Edition): OpeningHours =>
  given instanceof OpeningHours
    ? given
    : (TWIN_CLASSES.get(edition) ?? OpeningHours).create(given as OpeningHoursDefinition);

/** The definitions in settings, each read once for an edition. */
const createdIn = memoize<Edition, WeakMap<object, OpeningHours>>(() => new WeakMap());

function hoursOf(date: Carbon): OpeningHours {
  const edition = editionOf(date);
  const { family } = edition;
  // `toImmutable()` and `toMutable()` lead to the other class of the family.
  const classes = [classOf(date), family.Carbon, family.CarbonImmutable] as Enabled[];
  const given =
    settingsOf(date).openingHours ?? context().openingHours ?? classes.find((Class) => Class[HOURS])?.[HOURS];
  if (!given)
    throw new InvalidArgumentError('This date has no opening hours. Give them to BusinessTime.enable().');
  const created = createdIn(edition);
  if (!created.has(given)) created.set(given, toHours(given, edition));
  return created.get(given) as OpeningHours;
}

function ask(date: Carbon, options = 0): Query {
  const hours = hoursOf(date);
  const closing = options & HOLIDAYS_ARE_CLOSED ? { holidaysAreClosed: true } : {};
  return queryOf({ ...hours[SCHEDULE], ...closing }, hours, editionOf(date).family, date);
}

function moveBy(date: Carbon, options: number, find: (query: Query) => ZonedTime | undefined): Carbon {
  const query = ask(date, options);
  return change(date, (find(query) ?? query.time).inZone(query.time.zone));
}

const moveByDays = (date: Carbon, count: (query: Query) => number): Carbon =>
  moveBy(date, 0, (query) => {
    const days = count(query);
    const { disambiguation } = rulesOf(query.settings);
    return days
      ? query.time.inZone(query.zone).onDay(shiftBusinessDays(query, days), disambiguation)
      : undefined;
  });

function microsUntil(date: Carbon, other: unknown, options = 0): number {
  const query = ask(date, options);
  const micros = timeBetween(query, query.time, resolve(date, other), !(options & CLOSED_TIME));
  return options & RELATIVE_DIFF ? micros : Math.abs(micros);
}

function daysOfMonth(query: Query): number[] {
  const { year, month, day } = query.time.inZone(query.zone);
  const first = query.day - day + 1;
  return businessDaysIn(query, first, first + daysInMonth(year, month));
}

type Method = (date: Carbon, ...args: never[]) => unknown;

function methods(): Record<string, Method> {
  const ofDay =
    (read: (query: Query, day: number) => unknown): Method =>
    (date) => {
      const query = ask(date);
      return read(query, query.day);
    };
  const all: Record<string, Method> = {
    getOpeningHours: hoursOf,
    getCurrentDayOpeningHours: ofDay((query, day) => query.rangesOn(day)),
    isOpenOn: (date, day) => hoursOf(date).isOpenOn(day),
    isClosedOn: (date, day) => hoursOf(date).isClosedOn(day),
    isHoliday: ofDay((query, day) => !!wholeHoliday(query, day)),
    getHolidayName: ofDay((query, day) => {
      const holiday = wholeHoliday(query, day);
      return holiday ? (holiday[0] ?? '') : false;
    }),
    isExtraWorkday: ofDay((query, day) => !!query.schedule.extraWorkdayOn(day, query.dateOn)),
    isBusinessDay: ofDay(isBusinessDay),
    getBusinessDaysInMonth: (date) => daysOfMonth(ask(date)).length,
    getMonthBusinessDays(date) {
      const query = ask(date);
      return daysOfMonth(query).map((day) => copyOf(date, startOfDayIn(day, query.zone)));
    },
    diffInBusinessDays(date, other) {
      const query = ask(date);
      const ends = [query.time, resolve(date, other)].map((time) => time.inZone(query.zone));
      const isBackward = ends[1].compare(ends[0]) < 0;
      const [start, end] = isBackward ? ends.reverse() : ends;
      const passesTime = start.onDay(end.epochDay).compare(end) < 0;
      const { length } = businessDaysIn(query, start.epochDay, end.epochDay + +passesTime);
      return isBackward && editionOf(date).exactDiffs ? 0 - length : length;
    },
    diffInBusinessUnit: (date, unit, other, options) =>
      microsUntil(date, other, options) / readAmount(1, unit),
    diffAsBusinessInterval: (date, other, options) =>
      date
        .diff(date)
        .add(microsUntil(date, other, options), 'microseconds')
        .cascade(),
  };
  for (const unit of ['Hours', 'Minutes', 'Seconds'])
    all[`diffInBusiness${unit}`] = (date, ...args) => all.diffInBusinessUnit(date, unit as never, ...args);

  for (const [sign, direction, verbs] of [
    [1, 'next', ['add']],
    [-1, 'previous', ['subtract', 'sub']],
  ] as const) {
    const orDirection = `Or${capitalize(direction)}`;
    all[`${direction}BusinessDay`] = (date) => moveByDays(date, () => sign);
    all[`current${orDirection}BusinessDay`] = (date) =>
      moveByDays(date, (query) => (isBusinessDay(query, query.day) ? 0 : sign));
    for (const verb of verbs) {
      all[`${verb}BusinessDay`] = all[`${verb}BusinessDays`] = (date, days) =>
        moveByDays(date, () => sign * toNumber(days ?? 1, 'number of days'));
    }
    for (const open of [true, false]) {
      const [state, event, opposite] = open ? ['Open', 'Open', 'closed'] : ['Closed', 'Close', 'open'];
      const name = verbs.at(-1) + state;
      const spend = (date: Carbon, amount: unknown, unit: unknown, options = 0): Carbon =>
        typeof unit === 'number'
          ? spend(date, amount, undefined, unit)
          : moveBy(date, options, (query) =>
              afterSpending(query, query.time, sign * readAmount(amount, unit), open),
            );
      all[`${name}Time`] = spend;
      for (const unit of ['Hours', 'Minutes'])
        all[name + unit] = (date, count, options) => spend(date, count, unit, options);
      ['', 'Business'].forEach((kind, options) => {
        const seek =
          (staysIf?: boolean): Method =>
          (date) =>
            moveBy(date, options, (query) =>
              isOpenAt(query, query.time) === staysIf
                ? undefined
                : nearestChange(query, query.time, sign, open),
            );
        all[`is${kind}${state}`] = (date) => isOpenAt(ask(date, options), resolve(date, date)) === open;
        all[direction + kind + event] = seek();
        all[`current${orDirection}${kind}${event}`] = seek(open);
        all[opposite + orDirection + kind + event] = seek(!open);
      });
    }
  }
  return all;
}

/** `Carbon`, `CarbonImmutable` or a subclass. */
type DateClass = EditionClass & (new (...args: never[]) => CarbonInterface);

/** Adds opening hours and business days to dates, by the names of cmixin/business-time. */
export const BusinessTime = {
  /** A flag that closes holidays, whatever `holidaysAreClosed` says. */
  HOLIDAYS_ARE_CLOSED,
  /** A flag that makes a difference count closed time. */
  CLOSED_TIME,
  /** A flag that makes a difference negative if the other date is earlier. */
  RELATIVE_DIFF,

  /**
   * Adds the methods as macros, and gives a class, or several, a schedule. A macro of your own keeps its name.
   * The setting `openingHours` of a date or a scope wins over the class's.
   * @example BusinessTime.enable(Carbon, { 'monday to friday': ['09:00-17:00'] }); Carbon.now().addOpenHours(8)
   */
  enable(classes: DateClass | readonly DateClass[], hours?: OpeningHours | OpeningHoursDefinition): void {
    const all = [classes].flat();
    for (const Class of all)
      if (!Object(Class).macro)
        throw new InvalidArgumentError(`Expected a Carbon class, not ${quote(Class)}.`);
    if (hours) for (const Class of all) (Class as Enabled)[HOURS] = toHours(hours, Class[EDITION]);
    for (const [name, method] of Object.entries(methods())) {
      if (Carbon.hasMacro(name)) continue;
      Carbon.macro(name, function (...args: never[]) {
        return method(this, ...args);
      });
    }
  },
} as const;

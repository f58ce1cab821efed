// Zoned arithmetic against an independent implementation, around clock changes.
import fc from 'fast-check';
import { type CarbonImmutable, FactoryImmutable, InvalidDateError } from '../../lib';
import { between, clockChange, fromTemporal, holds, nearby } from './arbitraries';
import type { PlainDateTime, ZonedDateTime } from './temporal';

const MODES = ['compatible', 'earlier', 'later', 'reject'] as const;

/** The wall time, the offset and the instant; or that the time was refused. */
function ours(make: () => CarbonImmutable) {
  try {
    const date = make();
    return [date.toDateTimeLocalString('microsecond'), date.offset, date.getTime()];
  } catch (error) {
    if (error instanceof InvalidDateError) return 'refused';
    throw error;
  }
}

function temporals(make: () => ZonedDateTime) {
  try {
    const time = make();
    const wall = time.toPlainDateTime().toString({ fractionalSecondDigits: 6 });
    return [wall, time.offsetNanoseconds / 1e9, time.epochMilliseconds];
  } catch (error) {
    if (error instanceof RangeError) return 'refused';
    throw error;
  }
}

const timeNearChange = fc.tuple(clockChange, nearby).map(([change, distance]) => change.add(distance));

/** Many of these are skipped or repeated. */
const wallNearChange = fc
  .tuple(clockChange, nearby)
  .map(([change, distance]) => ({ wall: change.toPlainDateTime().add(distance), zone: change.timeZoneId }));

const calendarUnit = fc.constantFrom('days', 'weeks', 'months', 'years');
const steps = fc.oneof(between(-3, 3), between(-12, 12)).filter((count) => count !== 0);

describe('elapsed time', () => {
  it('moves a date as in Temporal', () => {
    const unit = fc.constantFrom('hours', 'minutes', 'seconds', 'milliseconds', 'microseconds');
    holds([timeNearChange, unit, fc.oneof(steps, between(-9000, 9000))], (time, unit, count) => {
      expect(ours(() => fromTemporal(time).add(count, unit))).toEqual(
        temporals(() => time.add({ [unit]: count })),
      );
    });
  });

  it('is counted as in Temporal', () => {
    holds([timeNearChange, timeNearChange], (from, to) => {
      const { hours } = from.until(to, { largestUnit: 'hours' });
      expect(fromTemporal(from).diffInHours(fromTemporal(to), false)).toBe(hours);
    });
  });
});

describe('a day with a clock change', () => {
  it("has Temporal's fields", () => {
    holds([timeNearChange], (time) => {
      const date = fromTemporal(time);
      const fields = [time.dayOfWeek, time.dayOfYear, time.weekOfYear, time.daysInMonth];
      expect([date.dayOfWeekIso, date.dayOfYear, date.isoWeek(), date.daysInMonth]).toEqual(fields);
    });
  });

  it('starts at midnight, which keeps the offset as in PHP where midnight comes twice', () => {
    const midnight = { hour: 0, minute: 0, second: 0, millisecond: 0, microsecond: 0 };
    holds([timeNearChange], (time) => {
      const expected = temporals(() => time.with(midnight, { offset: 'prefer' }));
      expect(ours(() => fromTemporal(time).startOfDay())).toEqual(expected);
    });
  });
});

describe.each(MODES)('the disambiguation %s', (disambiguation) => {
  // By default, a date that lands in a repeated hour keeps its offset if it can.
  const offset = disambiguation === 'compatible' ? 'prefer' : 'ignore';
  const moved = (start: ZonedDateTime, wall: PlainDateTime) => {
    const { year, month, day, hour, minute, second, millisecond, microsecond } = wall;
    const fields = { year, month, day, hour, minute, second, millisecond, microsecond };
    return start.with(fields, { disambiguation, offset });
  };
  const carbonAt = (time: ZonedDateTime) =>
    fromTemporal(time).settings({ disambiguation, monthOverflow: false, yearOverflow: false });

  it('reads a wall time as Temporal does', () => {
    holds([wallNearChange], ({ wall, zone }) => {
      const factory = new FactoryImmutable({ timezone: zone, disambiguation });
      const text = wall.toString({ fractionalSecondDigits: 6 });
      const expected = temporals(() => wall.toZonedDateTime(zone, { disambiguation }));
      expect(ours(() => factory.parse(text))).toEqual(expected);
      expect(ours(() => factory.createFromFormat('Y-m-d\\TH:i:s.u', text))).toEqual(expected);
    });
  });

  it('adds calendar units as Temporal does', () => {
    holds([wallNearChange, calendarUnit, steps], ({ wall, zone }, unit, count) => {
      const start = wall.subtract({ [unit]: count }).toZonedDateTime(zone);
      const expected = temporals(() => moved(start, start.toPlainDateTime().add({ [unit]: count })));
      expect(ours(() => carbonAt(start).add(count, unit))).toEqual(expected);
    });
  });

  it('sets the date and time as Temporal does', () => {
    holds([wallNearChange, between(-300, 300)], ({ wall, zone }, days) => {
      const start = wall.add({ days }).toZonedDateTime(zone);
      const { year, month, day, hour, minute, second } = wall;
      const micros = wall.millisecond * 1000 + wall.microsecond;
      const set = () => carbonAt(start).setDateTime(year, month, day, hour, minute, second, micros);
      expect(ours(set)).toEqual(temporals(() => moved(start, wall)));
    });
  });

  it('shifts a wall time into another zone as Temporal does', () => {
    holds([wallNearChange], ({ wall, zone }) => {
      // No region has this offset, so there is none to keep.
      const shifted = () => carbonAt(wall.toZonedDateTime('+00:01')).shiftTimezone(zone);
      expect(ours(shifted)).toEqual(temporals(() => wall.toZonedDateTime(zone, { disambiguation })));
    });
  });
});

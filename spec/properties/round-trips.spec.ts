import fc from 'fast-check';
import { CarbonImmutable, CarbonInterval } from '../../lib';
import { anyZone, between, dateIn, dateNearClockChange, fixedZone, holds, shown } from './arbitraries';

const anyDate = fc.oneof(dateIn(anyZone, 1000, 9999), dateIn(anyZone, 1900, 2100), dateNearClockChange);
/** Formats write an offset without its seconds, as in PHP. */
const dateAtWholeMinutes = anyDate.filter((date) => date.offset % 60 === 0);
const instant = (date: CarbonImmutable) => [date.getTime(), date.micro];

describe('format, then parse', () => {
  it.each([
    'Y-m-d\\TH:i:s.uP',
    'Y-m-d H:i:s.u O',
    'l, j F Y H:i:s.u P',
    'm/d/Y H:i:s.u P',
    'd.m.Y H:i:s.u p',
  ])('gives the instant and the offset back from %s', (format) => {
    holds([dateAtWholeMinutes], (date) => {
      const text = date.format(format);
      for (const read of [CarbonImmutable.parse(text), CarbonImmutable.createFromFormat(format, text)]) {
        expect([instant(read), read.offset]).toEqual([instant(date), date.offset]);
      }
    });
  });

  it.each(['toIso8601String', 'toRfc2822String', 'toRfc7231String', 'toIso8601ZuluString'] as const)(
    'gives the second back from %s, strictly too',
    (method) => {
      holds([dateAtWholeMinutes], (date) => {
        expect(CarbonImmutable.parse(date[method]()).timestamp).toBe(date.timestamp);
        expect(CarbonImmutable.parseStrict(date[method]()).timestamp).toBe(date.timestamp);
      });
    },
  );

  it('gives the instant back from the tokens of isoFormat and of strftime', () => {
    const [iso, strftime] = ['dddd Do MMMM YYYY h:mm:ss.SSSSSS a Z', '%A %d %B %Y %I:%M:%S %p %z'];
    holds([dateAtWholeMinutes], (date) => {
      expect(instant(CarbonImmutable.createFromIsoFormat(iso, date.isoFormat(iso)))).toEqual(instant(date));
      const read = CarbonImmutable.createFromStrftime(strftime, date.formatLocalized(strftime));
      expect(read.timestamp).toBe(date.timestamp);
    });
  });

  it("gives the instant back from JSON and from PHP's serialization, over the whole range of Date", () => {
    const farDate = fc.tuple(between(-8.64e15, 8.64e15), anyZone).map((args) => new CarbonImmutable(...args));
    holds([fc.oneof(anyDate, farDate)], (date) => {
      expect(CarbonImmutable.parse(date.toJSON()).getTime()).toBe(date.getTime());
      expect(instant(CarbonImmutable.parse(date.jsonSerialize() as string))).toEqual(instant(date));
      expect(shown(CarbonImmutable.fromSerialized(date.serialize()))).toBe(shown(date));
    });
  });

  it('gives an interval back from its JSON, with the sign and the microseconds', () => {
    holds([anyDate, anyDate], (from, to) => {
      const interval = from.diff(to);
      const fields = '%R %y %m %d %h %i %s %f';
      expect(CarbonInterval.make(interval.toJSON())?.format(fields)).toBe(interval.format(fields));
    });
  });
});

describe('add, then subtract', () => {
  const amount = fc.oneof(between(-30, 30), between(-5000, 5000));

  it.each(['microsecond', 'millisecond', 'second', 'minute', 'hour'] as const)(
    'comes back in any zone, by the %s',
    (unit) => {
      holds([anyDate, fc.oneof(amount, between(-1e8, 1e8))], (date, count) => {
        expect(shown(date.add(count, unit).sub(count, unit))).toBe(shown(date));
      });
    },
  );

  it.each(['day', 'week', 'month', 'quarter', 'year', 'decade'] as const)(
    'comes back by the %s, where no clock changes and no month overflows',
    (unit) => {
      const start = dateIn(fixedZone, 1000, 9999).filter((date) => date.day <= 28 || /day|week/.test(unit));
      holds([start, amount], (date, count) => {
        expect(shown(date.add(count, unit).sub(count, unit))).toBe(shown(date));
      });
    },
  );

  it('comes back by weekdays from a weekday, and counts them', () => {
    // As in PHP, a move by weekdays drops the fraction of a second.
    const start = dateIn(fixedZone, 1900, 2100).map((date) => date.startOfSecond());
    holds([start.filter((date) => date.isWeekday()), amount], (date, count) => {
      const moved = date.addWeekdays(count);
      expect([moved.isWeekday(), date.diffInWeekdays(moved, false)]).toEqual([true, count]);
      expect(shown(moved.subWeekdays(count))).toBe(shown(date));
    });
  });
});

describe('diff, then add', () => {
  it('reaches the other date, in either direction', () => {
    holds([anyDate, anyDate], (from, other) => {
      const to = other.tz(from.timezone);
      expect(shown(from.add(from.diff(to)))).toBe(shown(to));
    });
  });

  it('reaches a date on the other side of a clock change, by the fields of the interval alone', () => {
    const distance = fc.oneof(between(-200, 200), between(-5000, 5000), between(-1e6, 1e6));
    holds(
      [dateNearClockChange, distance, fc.boolean()],
      (date, minutes, swapped) => {
        const [from, to] = swapped ? [date.addMinutes(minutes), date] : [date, date.addMinutes(minutes)];
        expect(shown(from.add(from.diff(to).toJSON()))).toBe(shown(to));
      },
      3000,
    );
  });

  it.each([
    ['second', 'diffInSeconds'],
    ['hour', 'diffInHours'],
    ['day', 'diffInDays'],
    ['week', 'diffInWeeks'],
  ] as const)('falls short of the other date by less than one %s', (unit, method) => {
    holds([dateIn(fixedZone, 1900, 2100), between(0, 2e9)], (from, seconds) => {
      const to = from.addSeconds(seconds + 0.5);
      const count = from[method](to);
      expect([from.add(count, unit).lte(to), from.add(count + 1, unit).gt(to)]).toEqual([true, true]);
    });
  });
});

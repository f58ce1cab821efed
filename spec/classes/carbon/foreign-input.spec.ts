import { Carbon, CarbonError, CarbonInterval, CarbonPeriod, InvalidArgumentError } from '../../../lib';
import { Temporal } from '../../properties/temporal';

const day = () => Carbon.parse('2026-01-31 10:00');

describe('plus and minus', () => {
  class Stay {
    get days() {
      return 2;
    }
  }
  class Fields {
    day = 2;
  }

  it.each([Temporal.Duration.from('P2D'), CarbonInterval.days(2), new Stay(), new Fields()])(
    'take two days as %#',
    (amount: any) => {
      expect([day().plus(amount).day, day().minus(amount).day, day().add(amount).day]).toEqual([2, 29, 2]);
      expect(CarbonInterval.day().plus(amount).dayz).toBe(3);
    },
  );

  it.each([new Date(), day(), new Map(), [], Temporal.PlainDate.from('2026-01-01')])(
    'refuse %p',
    (value: any) => {
      expect(() => day().plus(value)).toThrow(InvalidArgumentError);
    },
  );
});

describe('a Carbon of a second copy of the package', () => {
  it('keeps its zone and microseconds', () => {
    jest.resetModules();
    const other = require('../../../lib').Carbon.parse('2026-01-31 10:00:00.123456', 'Asia/Kathmandu');
    for (const date of [
      Carbon.parse(other),
      Carbon.from(other),
      new Carbon(other),
      CarbonPeriod.create(other, 1).first()!,
    ])
      expect(date.format('H:i:s.u e')).toBe('10:00:00.123456 Asia/Kathmandu');
    expect(Carbon.parse(other, 'UTC').format('H:i:s.u')).toBe('04:15:00.123456');
  });
});

describe('from', () => {
  it("refuses what has the shape of Day.js's duration", () => {
    expect(() => Carbon.from({ $d: { milliseconds: 1 }, $ms: 1, valueOf: () => 1 } as never)).toThrow(
      CarbonError,
    );
  });

  it("obeys a class's default settings", () => {
    class Strict extends Carbon {
      static override defaultSettings = { disambiguation: 'reject' as const };
    }
    expect(() => Strict.from(Temporal.PlainDateTime.from('2024-03-10T02:30'), 'America/New_York')).toThrow(
      'skips',
    );
  });
});

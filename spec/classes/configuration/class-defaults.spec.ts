import { addDays } from 'date-fns';
import { Carbon, CarbonImmutable, CarbonPeriod, Factory, InvalidArgumentError } from '../../../lib';
import * as lite from '../../../lib/lite';

const DEFAULTS = { monthOverflow: false, locale: 'fr', weekStartsAt: 3, toStringFormat: 'd/m/Y' };

class Billing extends Carbon {
  static override defaultSettings = DEFAULTS;
}

class FrozenBilling extends CarbonImmutable {
  static override defaultSettings = DEFAULTS;
}

const DAY = '2025-01-31';
const traits = (date: any) => [
  date.copy().addMonth().day,
  date.get('locale'),
  date.copy().startOfWeek().dayOfWeek,
  date.copy().endOfWeek().dayOfWeek,
  `${date}`,
];

describe.each([Billing, FrozenBilling] as any[])('the defaults of %p', (Class) => {
  it.each([
    () => new Class(DAY),
    () => Class.parse(DAY),
    () => Class.instance(Carbon.parse(DAY)),
    () => Class.instance(new Date(DAY)),
    () => Class.parse(DAY).subDay().copy().addDay(),
    () => Class.parse(DAY).settings({ monthOverflow: true }).settings({ monthOverflow: null }),
    () => Class.fromSerialized(Carbon.parse(DAY).serialize()),
    () => Carbon.parse(DAY).cast(Class),
    () => new Factory({}, Class).parse(DAY),
    () => Class.parse(DAY).daysUntil('2025-02-03').first(),
    () => CarbonPeriod.create(Class.parse(DAY), 1).first(),
  ])('reach %s', (make) => {
    expect(traits(make())).toEqual([28, 'fr', 3, 2, '31/01/2025']);
  });

  it.each([
    () => Carbon.parse(DAY),
    () => Carbon.instance(Class.parse(DAY)),
    () => new Carbon(Class.parse(DAY)),
    () => new lite.Carbon(Class.parse(DAY)),
    () => Class.parse(DAY).toImmutable(),
  ])('do not leak to %s', (make) => {
    expect(traits(make())).toEqual([3, 'en', 1, 0, '2025-01-31 00:00:00']);
  });

  it("give way to a date's own settings, which do travel", () => {
    const date = Class.instance(Carbon.parse(DAY).locale('de'));
    expect(traits(date)).toEqual([28, 'de', 3, 2, '31/01/2025']);
    expect(traits(Carbon.instance(date))).toEqual([3, 'de', 1, 0, '2025-01-31 00:00:00']);
    expect(Class.parse(DAY).getSettings()).toMatchObject(DEFAULTS);
  });
});

describe('a subclass', () => {
  it("keeps its defaults in date-fns's copies", () => {
    expect(`${addDays(Billing.parse(DAY), 1)}`).toBe('01/02/2025');
  });

  it('reads its input under its defaults', () => {
    class Exact extends Carbon {
      static override defaultSettings = { disambiguation: 'reject' as const, locale: 'fr' };
    }
    const [skipped, zone] = ['2024-03-31 02:30', 'Europe/Paris'];
    expect(() => Exact.parse(skipped, zone)).toThrow('skips');
    expect(() => new Exact(skipped, zone)).toThrow('skips');
    expect(() => Exact.create(2024, 3, 31, 2, 30, 0, zone)).toThrow('skips');
    expect(Exact.parseFromLocale('3 mai 2024').toDateString()).toBe('2024-05-03');
  });

  it('keeps what its constructor sets', () => {
    class Clamped extends Carbon {
      constructor(...args: any[]) {
        super(...(args as []));
        this.settings({ monthOverflow: false });
      }
    }
    expect(Clamped.instance(Carbon.parse(DAY).locale('de')).addMonth().isoFormat('D MMMM')).toBe(
      '28 Februar',
    );
  });

  it.each([{ timezone: 'Asia/Tokyo' }, { monthOverflow: 'no' }, { weekStartsAt: 9 }])(
    'refuses %j',
    (defaults) => {
      class Wrong extends Carbon {
        static override defaultSettings = defaults as any;
      }
      expect(() => Wrong.now()).toThrow(InvalidArgumentError);
    },
  );
});

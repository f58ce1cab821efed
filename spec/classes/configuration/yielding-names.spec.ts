import * as main from '../../../lib';
import * as v3 from '../../../lib/v3';

const { Carbon, CarbonImmutable, CarbonInterface, CarbonInterval, CarbonPeriod, CarbonTimeZone } = main;
const builtIn = (target: any) => target.when(true, () => 'built in');

describe('a macro with the name of a later member', () => {
  it.each([
    [Carbon, () => v3.CarbonImmutable.now()],
    [CarbonInterval, () => CarbonInterval.day()],
    [CarbonPeriod, () => CarbonPeriod.create()],
  ] as any[])('wins on %p until it is reset', (Class, make) => {
    Class.macro('when', () => 'mine');
    expect([builtIn(make()), Class.when()]).toEqual(['mine', 'mine']);
    Class.resetMacros();
    expect(builtIn(make())).toBe('built in');
  });

  it('wins over a static, on the class that is called', () => {
    Carbon.macro('createFromId', function () {
      return this;
    });
    expect(v3.CarbonImmutable.createFromId('')).toBeInstanceOf(v3.CarbonImmutable);
    Carbon.resetMacros();
    expect(Carbon.createFromId('01ARZ3NDEKTSV4RRFFQ69G5FAV').year).toBe(2016);
  });

  it('wins only on the dates that have it as their own', () => {
    expect(builtIn(Carbon.now().settings({ macros: { when: () => 'mine' } }))).toBe('mine');
    expect(builtIn(Carbon.now())).toBe('built in');
  });

  it('wins as a generic macro, which may pass the call on', () => {
    Carbon.genericMacro((name: string) => {
      if (name === 'unless') return 'mine';
      throw new main.UnknownMethodError(name);
    });
    expect(Carbon.now().unless(true, () => 0)).toBe('mine');
    expect(builtIn(Carbon.now())).toBe('built in');
    expect(CarbonImmutable.createFromId('01ARZ3NDEKTSV4RRFFQ69G5FAV')).toBeInstanceOf(CarbonImmutable);
  });

  it("wins as a getter, and so does a subclass's field", () => {
    Carbon.macro('getWhen', () => undefined);
    expect(Carbon.now().when).toBeUndefined();
    const WithField = new Function('Base', "return class extends Base { startDate = 'mine' }")(CarbonPeriod);
    expect(new WithField().startDate).toBe('mine');
  });

  it('is still asked, as a generic one, about a new name of the other side', () => {
    Carbon.genericMacro((name) => name);
    expect([(Carbon as any).fiscalYear(), (Carbon.now() as any).negotiateLocale()]).toEqual([
      'fiscalYear',
      'negotiateLocale',
    ]);
  });

  it('still cannot take the name of a released member', () => {
    expect(() => Carbon.macro('from', () => 0)).toThrow(main.InvalidArgumentError);
  });
});

describe('when and unless', () => {
  const day = () => CarbonImmutable.parse('2024-01-10');

  it('run the branch that the condition picks, and pass on its value', () => {
    expect(day().when(3, (date, days) => date.addDays(days)).day).toBe(13);
    expect(day().when(0, (date) => date.addDay()).day).toBe(10);
    expect(
      day().when(
        false,
        (date) => date.addDay(),
        (date) => date.subDay(),
      ).day,
    ).toBe(9);
    expect(
      day().unless(
        (date) => date.isWeekend(),
        (date) => date.addDay(),
      ).day,
    ).toBe(11);
    expect(day().unless(true, (date) => date.addDay()).day).toBe(10);
  });

  it('go on with the date if the branch returns nothing', () => {
    expect(Carbon.parse('2024-01-10').when(true, (date) => void date.addDay()).day).toBe(11);
  });

  it('refuse a branch that is no function, whatever the condition', () => {
    expect(() => day().when(false, 'addDay' as any)).toThrow(main.InvalidArgumentError);
  });
});

describe('createFromId', () => {
  // The UUIDs are the examples of RFC 9562, all made at one instant.
  it.each([
    ['C232AB00-9414-11EC-B3C8-9F6BDECED846', '2022-02-22 19:22:22.000000'],
    ['1EC9414C-232A-6B00-B3C8-9F6BDECED846', '2022-02-22 19:22:22.000000'],
    ['017F22E2-79B0-7CC3-98C4-DC0C0C07398F', '2022-02-22 19:22:22.000000'],
    ['c232ab19941411ecb3c89f6bdeced846', '2022-02-22 19:22:22.000002'],
    ['000003e8-9414-21ec-b300-9f6bdeced846', '2022-02-22 19:16:56.189952'],
    ['01arz3ndektsv4rrffq69g5fav', '2016-07-30 23:54:10.259000'],
  ])('reads %s', (id, time) => {
    expect(Carbon.createFromId(id).utc().format('Y-m-d H:i:s.u')).toBe(time);
  });

  it.each([
    '919108f7-52d1-4320-9bac-f847db4148a8',
    '',
    '81ARZ3NDEKTSV4RRFFQ69G5FAV',
    'Z17F22E2-79B0-7CC3-98C4-DC0C0C07398F',
    5,
  ])('refuses %j', (id) => expect(() => Carbon.createFromId(id as any)).toThrow(main.CarbonError));

  it("takes a factory's zone", () => {
    expect(new main.Factory({ timezone: 'Asia/Tokyo' }).createFromId('01ARZ3NDEKTSV4RRFFQ69G5FAV').hour).toBe(
      8,
    );
  });
});

describe("PHP's names", () => {
  it('has the constants on every class', () => {
    expect(CarbonImmutable.MOCK_DATETIME_FORMAT).toBe('Y-m-d H:i:s.u');
    expect([CarbonInterface.MONDAY, CarbonInterface.DIFF_ABSOLUTE, CarbonPeriod.DECEMBER]).toEqual([
      1, 1, 12,
    ]);
    expect([CarbonInterval.DAYS_PER_WEEK, CarbonInterval.PERIOD_DAYS, CarbonTimeZone.EUROPE]).toEqual([
      7,
      'D',
      128,
    ]);
    expect([CarbonImmutable.now(), new Date()].map((date) => date instanceof CarbonInterface)).toEqual([
      true,
      false,
    ]);
  });

  it("has a period's properties", () => {
    const period = CarbonPeriod.create('2025-01-01', '2 days', '2025-01-09').excludeEndDate();
    expect([period.startDate.day, period.endDate?.day, period.dateInterval.dayz]).toEqual([1, 9, 2]);
    expect([period.includeStartDate, period.include_end_date]).toEqual([true, false]);
  });

  it('has the differences in UTC', () => {
    expect(Carbon.parse('2025-01-09').floatDiffInUtcDays('2025-01-01 12:00')).toBe(-7.5);
  });

  it('lets the classes of /v3 inherit from each other, and from the main entry', () => {
    const [period, factory] = [v3.CarbonPeriodImmutable.create(), new v3.FactoryImmutable()];
    for (const Class of [v3.CarbonPeriod, main.CarbonPeriod, main.CarbonPeriodImmutable])
      expect(period).toBeInstanceOf(Class);
    for (const Class of [v3.Factory, main.Factory, main.FactoryImmutable])
      expect(factory).toBeInstanceOf(Class);
    expect(v3.CarbonPeriod.create()).not.toBeInstanceOf(main.CarbonPeriodImmutable);
    expect(factory.now()).toBeInstanceOf(v3.CarbonImmutable);
  });
});

describe('data from PHP', () => {
  it.each([
    [
      '{"y":1,"m":2,"d":3,"h":4,"i":5,"s":6,"f":0.25,"invert":1,"days":false,"from_string":false}',
      '-P1Y2M3DT4H5M6.25S',
    ],
    ['{"y":0,"m":2,"d":4,"h":10,"i":0,"s":0,"f":0,"weekday":0,"invert":0,"days":64}', 'P2M4DT10H'],
    ['{"from_string":true,"date_string":"2 days ago"}', 'P-2D'],
  ])('makes an interval of %s', (json, iso) => {
    expect(CarbonInterval.make(json)?.toJSON()).toBe(iso);
    expect(CarbonInterval.make(JSON.parse(json) as unknown)?.toJSON()).toBe(iso);
  });

  it('makes no interval of other JSON', () => {
    expect([CarbonInterval.make('{"y":1'), CarbonInterval.make('{"a":1}')]).toEqual([null, null]);
    expect(() => CarbonInterval.make('{"y":"x","invert":0}')).toThrow(main.InvalidArgumentError);
  });

  it('opens a date whose locale the runtime lacks', () => {
    const stored = Carbon.parse('2024-01-31 10:00', 'Asia/Tokyo')
      .locale('fr')
      .serialize()
      .replace('"fr"', '"qq"');
    expect(Carbon.fromSerialized(stored).format('c e')).toBe('2024-01-31T10:00:00+09:00 Asia/Tokyo');
  });
});

import { Carbon, CarbonImmutable } from '../../lib';

describe("the dates of Go's carbon", () => {
  it('are made in a zone by its name', () => {
    expect(Carbon.create(2020, 7, 24, 20, 0, 0, 'Japan').format('Y-m-d H:i:s O T')).toBe(
      '2020-07-24 20:00:00 +0900 JST',
    );
    expect(Carbon.createFromDate(2016, 8, 5, 'Europe/London').addYears(4).year).toBe(2020);
  });

  it('measure differences with or without the sign', () => {
    const [toronto, vancouver] = ['America/Toronto', 'America/Vancouver'].map((zone) =>
      Carbon.createMidnightDate(2000, 1, 1, zone),
    );
    expect([
      toronto.diffInHours(vancouver),
      toronto.diffInHours(vancouver, false),
      vancouver.diffInHours(toronto, false),
    ]).toEqual([3, 3, -3]);
    const date = CarbonImmutable.create(2012, 1, 31);
    expect([date.diffInDays(date.addMonth()), date.diffInDays(date.subMonth(), false)]).toEqual([31, -31]);
    expect([59, 60, 119, 120].map((seconds) => date.diffInMinutes(date.addSeconds(seconds)))).toEqual([
      0, 1, 1, 2,
    ]);
  });

  it('have a weekend of their own', () => {
    const tuesday = Carbon.create(2020, 2, 11, 0, 0, 0, 'Asia/Shanghai');
    expect([
      tuesday.isWeekend(),
      tuesday.settings({ weekendDays: [Carbon.MONDAY, Carbon.TUESDAY] }).isWeekend(),
    ]).toEqual([false, true]);
  });
});

import { Carbon, CarbonInterval, CarbonPeriod } from '../../lib';

describe('a static that Array.from calls', () => {
  it.each([
    [CarbonPeriod.createFromIso, 'R3/2026-02-02/P1D'],
    [CarbonPeriod.create, '2026-02-02/2026-02-04'],
    [CarbonPeriod.since, '2026-02-02'],
    [CarbonPeriod.monthly, '2026-02-02'],
    [CarbonInterval.make, '2 days'],
    [CarbonInterval.parseFromLocale, '2 days'],
    [Carbon.parseFromLocale, '2 May 2026'],
  ])('drops the index (%#)', (make: any, text) => {
    const once = String(make(text).valueOf()).replace(/#\d+/, '');
    expect(
      Array.from([text, text, text], make).map((made: any) => String(made.valueOf()).replace(/#\d+/, '')),
    ).toEqual([once, once, once]);
  });

  it('still takes a number that is no index', () => {
    const { createFromIso } = CarbonPeriod;
    expect(createFromIso('2026-02-02/2026-02-04', CarbonPeriod.EXCLUDE_END_DATE).count()).toBe(2);
  });
});

import { CarbonPeriod, CarbonPeriodImmutable, ImmutableError } from '../../../lib';
import { listed } from './helpers';

describe("assigning a period's properties", () => {
  it('changes its dates', () => {
    const period = CarbonPeriod.create('2026-02-02', '2026-02-27');
    period.startDate = '2026-02-04';
    period.endDate = new Date('2026-02-12');
    period.dateInterval = '2 days';
    period.includeStartDate = false;
    period.include_end_date = false;
    expect([listed(period), period.endDate!.toDateString()]).toEqual(['02-06 02-08 02-10', '2026-02-12']);
  });

  it('throws if it is immutable', () => {
    const period = CarbonPeriodImmutable.create('2026-02-02', 2);
    expect(() => (period.endDate = '2026-02-02')).toThrow(ImmutableError);
    expect(listed(period)).toBe('02-02 02-03');
  });
});

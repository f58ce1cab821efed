import { Carbon, CarbonInterval, CarbonPeriod, InvalidArgumentError, OverflowMode } from '../../../lib';

const from = (day: string, interval: CarbonInterval) => Carbon.parse(day).add(interval).toDateString();

describe('an interval that stops in short months', () => {
  it.each([
    [() => CarbonInterval.monthNoOverflow().times(3), '2025-04-30'],
    [() => CarbonInterval.monthNoOverflow().add('3 days'), '2025-03-03'],
    [() => CarbonInterval.days(1).add(CarbonInterval.monthNoOverflow()), '2025-03-01'],
    [() => CarbonInterval.monthNoOverflow().set('months', 5), '2025-06-30'],
    [() => CarbonInterval.monthNoOverflow().times(-2), '2024-11-30'],
    [() => CarbonInterval.monthWithAnchorDay(15).plus(1), '2026-02-15'],
  ])('obeys %s', (make, day) => {
    expect(from('2025-01-31', make())).toBe(day);
  });

  it('leaves the interval that it was copied from alone', () => {
    const month = CarbonInterval.monthNoOverflow();
    month.copy().times(3);
    expect(from('2025-01-31', month)).toBe('2025-02-28');
  });

  it.each([
    () => CarbonInterval.month().add(CarbonInterval.monthNoOverflow()),
    () => new CarbonInterval((date) => date.nextWeekday()).times(3),
    () => new CarbonInterval((date) => date.nextWeekday()).divide(2),
    () => CarbonInterval.day().add(new CarbonInterval((date) => date.nextWeekday())),
    () => Carbon.now().addUnit('month', 1, OverflowMode.Overflow, 31),
    () => CarbonPeriod.monthly({ anchorDay: 31, mode: OverflowMode.Overflow }),
  ])('refuses what it would have to drop: %s', (call) => {
    expect(call).toThrow(InvalidArgumentError);
  });
});

import { Carbon, CarbonImmutable, Factory, InvalidArgumentError } from '../../../lib';
import { withScope } from '../../../lib/extras/scope';

describe('fiscal years', () => {
  it.each([
    ['2025-09-30', 10, 2025, 2024, 4, '2024-10-01', '2025-09-30', '2025-07-01', '2025-09-30'],
    ['2025-10-01', 10, 2026, 2025, 1, '2025-10-01', '2026-09-30', '2025-10-01', '2025-12-31'],
    ['2024-01-31', 3, 2024, 2023, 4, '2023-03-01', '2024-02-29', '2023-12-01', '2024-02-29'],
    ['2024-12-31', 1, 2024, 2024, 4, '2024-01-01', '2024-12-31', '2024-10-01', '2024-12-31'],
  ])('place %s in a year from month %i', (day, first, ...expected) => {
    const date = CarbonImmutable.parse(`${day} 12:00`, 'Asia/Tokyo');
    const bounds = [
      date.startOfFiscalYear(first),
      date.endOfFiscalYear(first),
      date.startOfFiscalQuarter(first),
      date.endOfFiscalQuarter(first),
    ];
    const numbers = [date.fiscalYear(first), date.fiscalYear(first, 'start'), date.fiscalQuarter(first)];
    expect([...numbers, ...bounds.map((bound) => bound.toDateString())]).toEqual(expected);
    expect(bounds.slice(0, 2).map((bound) => bound.format('H:i:s.u'))).toEqual([
      '00:00:00.000000',
      '23:59:59.999999',
    ]);
  });

  it('take their first month from the argument, the settings or the scope', () => {
    const date = new Factory({ fiscalYearStartsIn: 4 }).now();
    expect([date.fiscalQuarter(), date.fiscalQuarter(7), Carbon.now().fiscalQuarter()]).toEqual([1, 4, 2]);
    expect(withScope({ fiscalYearStartsIn: 5 }, () => Carbon.now().fiscalYear())).toBe(2025);
  });

  it('refuse a month or a naming that there is not', () => {
    expect(() => Carbon.now().startOfFiscalYear(13)).toThrow(InvalidArgumentError);
    expect(() => Carbon.now().fiscalYear(4, 'middle' as never)).toThrow(InvalidArgumentError);
  });
});

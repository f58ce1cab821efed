import { CarbonError, CarbonInterval, InvalidArgumentError } from '../../../lib';
import { Temporal } from '../../properties/temporal';

describe('from', () => {
  it("reads Temporal's sign as the direction, and cuts nanoseconds", () => {
    const interval = CarbonInterval.from(Temporal.Duration.from('-P1Y2M3W4DT5H6M7.008009999S'));
    expect([interval.toJSON(), interval.inverted, interval.hours]).toEqual([
      '-P1Y2M25DT5H6M7.008009S',
      true,
      5,
    ]);
  });

  it("reads Luxon's quarters and fractions, with its month of 30 days", () => {
    const luxon = { isLuxonDuration: true, isValid: true, toObject: () => ({ quarters: 1, months: 0.5 }) };
    expect(CarbonInterval.from(Object.create(luxon)).toJSON()).toBe('P3M15D');
  });

  it('counts seven days to a week, whatever the cascade factors', () => {
    CarbonInterval.setCascadeFactors({ weeks: [5, 'days'] });
    expect(CarbonInterval.from({ weeks: 2 }).toDuration()).toEqual({ days: 14 });
  });

  it('reads text and copies an interval, also as a callback', () => {
    const clamped = CarbonInterval.monthNoOverflow();
    const [text, copy, empty] = ['2h 30m', clamped, {}].map((value) => CarbonInterval.from(value));
    expect([text.toJSON(), copy.getStep(), empty.isEmpty()]).toEqual(['PT2H30M', clamped.getStep(), true]);
    expect(['P1D'].map(CarbonInterval.from as never)[0]).toBeInstanceOf(CarbonInterval);
  });

  it.each([null, undefined, 5, '5', { dais: 1 }, { days: NaN }, new Date()])('refuses %p', (value) => {
    expect(() => CarbonInterval.from(value as never)).toThrow(CarbonError);
  });
});

describe('toDuration', () => {
  it.each([
    ['P10D', { days: 10 }],
    ['-PT36H1.002003S', { hours: -36, seconds: -1, milliseconds: -2, microseconds: -3 }],
    ['PT0S', { seconds: 0 }],
    [
      { years: 1, months: -2, hours: 2, minutes: -30 },
      { months: 10, hours: 1, minutes: 30 },
    ],
    [
      { days: 1, hours: -2 },
      { days: 1, hours: -2 },
    ],
  ])('gives the fields of %j', (input, want) => {
    expect(new CarbonInterval(input).toDuration()).toEqual(want);
  });

  it('refuses a custom step that has no values', () => {
    expect(() => new CarbonInterval((date) => date.nextWeekday()).toDuration()).toThrow(InvalidArgumentError);
    expect(CarbonInterval.monthNoOverflow().toDuration()).toEqual({ months: 1 });
  });
});

describe('toClockString', () => {
  it.each([
    ['P1DT9H4S', '33:00:04'],
    ['-PT90S', '-00:01:30'],
    ['-PT0.999S', '00:00:00'],
    ['P10D', '240:00:00'],
  ])('writes %s', (text, want) => {
    expect(new CarbonInterval(text).toClockString()).toBe(want);
  });

  it('counts the true hours between two dates', () => {
    const interval = CarbonInterval.diff('2025-01-01 UTC', '2025-02-01 00:00:04 UTC');
    expect(interval.toClockString()).toBe('744:00:04');
  });
});

it.each(['from', 'toDuration', 'toClockString'])('leaves the name %s to a macro', (name) => {
  CarbonInterval.macro(name, () => 'mine');
  expect([(CarbonInterval as any)[name](), (CarbonInterval.day() as any)[name]()]).toEqual(['mine', 'mine']);
});

import { Carbon, type CarbonImmutable, InvalidArgumentError, InvalidFormatError } from '../../../lib/v3';
import { CarbonRange, type OpenRange } from '../../../lib/v3/range';

/** ICU puts thin spaces around the dash. */
const plain = (text: string) => text.replace(/\s/g, ' ');

describe('an open range', () => {
  const since = new CarbonRange('2025-01-06', null);
  const until = new CarbonRange(null, '2025-02-01');

  it('has null for that end alone, in its type too', () => {
    const start: CarbonImmutable = since.start;
    // @ts-expect-error The end may be null.
    const end: CarbonImmutable = since.end;
    expect([String(start), end, until.start]).toEqual(['2025-01-06 00:00:00', null, null]);
  });

  it('holds every instant on its open side', () => {
    expect([since.contains(8.64e15), until.contains(-8.64e15), since.contains(0)]).toEqual([
      true,
      true,
      false,
    ]);
    expect([since.contains(['2026-01-01', null]), since.contains(until)]).toEqual([true, false]);
  });

  it('joins, meets and cuts others', () => {
    expect(String(since.intersection(until))).toBe('2025-01-06T00:00:00Z/2025-02-01T00:00:00Z');
    expect(String(since.union(until))).toBe('../..');
    expect(since.difference('2025-03-01/P1D').map(String)).toEqual([
      '2025-01-06T00:00:00Z/2025-03-01T00:00:00Z',
      '2025-03-02T00:00:00Z/..',
    ]);
  });

  it('is written with two dots, and read back', () => {
    const ranges: OpenRange[] = [since, until, new CarbonRange(null, null)];
    for (const range of ranges)
      expect(CarbonRange.parse(JSON.parse(JSON.stringify(range))).eq(range)).toBe(true);
    expect(() => CarbonRange.parse('../P1D')).toThrow(InvalidFormatError);
  });

  it('has no duration and no pieces', () => {
    expect(() => since.duration()).toThrow(/needs both ends/);
    expect(() => until.split('1 day')).toThrow(/needs both ends/);
  });
});

it('finds the gaps between ranges in any order', () => {
  const ranges = ['2025-01-09/..', '2025-01-01/P2D', '2025-01-02/P2D', '2025-01-04/P1D', '2025-01-06/P1D'];
  expect(CarbonRange.gaps(ranges).map(({ start, end }) => `${start.day}-${end.day}`)).toEqual(['5-6', '7-9']);
  expect(CarbonRange.gaps([])).toEqual([]);
});

describe('whole days', () => {
  it('include the last, whatever the times of day and the clock changes', () => {
    const days = CarbonRange.ofDays('2025-03-29 15:00', '2025-03-30 01:00', 'Europe/Paris');
    expect(String(days)).toBe('2025-03-29T00:00:00+01:00/2025-03-31T00:00:00+02:00');
  });

  it('are at least one', () => {
    expect(CarbonRange.ofDays('2025-01-06', '2025-01-06').duration().totalHours).toBe(24);
    expect(() => CarbonRange.ofDays('2025-01-06', '2025-01-05')).toThrow(InvalidArgumentError);
  });
});

describe('toIntlString', () => {
  const stay = CarbonRange.ofDays('2025-01-06', '2025-01-09', 'Asia/Tokyo');

  it("names the last day that is held, in the start's zone", () => {
    expect(plain(stay.toIntlString({ dateStyle: 'medium' }))).toBe('Jan 6 – 9, 2025');
  });

  it('names the end itself beside a time, also at an offset that Intl lacks', () => {
    const call = CarbonRange.parse('2025-01-06T09:00+05:45/PT90M');
    expect(plain(call.toIntlString({ timeStyle: 'short' }, 'en-GB'))).toMatch(/^09:00 ?– ?10:30$/);
  });

  it('follows the locale of the start', () => {
    const range = CarbonRange.ofDays(Carbon.parse('2025-01-06').locale('fr'), '2025-01-09');
    expect(plain(range.toIntlString({ dateStyle: 'long' }))).toMatch(/^6 ?– ?9 janvier 2025$/);
  });

  it('writes an ellipsis for an open end, and refuses a locale in first place', () => {
    expect(new CarbonRange('2025-01-06', null).toIntlString({ dateStyle: 'medium' })).toBe('Jan 6, 2025 – …');
    expect(() => stay.toIntlString('fr' as any)).toThrow(InvalidArgumentError);
  });
});

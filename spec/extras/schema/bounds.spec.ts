import { Carbon, CarbonError } from '../../../lib/v3';
import { CarbonRange } from '../../../lib/v3/range';
import { dateField, dateTimeField, durationField, rangeField, timeField } from '../../../lib/v3/schema';

const issueOf = (field: any, value: unknown) => field['~standard'].validate(value).issues?.[0].message;
const JANUARY = { min: '2025-01-01', max: '2025-01-31' };

it.each<[string, unknown, unknown[], unknown[]]>([
  ['days', dateField(JANUARY), ['2025-01-01', '2025-01-31'], ['2024-12-31', '2025-02-01']],
  [
    'instants between days in a zone',
    dateTimeField({ ...JANUARY, timezone: 'Asia/Tokyo' }),
    ['2024-12-31T15:00Z', '2025-01-31T23:59:59.999999'],
    ['2024-12-31T14:59:59Z', '2025-02-01T00:00'],
  ],
  ['instants', dateTimeField({ max: new Date(0) }), ['1970-01-01T00:00Z'], ['1970-01-01T00:00:00.000001Z']],
  ['times', timeField({ min: '09:00', max: { hour: 17 } }), ['09:00', '17:00'], ['08:59', '17:00:00.5']],
  ['durations', durationField({ min: '15 minutes', max: 7200 }), [900, 'PT2H'], [-900, { minutes: 121 }]],
  [
    'ranges',
    rangeField(JANUARY),
    ['2025-01-01/2025-02-01'],
    ['2024-12-31/P2D', '2025-01-31/P2D', '2025-02-01/2025-02-01'],
  ],
])('holds %s to their limits, which are allowed', (_, field, good, bad) => {
  expect(good.map((value) => issueOf(field, value))).toEqual(good.map(() => undefined));
  for (const value of bad) expect(issueOf(field, value)).toMatch(/ or (later|earlier|more|less), not /);
});

it('reads relative text and functions at each validation', () => {
  const fields = [dateField({ min: 'tomorrow' }), dateField({ min: () => Carbon.tomorrow() })];
  expect(fields.map((field) => issueOf(field, '2024-05-16'))).toEqual([undefined, undefined]);
  Carbon.setTestNow('2024-05-16');
  for (const field of fields)
    expect(issueOf(field, '2024-05-16')).toBe('Expected 2024-05-17 or later, not "2024-05-16".');
});

it('throws at once on a limit that cannot be read', () => {
  expect(() => dateField({ min: '2025-02-30' })).toThrow(CarbonError);
  expect(() => timeField({ max: 'noon' })).toThrow(CarbonError);
});

it('refuses an open range', () => {
  for (const value of ['2025-01-01/..', new CarbonRange(null, '2025-01-01'), ['2025-01-01', null]])
    expect(issueOf(rangeField(), value)).toMatch(/^Expected/);
});

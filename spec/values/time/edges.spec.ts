import { Carbon, InvalidArgumentError, InvalidDateError } from '../../../lib';

/** 01:30 in New York, for the second time that night. */
const repeated = () => Carbon.parse('2024-11-03T06:30Z').setTimezone('America/New_York');

describe('at a clock change', () => {
  it('ends a repeated hour in the same pass', () => {
    expect(repeated().endOfHour().format('H:i:sP')).toBe('01:59:59-05:00');
  });

  it('counts 60 minutes in the first pass of a repeated hour', () => {
    expect(repeated().subHour().minutesInHour).toBe(60);
  });

  it('adds no days without choosing a pass', () => {
    expect(repeated().settings({ disambiguation: 'earlier' }).addDays(0).format('P')).toBe('-05:00');
  });

  it.each([
    ['a whole day', [2011, 12, 30, 12, 0, 0, 'Pacific/Apia']],
    ['half an hour', [2022, 10, 2, 2, 15, 0, 'Australia/Lord_Howe']],
  ] as const)(
    'refuses in createSafe a time in a gap of %s',
    (_, [year, month, day, hour, minute, second, zone]) => {
      expect(() => Carbon.createSafe(year, month, day, hour, minute, second, zone)).toThrow(InvalidDateError);
    },
  );
});

it('keeps the microseconds of a timestamp in text that has more digits than a number', () => {
  expect(Carbon.createFromTimestamp('99999999999.000001', 'UTC').microsecond).toBe(1);
});

it('does not count a day that lacks some microseconds', () => {
  expect(Carbon.parse('2024-01-01 00:00:00.000500').diffInDays('2024-01-02 00:00:00.000200')).toBe(0);
});

it("counts a fraction of months in the earlier date's zone, in either direction", () => {
  const [early, late] = [
    Carbon.parse('2024-01-31 20:00', 'UTC'),
    Carbon.parse('2024-03-01 02:00', 'Asia/Tokyo'),
  ];
  expect(late.floatDiffInMonths(early)).toBe(early.floatDiffInMonths(late));
});

it('refuses to round to a multiple of zero', () => {
  expect(() => Carbon.now().roundMinute(0)).toThrow(InvalidArgumentError);
  expect(() => Carbon.now().roundMinute(0)).toThrow('must not be zero');
});

it('keeps the fraction of a second in addRealMilliseconds, and as in PHP drops it in addRealSeconds', () => {
  const date = () => Carbon.parse('2024-01-01 00:00:00.25');
  expect([date().addRealMilliseconds(1).microsecond, date().addRealSeconds(1).microsecond]).toEqual([
    251_000, 0,
  ]);
});

it('names local mean time and the mean time of a capital', () => {
  expect(Carbon.parse('1880-01-01', 'Europe/Paris').format('T')).toBe('LMT');
  expect(Carbon.parse('1960-01-01', 'Africa/Monrovia').format('T')).toBe('MMT');
});

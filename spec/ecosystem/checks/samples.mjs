import { Carbon, CarbonImmutable } from 'carbon-datetime';
import { Carbon as Carbon3 } from 'carbon-datetime/v3';

class Deadline extends Carbon {}

const TIMES = [
  // Another day, month and year than the host's.
  ['2025-01-01 03:04:05.678901', 'Asia/Tokyo'],
  // A wall time that the host skips.
  ['2025-03-09 02:30:00.000250', 'UTC'],
  // The second pass through the hour that the host repeats.
  ['2025-11-02 12:15:00.999999', 'Asia/Kathmandu'],
  // The second pass through a half hour that its own zone repeats.
  ['2025-04-06 01:45:00.000001 +10:30', 'Australia/Lord_Howe'],
  // Before the epoch, at an offset with seconds.
  ['1969-12-31 12:00:00.000999', 'Africa/Monrovia'],
];

/** Fresh dates of every class in foreign zones, each beside the native `Date` of its instant. */
export function samples() {
  return [Carbon, CarbonImmutable, Carbon3, Deadline].flatMap((Class) =>
    TIMES.map(([text, zone]) => {
      const carbon = Class.parse(text, zone).setTimezone(zone);
      return { carbon, date: new Date(carbon.getTime()) };
    }),
  );
}

/** All that a date holds. */
export const shown = (carbon) => carbon.format('Y-m-d H:i:s.u P e');

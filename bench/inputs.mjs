export const ZONE = 'America/New_York';
export const HOST_ZONE = 'Europe/Berlin';
export const NOW = Date.UTC(2018, 5, 15, 16);

const DAY = 86_400_000;

/** Afternoons (UTC) from 2000 to 2035: away from clock changes, where libraries may rightly differ. */
export function makeInputs(count, seed) {
  let state = seed;
  const below = (limit) => (state = (state * 48271) % 2147483647) % limit;
  const afternoon = () => Date.UTC(2000, 0, 1 + below(13000), 14, 0, below(14400));
  const zones = Intl.supportedValuesOf('timeZone').slice(0, 400);
  return Array.from({ length: count }, (_, index) => {
    const ms = afternoon();
    const stamp = new Date(ms).toISOString().slice(0, 19);
    const [year, month, day, time] = stamp.split(/[-T]/);
    return {
      ms,
      later: ms + below(900) * DAY + DAY / 6,
      iso: `${stamp}+02:00`,
      sql: `${year}-${month}-${day} ${time}`,
      dmy: `${day}/${month}/${year} ${time}`,
      recent: NOW - (2 + below(19)) * 3_600_000,
      batch: Array.from({ length: 20 }, afternoon),
      zone: zones[index % zones.length],
      // Years on which the runtime's and Moment's zone data agree.
      settled: Date.UTC(2016, 0, 1 + below(2000), 12),
    };
  });
}

/** Calls `day` for 30 days in turn, and returns the last result. */
export function thirty(day) {
  let last;
  for (let index = 0; index < 30; index++) last = day(index);
  return last;
}

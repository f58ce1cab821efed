import fc from 'fast-check';
import { ZonedTime } from '../../../lib/values/time/zoned-time';
import { OffsetTable } from '../../../lib/values/zone/offset-table';
import { zoneNamed } from '../../../lib/values/zone/zone-lookup';
import { instantOf } from '../../../lib/values/zone/wall-time';

const DAY = 86_400_000;

describe('the short cut from a wall time to an instant', () => {
  it.each(['America/New_York', 'Australia/Lord_Howe', 'Africa/Casablanca', 'Pacific/Apia', 'America/Recife'])(
    'gives the answers of the general path in %s',
    (name) => {
      const zone = zoneNamed(name);
      const changes = [...zone.table!.transitionsBetween(Date.UTC(1995, 0), Date.UTC(2025, 0))].map(
        ({ at }) => at,
      );
      let shortCuts = 0;
      fc.assert(
        fc.property(
          fc.constantFrom(...changes),
          fc.integer({ min: -16 * 96, max: 16 * 96 }),
          (change, quarters) => {
            const wall = change + (quarters * DAY) / 96;
            if (zone.steadyOffsetNear(wall) !== undefined) shortCuts++;
            const { ms, offset } = ZonedTime.fromWall(wall, 0, zone);
            expect([ms, offset]).toEqual([instantOf(zone, wall), zone.offsetAt(ms)]);
          },
        ),
        { seed: 1, numRuns: 2000 },
      );
      expect(shortCuts).toBeGreaterThan(200);
      expect(shortCuts).toBeLessThan(1900);
    },
  );
});

it.each([
  ['America/Boa_Vista', 2000, 2001],
  ['America/Noronha', 2000, 2001],
  ['America/Cambridge_Bay', 2000, 2001],
  ['Asia/Gaza', 2035, 2090],
])('sees the offsets that last only a week in %s', (id, fromYear, toYear) => {
  const [from, to] = [Date.UTC(fromYear, 0), Date.UTC(toYear, 0)];
  const format = new Intl.DateTimeFormat('en', { timeZone: id, timeZoneName: 'longOffset' });
  const offsetOn = (ms: number) => format.format(ms).split('GMT')[1];
  let changes = 0;
  for (let ms = from; ms < to; ms += 2 * DAY)
    if (offsetOn(ms) !== offsetOn(Math.min(ms + 2 * DAY, to))) changes++;
  expect([...new OffsetTable(id).transitionsBetween(from, to)]).toHaveLength(changes);
});

it.each([1700, 2499, 2500, 2777, 9999])(
  'has the offsets of Intl in %i, before and beyond its own years',
  (year) => {
    const table = new OffsetTable('Europe/Paris');
    const clock = new Intl.DateTimeFormat('en-GB', { timeZone: 'Europe/Paris', timeStyle: 'medium' });
    for (let day = 1; day <= 365; day += 3) {
      const ms = Date.UTC(year, 0, day, 12);
      expect(new Date(ms + table.offsetAt(ms) * 1000).toISOString().slice(11, 19)).toBe(clock.format(ms));
    }
  },
);

it('gives a lone date the offset that the table later holds', () => {
  const zones = [
    'Pacific/Kiritimati',
    'Pacific/Apia',
    'America/Juneau',
    'Africa/Monrovia',
    'Asia/Manila',
    'Europe/Paris',
  ];
  fc.assert(
    fc.property(fc.constantFrom(...zones), fc.integer({ min: -6e12, max: 2e13 }), (id, ms) => {
      const table = new OffsetTable(id);
      const answers = Array.from({ length: 4 }, () => table.offsetAt(ms));
      expect(answers).toEqual(Array(4).fill(answers[3]));
      expect(table.steadyOffsetNear(ms) ?? answers[0]).toBe(answers[0]);
    }),
    { seed: 2, numRuns: 1500 },
  );
});

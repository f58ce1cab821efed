// Measures how often `T` and `I` are PHP's, in every zone and link, once a month from 1900 to 2037 and
// on both sides of each transition: npm run build && npm run compare:zones
import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { names } from '../zones/tzdb.mjs';

const { Carbon } = createRequire(import.meta.url)('carbon-datetime');

const PHP = `
  $zone = new DateTimeZone($argv[1]);
  [$start, $end] = [gmmktime(0, 0, 0, 1, 1, 1900), gmmktime(0, 0, 0, 1, 1, 2038)];
  $times = range($start, $end, 29 * 86400 + 3600);
  foreach (array_slice($zone->getTransitions($start, $end) ?: [], 1) as $change) {
    array_push($times, $change['ts'] - 1, $change['ts']);
  }
  $date = new DateTime('now', $zone);
  echo json_encode(array_map(fn ($time) => $date->setTimestamp($time)->format('U Z T I'), $times));`;

const eras = [1990, 1970, 1900].map((from) => ({ from, samples: 0, otherOffset: 0, T: 0, I: 0 }));

// PHP reads GMT+0 and GMT-0 as offsets, as this library does, so they have no abbreviation.
for (const name of names.filter((name) => !/^GMT[+-]/.test(name))) {
  for (const line of JSON.parse(execFileSync('php', ['-r', PHP, name]))) {
    const [timestamp, offset, abbreviation, dst] = line.split(' ');
    const date = new Carbon(timestamp * 1000).setTimezone(name);
    const era = eras.find(({ from }) => date.getUTCFullYear() >= from);
    // The two then have different editions of tzdb, which says nothing about the abbreviations.
    if (date.format('Z') !== offset) {
      era.otherOffset++;
      continue;
    }
    era.samples++;
    if (date.format('T') === abbreviation) era.T++;
    if (date.format('I') === dst) era.I++;
  }
}

const percent = (count, total) => `${((100 * count) / total).toFixed(2)}%`;
console.table(
  eras.map((era) => ({ ...era, T: percent(era.T, era.samples), I: percent(era.I, era.samples) })),
);

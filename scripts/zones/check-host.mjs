// Started by check.mjs with TZ set: answers each zone's expectations with what passed and what failed.
import { createRequire } from 'node:module';

const { Carbon, CarbonError, Factory } = createRequire(import.meta.url)('carbon-datetime');

const factories = new Map(
  ['compatible', 'earlier', 'later', 'reject'].map((mode) => [mode, new Factory({ disambiguation: mode })]),
);

function outcomeOf(work) {
  try {
    return work();
  } catch (error) {
    if (error instanceof CarbonError) return error.name;
    throw error;
  }
}

process.on('message', ({ zone, offsets, walls }) => {
  const result = { passed: 0, failures: [] };
  const compare = (what, got, want) => {
    if (got === want) result.passed++;
    else result.failures.push(`${what} is ${got}, not ${want}`);
  };
  for (const [ms, offset] of offsets) {
    const date = new Carbon(ms).setTimezone(zone);
    const wall = new Date(ms + offset * 1000).toISOString().slice(0, -1);
    compare(`the offset at ${ms}`, date.offset, offset);
    compare(`the time at ${ms}`, date.format('Y-m-d\\TH:i:s.v'), wall);
  }
  for (const [wall, readings] of walls) {
    for (const [mode, factory] of factories) {
      const got = outcomeOf(() => factory.parse(wall, zone).getTime());
      compare(`${wall} read as "${mode}"`, got, readings[mode]);
    }
  }
  process.send(result);
});

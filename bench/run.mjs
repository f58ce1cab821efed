// Times the built package beside its peers, on the same inputs, in one run.
//
//   npm run bench [-- --only NAME] [--seed N] [--json]
//
// On Node 20, for which the targets are set, it fails if one is missed.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { HOST_ZONE } from './inputs.mjs';

const { values: args } = parseArgs({
  options: { only: { type: 'string' }, seed: { type: 'string', default: '1' }, json: { type: 'boolean' } },
});

const LIBRARIES = ['carbon', 'date-fns', 'luxon', 'moment', 'dayjs', 'temporal'];
const MINIMUM_LEADS = {
  'parse ISO': 4,
  'parse in zone': 10,
  'parse by format': 10,
  'format in zone': 10,
  'fields in zone': 10,
  'chain in zone': 8,
  'days between': 10,
  '30 days listed': 8,
  'local format': 3,
  'local chain': 2.2,
  'cold zone': 0.7,
  'unseen week in a zone': 0.7,
};
const MAX_BYTES = 250;
const MAX_LITE_IMPORT_RATIO = 2.5;

function measure(task, library) {
  const script = fileURLToPath(new URL('measure.mjs', import.meta.url));
  const argv = ['--expose-gc', script, task, library, args.seed, args.only ?? ''];
  return JSON.parse(execFileSync(process.execPath, argv, { env: { ...process.env, TZ: HOST_ZONE } }));
}

/** The median of 15 fresh processes each. The libraries take turns, so that a busy moment meets all alike. */
function addLoadTimes(results) {
  const specifiers = LIBRARIES.map((library) => [library, measure('specifier', library)]).filter(
    ([, specifier]) => specifier,
  );
  specifiers.push(['lite', 'carbon-datetime/lite']);
  results.lite = {};
  for (const task of ['import', 'require']) {
    // temporal-polyfill is an ES module only.
    const loaded = specifiers.filter(([library]) => task === 'import' || library !== 'temporal');
    const rounds = Array.from({ length: 15 }, () => loaded.map(([, specifier]) => measure(task, specifier)));
    loaded.forEach(([library], index) => {
      const median = rounds.map((round) => round[index]).sort((a, b) => a - b)[7];
      results[library][`${task}, µs`] = { value: median * 1000, hash: 0 };
    });
  }
}

function measureAll(library) {
  if (library === 'scoped') return measure('scoped', 'carbon');
  const speeds = measure('speed', library);
  return args.only ? speeds : { ...speeds, ...measure('cold', library), ...measure('memory', library) };
}

/** A library whose answers differ from the majority's is marked and sets no pace. */
function compare(results, row) {
  const runs = LIBRARIES.filter((name) => results[name][row]).map((name) => ({
    name,
    ...results[name][row],
  }));
  const votes = (run) => runs.filter(({ hash }) => hash === run.hash).length;
  const agreed = runs.toSorted((a, b) => votes(b) - votes(a))[0].hash;
  const [ours, ...peers] = runs;
  const pace = Math.min(...peers.filter(({ hash }) => hash === agreed).map(({ value }) => value));
  const cells = runs.map(({ name, value, hash }) => [
    name,
    hash === agreed ? Math.round(value) : `≠ ${Math.round(value)}`,
  ]);
  return {
    ...Object.fromEntries(cells),
    ...(results.scoped[row] && { 'in a scope': Math.round(results.scoped[row].value) }),
    ...(results.lite?.[row] && { lite: Math.round(results.lite[row].value) }),
    lead: ours.hash === agreed ? Number((pace / ours.value).toFixed(2)) : null,
  };
}

function missesOf(table) {
  const { 'bytes per instance': bytes, 'import, µs': importing } = table;
  return [
    ...Object.entries(MINIMUM_LEADS).map(
      ([row, minimum]) => table[row]?.lead < minimum && `${row}: the lead is below ${minimum}`,
    ),
    bytes?.carbon > MAX_BYTES && `an instance takes more than ${MAX_BYTES} bytes`,
    importing?.lite > MAX_LITE_IMPORT_RATIO * importing?.luxon &&
      `the lite entry's import takes more than ${MAX_LITE_IMPORT_RATIO} times Luxon's`,
  ].filter(Boolean);
}

/** The libraries take turns in five passes, and each row keeps its best, as noise only ever adds time. */
function bestOfPasses() {
  const runners = [...LIBRARIES, 'scoped'];
  const best = Object.fromEntries(runners.map((library) => [library, {}]));
  for (const library of Array(5).fill(runners).flat()) {
    for (const [row, result] of Object.entries(measureAll(library))) {
      if (!(best[library][row]?.value < result.value)) best[library][row] = result;
    }
  }
  return best;
}

const results = bestOfPasses();
if (!args.only) addLoadTimes(results);
const table = Object.fromEntries(Object.keys(results.carbon).map((row) => [row, compare(results, row)]));
const period = args.only ? undefined : measure('period', 'carbon');

if (args.json) {
  console.log(JSON.stringify({ table, period }));
} else {
  console.log(
    `Node ${process.version}. Nanoseconds per operation unless named; lead = best agreeing peer ÷ carbon.`,
  );
  console.table(table);
  for (const [size, count] of period
    ? [
        ['small', '100,000'],
        ['large', '1,000,000'],
      ]
    : []) {
    console.log(
      `A period of ${count} dates: ${period[size].ms.toFixed(1)} ms, heap grown by ${period[size].grown} bytes.`,
    );
  }
}

for (const miss of process.version.startsWith('v20.') ? missesOf(table) : []) {
  console.error(`Missed: ${miss}`);
  process.exitCode = 1;
}

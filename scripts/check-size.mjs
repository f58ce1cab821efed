// Measures what a page pays, with esbuild and gzip, and fails if one has outgrown its ceiling.
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

/** The entries that a page imports, and its ceiling in bytes. */
const PAGES = [
  ['lite', 26_000],
  ['v3/lite', 26_000],
  ['v3/lite lite/calendar', 28_000],
  ['v3/lite lite/text', 35_000],
  ['v3/lite lite/humans', 38_000],
  ['v3/lite lite/humans locales/fr', 40_000],
  ['v3/lite lite/formats', 39_000],
  ['v3/lite lite/settings', 36_000],
  ['v3/lite lite/reading', 55_000],
  ['', 85_000],
];

/** What each further entry adds to the main one, and its ceiling if it has one. */
const FURTHER_ENTRIES = [
  ['v3'],
  ['drop-in'],
  ['range'],
  ['date'],
  ['useful-dates'],
  ['conditional-period'],
  ['schema'],
  ['business', 8_800],
  ['locales/fr'],
  ['locales'],
];

const nameOf = (path) => (path ? `carbon-datetime/${path}` : 'carbon-datetime');

/** A page on the lite entry takes its two classes. Any other entry counts with all of its exports. */
function importOf(path, index) {
  const names = /(?:^|\/)lite$/.test(path)
    ? '{ Carbon, CarbonImmutable }'
    : index
      ? `* as entry${index}`
      : '*';
  return `export ${names} from '${nameOf(path)}';`;
}

function sizeOf(paths) {
  const contents = paths.map(importOf).join('\n');
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    minify: true,
    format: 'esm',
    charset: 'utf8',
    write: false,
  });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length;
}

function report(label, size, ceiling = Infinity) {
  console.log(`${label}: ${size} bytes${ceiling < Infinity ? `, with a ceiling of ${ceiling}` : ''}`);
  if (size > ceiling) process.exitCode = 1;
}

for (const [page, ceiling] of PAGES)
  report(page.replaceAll(' ', ' + ') || 'main', sizeOf(page.split(' ')), ceiling);

const main = sizeOf(['']);
for (const [entry, ceiling] of FURTHER_ENTRIES)
  report(`main + ${entry}, more`, sizeOf(['', entry]) - main, ceiling);

// The business entry gives ranges, and so brings that entry along.
report('main + range + business, more', sizeOf(['', 'range', 'business']) - sizeOf(['', 'range']), 7_000);

// Records what built releases answer for a generated corpus:
//   node spec/text/corpus/record-releases.mjs <built 0.1.0> <built 0.2.0> …
// The first line names the releases. Each other is [text, locale, the right value, its readings], with
// epoch milliseconds for values. A release has two readings, lenient and strict: 1 if right, 0 if refused, else its value.
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

const require = createRequire(import.meta.url);
const here = fileURLToPath(new URL('.', import.meta.url));

const [bundle] = buildSync({
  entryPoints: [join(here, 'samples.ts')],
  bundle: true,
  platform: 'node',
  packages: 'external',
  write: false,
}).outputFiles;
const samples = { exports: {} };
new Function('module', 'require', '__dirname', bundle.text)(samples, require, here);
const { composedDates, intlDates, NOW, PACKED_LOCALES } = samples.exports;

const releases = process.argv.slice(2).map((folder) => {
  const { Carbon } = require(resolve(folder, 'dist/cjs/index.cjs'));
  require(resolve(folder, 'dist/cjs/locales/index.cjs'));
  Carbon.setDefaultTimezone('UTC');
  Carbon.setTestNow(NOW);
  return { Carbon, version: require(resolve(folder, 'package.json')).version };
});

function answer(read, right) {
  try {
    const ms = read().getTime();
    return ms === right ? 1 : ms;
  } catch {
    return 0;
  }
}

const corpus = [
  ...composedDates(1500, 2),
  ...PACKED_LOCALES.filter((name) => !name.includes('_')).flatMap((locale) => intlDates(locale, 1, 2)),
];
const rows = corpus.map(({ text, locale = null, ms }) => [
  text,
  locale,
  ms,
  releases.flatMap(({ Carbon, version }) => [
    answer(() => (locale ? Carbon.parseFromLocale(text, locale) : Carbon.parse(text)), ms),
    // The first release had no strict reading in a locale.
    locale && version === '0.1.0' ? 0 : answer(() => Carbon.parseStrict(text, null, { locale }), ms),
  ]),
]);
const lines = [releases.map(({ version }) => version), ...rows].map((row) => `${JSON.stringify(row)}\n`);
writeFileSync(join(here, 'releases.jsonl'), lines.join(''));

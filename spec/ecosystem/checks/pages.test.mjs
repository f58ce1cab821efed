// What each bundler makes of a page: it must keep what is imported for its effect, and drop the rest.
import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { promisify } from 'node:util';
import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { build } from 'vite';
import webpack from 'webpack';
import { SCRATCH } from './support.mjs';

const FOLDER = join(SCRATCH, 'pages');
mkdirSync(FOLDER, { recursive: true });

const BUNDLERS = {
  esbuild: (entry, options) =>
    buildSync({ entryPoints: [entry], bundle: true, minify: true, write: false, ...options }).outputFiles[0]
      .text,
  async Vite(entry) {
    const { output } = await build({
      configFile: false,
      logLevel: 'error',
      root: FOLDER,
      build: { write: false, modulePreload: false, rollupOptions: { input: entry } },
    });
    return output[0].code;
  },
  async webpack(entry) {
    const stats = await promisify(webpack)({
      mode: 'production',
      entry,
      output: { path: FOLDER, filename: 'out.js' },
    });
    assert.deepEqual(stats.compilation.errors, []);
    return readFileSync(join(FOLDER, 'out.js'), 'utf8');
  },
};

const EARLIER = 'Carbon.now().subHours(3)';

/** What a page imports beside `Carbon`, what it shows, and its ceiling in kB. */
const PAGES = [
  ['v3/lite', [], `${EARLIER}.toIntlRelativeString('de')`, 'vor 3 Stunden', 26],
  ['v3/lite', ['lite/calendar'], "Carbon.now().next('friday').lastOfMonth().format('m-d')", '05-31', 28],
  [
    'v3/lite',
    ['lite/text'],
    "Carbon.parse('first monday of june').modify('+1 day').format('m-d')",
    '06-04',
    35,
  ],
  ['v3/lite', ['lite/humans'], `${EARLIER}.diffForHumans()`, '3 hours ago', 38],
  [
    'v3/lite',
    ['lite/humans', 'locales/fr'],
    `${EARLIER}.locale('fr').diffForHumans({ short: true })`,
    'il y a 3 h',
    40,
  ],
  ['v3/lite', ['windows-zones'], "Carbon.now('Nepal Standard Time').format('H:i')", '17:45', 29],
  ['v3', [], `${EARLIER}.diff().stepBy('1 hour').count() + ' dates'`, '4 dates', 86],
];

function write(name, code) {
  const file = join(FOLDER, name);
  writeFileSync(file, code);
  return file;
}

function shownBy(code) {
  const shown = [];
  runInNewContext(code, { show: (value) => shown.push(value) });
  return shown;
}

for (const [name, bundle] of Object.entries(BUNDLERS)) {
  describe(`a page built with ${name}`, () => {
    for (const [entry, pieces, expression, expected, ceiling] of PAGES) {
      it(`works on ${[entry, ...pieces].join(' and ')}`, async (context) => {
        const page = write(
          'page.mjs',
          `import { Carbon } from 'carbon-datetime/${entry}';
          ${pieces.map((piece) => `import 'carbon-datetime/${piece}';`).join('\n')}
          Carbon.setTestNowAndTimezone('2024-05-15T12:00', 'UTC');
          show(${expression});`,
        );
        const code = await bundle(page);
        assert.deepEqual(shownBy(code), [expected]);
        const size = gzipSync(code, { level: 9 }).length;
        context.diagnostic(`${size} bytes`);
        // The ceilings are esbuild's. Another minifier may differ a little, but not by a piece.
        assert.ok(size <= (ceiling + 1) * 1000, `${size} bytes`);
      });
    }
  });
}

it('a bundle for a worker has one copy, though it mixes import and require', () => {
  const page = write(
    'mixed.js',
    `import { Carbon } from 'carbon-datetime';
    show(Carbon === require('carbon-datetime').Carbon);`,
  );
  for (const platform of ['browser', 'neutral', 'node'])
    assert.deepEqual(shownBy(BUNDLERS.esbuild(page, { conditions: ['worker'], platform, format: 'iife' })), [
      true,
    ]);
});

// Metro hands every file of a package to the Babel preset, and the bundle to hermesc.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { transformFileSync } from '@babel/core';
import { build } from 'esbuild';
import { firstExisting, outputOf, pathTo, SCRATCH } from './support.mjs';

const { exports: subpaths } = createRequire(import.meta.url)('carbon-datetime/package.json');
const ENTRIES = Object.keys(subpaths)
  .filter((subpath) => !/eslint|json|\*/.test(subpath))
  .map((subpath) => `carbon-datetime${subpath.slice(1)}`);

const CASES = pathTo('../../conformance/cases');
// Those topics need the packs.
const topics = readdirSync(CASES).filter((file) => !/^(?:locale|exported)/.test(file));
const cases = topics.map((file) => readFileSync(join(CASES, file), 'utf8')).join('');

/** It notes each pattern that is put together at run time, as hermesc sees only the literals. */
const PROGRAM = `
  import deviations from '../../conformance/deviations.json';
  import { readCases, replay } from '../../conformance/replay.ts';
  const patterns = new Set();
  const note = (made) => (patterns.add(String(made)), made);
  globalThis.RegExp = new Proxy(RegExp, { construct: (Class, args) => note(new Class(...args)) });
  const failures = replay(require('carbon-datetime'), readCases(require('fs').readFileSync(process.argv[2], 'utf8')), false, deviations);
  ${ENTRIES.map((entry) => `require('${entry}');`).join('\n')}
  const dropIn = new (require('carbon-datetime/drop-in').Date)('2025-01-31').tz('Asia/Tokyo').addDay().toRfc9557String();
  const range = String(require('carbon-datetime/range').CarbonRange.parse('2025-01-31T00:00Z/P1D'));
  console.log(JSON.stringify({ failures, dropIn, range, patterns: [...patterns] }));`;

function compileWithHermes(file) {
  const folder = { linux: 'linux64-bin', darwin: 'osx-bin' }[process.platform];
  const hermesc = pathTo(`../node_modules/hermes-compiler/hermesc/${folder}/hermesc`);
  const binary = firstExisting([hermesc], 'hermesc is not installed. Use Linux or macOS.');
  outputOf(binary, ['-w', '-emit-binary', '-out', `${file}.hbc`, file]);
}

function presetPlugin(profile) {
  // The bundler joins the modules.
  const settings = { unstable_transformProfile: profile, dev: false, disableImportExportTransform: true };
  const presets = [['@react-native/babel-preset', settings]];
  const options = { cwd: pathTo('..'), babelrc: false, configFile: false, presets };
  return {
    name: 'preset',
    setup: (bundler) =>
      bundler.onLoad({ filter: /node_modules.carbon-datetime.dist/ }, ({ path }) => ({
        contents: transformFileSync(path, options).code,
      })),
  };
}

// The first profile turns classes into functions, and the second leaves them to Hermes.
for (const [profile, condition] of [
  ['default', 'module'],
  ['hermes-stable', 'module'],
  ['hermes-stable', 'require'],
]) {
  describe(`React Native's preset, with the profile ${profile} and the files for "${condition}"`, () => {
    it('gives code that hermesc compiles, and that gives the recorded answers', async () => {
      const [outfile, caseFile, patternFile] = ['cjs', 'jsonl', 'js'].map((ending) =>
        join(SCRATCH, `react-native-${profile}-${condition}.${ending}`),
      );
      await build({
        stdin: { contents: PROGRAM, resolveDir: pathTo('.') },
        outfile,
        bundle: true,
        platform: 'node',
        conditions: [condition],
        // The project's own tsconfig.json would make the bundle strict, which Metro's is not.
        tsconfigRaw: {},
        plugins: [presetPlugin(profile)],
        logLevel: 'silent',
      });
      compileWithHermes(outfile);

      writeFileSync(caseFile, cases);
      const { patterns, ...answers } = JSON.parse(outputOf(process.execPath, [outfile, caseFile]));
      assert.deepEqual(answers, {
        failures: [],
        dropIn: '2025-02-01T09:00:00+09:00[Asia/Tokyo]',
        range: '2025-01-31T00:00:00Z/2025-02-01T00:00:00Z',
      });
      assert.ok(patterns.length > 0);
      writeFileSync(patternFile, `print([${patterns.join(',\n')}]);`);
      compileWithHermes(patternFile);
    });
  });
}

it('English and zones need no part of Intl but DateTimeFormat', () => {
  const script = `globalThis.Intl = { DateTimeFormat: Intl.DateTimeFormat };
    const date = require('carbon-datetime').Carbon.parse('2025-01-31 09:00', 'Asia/Tokyo');
    console.log(date.isoFormat('LLLL'), date.format('T'), date.week(), date.diffForHumans('2025-02-03', { parts: 2, join: true }));`;
  assert.equal(
    outputOf(process.execPath, ['--input-type=commonjs', '--eval', script]),
    'Friday, January 31, 2025 9:00 AM JST 5 2 days and 15 hours before\n',
  );
});

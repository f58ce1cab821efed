import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { afterEach, describe, it } from 'node:test';
import * as imported from 'carbon-datetime';
import { outputOf } from './support.mjs';

const require = createRequire(import.meta.url);
const required = require('carbon-datetime');
const requiredV3 = require('carbon-datetime/v3');

/** One entry under each pattern. */
const SAMPLES = { './locales/*': 'fr', './v3/*': 'range', './lite/*': 'calendar' };

describe('import and require in one process', () => {
  afterEach(() => {
    imported.Carbon.setTestNow();
    imported.Carbon.setDefaultTimezone(null);
  });

  for (const subpath of Object.keys(require('carbon-datetime/package.json').exports)) {
    if (subpath.endsWith('.json')) continue;
    const name = `carbon-datetime${subpath.slice(1).replace('*', SAMPLES[subpath])}`;
    it(`give the same objects for ${name}`, async () => {
      const [esm, cjs] = [await import(name), require(name)];
      // Of an entry with only a default export, `require` gives that.
      if ('default' in esm) return assert.equal(esm.default, cjs);
      assert.deepEqual(Object.keys(esm), Object.keys(cjs).sort());
      for (const key of Object.keys(esm)) assert.equal(esm[key], cjs[key]);
    });
  }

  it('give classes that have their own names, which console.log shows', () => {
    const entries = ['range', 'date', 'useful-dates', 'conditional-period', 'business', 'lite', 'drop-in'];
    for (const entry of ['', '/v3', ...entries.flatMap((name) => [`/${name}`, `/v3/${name}`])]) {
      for (const [name, value] of Object.entries(require(`carbon-datetime${entry}`)))
        if (/^[A-Z]/.test(name) && typeof value === 'function') assert.equal(value.name, name);
    }
  });

  it("start in the host's zone", () => {
    assert.equal(required.now().tzName, 'America/New_York');
  });

  it('share one clock and one default zone, across both entries', () => {
    imported.Carbon.setTestNow('2024-05-15T13:45:30Z');
    required.Carbon.setDefaultTimezone('Asia/Tokyo');
    for (const { now } of [imported, required, requiredV3]) {
      assert.equal(now().format('Y-m-d H:i e'), '2024-05-15 22:45 Asia/Tokyo');
    }
  });

  it('share the macros', () => {
    required.Carbon.macro('nextYear', function () {
      return this.year + 1;
    });
    assert.equal(imported.CarbonImmutable.parse('2024-05-15').nextYear(), 2025);
    assert.equal(requiredV3.Carbon.parse('2024-05-15').nextYear(), 2025);
  });
});

it("V8 keeps each topic's prototype fast, which is worth a third of a short chain", () => {
  const program = `const { Carbon } = require('carbon-datetime');
    for (let ms = 0; ms < 1e4; ms++) new Carbon(ms).getTime();
    let slow = 0;
    for (let level = Carbon.prototype; level; level = Object.getPrototypeOf(level)) slow += !%HasFastProperties(level);
    console.log(slow);`;
  assert.equal(
    outputOf(process.execPath, ['--allow-natives-syntax', '--input-type=commonjs', '-e', program]),
    '0\n',
  );
});

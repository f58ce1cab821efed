// SpiderMonkey 102 has ES2022 and no more, and its Intl lacks the microsecond, as that of Hermes does.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import { before, describe, it } from 'node:test';
import { buildSync } from 'esbuild';
import { outputOf, pathTo, SCRATCH } from './support.mjs';

const CASES = pathTo('../../conformance/cases');
const TOPICS = Object.fromEntries(
  readdirSync(CASES).map((file) => [parse(file).name, readFileSync(join(CASES, file), 'utf8')]),
);
const CASE_COUNT = Object.values(TOPICS).join('').match(/^\{/gm).length;

/** The shell has `structuredClone` as two halves. */
const PROGRAM = `
  import { CarbonInterval } from 'carbon-datetime';
  import { Carbon, report } from './runtimes/report.mjs';

  globalThis.structuredClone ??= (value) => deserialize(serialize(value));
  Carbon.setTestNow('2024-05-15T12:00:00Z');
  const words = [
    Carbon.now().subHours(3).diffForHumans(),
    Carbon.parseFromLocale('vor 3 Tagen', 'de').toDateString(),
    CarbonInterval.microseconds(7).locale('de').forHumans({ minimumUnit: 'microsecond' }),
  ];
  report(TOPICS).then((result) => print(JSON.stringify({ ...result, words })));
`;

describe('SpiderMonkey 102', () => {
  let result;
  before(() => {
    const stdin = { contents: PROGRAM, resolveDir: pathTo('.') };
    const [{ text }] = buildSync({ stdin, bundle: true, write: false, format: 'iife' }).outputFiles;
    const script = join(SCRATCH, 'spidermonkey.js');
    writeFileSync(script, `const TOPICS = ${JSON.stringify(TOPICS)};\n${text}`);
    result = JSON.parse(outputOf('js102', [script]));
  });

  it('writes and reads phrases with no pack', () => {
    assert.deepEqual(result.words, ['3 hours ago', '2024-05-12', '7 µs']);
  });

  it('passes the recorded cases in both entries, and takes a Carbon for a Date', () => {
    const { replayed, failures, unlikeDate } = result;
    assert.deepEqual(
      { replayed, failures, unlikeDate },
      { replayed: 2 * CASE_COUNT, failures: [], unlikeDate: [] },
    );
  });
});

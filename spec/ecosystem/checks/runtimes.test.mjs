import assert from 'node:assert/strict';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import { describe, it } from 'node:test';
import { buildSync } from 'esbuild';
import { HOST_ZONE } from '../host.cjs';
import { launchChromium } from './chromium.mjs';
import { bun, node26, outputOf, pathTo, SCRATCH } from './support.mjs';

const CASES = pathTo('../../conformance/cases');
const TOPICS = Object.fromEntries(
  readdirSync(CASES).map((file) => [parse(file).name, readFileSync(join(CASES, file), 'utf8')]),
);
const CASE_COUNT = Object.values(TOPICS).join('').match(/^\{/gm).length;
const ALL_IS_WELL = { hostZone: HOST_ZONE, unlikeDate: [], replayed: 2 * CASE_COUNT, failures: [] };

function bundle(options) {
  const entryPoints = [pathTo('runtimes/report.mjs')];
  return buildSync({ entryPoints, bundle: true, write: false, ...options }).outputFiles[0].text;
}

/** The package stays outside the bundle, so that the runtime resolves and loads it by itself. */
function reportOf(binary, prelude = '') {
  writeFileSync(join(SCRATCH, 'report.mjs'), bundle({ format: 'esm', packages: 'external' }));
  const script = join(SCRATCH, 'print-report.mjs');
  writeFileSync(
    script,
    `${prelude}
    const { report } = await import('./report.mjs');
    console.log(JSON.stringify(await report(${JSON.stringify(TOPICS)})));`,
  );
  return JSON.parse(outputOf(binary, [script]));
}

describe('the recorded cases pass, in both entries,', () => {
  it('in Node 26', () => {
    assert.match(outputOf(node26(), ['--version']), /^v26\./);
    assert.deepEqual(reportOf(node26()), ALL_IS_WELL);
  });

  it('in Bun', () => {
    assert.deepEqual(reportOf(bun()), ALL_IS_WELL);
  });

  it("in this Node, under sinon's fake Date and Intl", () => {
    const prelude = `import sinon from 'sinon'; sinon.useFakeTimers({ now: 19e11, toFake: ['Date', 'Intl'] });`;
    assert.deepEqual(reportOf(process.execPath, prelude), ALL_IS_WELL);
  });

  it("in a minified page in Chromium, which takes an iframe's Date too", async (context) => {
    const instance = await launchChromium();
    context.after(() => instance.close());
    const page = await instance.newPage({ timezoneId: HOST_ZONE });
    await page.setContent('<!doctype html><meta charset="utf-8"><iframe></iframe>');
    await page.addScriptTag({ content: bundle({ format: 'iife', globalName: 'checks', minify: true }) });
    assert.deepEqual(await page.evaluate((topics) => checks.report(topics), TOPICS), ALL_IS_WELL);
    const fromFrame = () => checks.Carbon.parse(new frames[0].Date(0), 'Asia/Tokyo').format('c');
    assert.equal(await page.evaluate(fromFrame), '1970-01-01T09:00:00+09:00');
  });
});

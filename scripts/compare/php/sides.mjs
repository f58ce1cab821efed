// The two sides of the comparison. Each answers calls in a child process, which may die on any of them.
import { execFileSync, spawnSync } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { requestOf } from './syntax.mjs';

const beside = (name) => fileURLToPath(new URL(name, import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'compare-php-'));
process.on('exit', () => rmSync(scratch, { recursive: true }));

/** The outcomes that one process gives before it ends. Files, unlike pipes, never block either end. */
function runOnce([command, ...args], lines) {
  const [input, output] = [join(scratch, 'input'), join(scratch, 'output')];
  writeFileSync(input, lines.join('\n'));
  const files = [openSync(input, 'r'), openSync(output, 'w')];
  const env = { ...process.env, ...(command === 'faketime' && { TZ: 'UTC', FAKETIME_NO_CACHE: '1' }) };
  const { error, stderr } = spawnSync(command, args, { stdio: [...files, 'pipe'], env, maxBuffer: 1e8 });
  files.forEach((file) => closeSync(file));
  if (error) throw new Error(`Cannot run ${command}: ${error.message}`);
  const outcomes = readFileSync(output, 'utf8').split('\n').slice(0, -1);
  return { outcomes: outcomes.map((line) => JSON.parse(line)), stderr };
}

function sideOf(command, language) {
  const probe = runOnce(command, [
    JSON.stringify(
      requestOf({ head: 'Carbon', steps: [{ kind: 'static', name: 'now', args: [] }] }, language),
    ),
  ]);
  if (!probe.outcomes[0]?.value.date)
    throw new Error(`${command.join(' ')} does not answer. ${probe.stderr}`);
  return (calls) => {
    const lines = calls.map((call) => JSON.stringify(requestOf(call, language)));
    let outcomes = [];
    while (outcomes.length < lines.length) {
      outcomes = outcomes.concat(runOnce(command, lines.slice(outcomes.length)).outcomes);
      if (outcomes.length < lines.length) outcomes.push({ value: { dies: true } });
    }
    return outcomes;
  };
}

/** A PHP Carbon: its major version, its members, and `ask`, which gives the outcomes of calls. */
export function openPhp(autoloader) {
  const surface = JSON.parse(execFileSync('php', [beside('reflect.php'), autoloader], { maxBuffer: 1e8 }));
  const limits = ['memory_limit=512M', 'display_errors=0', 'log_errors=0'].flatMap((setting) => [
    '-d',
    setting,
  ]);
  const command = [
    'faketime',
    '-f',
    '2000-01-01 00:00:00',
    'php',
    ...limits,
    beside('evaluate.php'),
    autoloader,
  ];
  return { ...surface, ask: sideOf(command, 'php') };
}

/** Both entries with every locale pack: those of lib/, or those of the built package in a folder. */
export async function openOurs(packageFolder) {
  const locate = packageFolder && createRequire(resolve(packageFolder, 'package.json')).resolve;
  const [main, v3, packs] = locate
    ? ['', '/v3', '/locales'].map((entry) => locate(`carbon-datetime${entry}`))
    : ['./lib/index.ts', './lib/v3.ts', './lib/text/locale/packs/index.ts'];
  const outfile = join(scratch, locate ? 'released.cjs' : 'ours.cjs');
  const contents = `
    export const main = require(${JSON.stringify(main)}), v3 = require(${JSON.stringify(v3)});
    require(${JSON.stringify(packs)});
    export { matches, toRecorded } from './spec/conformance/replay.ts';`;
  await build({
    stdin: { contents, resolveDir: beside('../../..') },
    bundle: true,
    platform: 'node',
    target: 'node20',
    logLevel: 'error',
    outfile,
  });
  const bundle = createRequire(import.meta.url)(outfile);
  const entry = (name) => ({
    api: bundle[name],
    ask: sideOf([process.execPath, beside('evaluate.mjs'), outfile, name], 'js'),
  });
  return { 2: entry('main'), 3: entry('v3'), matches: bundle.matches };
}

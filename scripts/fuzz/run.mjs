// Gives each parser damaged input. Each input must give a valid value or a CarbonError, and quickly.
// Usage: npm run fuzz -- [--count 1000000] [--seed 1] [parser…]
import { parseArgs } from 'node:util';
import { Worker } from 'node:worker_threads';
import { inputOf, TARGETS } from './targets.mjs';

const HANG_MS = 15_000;

const { values, positionals } = parseArgs({
  options: { count: { type: 'string', default: '1000000' }, seed: { type: 'string', default: '1' } },
  allowPositionals: true,
});
const [count, seed] = [Number(values.count), Number(values.seed)];
const names = positionals.length > 0 ? positionals : Object.keys(TARGETS);
if (!(Number.isInteger(count) && count > 0 && Number.isInteger(seed))) {
  throw new Error('--count must be a positive whole number, and --seed a whole number.');
}
if (!names.every((name) => Object.hasOwn(TARGETS, name))) {
  throw new Error(`Unknown parser. Choose from: ${Object.keys(TARGETS).join(', ')}.`);
}

/** Runs a parser in a worker, so that an input on which it hangs can be stopped and named. */
function fuzz(name) {
  const progress = new Int32Array(new SharedArrayBuffer(4)).fill(-1);
  const worker = new Worker(new URL('worker.mjs', import.meta.url), {
    workerData: { name, seed, count, progress },
    // An unbounded cache ends the worker.
    resourceLimits: { maxOldGenerationSizeMb: 256 },
  });
  let watchdog, seen;
  return new Promise((resolve) => {
    const stop = (problem) => {
      const tried = Atomics.load(progress, 0);
      const findings = [{ args: inputOf(TARGETS[name], seed, tried), problem }];
      resolve({ tried, valid: NaN, slowestMs: NaN, findings });
    };
    watchdog = setInterval(() => {
      if (seen === Atomics.load(progress, 0)) stop('It hangs.');
      seen = Atomics.load(progress, 0);
    }, HANG_MS);
    worker.on('message', resolve).on('error', (error) => stop(error.stack));
  }).finally(() => {
    clearInterval(watchdog);
    return worker.terminate();
  });
}

const printRow = (name, ...cells) =>
  console.log(name.padEnd(24) + cells.map((cell) => `${cell}`.padStart(12)).join(''));

printRow(`seed ${seed}`, 'inputs', 'valid', 'findings', 'slowest ms', 'total s');
for (const name of names) {
  const start = performance.now();
  const { tried, valid, slowestMs, findings } = await fuzz(name);
  printRow(
    name,
    tried,
    valid,
    findings.length,
    slowestMs.toFixed(1),
    Math.round((performance.now() - start) / 1000),
  );
  for (const { args, problem } of findings) console.log(`\n  ${JSON.stringify(args)}\n  ${problem}\n`);
  if (findings.length > 0) process.exitCode = 1;
}

// Feeds one parser its inputs, and posts the figures and the findings.
import { parentPort, workerData } from 'node:worker_threads';
import { CarbonError } from 'carbon-datetime';
import { checkMessage, inputOf, TARGETS } from './targets.mjs';

const SLOW_MS = 20;
const MAX_FINDINGS = 10;

const { name, seed, count, progress } = workerData;
const target = TARGETS[name];

// Most inputs are refused, and stack traces would take most of the time.
Error.stackTraceLimit = 3;

function timedRead(args) {
  const start = performance.now();
  try {
    return { value: target.read(...args), ms: performance.now() - start };
  } catch (error) {
    return { error, ms: performance.now() - start };
  }
}

/** Processor time, which other programs on the machine do not add to. */
function processorMs(args) {
  const start = process.cpuUsage();
  timedRead(args);
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

const result = { valid: 0, slowestMs: 0, findings: [] };

function judge(args) {
  const { value, error, ms } = timedRead(args);
  if (error instanceof CarbonError) checkMessage(error.message);
  else if (error) throw error;
  else {
    target.check(value);
    if (target.accepts?.(value) ?? true) result.valid++;
  }
  if (ms <= result.slowestMs && ms <= SLOW_MS) return;
  // A pause of the machine or the first use of a zone does not come again, but a slow input does.
  const best = Math.min(ms, ...[1, 2, 3].map(() => processorMs(args)));
  result.slowestMs = Math.max(result.slowestMs, best);
  if (best > SLOW_MS) throw new Error(`It takes ${best.toFixed(0)} ms.`);
}

let index = 0;
for (; index < count && result.findings.length < MAX_FINDINGS; index++) {
  Atomics.store(progress, 0, index);
  const args = inputOf(target, seed, index);
  try {
    judge(args);
  } catch (error) {
    result.findings.push({ args, problem: error.stack });
  }
}
parentPort.postMessage({ ...result, tried: index });

// The JavaScript twin of evaluate.php. Usage: node evaluate.mjs BUNDLE ENTRY < requests
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Script } from 'node:vm';

// This is wall time, so it leaves room for a busy machine.
const HANG_MS = 30_000;
const SLICE_MS = 200;
const OWNERS = ['CarbonImmutable', 'Carbon', 'CarbonInterval', 'CarbonTimeZone', 'Factory'];

const bundle = createRequire(import.meta.url)(process.argv[2]);
const api = { ...bundle[process.argv[3]] };

function ownerOf(value) {
  if (value instanceof bundle.main.CarbonPeriod) {
    return value.getDateClass().isImmutable() ? 'CarbonPeriodImmutable' : 'CarbonPeriod';
  }
  return OWNERS.find((name) => value instanceof api[name]) ?? null;
}

function recorded(value) {
  if (value instanceof api.Factory) return 'object';
  const plain = bundle.toRecorded(bundle.main, value) ?? null;
  if (!plain?.period) return plain;
  const step = value.getDateInterval();
  const [start, end] = [value.getStartDate(), value.getEndDate()].map(
    (date) => date?.format('Y-m-d H:i:s.uP') ?? null,
  );
  return { ...plain, start, end, step: step.getStep() ? 'function' : recorded(step).interval };
}

function outcomeOf({ now, zone, setUp, receiver: source, call: action, tearDown }) {
  const run = (code) => new Function('api', `with (api) { ${code} }`)(api);
  const outcome = {};
  api.Carbon.setDefaultTimezone(zone);
  api.Carbon.setTestNow(new Date(now));
  try {
    const [make, call] = run(
      `${setUp}; return [() => ${source}, (r) => { 'use strict'; return ${action}; }];`,
    );
    let receiver = make();
    Object.assign(outcome, { before: recorded(receiver), receiverClass: ownerOf(receiver) });
    if (outcome.before?.period) receiver = make();
    const value = call(receiver);
    return { ...outcome, value: recorded(value), class: ownerOf(value), after: recorded(receiver) };
  } catch (error) {
    if (!(error instanceof api.CarbonError)) return { ...outcome, value: { crash: String(error) } };
    return { ...outcome, value: { throws: true }, message: error.message.slice(0, 100) };
  } finally {
    if (tearDown) run(tearDown);
  }
}

function spellOut(key, value) {
  if (typeof value === 'function') return 'function';
  return typeof value === 'number' && !Number.isFinite(value) ? String(value) : value;
}

const requests = readFileSync(0, 'utf8').split('\n');
let next = 0;
globalThis.answerSome = () => {
  const end = performance.now() + SLICE_MS;
  while (next < requests.length && performance.now() < end) {
    writeFileSync(1, `${JSON.stringify(outcomeOf(JSON.parse(requests[next++])), spellOut)}\n`);
  }
};
// A timeout ends the process, as PHP's time limit does; the caller resumes after the request at fault.
const slice = new Script('answerSome()');
while (next < requests.length) slice.runInThisContext({ timeout: HANG_MS });

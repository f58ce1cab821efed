// Compares the built package with Intl around every transition of every zone from 1970 to 2037, with
// the host in three zones: npm run build && node scripts/zones/check.mjs [zone…]
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { expectationsOf } from './expectations.mjs';

const HOSTS = ['UTC', 'America/New_York', 'Australia/Lord_Howe'];
const SHOWN_FAILURES = 20;

function startHost(name) {
  const child = fork(fileURLToPath(new URL('check-host.mjs', import.meta.url)), {
    env: { ...process.env, TZ: name },
  });
  child.on('exit', (code) => {
    if (code === 0) return;
    console.error(`The process for the host zone ${name} ended early.`);
    process.exit(1);
  });
  return { name, child };
}

const zones = process.argv.length > 2 ? process.argv.slice(2) : Intl.supportedValuesOf('timeZone');
const hosts = HOSTS.map(startHost);
let transitions = 0;
let passed = 0;
let failed = 0;

for (const zone of zones) {
  const expectations = expectationsOf(zone);
  transitions += expectations.transitions;
  await Promise.all(
    hosts.map(async ({ name, child }) => {
      child.send(expectations);
      const [result] = await once(child, 'message');
      passed += result.passed;
      for (const failure of result.failures) {
        if (failed++ < SHOWN_FAILURES) console.log(`${zone}, host in ${name}: ${failure}`);
      }
    }),
  );
}

for (const { child } of hosts) child.disconnect();
console.log(`${zones.length} zones, ${transitions} transitions, ${HOSTS.length} host zones`);
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;

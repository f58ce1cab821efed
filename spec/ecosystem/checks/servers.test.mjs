import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { Agent, request } from 'node:http';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { json } from 'node:stream/consumers';
import { describe, it } from 'node:test';
import { isDeepStrictEqual } from 'node:util';
import { buildSync } from 'esbuild';
import { bun, importRecipe, node26, outputOf, pathTo, SCRATCH, workerd } from './support.mjs';

const REQUESTS = 2000;
const CONNECTIONS = 100;
const ZONES = ['Asia/Tokyo', 'America/Los_Angeles', 'Europe/Rome', 'Asia/Kathmandu', 'Pacific/Auckland'];
const LANGUAGES = [
  ['it', '2 ore'],
  ['de', '2 Stunden'],
  ['en', '2 hours'],
];

/** A user, with what Intl says that the user should see. */
function userNumber(id) {
  const [timeZone, [locale, span]] = [ZONES[id % ZONES.length], LANGUAGES[id % LANGUAGES.length]];
  const date = new Date(Date.UTC(2020, 0, 1, id * 13, id));
  const [day, time] = date
    .toLocaleString('sv', { timeZone, dateStyle: 'short', timeStyle: 'short' })
    .split(' ');
  const weekday = date.toLocaleString(locale, { timeZone, weekday: 'long' });
  return {
    user: { id, timezone: timeZone, locale, now: date.toISOString(), weekend: id % 7 },
    expected: { instant: date.toISOString(), time, day, weekday, span, zone: timeZone, weekend: [id % 7] },
  };
}

const USERS = Array.from({ length: REQUESTS }, (_, id) => userNumber(id));

/** Starts a server that prints its port, and sends it a request for each user over connections that are reused. */
async function load(context, [command, ...args], users = USERS) {
  const server = spawn(command, args, { stdio: ['ignore', 'pipe', 'inherit'] });
  const agent = new Agent({ keepAlive: true, maxSockets: CONNECTIONS });
  context.after(() => {
    agent.destroy();
    server.kill('SIGKILL');
  });
  const { value: line } = await createInterface(server.stdout)[Symbol.asyncIterator]().next();
  assert.ok(line, `${command} ended without a port.`);
  const { port } = JSON.parse(line);

  const answers = await Promise.all(
    users.map(async ({ user, expected }) => {
      const body = JSON.stringify(user);
      const headers = { 'content-type': 'application/json', 'x-user': body };
      const sent = request({ host: '127.0.0.1', port, method: 'POST', agent, headers }).end(body);
      const [response] = await once(sent, 'response');
      return { ...(await json(response)), expected };
    }),
  );
  const overlapping = answers.filter(({ overlap }) => overlap > 1).length;
  assert.ok(overlapping > users.length / 2, `Only ${overlapping} requests overlapped.`);
  return answers.filter(({ seen, expected }) => !isDeepStrictEqual(seen, expected));
}

/** The Hono app as a Worker, bundled with the conditions that Wrangler uses. */
function workerdCommand() {
  buildSync({
    entryPoints: [pathTo('servers/hono-app.mjs')],
    outfile: join(SCRATCH, 'worker.mjs'),
    bundle: true,
    format: 'esm',
    conditions: ['workerd', 'worker', 'browser'],
    external: ['node:async_hooks'],
  });
  const config = join(SCRATCH, 'workerd.capnp');
  writeFileSync(
    config,
    `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (
      services = [(name = "main", worker = (
        modules = [(name = "worker", esModule = embed "worker.mjs")],
        compatibilityDate = "2025-01-01",
        compatibilityFlags = ["nodejs_als"],
      ))],
      sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")],
    );`,
  );
  return [workerd(), 'serve', config, '--control-fd=1'];
}

describe(`each of ${REQUESTS} overlapping requests sees its own zone, locale, clock and weekend`, () => {
  for (const [name, command] of Object.entries({
    'in Express': () => [process.execPath, pathTo('servers/express.mjs')],
    'in Express on Node 26': () => [node26(), pathTo('servers/express.mjs')],
    'in Hono': () => [process.execPath, pathTo('servers/hono.mjs')],
    'in Hono on Bun': () => [bun(), pathTo('servers/bun.mjs')],
    'in Hono on workerd': workerdCommand,
  }))
    it(name, async (context) => assert.deepEqual((await load(context, command())).slice(0, 3), []));

  it('but not without the scope', async (context) => {
    const setters = USERS.slice(0, 400).filter(({ user }) => user.id % 2 === 0);
    const wrong = await load(
      context,
      [process.execPath, pathTo('servers/express.mjs'), '--without-scope'],
      setters,
    );
    assert.ok(wrong.length > setters.length / 2);
  });
});

it("Vitest's concurrent tests each have their own clock", () => {
  const config = join(SCRATCH, 'vitest.concurrent.config.mjs');
  writeFileSync(config, `export default ${JSON.stringify({ root: pathTo('servers'), cacheDir: SCRATCH })}`);
  outputOf(process.execPath, [pathTo('../node_modules/vitest/vitest.mjs'), 'run', '--config', config]);
});

describe("the manual's recipe", () => {
  const headers = { 'Time-Zone': 'Asia/Tokyo', 'Accept-Language': 'de, it-CH;q=0.9, en;q=0.5' };

  it('works in Express', async (context) => {
    const server = (await importRecipe('Express')).app.listen(0, '127.0.0.1');
    context.after(() => server.close().closeAllConnections());
    await once(server, 'listening');
    const url = `http://127.0.0.1:${server.address().port}/opens`;
    assert.equal(await (await fetch(url, { headers })).text(), 'lunedì 09:00 JST');
    assert.equal(await (await fetch(url)).text(), 'Monday 09:00 EST');
  });

  it('works in Hono', async () => {
    const { app } = await importRecipe('Hono');
    assert.equal(await (await app.request('/opens', { headers })).text(), 'lunedì 09:00 JST');
    assert.equal(await (await app.request('/opens')).text(), 'Monday 09:00 EST');
  });
});

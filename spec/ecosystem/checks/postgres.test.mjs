// pg writes a date from its local getters and `getTimezoneOffset`, and never asks it for `toPostgres`.
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { PGlite } from '@electric-sql/pglite';
import { PGLiteSocketServer } from '@electric-sql/pglite-socket';
import { Carbon, CarbonImmutable, CarbonInterval } from 'carbon-datetime';
import pg from 'pg';
import { assertSameAsDate } from './same-as-date.mjs';
import { samples } from './samples.mjs';
import { importRecipe } from './support.mjs';

describe('pg against PostgreSQL', () => {
  let database, server, client;
  const select = async (expression, ...values) =>
    (await client.query(`SELECT ${expression} AS value`, values)).rows[0].value;

  before(async () => {
    database = await PGlite.create();
    server = new PGLiteSocketServer({ db: database, host: '127.0.0.1', port: 0 });
    await server.start();
    const [host, port] = server.getServerConn().split(':');
    client = new pg.Client({ host, port: Number(port), user: 'postgres', database: 'postgres', ssl: false });
    await client.connect();
  });

  after(async () => {
    await client?.end();
    await server?.stop();
    await database?.close();
  });

  for (const type of ['timestamptz', 'timestamp', 'date', 'text']) {
    it(`writes a Carbon as ${type} as it writes a Date`, () =>
      assertSameAsDate((value) => select(`$1::${type}::text`, value)));
  }

  it('writes a Carbon in an array and in JSON as it writes a Date', async () => {
    await assertSameAsDate((value) => select('$1::timestamptz[]::text', [value, value]));
    await assertSameAsDate((value) => select('$1::jsonb', { at: value }));
  });

  it('stores the instant, without the microseconds', async () => {
    for (const { carbon, date } of samples()) assert.deepEqual(await select('$1::timestamptz', carbon), date);
  });

  it("stores the host's day in a date column, and the date's own through toDateString()", async () => {
    const newYear = Carbon.parse('2025-01-01', 'Asia/Tokyo');
    assert.equal(await select('$1::date::text', newYear), '2024-12-31');
    assert.equal(await select('$1::date::text', newYear.toDateString()), '2025-01-01');
  });

  it("takes an interval's JSON as an interval", async () => {
    const interval = CarbonInterval.make('P1Y2M3DT4H5M6.00025S');
    assert.equal(
      await select('$1::interval::text', interval.toJSON()),
      '1 year 2 mons 3 days 04:05:06.00025',
    );
  });

  describe("with the manual's recipe", () => {
    let toParameter;
    const inUtc = (date) => date.copy().utc().format('Y-m-d H:i:s.u');
    before(async () => ({ toParameter } = await importRecipe('PostgreSQL with microseconds')));

    for (const sessionZone of ['UTC', 'Asia/Kolkata', 'Africa/Monrovia']) {
      it(`keeps the microseconds both ways in a session in ${sessionZone}`, async () => {
        await client.query(`SET TIME ZONE '${sessionZone}'`);
        for (const { carbon } of samples()) {
          const stored = "to_char($1::timestamptz AT TIME ZONE 'UTC', 'YYYY-MM-DD HH24:MI:SS.US')";
          assert.equal(await select(stored, toParameter(carbon)), inUtc(carbon));
          const read = await select('$1::timestamptz', toParameter(carbon));
          assert.ok(read instanceof CarbonImmutable);
          assert.equal(inUtc(read), inUtc(carbon));
        }
      });
    }

    it('finds a row again by the date that it gave', async () => {
      await client.query("CREATE TABLE events AS SELECT '2024-05-15 13:45:30.000250Z'::timestamptz AS at");
      const at = await select('(SELECT at FROM events)');
      const count = (value) => select('(SELECT count(*)::int FROM events WHERE at = $1)', value);
      assert.equal(await count(toParameter(at)), 1);
      assert.equal(await count(at), 0);
    });

    it('keeps the microseconds in arrays', async () => {
      const dates = samples().map(({ carbon }) => carbon);
      const read = await select('$1::timestamptz[]', toParameter([...dates, null]));
      assert.equal(read.pop(), null);
      assert.deepEqual(read.map(inUtc), dates.map(inUtc));
    });

    it('keeps years before 1 and after 9999, and infinity', async () => {
      for (const text of ['0044-03-15 12:00:00.00025Z BC', '12345-01-01 00:00:00.5Z', 'infinity']) {
        const read = await select('$1::timestamptz', text);
        assert.equal(await select('$1::timestamptz = $2::timestamptz', toParameter(read), text), true);
      }
    });
  });
});

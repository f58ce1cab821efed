import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { isDeepStrictEqual, types } from 'node:util';
import { Carbon } from 'carbon-datetime';
import * as v3 from 'carbon-datetime/v3';
import _ from 'lodash';
import superjson, { SuperJSON } from 'superjson';
import { z } from 'zod';
import { assertSameAsDate } from './same-as-date.mjs';
import { samples, shown } from './samples.mjs';
import { importRecipe } from './support.mjs';

const tokyo = () => Carbon.parse('2025-01-01 03:00:00.000250', 'Asia/Tokyo');

describe('Intl.DateTimeFormat', () => {
  for (const timeZone of [undefined, 'Europe/Paris']) {
    it(`formats a Carbon as a Date in ${timeZone ?? "the host's zone"}`, () => {
      const format = new Intl.DateTimeFormat('de', { dateStyle: 'full', timeStyle: 'full', timeZone });
      return assertSameAsDate((value) => [
        format.format(value),
        format.formatToParts(value),
        format.formatRange(value, new Date('2026-01-01')),
      ]);
    });
  }
});

describe('Zod', () => {
  it('takes a Carbon as a date, and passes the very object on', () => {
    for (const { carbon } of samples())
      assert.equal(z.object({ at: z.date() }).parse({ at: carbon }).at, carbon);
  });

  it('checks bounds and coerces as for a Date', async () => {
    await assertSameAsDate((value) => z.date().min(new Date('2025-03-01')).safeParse(value).success);
    await assertSameAsDate((value) => z.date().max(value).safeParse(new Date('2025-03-01')).success);
    await assertSameAsDate((value) => z.coerce.date().parse(value));
  });

  it('refuses an invalid date', () => {
    assert.equal(z.date().safeParse(new Carbon(NaN)).success, false);
  });
});

describe('superjson', () => {
  it('sends a Carbon as a Date', async () => {
    const plain = new SuperJSON();
    await assertSameAsDate((value) => plain.stringify({ at: value }));
    await assertSameAsDate((value) => plain.parse(plain.stringify({ at: value })));
  });

  it("keeps the zone, the microseconds and the mutability with the manual's recipe", async () => {
    await importRecipe('superjson with the zone');
    for (const { carbon: sample, date } of samples()) {
      const Class = sample.isMutable() ? v3.Carbon : v3.CarbonImmutable;
      const carbon = Class.instance(sample);
      const copy = superjson.parse(superjson.stringify({ carbons: new Set([carbon]), date }));
      const [read] = copy.carbons;
      assert.equal(shown(read), shown(carbon));
      assert.equal(read.getTime(), carbon.getTime());
      assert.equal(read.constructor, Class);
      assert.deepEqual(copy.date, date);
    }
  });
});

// It copies with `new date.constructor(+date)`, and compares `+date`.
describe('lodash', () => {
  it('clones the class and the instant, in the default zone', () => {
    for (const { carbon } of samples()) {
      const { at } = _.cloneDeep({ at: carbon });
      assert.notEqual(at, carbon);
      assert.deepEqual([at.constructor, at.getTime()], [carbon.constructor, carbon.getTime()]);
    }
    assert.equal(shown(_.cloneDeep(tokyo())), '2024-12-31 13:00:00.000000 -05:00 America/New_York');
  });

  it('keeps everything when cloneDeepWith calls copy()', () => {
    const { at } = _.cloneDeepWith({ at: tokyo() }, (value) =>
      value instanceof Carbon ? value.copy() : undefined,
    );
    assert.equal(shown(at), shown(tokyo()));
  });

  it('compares the milliseconds alone', () => {
    for (const { carbon, date } of samples()) {
      assert.ok(_.isDate(carbon) && _.isEqual({ at: carbon }, { at: date }));
      assert.ok(!_.isEqual(carbon, new Date(+date + 1)));
    }
    assert.ok(_.isEqual(tokyo(), tokyo().utc().addMicrosecond()));
  });

  it('sorts and merges as for a Date', () =>
    assertSameAsDate((value) => [
      _.sortBy([new Date('2025-06-01'), value, new Date(0)]).map(Number),
      Number(_.merge({ at: new Date(0) }, { at: value }).at),
    ]));
});

describe('the platform', () => {
  it('gives a native Date of the same instant from structuredClone', () =>
    assertSameAsDate((value) => structuredClone({ at: value })));

  it('sees a date with no properties of its own', () =>
    assertSameAsDate((value) => [types.isDate(value), Reflect.ownKeys(value), JSON.stringify({ value })]));

  it('tells the classes apart in a strict deep comparison, but not the zones', () => {
    assert.equal(isDeepStrictEqual(tokyo(), tokyo().toDate()), false);
    assert.equal(isDeepStrictEqual(tokyo(), tokyo().utc()), true);
  });
});

const { statSync } = require('node:fs');
const { assertFollowsFakeClock, assertFollowsRealClock, FAKE_NOW } = require('../fake-clock.cjs');
const { recipeUnder } = require('../manual.cjs');

beforeEach(() => jest.resetModules());
afterEach(() => jest.useRealTimers());

test.each(['before', 'after'])('fake timers are followed when installed %s the import', (when) => {
  if (when === 'after') require('carbon-datetime');
  jest.useFakeTimers({ now: FAKE_NOW });
  const api = require('carbon-datetime');
  assertFollowsFakeClock(api, jest.advanceTimersByTime);
  jest.useRealTimers();
  assertFollowsRealClock(api);
});

test('a Date from outside the sandbox is taken as a date', () => {
  const { Carbon } = require('carbon-datetime');
  const { mtime } = statSync(__filename);
  expect(mtime instanceof Date).toBe(false);
  expect(Carbon.instance(mtime).eq(mtime)).toBe(true);
});

test('toEqual and snapshots see the milliseconds alone, and toStrictEqual the class too', () => {
  const { Carbon } = require('carbon-datetime');
  const date = Carbon.parse('2025-01-01 03:00:00.000250', 'Asia/Tokyo');
  expect(date).toEqual(new Date('2024-12-31T18:00:00Z'));
  expect(date).not.toEqual(new Date('2024-12-31T18:00:00.001Z'));
  expect(date).not.toStrictEqual(date.toDate());
  expect(date).toMatchInlineSnapshot(`2024-12-31T18:00:00.000Z`);
});

describe("the manual's recipe", () => {
  new Function('require', 'jest', recipeUnder('Fake timers'))(require, jest);
});

// date-fns copies a date through `constructDateFrom`, and changes the copy with Date's setters.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Carbon, CarbonImmutable } from 'carbon-datetime';
import * as dateFns from 'date-fns';
import { formatInTimeZone, fromZonedTime, toZonedTime } from 'date-fns-tz';
import { assertSameAsDate } from './same-as-date.mjs';
import { shown } from './samples.mjs';

const OTHER = new Date('2025-12-24T18:30:00Z');

/** Families of functions, each with the arguments that it takes for a date. */
const FAMILIES = [
  [/^(?:add|sub|set)[A-Z](?!efault)/, (date) => [date, 3]],
  [/^(?:add|sub)$/, (date) => [date, { months: 1, days: 2, hours: 3 }]],
  [/^set$/, (date) => [date, { year: 2020, month: 1, hours: 2 }]],
  [/^(?:startOf|endOf|lastDayOf)(?!Today|Tomorrow|Yesterday)|^roundTo/, (date) => [date]],
  [/^(?:next|previous)\w+day$|^get(?!Default|Overlapping)/, (date) => [date]],
  [/^is(?:\w+day|Weekend|Valid|Date|LeapYear|\w+DayOfMonth)$|^toDate$/, (date) => [date]],
  [/^differenceIn|^isSame|^compare|^is(?:After|Before|Equal)$/, (date) => [date, OTHER]],
  [
    /^differenceIn|^(?:formatDistance(?:Strict)?|formatRelative|intlFormatDistance)$/,
    (date) => [OTHER, date],
  ],
  [/^(?:formatISO(?:9075)?|formatRFC\d+|intlFormat)$/, (date) => [date]],
  [/^format$/, (date) => [date, 'PPPPpppp SSS xxx T']],
  [/^lightFormat$/, (date) => [date, 'yyyy-MM-dd HH:mm:ss']],
  [/^parse$/, (date) => ['14 02:30', 'dd HH:mm', date]],
  [/^(?:min|max)$/, (date) => [[date, OTHER]]],
  [/^closest/, (date) => [OTHER, [date, new Date(0)]]],
  [/^(?:clamp|isWithinInterval)$/, (date) => [date, { start: new Date(0), end: OTHER }]],
  [/^each\w+Interval$|^intervalToDuration$/, (date) => [{ start: date, end: new Date(+date + 2e8) }]],
];

const instants = (result) =>
  result instanceof Date ? { ms: result.getTime() } : Array.isArray(result) ? result.map(instants) : result;

describe('date-fns', () => {
  for (const [pattern, argumentsFor] of FAMILIES) {
    const names = Object.keys(dateFns).filter((name) => pattern.test(name));
    it(`gives a Date's results from ${names[0]}${names[1] ? ` and ${names.length - 1} like it` : ''}`, async () => {
      assert.notEqual(names.length, 0);
      for (const name of names) {
        await assertSameAsDate((value) => [name, instants(dateFns[name](...argumentsFor(value)))]);
      }
    });
  }

  it("returns a mutable Carbon in the same zone, having worked in the host's", () => {
    const start = dateFns.startOfDay(CarbonImmutable.parse('2025-01-01 03:00', 'Asia/Tokyo'));
    assert.ok(start instanceof Carbon);
    assert.equal(shown(start), '2024-12-31 14:00:00.000000 +09:00 Asia/Tokyo');
  });

  it("keeps the microseconds through Date's setters, but not through a new time value", () => {
    const date = Carbon.parse('2025-01-01 03:00:00.000250', 'Asia/Tokyo');
    assert.equal(dateFns.addDays(date, 1).micro, 250);
    assert.equal(dateFns.addHours(date, 1).micro, 0);
  });

  it('passes an invalid date on', () => {
    assert.equal(dateFns.isValid(dateFns.addDays(new Carbon(NaN), 1)), false);
    assert.equal(dateFns.isValid(dateFns.addDays(CarbonImmutable.now(), NaN)), false);
    assert.equal(dateFns.isValid(dateFns.parse('soon', 'yyyy', Carbon.now())), false);
  });
});

describe('date-fns-tz', () => {
  it("gives a Date's results", () =>
    assertSameAsDate((value) => [
      formatInTimeZone(value, 'Europe/Paris', 'yyyy-MM-dd HH:mm:ss xxx'),
      toZonedTime(value, 'Europe/Paris').getTime(),
      fromZonedTime(value, 'Europe/Paris').getTime(),
    ]));
});

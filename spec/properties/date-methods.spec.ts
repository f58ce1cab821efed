import fc from 'fast-check';
import { Carbon, CarbonImmutable, ImmutableError } from '../../lib';
import { anyZone, between, holds } from './arbitraries';

const CARBONS_OWN = ['constructor', 'toDateString', 'toTimeString', 'setYear'];
const METHODS = Object.getOwnPropertyNames(Date.prototype).filter((name) => !CARBONS_OWN.includes(name));
const SETTERS = METHODS.filter((name) => name.startsWith('set'));
const READERS = METHODS.filter((name) => !name.startsWith('set'));

const timeValue = fc.oneof(
  between(0, 2e12),
  between(-8.64e15, 8.64e15),
  fc.constantFrom(NaN, 0, -1, 8.64e15, -8.64e15, 8.64e15 + 1, 1.5, -0.5, Infinity),
);
const argument = fc.oneof(
  { weight: 6, arbitrary: between(-40, 70) },
  { weight: 1, arbitrary: between(-1e9, 2e12) },
  { weight: 1, arbitrary: fc.constantFrom(NaN, Infinity, undefined, null, '7', 'seven', 2.9, -0.9, 1e20) },
);

/** With more than one argument, `setDate` and `setTime` are Carbon's. */
const setterCall = fc
  .tuple(fc.constantFrom(...SETTERS), fc.array(argument, { maxLength: 4 }))
  .map(([name, args]) => ({ name, args: /^set(Date|Time)$/.test(name) ? args.slice(0, 1) : args }));

function call(date: Date, name: string, args: unknown[] = []) {
  try {
    return (date as any)[name](...args);
  } catch (error) {
    return `throws ${error}`;
  }
}

const readAll = (date: Date) => ({
  ...Object.fromEntries(READERS.map((name) => [name, call(date, name)])),
  number: +date,
  json: JSON.stringify(date),
  tag: Object.prototype.toString.call(date),
  keys: Reflect.ownKeys(date),
});

describe("Date's methods", () => {
  it('read the same from a Carbon in any zone as from a Date, valid or not', () => {
    holds([fc.constantFrom(Carbon, CarbonImmutable), timeValue, anyZone], (Class, ms, zone) => {
      expect(readAll(new Class(ms, zone))).toEqual(readAll(new Date(ms)));
    });
  });

  it('change a Carbon as they change a Date, through invalid dates and back', () => {
    holds([timeValue, anyZone, fc.array(setterCall, { minLength: 1, maxLength: 6 })], (ms, zone, calls) => {
      const [carbon, date] = [new Carbon(ms, zone), new Date(ms)];
      for (const { name, args } of calls) expect(call(carbon, name, args)).toBe(call(date, name, args));
      expect(readAll(carbon)).toEqual(readAll(date));
    });
  });

  it("are seen at once by Carbon's members, in the same zone", () => {
    holds([timeValue, anyZone, fc.array(setterCall, { maxLength: 6 })], (ms, zone, calls) => {
      const carbon = new CarbonImmutable(ms, zone).toMutable();
      for (const { name, args } of calls) {
        Reflect.apply((Date.prototype as any)[name], carbon, args);
        if (Number.isNaN(carbon.getTime())) expect(carbon.isValid()).toBe(false);
        else expect(carbon.serialize()).toBe(new Carbon(carbon.getTime(), zone).serialize());
      }
    });
  });

  it('cannot change a CarbonImmutable', () => {
    holds([timeValue, anyZone, setterCall], (ms, zone, { name, args }) => {
      const date = new CarbonImmutable(ms, zone);
      expect(() => (date as any)[name](...args)).toThrow(ImmutableError);
      expect(date.getTime()).toBe(new Date(ms).getTime());
    });
  });
});

describe("Date's constructor and UTC", () => {
  it('give the same time value for the same fields', () => {
    const year = fc.oneof(between(-100, 200), between(1900, 2100), fc.constantFrom(NaN, 3e5));
    holds([year, between(-20, 30), fc.array(argument, { maxLength: 5 })], (year, month, rest) => {
      const fields = [year, month, ...rest] as [number, number];
      expect(new Carbon(...fields).getTime()).toBe(new Date(...fields).getTime());
      expect(Carbon.UTC(...fields)).toBe(Date.UTC(...fields));
    });
  });
});

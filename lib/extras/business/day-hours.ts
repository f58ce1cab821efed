// The hours of one day, as wall times.
import { InvalidArgumentError, quote } from '../../support/errors';
import { pad } from '../../support/numbers';
import { isPlainObject } from '../../support/objects';

export const MINUTES_PER_DAY = 1440;
const RANGE = /^(\d\d):([0-5]\d)-(\d\d):([0-5]\d)$/;

/** A range of wall times. It holds its start and not its end. As text it is `'09:00-12:00'`. */
export class TimeRange {
  /** Like `'09:00'`. */
  declare readonly start: string;
  /** Like `'12:00'`. Midnight is `'24:00'`, and an end before the start is on the next day. */
  declare readonly end: string;
  /** The minutes from midnight to the start. */
  declare readonly from: number;
  /** The minutes from the same midnight to the end. */
  declare readonly to: number;
  /** What the definition attached. */
  declare readonly data: unknown;

  constructor(from: number, to: number, data?: unknown) {
    const [start, end] = [from, to > MINUTES_PER_DAY ? to - MINUTES_PER_DAY : to].map(
      (minutes) => `${pad(Math.floor(minutes / 60))}:${pad(minutes % 60)}`,
    );
    Object.freeze(Object.assign(this, { start, end, from, to, data }));
  }

  /** `'09:00-12:00'`. */
  toString(): string {
    return `${this.start}-${this.end}`;
  }
}

/** The ranges of a day, in order, with the data attached to the day. As text it is `'09:00-12:00,13:00-18:00'`. */
export type OpeningHoursForDay = readonly TimeRange[] & { readonly data: unknown };

/** How the ranges of a definition are read. */
export interface RangeRules {
  readonly overflow?: unknown;
  /** Whether ranges that overlap are joined, where they would be refused. */
  readonly merge?: boolean;
}

export const dayHours = (ranges: TimeRange[], data?: unknown): OpeningHoursForDay =>
  Object.freeze(Object.defineProperty(ranges, 'data', { value: data })) as OpeningHoursForDay;

export function refuseEntry(entry: string, expected: string, value: unknown): never {
  throw new InvalidArgumentError(
    `Opening hours, at ${quote(entry)}: expected ${expected}, not ${quote(value)}.`,
  );
}

/** The parts and the data of a day or a range. PHP's JSON writes a list that has `data` with numbered keys. */
function partsOf(entry: string, value: unknown): [parts: unknown[], data?: unknown] {
  if (!isPlainObject(value)) return [[value ?? []].flat()];
  const { hours, data, ...numbered } = value;
  for (const key in numbered) if (!/^\d+$/.test(key)) refuseEntry(entry, 'hours or data', key);
  return [[hours ?? [], Object.values(numbered)].flat(), data];
}

function readRange(entry: string, value: unknown, { overflow }: RangeRules): TimeRange {
  const [[text, second], data = second] = partsOf(entry, value);
  // PHP would take a second range for the data of the first, and lose its hours.
  if (typeof second === 'string' && RANGE.test(second)) refuseEntry(entry, 'one range at a time', second);
  const [, ...fields] = (typeof text === 'string' && RANGE.exec(text)) || [];
  const [from, to] = [0, 2].map((index) => +fields[index] * 60 + +fields[index + 1]);
  if (!(Math.max(from, to) <= MINUTES_PER_DAY)) refuseEntry(entry, 'a range like "09:00-17:30"', text);
  return new TimeRange(from, to < from ? MINUTES_PER_DAY + (overflow ? to : 0) : to, data);
}

/** Reads the hours of a day. An error names the `entry`. */
export function readDayHours(entry: string, value: unknown, rules: RangeRules): OpeningHoursForDay {
  const [parts, data] = partsOf(entry, value);
  const ranges: TimeRange[] = [];
  for (let range of parts.map((part) => readRange(entry, part, rules)).sort((a, b) => a.from - b.from)) {
    const last = ranges.at(-1);
    if (range.from === range.to) continue;
    if (last && range.from < last.to) {
      if (!rules.merge) refuseEntry(entry, 'ranges that do not overlap', `${last},${range}`);
      range = new TimeRange(last.from, Math.max(last.to, range.to), ranges.pop()?.data);
    }
    ranges.push(range);
  }
  return dayHours(ranges, data);
}

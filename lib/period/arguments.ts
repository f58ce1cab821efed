// Sorting out the arguments of a period, which PHP takes in any order.
import type { CarbonInterface } from '../carbon/carbon';
import type { DateInput } from '../carbon/core';
import { type IntervalInput, isInterval } from '../carbon/interval-input';
import type { Step } from '../carbon/moves';
import { readIsoDuration } from '../duration/iso';
import { readAmountList } from '../duration/text';
import { InvalidArgumentError, InvalidFormatError, quote } from '../errors';
import { isDate } from '../support/native-date';
import { isPlainObject } from '../support/objects';
import { toText } from '../support/text';
import { CarbonTimeZone, type ZoneInput } from '../zone/carbon-time-zone';

/** A date, an interval, a custom step, an ISO 8601 period, a zone, or a number: first the recurrences, then the options. */
export type PeriodArgument = DateInput | IntervalInput | Step<CarbonInterface> | CarbonTimeZone | undefined;

/** The arguments by their roles. */
export type PeriodParts = {
  start?: DateInput;
  end?: DateInput;
  interval?: IntervalInput | Step<CarbonInterface>;
  recurrences?: number;
  options?: number;
  timezone?: ZoneInput;
};

/** No period has this many dates, so a number this large is epoch milliseconds. */
const SMALLEST_TIMESTAMP = 1e10;

const ISO_PERIOD = /^R\d*\/|\/-?P[\dT-]|^-?P[\dT][^/]*\/|^\d{4}-?\d\d[^/ ]*\/\d/;
const ZONE_NAME = /^(?:UTC|[a-z]+\/[\w/+-]+)$/i;
const ZONE_SUFFIX = /(?<=T.*)(?:Z|[+-]\d\d(?::?\d\d)?)$/;

/** ISO 8601 lets an end leave out what it shares with the start: `2024-01-01/03`. */
export function completeIsoEnd(start: string, end: string): string {
  if (/^[+-]?\d{4}/.test(end)) return end;
  const zone = ZONE_SUFFIX.exec(start)?.[0] ?? '';
  const ownZone = /(?<=:.*)(?:Z|[+-]\d\d(?::?\d\d)?)$/.exec(end)?.[0];
  const shared = start.length - zone.length - (end.length - (ownZone?.length ?? 0));
  return start.slice(0, Math.max(0, shared)) + end + (ownZone ? '' : zone);
}

/** Reads `R4/2012-07-01T00:00:00Z/P7D`, `start/end` or `start/interval/end`. */
export function readIsoPeriod(text: string): PeriodParts {
  const parts: PeriodParts = {};
  toText(text, 'period')
    .trim()
    .split('/')
    .forEach((piece, index) => {
      const duration = readIsoDuration(piece);
      if (index === 0 && piece === 'R') return;
      if (index === 0 && /^R\d+$/.test(piece)) parts.recurrences = Number(piece.slice(1));
      else if (duration && !parts.interval) parts.interval = piece;
      else if (!/^[+-]?\d/.test(piece) || duration || parts.end) {
        throw new InvalidFormatError(
          `${quote(text)} is not an ISO 8601 period. Write it like "R4/2012-07-01T00:00:00Z/P7D".`,
        );
      } else if (typeof parts.start === 'string') parts.end = completeIsoEnd(parts.start, piece);
      else parts.start = piece;
    });
  return parts;
}

/** `'3 days'` is an interval here, but `'+3 days'` and `'3 days ago'` are dates. */
function isIntervalText(text: string): boolean {
  return (
    !text.startsWith('+') && text !== '' && (readAmountList(text) ?? readIsoDuration(text)) !== undefined
  );
}

function roleOf(value: unknown, parts: PeriodParts): keyof PeriodParts {
  const dateRole = parts.start === undefined ? 'start' : 'end';
  if (typeof value === 'string') {
    if (parts.interval === undefined && isIntervalText(toText(value, 'period'))) return 'interval';
    return ZONE_NAME.test(value) ? 'timezone' : dateRole;
  }
  if (typeof value === 'number') {
    if (Math.abs(value) >= SMALLEST_TIMESTAMP && value !== Infinity) return dateRole;
    return parts.recurrences === undefined && parts.end === undefined ? 'recurrences' : 'options';
  }
  if (isDate(value)) return dateRole;
  if (value instanceof CarbonTimeZone) return 'timezone';
  if (isInterval(value) || isPlainObject(value) || typeof value === 'function') return 'interval';
  throw new InvalidArgumentError(
    `A period cannot be made of ${quote(value)}. Give dates, an interval and numbers.`,
  );
}

export function sortArguments(values: readonly PeriodArgument[]): PeriodParts {
  const parts: PeriodParts = {};
  const byRole: Record<string, unknown> = parts;
  const assign = (role: string, part: unknown, argument: unknown): void => {
    if (byRole[role] !== undefined) {
      throw new InvalidArgumentError(
        `The period has its ${role} already, so ${quote(argument)} is one argument too many.`,
      );
    }
    byRole[role] = part;
  };
  for (const value of values) {
    if (typeof value === 'string' && parts.start === undefined && ISO_PERIOD.test(toText(value, 'period'))) {
      for (const [role, part] of Object.entries(readIsoPeriod(value))) assign(role, part, value);
    } else if (value != null) {
      assign(roleOf(value, parts), value, value);
    }
  }
  return parts;
}

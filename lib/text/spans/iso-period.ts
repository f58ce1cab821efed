// ISO 8601 periods, split into the texts of their parts.
import { InvalidFormatError, quote } from '../../support/errors';
import { toText } from '../../support/text';
import { refuse } from '../parse/free-text/refusal';
import { readAmountList } from './duration-words';
import { readIsoDuration } from './iso-duration';

/** The parts of an ISO 8601 period. */
export interface IsoPeriodParts {
  start?: string;
  end?: string;
  interval?: string;
  recurrences?: number;
}

const ISO_PERIOD =
  /^R(?:\d*|INF)\/|\/-?P[\dT-]|^-?P[\dT][^/]*\/|^\d{4}-?W?\d\d(?:[^/ ]| \d|\/[A-Z])*\/[TW]?\d/;
/** A date in digits, a time, and whatever names the zone. */
const START = /^([+-]?\d{4}[\dW-]*)(?:[T ]([\d:.,]+))?(.*)/i;
/** An end with a year of its own, which `1530` and `0314T1530` are not. */
const HAS_YEAR =
  /^[+-]?\d{4,}-(?:W|\d\d?(?:-|$)|\d{3}\b|\d{3}T)|^\d{4}W|^@?\d{7}|[ a-z]\d{4}(?![\dZ+-])(?<!T....)|\d[.-]\d\d?[.-]\d{4}/;
/** The last fields of a date, a time, and a zone. */
const SHORT_END = /^([\dW-]*?)[T ]?((?<=^|[T ])[\d:.,]+)?((?<=[\d:]{4}.*)[Z+[ -].*)?$/i;
/** Room for a time and its brackets. The bound keeps the search for the fields short. */
const MAX_SHORT_END = 120;

/** Cuts at the slashes, except those of a zone in brackets. */
export function splitIsoParts(text: string): string[] {
  return text.trim().split(/\/(?![\w/+-]{1,40}\])/);
}

/** The piece as an interval, if it is one: `P2D`, `2 days`, `+2 days` or `next month`. */
function stepOf(piece: string): string | undefined {
  const step = piece.replace(/^next /, '1 ').replace(/^\+/, '');
  return step && (readIsoDuration(step) ?? readAmountList(step)) && step;
}

/** Whether the text is meant as a whole period, and not as one of its parts. */
export function isIsoPeriod(text: string): boolean {
  const pieces = splitIsoParts(toText(text, 'period'));
  return pieces.length > 1 && (ISO_PERIOD.test(text) || pieces.some(stepOf));
}

const shapeOf = (text: string): string => text.replace(/\d/g, '0');

/** The date with its last fields replaced, if `last` is made of whole fields. */
function withLastFields(date: string, last: string): string | undefined {
  const kept = date.slice(0, date.length - last.length);
  return shapeOf(date).endsWith(shapeOf(last)) && /-$|^\d{4}(?:W?\d\d)?$/.test(kept)
    ? kept + last
    : undefined;
}

/** ISO 8601 lets an end leave out the fields and the zone that it shares with the start: `2024-01-01/03`. */
export function completeIsoEnd(start: string, end: string): string {
  if (HAS_YEAR.test(end)) return end;
  const [, date = '', startTime = '', zone = ''] = START.exec(start) ?? [];
  const [, written = '', time = '', ownZone] = (end.length < MAX_SHORT_END && SHORT_END.exec(end)) || [];
  // Digits alone are a time if the start has one, and else the end of a date.
  const [fields, clock] = !startTime && /^\d+$/.test(end) ? [end, ''] : [written, time];
  const day = fields ? withLastFields(date, fields) : clock && date;
  // After `09:00`, `17` could be a day, an hour or a minute.
  if (!day || (startTime.length > 2 && /^\d\d?$/.test(end))) {
    refuse(end, `it does not complete ${quote(start)}. Write the end in full`);
  }
  // The offset may change by the end, so a zone in brackets stands in for it.
  return day + (clock && `T${clock}`) + (ownZone ?? zone.replace(/^[+-][\d:]+(?=\[[^=\]]*\])/, ''));
}

/** Reads `R6/2025-03-10T09:00:00Z/P2W`, `start/end` or `start/interval/end`. The interval may be in words. */
export function readIsoPeriod(text: string): IsoPeriodParts {
  const parts: IsoPeriodParts = {};
  splitIsoParts(toText(text, 'period')).forEach((piece, index) => {
    const step = stepOf(piece);
    if (index === 0 && piece === 'R') return;
    if (index === 0 && /^R(?:\d+|INF)$/.test(piece))
      parts.recurrences = piece === 'RINF' ? Infinity : Number(piece.slice(1));
    else if (step && !parts.interval) parts.interval = step;
    else if (!/^[+-]?\d|^[TW]\d|\d{4}/.test(piece) || step || parts.end) {
      throw new InvalidFormatError(
        `${quote(text)} is not an ISO 8601 period. Write it like "R6/2025-03-10T09:00:00Z/P2W".`,
      );
    } else if (parts.start) parts.end = completeIsoEnd(parts.start, piece);
    else parts.start = piece;
  });
  return parts;
}

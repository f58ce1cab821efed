// ISO 8601 time intervals, both ways.
import { addDuration } from '../../values/duration/duration';
import { readIsoDuration } from '../../text/spans/iso-duration';
import { InvalidFormatError, quote } from '../../support/errors';
import { formatPhp } from '../../text/format/format-php';
import { parseStrictText } from '../../text/parse/free-text/parse-strict';
import { completeIsoEnd, splitIsoParts } from '../../text/spans/iso-period';
import { toText } from '../../support/text';
import type { ZonedTime } from '../../values/time/zoned-time';
import type { ReadContext } from '../../values/time/read-context';
import { UTC } from '../../values/zone/zone';
import { isOpenEnd, openEnd, openStart, type Span } from './spans';

const OPEN = '..';

/**
 * Reads `start/end`, `start/duration` or `duration/end`, with `..` for an open end.
 * `place` may move an end before a duration is applied.
 */
export function readIsoSpan(text: string, context: ReadContext, place: (time: ZonedTime) => ZonedTime): Span {
  const pieces = splitIsoParts(toText(text, 'range'));
  const [before, after] = pieces.map(readIsoDuration);
  const isOpen = pieces.includes(OPEN);
  if (pieces.length !== 2 || pieces.includes('') || (before && after) || (isOpen && (before ?? after))) {
    throw new InvalidFormatError(
      `${quote(text)} is not an ISO 8601 range. Write it like "2024-01-15T09:00Z/2024-01-15T10:30Z" or "2024-01-15/P2D".`,
    );
  }
  const read = (piece: string, zone = context.zone): ZonedTime =>
    parseStrictText(piece, { ...context, zone });
  if (isOpen) {
    const [start, end] = pieces.map((piece) => (piece === OPEN ? undefined : place(read(piece))));
    const { zone } = start ?? end ?? context;
    return [start ?? openStart(zone), end ?? openEnd(zone)];
  }
  if (before) {
    const end = place(read(pieces[1]));
    return [addDuration(end, before, -1, undefined, false), end];
  }
  const written = read(pieces[0]);
  const start = place(written);
  if (after) return [start, addDuration(start, after, 1, undefined, false)];
  return [start, place(read(completeIsoEnd(pieces[0], pieces[1]), written.zone))];
}

/** Writes an instant with its offset and any fraction. ISO 8601 has no offset with seconds, so that is written in UTC. */
export function writeIsoInstant(time: ZonedTime): string {
  if (isOpenEnd(time)) return OPEN;
  const shown = time.offset % 60 === 0 ? time : time.inZone(UTC);
  const clock = formatPhp(shown, 'x-m-d\\TH:i:s.u').replace(/\.0{6}$|000$/, '');
  return clock + (shown.offset === 0 ? 'Z' : formatPhp(shown, 'P'));
}

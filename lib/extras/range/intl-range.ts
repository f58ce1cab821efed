// A span in words, through Intl.
import { InvalidArgumentError, quote } from '../../support/errors';
import { formatIntl } from '../../text/format/format-intl';
import { ZonedTime } from '../../values/time/zoned-time';
import { hasLength, isOpenEnd, type Span } from './spans';

const TIME_OPTIONS = [
  'timeStyle',
  'dayPeriod',
  'hour',
  'minute',
  'second',
  'fractionalSecondDigits',
] as const;

/** Formats in the zone of the start, and in the locale `given`, else in its `own`. */
export function formatIntlSpan(
  span: Span,
  options: Intl.DateTimeFormatOptions | undefined,
  own: string,
  given?: string | null,
): string {
  if (typeof (options ?? {}) !== 'object' || Array.isArray(options))
    throw new InvalidArgumentError(`Expected options, and then a locale, not ${quote(options)}.`);
  const [start, end] = span;
  // People name the last day of a stay, and the end of a meeting.
  const namesEnd = TIME_OPTIONS.some((name) => options?.[name]) || !hasLength(span) || isOpenEnd(end);
  const last = namesEnd ? end : ZonedTime.at(end.ms, end.micro - 1, end.zone);
  if (!span.some(isOpenEnd)) return formatIntl(start, options, own, given, last.ms);
  return [start, last]
    .map((time) => (isOpenEnd(time) ? '…' : formatIntl(time, options, own, given)))
    .join(' – ');
}

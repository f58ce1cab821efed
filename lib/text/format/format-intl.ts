import { memoize } from '../../support/cache';
import { InvalidArgumentError } from '../../support/errors';
import { DAY, HOUR, MINUTE, MONTH, SECOND, type UnitInfo, WEEK, YEAR } from '../../values/calendar/units';
import { wholeDifference } from '../../values/time/time-difference';
import { unitIndexOf } from '../../values/time/unit-position';
import type { ZonedTime } from '../../values/time/zoned-time';
import { offsetZone } from '../../values/zone/zone-lookup';
import { intl } from '../locale/intl-features';
import { normalizeLocale, supportedTag, unknownLocale } from '../locale/locale-name';

function tagOf(own: string, given: string | null): string {
  // A language that was added through a pack may be unknown to Intl.
  const tag = supportedTag(normalizeLocale(given ?? own)) ?? (given === null ? 'en' : unknownLocale(given));
  return tag + (/-u-.*/i.exec(given ?? '') ?? '');
}

function refuse(error: unknown): never {
  const isRefusal = /^(?:Range|Type)Error/.test(`${error}`);
  throw isRefusal ? new InvalidArgumentError(`Intl refuses this format. ${error}`) : error;
}

/** Making a formatter takes fifty times as long as using it. The key is JSON. */
const formatterOf = memoize((key: string) => {
  const [options, own, given] = JSON.parse(key) as [Intl.DateTimeFormatOptions, string, string | null];
  return new Intl.DateTimeFormat(tagOf(own, given), options);
}, 100);

/**
 * Formats through `Intl.DateTimeFormat` in the time's zone, and in the locale `given`, else in its `own`.
 * With `until`, a later time value, it writes the range.
 */
export function formatIntl(
  { ms, offset, zone }: ZonedTime,
  options: Intl.DateTimeFormatOptions | undefined,
  own: string,
  given?: string | null,
  until?: number,
): string {
  const named = options?.timeZone ?? (zone.type === 3 ? zone.name : offset ? undefined : 'UTC');
  // Node 20 takes no offset as a zone. tzdb has whole hours, and ten hours stand in for any other offset.
  const isWhole = offset % 3600 === 0 && Math.abs(offset - 3600) <= 13 * 3600;
  const hours = isWhole ? offset / 3600 : Math.sign(offset) * 10;
  const timeZone = named ?? `Etc/GMT${hours < 0 ? '+' : ''}${-hours}`;
  try {
    const formatterWith = (other?: object): Intl.DateTimeFormat =>
      formatterOf(JSON.stringify([{ ...options, timeZone, ...other }, own, given]));
    const formatter = formatterWith();
    const write = (from: number): string =>
      until === undefined ? formatter.format(from) : formatter.formatRange(from, until + from - ms);
    if (named || isWhole) return write(ms);
    const shifted = ms + (offset - hours * 3600) * 1000;
    // In `gd`, `ksh` and `sc`, asking for the parts of a year and a month aborts Node 20.
    const parts = formatterWith({ year: undefined }).formatToParts(shifted);
    const label = parts.find(({ type }) => type === 'timeZoneName')?.value ?? '';
    const digits = offsetZone(offset).name.slice(1);
    const mended = label.replace(/\p{Nd}+(.\p{Nd}+)?/u, (_, isLong) =>
      isLong ? digits : digits.replace(/^0/, ''),
    );
    return write(shifted).replaceAll(label, mended);
  } catch (error) {
    return refuse(error);
  }
}

const relativeFormatterOf = memoize((key: string) => {
  const [options, own, given] = JSON.parse(key) as [Intl.RelativeTimeFormatOptions, string, string | null];
  return new (intl('RelativeTimeFormat'))(tagOf(own, given), options);
}, 100);

/** Tells through `Intl.RelativeTimeFormat` how far the time lies from now, in the largest unit that fits. */
export function formatIntlRelative(
  time: ZonedTime,
  now: ZonedTime,
  options: Intl.RelativeTimeFormatOptions | undefined,
  own: string,
  given?: string | null,
): string {
  const sign = time.compare(now) > 0 ? 1 : -1;
  const countIn = (unit: UnitInfo): number => Math.abs(wholeDifference(time, now, unit));
  const unit = [YEAR, MONTH, WEEK, DAY, HOUR, MINUTE].find(countIn) ?? SECOND;
  // "Yesterday" and "last year" speak of the calendar, where 30 hours may be two days.
  const byCalendar = options?.numeric === 'auto' && !unit.micros;
  const count = byCalendar ? unitIndexOf(time, unit) - unitIndexOf(now, unit) : sign * countIn(unit);
  try {
    const formatter = relativeFormatterOf(JSON.stringify([{ ...options }, own, given]));
    return formatter.format(count, unit.name as Intl.RelativeTimeFormatUnit);
  } catch (error) {
    return refuse(error);
  }
}

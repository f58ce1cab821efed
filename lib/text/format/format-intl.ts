import { memoize } from '../../support/cache';
import { InvalidArgumentError } from '../../support/errors';
import type { ZonedTime } from '../../values/time/zoned-time';
import { offsetZone } from '../../values/zone/zone-lookup';
import { normalizeLocale, supportedTag, unknownLocale } from '../locale/locale-name';

/** Making a formatter takes fifty times as long as using it. The key is JSON. */
const formatterOf = memoize((key: string) => {
  const [options, own, given] = JSON.parse(key) as [Intl.DateTimeFormatOptions, string, string | null];
  // A language that was added through a pack may be unknown to Intl.
  const tag = supportedTag(normalizeLocale(given ?? own)) ?? (given === null ? 'en' : unknownLocale(given));
  return new Intl.DateTimeFormat(tag + (/-u-.*/i.exec(given ?? '') ?? ''), options);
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
    const formatter = formatterOf(JSON.stringify([{ ...options, timeZone }, own, given]));
    const write = (from: number): string =>
      until === undefined ? formatter.format(from) : formatter.formatRange(from, until + from - ms);
    if (named || isWhole) return write(ms);
    const shifted = ms + (offset - hours * 3600) * 1000;
    const label = formatter.formatToParts(shifted).find(({ type }) => type === 'timeZoneName')?.value ?? '';
    const digits = offsetZone(offset).name.slice(1);
    const mended = label.replace(/\p{Nd}+(.\p{Nd}+)?/u, (_, isLong) =>
      isLong ? digits : digits.replace(/^0/, ''),
    );
    return write(shifted).replaceAll(label, mended);
  } catch (error) {
    const isRefusal = /^(?:Range|Type)Error/.test(`${error}`);
    throw isRefusal ? new InvalidArgumentError(`Intl refuses this format. ${error}`) : error;
  }
}

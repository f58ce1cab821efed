import { HOST_ZONE, thirty, ZONE } from '../inputs.mjs';

const { Instant, PlainDateTime, ZonedDateTime } =
  globalThis.Temporal ?? (await import('temporal-polyfill')).Temporal;

const at = (ms, zone = ZONE) => Instant.fromEpochMilliseconds(ms).toZonedDateTimeISO(zone);
const text = (date) => date.toPlainDateTime().toString().replace('T', ' ');
const chain = (date) => date.add({ months: 1 }).add({ days: 3 }).startOfDay().epochMilliseconds;
const french = new Intl.DateTimeFormat('fr', { dateStyle: 'full' });

export const specifier = globalThis.Temporal ? undefined : 'temporal-polyfill';
export const instance = (ms) => at(ms);

export const workloads = {
  'parse ISO': (x) => Instant.from(x.iso).epochMilliseconds,
  'parse in zone': (x) => PlainDateTime.from(x.sql).toZonedDateTime(ZONE).epochMilliseconds,
  'format in zone': (x) => text(at(x.ms)),
  'fields in zone': (x) => {
    const date = at(x.ms);
    return date.year + date.month + date.day + date.hour;
  },
  'chain in zone': (x) => chain(at(x.ms)),
  'days between': (x) => at(x.ms).until(at(x.later), { largestUnit: 'day' }).days,
  '30 days listed': (x) => {
    const start = at(x.ms);
    return thirty((days) => start.add({ days }).epochMilliseconds);
  },
  'local format': (x) => text(at(x.ms, HOST_ZONE)),
  'local chain': (x) => chain(at(x.ms, HOST_ZONE)),
  'immutable chain in zone': (x) => chain(at(x.ms)),
  'relative phrase': (x) => at(x.ms).add({ months: 1 }).with({ day: 31 }).epochMilliseconds,
  'localized format': (x) => french.format(x.ms),
  'make and sort 20': (x) =>
    x.batch.map((ms) => at(ms, HOST_ZONE)).sort(ZonedDateTime.compare)[0].epochMilliseconds,
  '400 zones in turn': (x) => at(x.settled, x.zone).hour,
};

import { DateTime } from 'luxon';
import { NOW, thirty, ZONE } from '../inputs.mjs';

const at = (ms, zone = ZONE) => DateTime.fromMillis(ms, { zone });
const local = (ms) => DateTime.fromMillis(ms);
const chain = (date) => date.plus({ months: 1 }).plus({ days: 3 }).startOf('day').toMillis();
const now = local(NOW);

export const specifier = 'luxon';
export const instance = (ms) => at(ms);

export const workloads = {
  'parse ISO': (x) => DateTime.fromISO(x.iso).toMillis(),
  'parse in zone': (x) => DateTime.fromSQL(x.sql, { zone: ZONE }).toMillis(),
  'parse by format': (x) => DateTime.fromFormat(x.dmy, 'dd/MM/yyyy HH:mm:ss', { zone: ZONE }).toMillis(),
  'format in zone': (x) => at(x.ms).toFormat('yyyy-MM-dd HH:mm:ss'),
  'fields in zone': (x) => {
    const date = at(x.ms);
    return date.year + date.month + date.day + date.hour;
  },
  'chain in zone': (x) => chain(at(x.ms)),
  'days between': (x) => Math.trunc(at(x.later).diff(at(x.ms), 'days').days),
  '30 days listed': (x) => {
    const start = at(x.ms);
    return thirty((days) => start.plus({ days }).toMillis());
  },
  'local format': (x) => local(x.ms).toFormat('yyyy-MM-dd HH:mm:ss'),
  'local chain': (x) => chain(local(x.ms)),
  'immutable chain in zone': (x) => chain(at(x.ms)),
  'relative phrase': (x) => {
    const next = at(x.ms).plus({ months: 1 });
    return next.set({ day: next.daysInMonth }).toMillis();
  },
  'difference for humans': (x) => local(x.recent).toRelative({ base: now, locale: 'en' }),
  'localized format': (x) => local(x.ms).toFormat('cccc d MMMM yyyy', { locale: 'fr' }),
  'make and sort 20': (x) =>
    x.batch
      .map(local)
      .sort((a, b) => a.toMillis() - b.toMillis())[0]
      .toMillis(),
  'sort 20 by subtraction': (x) => +x.batch.map(local).sort((a, b) => a - b)[0],
  '400 zones in turn': (x) => at(x.settled, x.zone).hour,
};

import { NOW, thirty, ZONE } from '../inputs.mjs';

/** Moment and Day.js share an API. `unshared` gives a date that may be changed. */
export function momentLike(library, inZone, unshared) {
  const at = (ms) => inZone(ms, ZONE);
  const local = (ms) => library(ms);
  const chain = (date) => +date.add(1, 'month').add(3, 'day').startOf('day');
  return {
    'parse ISO': (x) => +library(x.iso),
    'parse in zone': (x) => +library.tz(x.sql, ZONE),
    'parse by format': (x) => +library.tz(x.dmy, 'DD/MM/YYYY HH:mm:ss', ZONE),
    'format in zone': (x) => at(x.ms).format('YYYY-MM-DD HH:mm:ss'),
    'fields in zone': (x) => {
      const date = at(x.ms);
      return date.year() + date.month() + 1 + date.date() + date.hour();
    },
    'chain in zone': (x) => chain(at(x.ms)),
    'days between': (x) => at(x.later).diff(at(x.ms), 'day'),
    '30 days listed': (x) => {
      const start = at(x.ms);
      return thirty((days) => +unshared(start).add(days, 'day'));
    },
    'local format': (x) => local(x.ms).format('YYYY-MM-DD HH:mm:ss'),
    'local chain': (x) => chain(local(x.ms)),
    'immutable chain in zone': (x) =>
      +unshared(unshared(unshared(at(x.ms)).add(1, 'month')).add(3, 'day')).startOf('day'),
    'relative phrase': (x) => {
      const next = at(x.ms).add(1, 'month');
      return +next.date(next.daysInMonth());
    },
    'difference for humans': (x) => local(x.recent).from(NOW),
    'localized format': (x) => local(x.ms).locale('fr').format('dddd D MMMM YYYY'),
    'make and sort 20': (x) =>
      x.batch
        .map(local)
        .sort((a, b) => a.valueOf() - b.valueOf())[0]
        .valueOf(),
    'sort 20 by subtraction': (x) => +x.batch.map(local).sort((a, b) => a - b)[0],
    '400 zones in turn': (x) => inZone(x.settled, x.zone).hour(),
  };
}

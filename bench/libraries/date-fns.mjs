import * as dateFns from 'date-fns';
import { formatInTimeZone, fromZonedTime, toZonedTime } from 'date-fns-tz';
import { fr } from 'date-fns/locale/fr';
import { NOW, thirty, ZONE } from '../inputs.mjs';

const {
  addDays,
  addMonths,
  differenceInDays,
  format,
  formatDistanceStrict,
  getDaysInMonth,
  lightFormat,
  parse,
  parseISO,
  setDate,
  startOfDay,
} = dateFns;

const at = (ms) => toZonedTime(ms, ZONE);
const chain = (date) => startOfDay(addDays(addMonths(date, 1), 3));
const zonedChain = (x) => fromZonedTime(chain(at(x.ms)), ZONE).getTime();

export const specifier = 'date-fns-tz';
export const instance = at;

export const workloads = {
  'parse ISO': (x) => parseISO(x.iso).getTime(),
  'parse in zone': (x) => fromZonedTime(x.sql, ZONE).getTime(),
  'parse by format': (x) => fromZonedTime(parse(x.dmy, 'dd/MM/yyyy HH:mm:ss', 0), ZONE).getTime(),
  'format in zone': (x) => formatInTimeZone(x.ms, ZONE, 'yyyy-MM-dd HH:mm:ss'),
  'fields in zone': (x) => {
    const date = at(x.ms);
    return date.getFullYear() + date.getMonth() + 1 + date.getDate() + date.getHours();
  },
  'chain in zone': zonedChain,
  'days between': (x) => differenceInDays(at(x.later), at(x.ms)),
  '30 days listed': (x) => thirty((days) => fromZonedTime(addDays(at(x.ms), days), ZONE).getTime()),
  'local format': (x) => lightFormat(x.ms, 'yyyy-MM-dd HH:mm:ss'),
  'local chain': (x) => chain(x.ms).getTime(),
  'immutable chain in zone': zonedChain,
  'relative phrase': (x) => {
    const next = addMonths(at(x.ms), 1);
    return fromZonedTime(setDate(next, getDaysInMonth(next)), ZONE).getTime();
  },
  'difference for humans': (x) => formatDistanceStrict(x.recent, NOW, { addSuffix: true }),
  'localized format': (x) => format(x.ms, 'EEEE d MMMM yyyy', { locale: fr }),
  'make and sort 20': (x) =>
    x.batch
      .map((ms) => new Date(ms))
      .sort((a, b) => a.getTime() - b.getTime())[0]
      .getTime(),
  'sort 20 by subtraction': (x) => +x.batch.map((ms) => new Date(ms)).sort((a, b) => a - b)[0],
  '400 zones in turn': (x) => toZonedTime(x.settled, x.zone).getHours(),
};

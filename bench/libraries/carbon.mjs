import { Carbon, CarbonImmutable, CarbonPeriod } from 'carbon-datetime';
import { NOW, ZONE } from '../inputs.mjs';

const at = (ms) => Carbon.createFromTimestampMs(ms, ZONE);
const chain = (date) => date.addMonthsNoOverflow(1).addDays(3).startOfDay().getTime();

export const specifier = 'carbon-datetime';

/** An instance whose fields have been read, so that its caches count too. */
export function instance(ms) {
  const date = at(ms);
  return date.year + date.hour && date;
}

export const workloads = {
  'parse ISO': (x) => Carbon.parse(x.iso).getTime(),
  'parse in zone': (x) => Carbon.parse(x.sql, ZONE).getTime(),
  'parse by format': (x) => Carbon.createFromFormat('d/m/Y H:i:s', x.dmy, ZONE).getTime(),
  'format in zone': (x) => at(x.ms).format('Y-m-d H:i:s'),
  'fields in zone': (x) => {
    const date = at(x.ms);
    return date.year + date.month + date.day + date.hour;
  },
  'chain in zone': (x) => chain(at(x.ms)),
  'days between': (x) => at(x.ms).diffInDays(at(x.later)),
  '30 days listed': (x) => {
    let last;
    for (const date of CarbonPeriod.create(at(x.ms), '1 day', 30)) last = date.getTime();
    return last;
  },
  'local format': (x) => new Carbon(x.ms).format('Y-m-d H:i:s'),
  'local chain': (x) => chain(new Carbon(x.ms)),
  'immutable chain in zone': (x) => chain(CarbonImmutable.createFromTimestampMs(x.ms, ZONE)),
  'relative phrase': (x) => at(x.ms).modify('last day of next month').getTime(),
  'difference for humans': (x) => new Carbon(x.recent).diffForHumans(NOW, Carbon.DIFF_RELATIVE_TO_NOW),
  'localized format': (x) => new Carbon(x.ms).locale('fr').isoFormat('dddd D MMMM YYYY'),
  'make and sort 20': (x) =>
    x.batch
      .map((ms) => new Carbon(ms))
      .sort((a, b) => a.getTime() - b.getTime())[0]
      .getTime(),
  'sort 20 by subtraction': (x) => +x.batch.map((ms) => new Carbon(ms)).sort((a, b) => a - b)[0],
  '400 zones in turn': (x) => Carbon.createFromTimestampMs(x.settled, x.zone).hour,
};

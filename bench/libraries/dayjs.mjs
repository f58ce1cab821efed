import dayjs from 'dayjs';
import 'dayjs/locale/fr.js';
import { ZONE } from '../inputs.mjs';
import { momentLike } from './moment-like.mjs';

for (const name of ['utc', 'timezone', 'customParseFormat', 'relativeTime']) {
  dayjs.extend((await import(`dayjs/plugin/${name}.js`)).default);
}

export const specifier = 'dayjs';
export const instance = (ms) => dayjs(ms).tz(ZONE);
export const workloads = momentLike(
  dayjs,
  (ms, zone) => dayjs(ms).tz(zone),
  (date) => date,
);

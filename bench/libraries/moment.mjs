import moment from 'moment-timezone';
import 'moment/locale/fr.js';
import { ZONE } from '../inputs.mjs';
import { momentLike } from './moment-like.mjs';

moment.locale('en');

export const specifier = 'moment-timezone';
export const instance = (ms) => moment.tz(ms, ZONE);
export const workloads = momentLike(
  moment,
  (ms, zone) => moment.tz(ms, zone),
  (date) => date.clone(),
);

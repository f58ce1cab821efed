/**
 * Rules that give an interval for a category or for another interval, such as periods of notice.
 * @module carbon-datetime/conditional-period
 */
export { ConditionalCollection } from './conditional-collection';
export { type Condition, ConditionalPeriod, ConditionalType } from './conditional-period';
export type { Carbon2 } from '../../twins';

/**
 * Half-open ranges of time, and their set operations.
 * @module carbon-datetime/range
 */
export { CarbonRange, type OpenRange } from './carbon-range';
export type { OpenRangeInput, RangeInput, RangePoint } from './range-input';
export type { Carbon2 } from '../../twins';

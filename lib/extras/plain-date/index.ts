/**
 * A calendar day with no time and no zone.
 * @module carbon-datetime/date
 */
export { CarbonDate, type DayAddArguments } from './carbon-date';
export type { DayFields } from './day-values';
export type { DayInput } from './day-input';
export type { Carbon2 } from '../../twins';

/**
 * Holidays, birthdays and paydays, and business days that skip the days off among them.
 * @module carbon-datetime/useful-dates
 */
export {
  type DateFunction,
  type DateOptions,
  type Definition,
  RepeatFrequency,
  UsefulDateAbstract,
} from './definition';
export { easter } from './easter';
export type { Filter } from './filters';
export { usFederalHolidays } from './us-federal-holidays';
export { UsefulDate } from './useful-date';
export { type Extension, UsefulDates, UsefulDatesExtensionAbstract } from './useful-dates';
export type { Carbon2 } from '../../twins';

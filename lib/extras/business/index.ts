/**
 * Opening hours, holidays, and deadlines in working time.
 * @module carbon-datetime/business
 */
export type { BusinessMethods } from './business-methods';
export { BusinessTime } from './business-time';
export type { OpeningHoursForDay, TimeRange } from './day-hours';
export type { DayName } from './day-keys';
export type {
  DayDefinition,
  DaySource,
  HoursFilter,
  OpeningHoursDefinition,
  RangeDefinition,
} from './definition';
export { type DayGroups, OpeningHours } from './opening-hours';
export type { OpeningHoursSpecification } from './structured-data';
export type { Carbon2 } from '../../twins';

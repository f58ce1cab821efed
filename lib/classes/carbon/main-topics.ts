import { Conditions } from '../configuration/conditions';
import { LITE_TOPICS } from './lite-topics';
import { DateBridges } from './topics/date-bridges';
import { DateCalendar } from './topics/date-calendar';
import { DateConversion } from './topics/date-conversion';
import { DateCounts } from './topics/date-counts';
import { DateDifferenceAliases } from './topics/date-difference-aliases';
import { DateFiscal } from './topics/date-fiscal';
import { DateForeignCreation } from './topics/date-foreign-creation';
import { DateHumans } from './topics/date-humans';
import { DateIntervals } from './topics/date-intervals';
import { DateLocalization } from './topics/date-localization';
import { DateMacros } from './topics/date-macros';
import { DateNavigation } from './topics/date-navigation';
import { DatePeriods } from './topics/date-periods';
import { DatePhrases } from './topics/date-phrases';
import { DateReading } from './topics/date-reading';
import { DateRounding } from './topics/date-rounding';
import { DateSettings } from './topics/date-settings';
import { DateSwitches } from './topics/date-switches';
import { DateWeeks } from './topics/date-weeks';
import { DateWords } from './topics/date-words';

/** The topics of the main entry and `/v3`. */
export const MAIN_TOPICS = [
  ...LITE_TOPICS,
  DateCounts,
  DateRounding,
  DateWeeks,
  DateNavigation,
  DateFiscal,
  DatePhrases,
  DateHumans,
  DateCalendar,
  DateWords,
  DateLocalization,
  DateReading,
  DateSwitches,
  DateSettings,
  DateMacros,
  Conditions,
  DateIntervals,
  DatePeriods,
  DateConversion,
  DateForeignCreation,
  DateBridges,
  DateDifferenceAliases,
] as const;

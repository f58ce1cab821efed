// The built-in names that a user's macro may take, because some release left them free. The macro then wins,
// so nothing in the package may call one of these by its name. Every new member goes here. Constants always yield.
import { UNIT_WORDS } from '../../values/calendar/unit-names';

export interface YieldingNames {
  readonly members: readonly string[];
  readonly statics: readonly string[];
}

const CONDITIONS = ['when', 'unless'];
const TRANSLATION = ['translate', 'translateNumber', 'translateTimeStringTo', 'getTranslationMessage'];

export const YIELDING_NAMES = {
  date: {
    members: [
      ...CONDITIONS,
      ...['toZonedDateTime', 'toRfc9557String', 'toIntlString', 'toIntlRelativeString', 'diffAsDateInterval'],
      ...['fiscalYear', 'startOfFiscalYear', 'endOfFiscalYear', 'startOfFiscalQuarter', 'endOfFiscalQuarter'],
      ...UNIT_WORDS.flatMap(({ many }) => [`floatDiffInUtc${many}`, `floatDiffInUTC${many}`]),
    ],
    statics: ['from', 'createFromId', 'negotiateLocale'],
  },
  interval: {
    members: [...CONDITIONS, ...TRANSLATION, 'toDuration', 'toClockString', 'tzName'],
    statics: ['from'],
  },
  period: {
    members: [
      ...CONDITIONS,
      ...TRANSLATION,
      ...['startDate', 'endDate', 'dateInterval'],
      ...['includeStartDate', 'includeEndDate', 'include_start_date', 'include_end_date'],
    ],
    statics: [],
  },
} satisfies Record<string, YieldingNames>;

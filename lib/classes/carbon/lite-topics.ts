import { DateArithmetic } from './topics/date-arithmetic';
import { DateBoundaries } from './topics/date-boundaries';
import { DateChecks } from './topics/date-checks';
import { DateComparison } from './topics/date-comparison';
import { DateConstants } from './topics/date-constants';
import { DateCopies } from './topics/date-copies';
import { DateCreation } from './topics/date-creation';
import { DateDifference } from './topics/date-difference';
import { DateFields } from './topics/date-fields';
import { DateFormatting } from './topics/date-formatting';
import { DateIntl } from './topics/date-intl';
import { DateSetters } from './topics/date-setters';
import { DateTesting } from './topics/date-testing';
import { DateZones } from './topics/date-zones';

/** The topics of `carbon-datetime/lite`. Each piece under `lib/lite/` lists those that it adds. */
export const LITE_TOPICS = [
  DateConstants,
  DateCreation,
  DateTesting,
  DateFields,
  DateSetters,
  DateZones,
  DateArithmetic,
  DateBoundaries,
  DateComparison,
  DateChecks,
  DateDifference,
  DateFormatting,
  DateCopies,
  DateIntl,
] as const;

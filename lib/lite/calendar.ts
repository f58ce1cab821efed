/**
 * Rounding, weeks, fiscal years, `next`, `lastOfMonth` and their kin.
 * It adds them to the lite classes of both versions, so import it for its effect.
 * @module carbon-datetime/lite/calendar
 */
import { addPiece } from '../classes/carbon/add-piece';
import { DateCounts } from '../classes/carbon/topics/date-counts';
import { DateFiscal } from '../classes/carbon/topics/date-fiscal';
import { DateNavigation } from '../classes/carbon/topics/date-navigation';
import { DateRounding } from '../classes/carbon/topics/date-rounding';
import { DateWeeks } from '../classes/carbon/topics/date-weeks';
import { Carbon } from '../lite';
import type { MembersOf, StaticsOf } from '../support/topics';

const TOPICS = [DateCounts, DateRounding, DateWeeks, DateNavigation, DateFiscal] as const;

declare module '../classes/carbon/lite-classes' {
  interface LiteMethods extends MembersOf<typeof TOPICS, LiteMacros> {}
  interface LiteStatics extends StaticsOf<typeof TOPICS> {}
}

addPiece(Carbon, TOPICS);

/**
 * `locale`, the names of months and days, and `diffForHumans` with its kin.
 * It adds them to the lite classes of both versions, so import it for its effect.
 * @module carbon-datetime/lite/humans
 */
import { addPiece } from '../classes/carbon/add-piece';
import type { WritableWords } from '../classes/carbon/internals/field-types';
import { DateCalendar } from '../classes/carbon/topics/date-calendar';
import { DateHumans } from '../classes/carbon/topics/date-humans';
import { Carbon } from '../lite';
import type { MembersOf, StaticsOf } from '../support/topics';

const TOPICS = [DateHumans, DateCalendar] as const;

declare module '../classes/carbon/lite-classes' {
  interface LiteMethods extends MembersOf<typeof TOPICS, LiteMacros> {}
  interface LiteStatics extends StaticsOf<typeof TOPICS> {}
  interface LiteFields extends WritableWords {}
}

addPiece(Carbon, TOPICS);

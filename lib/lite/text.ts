/**
 * Free text wherever a date or an interval is taken, and `modify`.
 * It adds them to the lite classes of both versions, so import it for its effect.
 * @module carbon-datetime/lite/text
 */
import { addPiece } from '../classes/carbon/add-piece';
import { DatePhrases } from '../classes/carbon/topics/date-phrases';
import { Carbon } from '../lite';
import type { MembersOf, StaticsOf } from '../support/topics';

const TOPICS = [DatePhrases] as const;

declare module '../classes/carbon/lite-classes' {
  interface LiteMethods extends MembersOf<typeof TOPICS, LiteMacros> {}
  interface LiteStatics extends StaticsOf<typeof TOPICS> {}
}

addPiece(Carbon, TOPICS);

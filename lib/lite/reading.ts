/**
 * `parseStrict`, `createFromFormat` and reading in other languages.
 * It adds them to the lite classes of both versions, so import it for its effect.
 * @module carbon-datetime/lite/reading
 */
import { addPiece } from '../classes/carbon/add-piece';
import { DateReading } from '../classes/carbon/topics/date-reading';
import { Carbon } from '../lite';
import type { MembersOf, StaticsOf } from '../support/topics';

const TOPICS = [DateReading] as const;

declare module '../classes/carbon/lite-classes' {
  interface LiteMethods extends MembersOf<typeof TOPICS, LiteMacros> {}
  interface LiteStatics extends StaticsOf<typeof TOPICS> {}
}

addPiece(Carbon, TOPICS);

/**
 * `isoFormat`, `translatedFormat` and the list of locales.
 * It adds them to the lite classes of both versions, so import it for its effect.
 * @module carbon-datetime/lite/formats
 */
import { addPiece } from '../classes/carbon/add-piece';
import type { WritableWords } from '../classes/carbon/internals/field-types';
import { DateLocalization } from '../classes/carbon/topics/date-localization';
import { DateWords } from '../classes/carbon/topics/date-words';
import { Carbon } from '../lite';
import type { MembersOf, StaticsOf } from '../support/topics';

const TOPICS = [DateWords, DateLocalization] as const;

declare module '../classes/carbon/lite-classes' {
  interface LiteMethods extends MembersOf<typeof TOPICS, LiteMacros> {}
  interface LiteStatics extends StaticsOf<typeof TOPICS> {}
  interface LiteFields extends WritableWords {}
}

addPiece(Carbon, TOPICS);

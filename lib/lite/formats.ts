/**
 * `isoFormat`, `translatedFormat` and the list of locales.
 * It adds them to the lite classes of both versions, so import it for its effect.
 * @module carbon-datetime/lite/formats
 */
import type { WritableWords } from '../classes/carbon/internals/field-types';
import { LiteMethods } from '../classes/carbon/lite-classes';
import { DateLocalization } from '../classes/carbon/topics/date-localization';
import { DateWords } from '../classes/carbon/topics/date-words';
import { addTopics, type MembersOf, type StaticsOf } from '../support/topics';

const TOPICS = [DateWords, DateLocalization] as const;

declare module '../classes/carbon/lite-classes' {
  interface LiteMethods extends MembersOf<typeof TOPICS, LiteMacros> {}
  interface LiteStatics extends StaticsOf<typeof TOPICS> {}
  interface LiteFields extends WritableWords {}
}

addTopics(LiteMethods, TOPICS);

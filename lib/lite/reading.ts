/**
 * `parseStrict`, `createFromFormat` and reading in other languages.
 * It adds them to the lite classes of both versions, so import it for its effect.
 * @module carbon-datetime/lite/reading
 */
import { LiteMethods } from '../classes/carbon/lite-classes';
import { DateReading } from '../classes/carbon/topics/date-reading';
import { addTopics, type MembersOf, type StaticsOf } from '../support/topics';

const TOPICS = [DateReading] as const;

declare module '../classes/carbon/lite-classes' {
  interface LiteMethods extends MembersOf<typeof TOPICS, LiteMacros> {}
  interface LiteStatics extends StaticsOf<typeof TOPICS> {}
}

addTopics(LiteMethods, TOPICS);

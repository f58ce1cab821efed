/**
 * `settings`, the global switches, macros and `when`.
 * It adds them to the lite classes of both versions, so import it for its effect.
 * @module carbon-datetime/lite/settings
 */
import { addPiece } from '../classes/carbon/add-piece';
import { DateMacros } from '../classes/carbon/topics/date-macros';
import { DateSettings } from '../classes/carbon/topics/date-settings';
import { DateSwitches } from '../classes/carbon/topics/date-switches';
import { Conditions } from '../classes/configuration/conditions';
import { Carbon } from '../lite';
import type { MembersOf, StaticsOf } from '../support/topics';

const TOPICS = [DateSwitches, DateSettings, DateMacros, Conditions] as const;

declare module '../classes/carbon/lite-classes' {
  interface LiteMethods extends MembersOf<typeof TOPICS, LiteMacros> {}
  interface LiteStatics extends StaticsOf<typeof TOPICS> {}
}

addPiece(Carbon, TOPICS);

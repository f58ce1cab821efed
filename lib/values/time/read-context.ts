import type { Disambiguation } from '../zone/wall-time';
import type { Zone } from '../zone/zone';
import type { ZonedTime } from './zoned-time';

/** What a parser takes from outside the text. */
export interface ReadContext {
  /** The zone of text that names none. */
  readonly zone: Zone;
  /** The current time in the given zone. Called only for text that leaves something out. */
  readonly now: (zone: Zone) => ZonedTime;
  /** How to resolve a local time that is skipped or repeated. */
  readonly disambiguation: Disambiguation | undefined;
}

import type { ReadContext } from '../../values/time/read-context';
import type { ZonedTime } from '../../values/time/zoned-time';
import type { Zone } from '../../values/zone/zone';
import { type Clock, globalClock } from '../global-state/clock';
import { defaultZone } from '../global-state/default-zone';
import { toZone, type ZoneInput } from '../time-zone/basic-time-zone';
import { type LocalSettings, NO_SETTINGS, rulesOf } from './settings';

/** What a new date starts from when its creator gives nothing else. */
export interface Ambient {
  readonly zone?: Zone;
  readonly settings: LocalSettings;
}

export const NO_AMBIENT: Ambient = { zone: undefined, settings: NO_SETTINGS };

let ambient = NO_AMBIENT;

/** A factory's creators run inside this. It ends with the call, so concurrent requests never meet. */
export function withAmbient<T>(next: Ambient, create: () => T): T {
  const outer = ambient;
  ambient = next;
  try {
    return create();
  } finally {
    ambient = outer;
  }
}

export const ambientSettings = (): LocalSettings => ambient.settings;

/** The zone of a factory that is creating a date right now, if any. */
export const ambientZone = (): Zone | undefined => ambient.zone;

/** The zone of a new date: the given one, else the factory's, else the default. */
export function creationZone(given?: ZoneInput | null): Zone {
  // PHP's `false` stands for no zone.
  return given == null || (given as unknown) === false ? (ambient.zone ?? defaultZone()) : toZone(given);
}

export const clockOf = (settings: LocalSettings): Clock => settings.clock ?? globalClock;

const globalNow = (zone: Zone): ZonedTime => globalClock.now(zone);

/** What a parser needs to read text in a zone under some settings. */
export function readContext(zone: Zone, settings: LocalSettings = ambient.settings): ReadContext {
  const { clock } = settings;
  const { disambiguation } = rulesOf(settings);
  return { zone, now: clock ? (inZone) => clock.now(inZone) : globalNow, disambiguation };
}

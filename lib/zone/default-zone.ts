import { findZone, offsetZone } from './lookup';
import type { Zone } from './zone';

let current: Zone | undefined;

function hostZone(): Zone {
  const name: string | undefined = new Intl.DateTimeFormat().resolvedOptions().timeZone;
  return (name ? findZone(name) : undefined) ?? offsetZone(new Date().getTimezoneOffset() * -60);
}

/** The zone of dates that are given none. The host's is looked up once, as asking takes long. */
export function defaultZone(): Zone {
  return (current ??= hostZone());
}

/** Without a zone, goes back to the host's and looks it up afresh. */
export function setDefaultZone(zone?: Zone): void {
  current = zone;
}

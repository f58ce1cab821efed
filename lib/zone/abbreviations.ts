import { formatOffset, type Zone } from './zone';

/** tzdb's abbreviation at an instant, as `T` prints it: `CEST`, `JST`, `+0545`. */
export function abbreviationAt(zone: Zone, ms: number): string {
  return zone.table ? formatOffset(zone.offsetAt(ms), '').replace(/00$/, '') : zone.name;
}

/** Whether daylight saving time is in force at an instant. */
export function isDstAt(zone: Zone, ms: number): boolean {
  return zone.offsetAt(ms) > Math.min(zone.offsetAt(ms - 15e9), zone.offsetAt(ms + 15e9));
}

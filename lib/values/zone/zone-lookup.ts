import { memoize } from '../../support/cache';
import { InvalidTimeZoneError, quote } from '../../support/errors';
import { pad } from '../../support/numbers';
import { abbreviationZone } from './abbreviation-zones';
import { runtimeIdOf } from './offset-probe';
import { OffsetTable } from './offset-table';
import { REGION, spellRegion } from './region-names';
import { formatOffset, UTC, Zone } from './zone';

const MAX_NAME_LENGTH = 40;
const MAX_OFFSET = 100 * 3600;
const OFFSET = /^(?:GMT|UTC)?([+-])(\d\d?)(?::?(\d\d)(?::?(\d\d))?)?$/i;

/** The zone of a fixed offset in whole seconds, named like `+05:30`. */
export const offsetZone: (offset: number) => Zone = memoize((offset: number) => {
  if (!(Math.abs(offset) < MAX_OFFSET)) {
    throw new InvalidTimeZoneError(`The offset of ${offset} seconds is too large: stay below 100 hours.`);
  }
  const seconds = Math.abs(offset) % 60;
  return new Zone(formatOffset(offset) + (seconds ? `:${pad(seconds)}` : ''), 1, offset + 0);
});

/** Keyed by the runtime's own ids, of which there are a few hundred. */
const tables = new Map<string, OffsetTable>();

function regionZone(name: string): Zone | undefined {
  const id = REGION.test(name) && runtimeIdOf(name, true);
  if (!id) return undefined;
  if (!tables.has(id)) tables.set(id, new OffsetTable(id));
  return new Zone(id.toLowerCase() === name.toLowerCase() ? id : spellRegion(name), 3, 0, tables.get(id));
}

/** Further names of regions, which `carbon-datetime/windows-zones` gives. */
export const zoneAliases: { regionOf?: (name: string) => string | undefined } = {};

/** The zone of a region, an abbreviation or an offset in text, or `undefined` if there is none. */
export const findZone: (name: string) => Zone | undefined = memoize((name: string) => {
  if (name.length > MAX_NAME_LENGTH) return undefined;
  if (name.includes('/')) return regionZone(name);
  if (/^utc$/i.test(name)) return UTC;
  // As in PHP, `+2:` is `+2:00` and `+2:5` is `+2:05`.
  const match = OFFSET.exec(name.replace(/:(\d?)$/, (_, minutes) => `:${pad(Number(minutes))}`));
  if (!match) return abbreviationZone(name) ?? regionZone(zoneAliases.regionOf?.(name) ?? name);
  const [, sign, hours, minutes = 0, seconds = 0] = match;
  const offset = Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
  return offset < MAX_OFFSET ? offsetZone(sign === '-' ? 0 - offset : offset) : undefined;
}, 1000);

/** The error for a value that names no zone. */
export function unknownZone(value: unknown): InvalidTimeZoneError {
  const isWindows = !zoneAliases.regionOf && / Time\b/i.test(quote(value));
  return new InvalidTimeZoneError(
    `Unknown time zone ${quote(value)}. ${isWindows ? 'Import "carbon-datetime/windows-zones"' : 'Use a name like "Europe/Paris" or an offset like "+02:00"'}.`,
  );
}

/** Like `findZone`, but an unknown name throws. */
export function zoneNamed(name: string): Zone {
  const zone = findZone(name);
  if (zone) return zone;
  throw unknownZone(name);
}

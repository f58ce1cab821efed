import { toZonedTime } from 'date-fns-tz/toZonedTime';
import { NativeDate } from '../../support/native-date';
import { mod } from '../../support/numbers';
import { dayOf, MS_PER_DAY, packedDateOf, wallTimeOf } from '../calendar/civil';
import { nativeZonedAt } from './native-temporal';

const hostOffsetAt = (ms: number): number => new Date(ms).getTimezoneOffset();

/** The offset of a zone in seconds, at a whole second. It takes microseconds, so ask it rarely. */
export function probeOffset(id: string, ms: number): number {
  if (nativeZonedAt) return askOnce(id, ms);
  const zoned = toZonedTime(ms, id);
  const near = zoned.getTime();
  // date-fns-tz answers with a Date in the host's zone, which cannot hold a time that the host skips.
  if (hostOffsetAt(near - 2 * MS_PER_DAY) !== hostOffsetAt(near + MS_PER_DAY)) return askOnce(id, ms);
  const wall = wallTimeOf(
    zoned.getFullYear(),
    zoned.getMonth() + 1,
    zoned.getDate(),
    zoned.getHours(),
    zoned.getMinutes(),
    zoned.getSeconds(),
  );
  return (wall - ms) / 1000;
}

/** Keyed by the runtime's own ids, of which there are a few hundred. */
const offsetFormats = new Map<string, Intl.DateTimeFormat>();

/** Plain digits come several times as fast as the name of an offset. */
function offsetFormat(timeZone: string): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat('en-US', {
    timeZone,
    hourCycle: 'h23',
    day: 'numeric',
    hour: '2-digit',
    minute: '2-digit',
    second: '2-digit',
  });
}

/** The offset in seconds, from Temporal or the format that told the zone's id. date-fns-tz would first make two more. */
export function askOnce(id: string, ms: number): number {
  if (nativeZonedAt) return nativeZonedAt(id, ms).offsetNanoseconds / 1e9;
  // The `format` of fake timers takes the number 0 for no date, and gives the current time.
  const text = (offsetFormats.get(id) ?? offsetFormat(id)).format(new NativeDate(ms));
  // The digits of `15, 09:30:05` are read as one number.
  const digits = Number(text.replace(/\D/g, ''));
  const pairAt = (scale: number): number => Math.floor(digits / scale) % 100;
  const ahead =
    ((pairAt(1e4) % 24) * 60 + pairAt(100)) * 60 + pairAt(1) - Math.floor(mod(ms, MS_PER_DAY) / 1000);
  const isSameDay = pairAt(1e6) === dayOf(packedDateOf(Math.floor(ms / MS_PER_DAY)));
  return isSameDay ? ahead : ahead - Math.sign(ahead) * 86_400;
}

/** The runtime's id for a zone name, or `undefined` if it has no such zone. Only Intl gives two names of one zone the same id. */
export function runtimeIdOf(name: string, orNative?: boolean): string | undefined {
  try {
    if (orNative && nativeZonedAt) return nativeZonedAt(name, 0).timeZoneId;
    const format = offsetFormat(name);
    const id = format.resolvedOptions().timeZone;
    offsetFormats.set(id, format);
    return id;
  } catch {
    return undefined;
  }
}

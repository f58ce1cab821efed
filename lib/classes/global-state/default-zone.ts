import { context } from '../../support/context';
import { NativeDate } from '../../support/native-date';
import { runtimeIdOf } from '../../values/zone/offset-probe';
import { currentName } from '../../values/zone/region-names';
import type { Zone } from '../../values/zone/zone';
import { findZone, offsetZone } from '../../values/zone/zone-lookup';

declare module '../../support/context' {
  interface Context {
    /** Unset, the host's. */
    zone?: Zone;
    /** The zone from before `setTestNowAndTimezone`, to go back to. */
    zoneBeforeTest?: Zone;
  }
}

let host: Zone | undefined;

/** The variable TZ, where there is an environment and the program may read it. */
function variableTZ(): string | undefined {
  try {
    return (globalThis as { process?: { env: { TZ?: string } } }).process?.env.TZ;
  } catch {
    return undefined;
  }
}

function hostZone(): Zone {
  const now = new NativeDate();
  const offset = Math.round(now.getTimezoneOffset() * -60);
  const id: string | undefined = new Intl.DateTimeFormat().resolvedOptions().timeZone;
  const reported = findZone(id ?? '');
  // For a POSIX rule such as `JST-9`, Intl reports no zone or a wrong one.
  if (reported?.offsetAt(now.getTime()) !== offset) return offsetZone(offset);
  const spellings = [variableTZ() ?? '', currentName(reported.name)].map(findZone);
  return (
    spellings.find(
      (zone) => zone?.table && (zone.table === reported.table || runtimeIdOf(zone.name) === id),
    ) ?? reported
  );
}

/** The zone of dates that are given none. The host's is looked up once, as asking takes long. */
export function defaultZone(): Zone {
  return context().zone ?? (host ??= hostZone());
}

/** Without a zone, goes back to the host's and looks it up afresh. */
export function setDefaultZone(zone?: Zone): void {
  context().zone = zone;
  if (!zone) host = undefined;
}

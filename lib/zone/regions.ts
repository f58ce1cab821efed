import { InvalidArgumentError, quote } from '../errors';
import { findZone } from './lookup';
import { currentName } from './region-names';

/** In the order of PHP's group bits, from `DateTimeZone::AFRICA` (1) to `DateTimeZone::UTC` (1024). */
const AREAS = 'Africa America Antarctica Arctic Asia Atlantic Australia Europe Indian Pacific UTC'.split(' ');
export const ALL_AREAS = 2047;
const PER_COUNTRY = 4096;

/** Older runtimes have the accessor, and newer ones the method. */
interface LocaleWithZones extends Intl.Locale {
  timeZones?: string[];
  getTimeZones?(): string[];
}

function zonesOfCountry(country: unknown): string[] {
  if (typeof country !== 'string' || !/^[a-z]{2}$/i.test(country)) {
    throw new InvalidArgumentError(`The country must be a code like "NZ", not ${quote(country)}.`);
  }
  const locale: LocaleWithZones = new Intl.Locale(`und-${country}`);
  return locale.getTimeZones?.() ?? locale.timeZones ?? [];
}

/** The runtime's regions, sorted, in the areas whose bits are set or in one country. */
export function listRegions(group: number, country?: string | null): string[] {
  const ids =
    group === PER_COUNTRY
      ? zonesOfCountry(country)
      : [...Intl.supportedValuesOf('timeZone'), 'UTC'].filter(
          (id) => group & (1 << AREAS.indexOf(id.split('/')[0])),
        );
  return [...new Set(ids.map(currentName))].sort();
}

// The city that PHP names for an offset in hours, whatever the date.
const STANDARD_CITIES =
  ' -11Apia -10Honolulu -9Anchorage -8Los_Angeles -7Denver -6Chicago -5New_York -4.5Caracas -4Halifax' +
  ' -3Sao_Paulo -2Noronha -1Azores 0London 1Paris 2Helsinki 3Moscow 4Dubai 5Karachi 5.5Kolkata' +
  ' 7Krasnoyarsk 8Shanghai 9Tokyo 10Melbourne 12Auckland';
const DAYLIGHT_CITIES =
  ' -8Anchorage -7Los_Angeles -6Denver -5Chicago -4New_York -3Halifax -2Sao_Paulo 0Azores 1London 2Paris' +
  ' 3Helsinki 4Moscow 6Yekaterinburg 7Novosibirsk 8Krasnoyarsk 10.5Adelaide 11Melbourne 13Auckland';

/** The customary region for an offset, else the first that has the offset at the instant. */
export function guessRegion(offset: number, ms: number, dst: boolean): string | undefined {
  const city = RegExp(` ${offset / 3600}([A-Z]\\w+)`).exec(dst ? DAYLIGHT_CITIES : STANDARD_CITIES)?.[1];
  return listRegions(ALL_AREAS).find((name) =>
    city ? name.endsWith(city) : findZone(name)?.offsetAt(ms) === offset,
  );
}

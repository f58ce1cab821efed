/**
 * The zone names of Windows, as Outlook, Exchange and .NET send them. Import it for its effect. A date in such a
 * zone has the name of its region, so what it stores opens without this entry.
 * @example Carbon.now('W. Europe Standard Time').tzName // 'Europe/Berlin'
 * @module carbon-datetime/windows-zones
 */
import { currentName } from '../../values/zone/region-names';
import { zoneAliases } from '../../values/zone/zone-lookup';
import { WINDOWS_ZONES } from './names.generated';

const regions = new Map(Object.entries(WINDOWS_ZONES).map(([name, region]) => [name.toLowerCase(), region]));

zoneAliases.regionOf = (name) => {
  const region = regions.get(name.toLowerCase());
  return region && currentName(region);
};

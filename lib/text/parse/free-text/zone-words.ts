// The zones that words in a date stand for, where they differ from the names that a zone is made from.
import { findZone } from '../../../values/zone/zone-lookup';
import type { Zone } from '../../../values/zone/zone';

/** PHP lacks `UT`, and still gives the other three the offsets that they had long ago. */
const RESPELLED: Readonly<Record<string, string>> = { UT: 'UTC', KST: '+9', HDT: '-9', NDT: '-2:30' };

/** The further meanings of abbreviations, in hours. An offset beside one picks among them. */
const OTHER_MEANINGS = ' IST1 IST5.5 CST8 CST-5 CDT-4 PST8 BST6 AST3 GST4 SST8 MSK4 ';

/** The long names whose initials are their abbreviation, and mean nothing else. */
const LONG_NAME =
  /^(?:(?:eastern|central|mountain|pacific|atlantic|australian \w+|new zealand|japan|korean) (?:st|da)|\w+ european|british s|greenwich)/i;

/** The names that tzdb gives summer time, though as abbreviations they have none. */
const EUROPEAN: Readonly<Record<string, string>> = {
  WET: 'Lisbon',
  CET: 'Brussels',
  MET: 'Brussels',
  EET: 'Athens',
};

/** The zones of the United States, named without saying whether it is summer. */
const AMERICAN: Readonly<Record<string, string>> = {
  ET: 'New_York',
  CT: 'Chicago',
  MT: 'Denver',
  PT: 'Los_Angeles',
};

/** The zone of an abbreviation, a region or a long English name. */
export function zoneOfWords(words: string): Zone | undefined {
  // In small letters these are words of other languages.
  if (/^[CEMP]T$/.test(words)) return findZone(`America/${AMERICAN[words]}`);
  const name = words.toUpperCase().replace(/^COORDINATED .*/, 'UTC');
  if (!LONG_NAME.test(name) || !name.endsWith(' TIME')) return findZone(RESPELLED[name] ?? name);
  return zoneOfWords(name.replace(/(?<=EUROPEAN) STANDARD|\B\w| /g, ''));
}

/** The zone in the brackets of RFC 9557, which hold an offset or a name of tzdb. */
export function zoneOfBrackets(token: string): Zone | undefined {
  const name = token.replace(/[[\]!]/g, '').toUpperCase();
  const zone = findZone(EUROPEAN[name] ? `Europe/${EUROPEAN[name]}` : name);
  return zone?.type !== 2 || /^([EHM]ST|GMT|UCT)$/.test(name) ? zone : undefined;
}

/** Whether the zone, or another one of the same name, is at that offset at an instant. */
export function canHaveOffset(zone: Zone, offset: number, ms = 0): boolean {
  return zone.offsetAt(ms) === offset || OTHER_MEANINGS.includes(` ${zone.name}${offset / 3600} `);
}

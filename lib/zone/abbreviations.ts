import { MS_PER_HOUR } from '../calendar/civil';
import { memoize } from '../support/cache';
import { DAYLIGHT_NAMES, DST_CORRECTIONS, STANDARD_NAMES } from './abbreviations.generated';
import { guessDst } from './dst-guess';
import { formatOffset, type Zone } from './zone';

/** What a zone calls an offset between two wall-clock times. */
interface Rule {
  offset: number;
  label: string;
  from: number;
  to: number;
}

const YEAR_1900 = -2_208_988_800_000;

/** A bound counts hours from 1900 in four digits of base 36, without its trailing zeros. */
function readBound(digits: string | undefined, open: number): number {
  return digits ? YEAR_1900 + parseInt(digits.padEnd(4, '0'), 36) * MS_PER_HOUR : open;
}

function readRules(table: string, name: string): Rule[] {
  return table.split('\n').flatMap((line) => {
    const [hours, label, pattern, from, to] = line.split(' ');
    if (!RegExp(pattern ?? '').test(name)) return [];
    return {
      offset: Number(hours) * 3600,
      label,
      from: readBound(from, -Infinity),
      to: readBound(to, Infinity),
    };
  });
}

/** The rules that apply to a region. They go by its name, as runtimes differ in how they resolve links. */
const rulesOf = memoize(
  (name: string) => ({
    dst: readRules(DST_CORRECTIONS, name),
    standard: readRules(STANDARD_NAMES, name),
    daylight: readRules(DAYLIGHT_NAMES, name),
  }),
  1000,
);

function labelAt(rules: Rule[], ms: number, offset: number): string | undefined {
  const wall = ms + offset * 1000;
  return rules.find((rule) => rule.offset === offset && wall >= rule.from && wall < rule.to)?.label;
}

/** Whether daylight saving time is in force at an instant. */
export function isDstAt(zone: Zone, ms: number): boolean {
  if (!zone.table) return zone.fixedDst;
  const offset = zone.offsetAt(ms);
  const correction = labelAt(rulesOf(zone.name).dst, ms, offset);
  return correction ? correction === 'D' : guessDst(zone, ms, offset);
}

/** tzdb's abbreviation at an instant, as `T` prints it: `CEST`, `JST`, `+0545`. */
export function abbreviationAt(zone: Zone, ms: number): string {
  if (!zone.table) return zone.name;
  const offset = zone.offsetAt(ms);
  if (offset % 900 && offset === zone.offsetAt(-Infinity)) return 'LMT';
  // Any other offset with seconds is the mean time of a capital, nearly always named by its initial.
  if (offset % 60) return `${zone.name[zone.name.lastIndexOf('/') + 1]}MT`;
  const rules = rulesOf(zone.name);
  return (
    labelAt(isDstAt(zone, ms) ? rules.daylight : rules.standard, ms, offset) ||
    formatOffset(offset, '').replace(/00$/, '')
  );
}

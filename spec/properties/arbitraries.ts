import fc from 'fast-check';
import { CarbonImmutable } from '../../lib';
import { Temporal, type ZonedDateTime } from './temporal';

/** Between them: changes at midnight, of half an hour, of two hours and of a whole day, and offsets with seconds. */
const REGIONS = [
  'America/New_York',
  'America/Sao_Paulo',
  'America/St_Johns',
  'Europe/Paris',
  'Europe/Dublin',
  'Africa/Monrovia',
  'Asia/Kathmandu',
  'Asia/Tehran',
  'Australia/Lord_Howe',
  'Pacific/Apia',
  'Antarctica/Troll',
];

/** Checks a property on the same inputs in every run. */
export function holds<Values extends [unknown, ...unknown[]]>(
  arbitraries: { [Key in keyof Values]: fc.Arbitrary<Values[Key]> },
  check: (...values: Values) => void,
  numRuns = 500,
) {
  fc.assert(fc.property<Values>(...arbitraries, check), { seed: 2024, numRuns });
}

/** Spread evenly, where fast-check would favour the bounds. */
export const between = (min: number, max: number) => fc.noBias(fc.integer({ min, max }));

export const region = fc.constantFrom(...REGIONS);
export const fixedZone = fc.constantFrom('UTC', '+05:45', '-09:30', 'JST');
export const anyZone = fc.oneof(region, fixedZone);

export const dateAt = (ms: number, micros: number, zone: string) =>
  new CarbonImmutable(ms, zone).addMicroseconds(micros);

/** A date with microseconds, in the given years. */
export const dateIn = (zone: fc.Arbitrary<string>, firstYear: number, lastYear: number) =>
  fc
    .tuple(between(Date.UTC(firstYear, 0, 3), Date.UTC(lastYear, 11, 28)), between(0, 999), zone)
    .map((parts) => dateAt(...parts));

function clockChangesOf(zone: string) {
  const changes = [];
  let time = new Temporal.ZonedDateTime(0n, zone).getTimeZoneTransition('next');
  for (; time && time.year < 2030; time = time.getTimeZoneTransition('next')) changes.push(time);
  return changes;
}

/** Apia skipped December 30, 2011. It is one change among many, so it is also picked on its own. */
const SKIPPED_DAY = Temporal.ZonedDateTime.from('2011-12-31T00:00[Pacific/Apia]');

/** The first instant after a clock change, as Temporal finds it. */
export const clockChange = fc.oneof(
  fc.constant(SKIPPED_DAY),
  ...REGIONS.map((zone) => fc.noBias(fc.constantFrom(...clockChangesOf(zone)))),
);

/** Up to two hours either way: on a quarter of an hour, a microsecond beside it, or anywhere. */
export const nearby = fc
  .tuple(between(-8, 8), fc.oneof(fc.constantFrom(0, 1, -1), between(0, 9e8)))
  .map(([quarters, micros]) => ({ microseconds: quarters * 9e8 + micros }));

export const fromTemporal = (time: ZonedDateTime) =>
  dateAt(time.epochMilliseconds, time.microsecond, time.timeZoneId);

export const dateNearClockChange = fc
  .tuple(clockChange, nearby, fc.constantFrom(0, 0, 24, -24))
  .map(([change, distance, hours]) => fromTemporal(change.add(distance).add({ hours })));

/** The wall time, the offset in seconds and the zone. */
export const shown = (date: { format(format: string): string }) => date.format('Y-m-d H:i:s.u Z e');

// The engine's own Temporal knows offsets a hundred times as fast as Intl. A polyfill would ask Intl itself.

interface NativeZoned {
  readonly timeZoneId: string;
  readonly epochMilliseconds: number;
  readonly offsetNanoseconds: number;
  getTimeZoneTransition(direction: 'next'): NativeZoned | null;
}

type ZonedClass = new (epochNanoseconds: bigint, timeZone: string) => NativeZoned;

const Zoned = (globalThis as { Temporal?: { ZonedDateTime?: ZonedClass } }).Temporal?.ZonedDateTime;

/**
 * An instant in a region, if the engine has Temporal. An unknown region throws. The drafts that some engines
 * had behind a flag lack the method that is tested.
 */
export const nativeZonedAt = /\[native code]/.test(`${Zoned?.prototype.getTimeZoneTransition}`)
  ? (id: string, ms: number): NativeZoned => new Zoned!(BigInt(ms) * 1_000_000n, id)
  : undefined;

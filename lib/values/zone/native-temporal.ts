// The engine's own Temporal knows offsets a hundred times as fast as Intl. A polyfill would ask Intl itself.

interface NativeZoned {
  readonly timeZoneId: string;
  readonly offsetNanoseconds: number;
}

type ZonedClass = new (epochNanoseconds: bigint, timeZone: string) => NativeZoned;

const Zoned = (globalThis as { Temporal?: { ZonedDateTime?: ZonedClass } }).Temporal?.ZonedDateTime;

/** Drafts of Temporal, which some engines had behind a flag, lack `getTimeZoneTransition`. */
const isNative = /\[native code]/.test(`${Zoned?.prototype.getTimeZoneTransition}`);

/** An instant in a region; `undefined` where the engine has no Temporal. An unknown region throws. */
export const nativeZonedAt = (id: string, ms: number): NativeZoned | undefined =>
  isNative ? new Zoned!(BigInt(Math.floor(ms)) * 1_000_000n, id) : undefined;

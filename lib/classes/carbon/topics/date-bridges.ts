import { InvalidArgumentError } from '../../../support/errors';
import { formatRfc9557, inTemporalZone } from '../../../text/format/format-rfc-9557';
import { type DateCore, timeOf } from '../internals/date-core';

/** The global `Temporal` or a polyfill's. */
export interface TemporalNamespace<Zoned> {
  readonly ZonedDateTime: new (epochNanoseconds: bigint, timeZone: string) => Zoned;
}

/** The global `Temporal.ZonedDateTime`, in a program whose types have one. */
export type GlobalZonedDateTime = typeof globalThis extends { Temporal: TemporalNamespace<infer Zoned> }
  ? Zoned
  : unknown;

/** To the values and the text of Temporal. */
export abstract class DateBridges {
  /**
   * A `Temporal.ZonedDateTime` of the same instant and zone, from the global `Temporal` or the one given.
   * @example date.toZonedDateTime(Temporal).toPlainDate()
   */
  toZonedDateTime<Zoned = GlobalZonedDateTime>(this: DateCore, temporal?: TemporalNamespace<Zoned>): Zoned {
    const Zoned = (temporal ?? (globalThis as { Temporal?: typeof temporal }).Temporal)?.ZonedDateTime;
    if (typeof Zoned !== 'function')
      throw new InvalidArgumentError(
        'Found no Temporal. Pass that of a polyfill: toZonedDateTime(Temporal).',
      );
    const { ms, micro, zone } = inTemporalZone(timeOf(this));
    return new Zoned(BigInt(ms) * 1_000_000n + BigInt(micro * 1000), zone.name);
  }

  /** `'2025-06-15T12:00:00+02:00[Europe/Paris]'`, with any fraction: the text that Temporal reads. */
  toRfc9557String(this: DateCore): string {
    return formatRfc9557(timeOf(this));
  }
}

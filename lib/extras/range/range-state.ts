// How a range holds its ends. Generic tools copy a date without its zone and microseconds, and compare it by
// its milliseconds at best, so `start` and `end` alone would give wrong copies and false equality.
import { build } from '../../classes/carbon/internals/date-core';
import type { Family } from '../../classes/configuration/edition';
import type { LocalSettings } from '../../classes/configuration/settings';
import { memoize } from '../../support/cache';
import { InvalidArgumentError } from '../../support/errors';
import { defineAccessor } from '../../support/objects';
import { markShared } from '../../support/visible-state';
import { classesOf } from '../../twins';
import { ZonedTime } from '../../values/time/zoned-time';
import type { Zone } from '../../values/zone/zone';
import { isOpenEnd, type Span } from './spans';

const ENDS = ['start', 'end'] as const;

type Surroundings = readonly [start: Zone, end: Zone, settings: LocalSettings];

/** What `eq` ignores. Generic copies share it, and generic comparisons cannot see into it. */
class Sealed {
  readonly #content: Surroundings;

  constructor(content: Surroundings) {
    this.#content = content;
  }

  open(): Surroundings {
    return this.#content;
  }
}

markShared(Sealed);

/** One object for each content, since some tools compare what they cannot see into by its identity. */
const seal = memoize(
  (clock: LocalSettings['clock']) =>
    memoize((disambiguation: LocalSettings['disambiguation']) =>
      memoize((start: Zone) => memoize((end: Zone) => new Sealed([start, end, { clock, disambiguation }]))),
    ),
  50,
);

interface Holder {
  readonly start: Date | null;
  readonly end: Date | null;
  _exact?: readonly [startMs: number, startMicro: number, endMs: number, endMicro: number, rest: Sealed];
}

function opened({ _exact: exact }: Holder): [Span, LocalSettings] {
  if (!(exact?.[4] instanceof Sealed))
    throw new InvalidArgumentError(
      'This copy of a range has lost its zones. A range is immutable: share it.',
    );
  const [start, end, settings] = exact[4].open();
  return [[new ZonedTime(exact[0], exact[1], start), new ZonedTime(exact[2], exact[3], end)], settings];
}

function defineEnd(range: Holder, index: number, span: Span, settings: LocalSettings): void {
  const time = span[index];
  const value = isOpenEnd(time) ? null : build(classesOf<Family>(range).CarbonImmutable, time, settings);
  Object.defineProperty(range, ENDS[index], { value, enumerable: true });
}

/** Gives a new range its ends. The exact values come first, so that a copy has them when it gets the dates. */
export function holdSpan(range: Holder, span: Span, settings: readonly LocalSettings[]): void {
  const [start, end] = span;
  const rest = seal(settings[0].clock)(settings[0].disambiguation)(start.zone)(end.zone);
  range._exact = [start.ms, start.micro, end.ms, end.micro, rest];
  ENDS.forEach((_, index) => defineEnd(range, index, span, settings[index]));
}

export const spanOf = (range: Holder): Span => opened(range)[0];

/** A tool that assigns the ends of its copy meets these setters, which put the true ends in their place. */
export function mendCopiedEnds(prototype: Holder): void {
  ENDS.forEach((name, index) =>
    defineAccessor(
      prototype,
      name,
      () => undefined,
      function () {
        defineEnd(this, index, ...opened(this));
      },
    ),
  );
}

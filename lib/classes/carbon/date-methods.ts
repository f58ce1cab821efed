import { addTopics, type MembersOf, type StaticsOf } from '../../support/topics';
import { editionOf, type Member } from '../configuration/edition';
import { type CarbonTimeZone, timeZoneOf } from '../time-zone/carbon-time-zone';
import { ABILITIES, type Abilities } from './internals/abilities';
import { DateCore } from './internals/date-core';
import { MAIN_TOPICS } from './main-topics';
import type { DateBasics } from './topics/date-basics';
import type { CarbonMacros } from './topics/date-macros';

/** It stands before the topics, as the first signature counts. */
export interface ZoneStatics {
  /** The zone of dates that are given none. */
  getDefaultTimezone(): CarbonTimeZone;
}

export interface DateMethods extends CarbonMacros, MembersOf<typeof MAIN_TOPICS, CarbonMacros> {
  /** The zone. */
  getTimezone(): CarbonTimeZone;
}

/** All that the two date classes of the main entry share. */
export abstract class DateMethods extends (DateCore as typeof DateBasics &
  ZoneStatics &
  StaticsOf<typeof MAIN_TOPICS>) {
  /** The topics add all the others. */
  static override readonly [ABILITIES] = { timeZoneOf } as Partial<Abilities> as Abilities;

  /** A mutable copy. */
  toMutable(): Member<'Carbon'> {
    return new (editionOf(this).family.Carbon)(this);
  }

  /** An immutable copy. */
  toImmutable(): Member<'CarbonImmutable'> {
    return new (editionOf(this).family.CarbonImmutable)(this);
  }
}

addTopics(DateMethods, MAIN_TOPICS);

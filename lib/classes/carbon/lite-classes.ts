// The classes of the lite entry. A piece adds its topics to them, and their types to the open interfaces here.
import { bindStatics } from '../../support/bind-statics';
import { addTopics, type MembersOf, type StaticsOf } from '../../support/topics';
import { CARBON_2, type Edition, EDITION, editionOf, type Family } from '../configuration/edition';
import type { BasicTimeZone, ZoneInput } from '../time-zone/basic-time-zone';
import { ABILITIES, type Abilities } from './internals/abilities';
import { DateCore } from './internals/date-core';
import { takesZoneSecond, type WithDetachedCreators } from './internals/detached-creators';
import type { WritableFields, ZoneMethod } from './internals/field-types';
import { LITE_ABILITIES } from './internals/lite-abilities';
import { makeImmutable } from './internals/make-immutable';
import { LITE_TOPICS } from './lite-topics';
import { defineMissingMembers } from './missing-members';
import type { DateBasics } from './topics/date-basics';

/** Carbon 2's defaults, with a family of these two classes. */
const LITE: Edition = { ...CARBON_2, family: {} as Family };

export interface LiteStatics extends StaticsOf<typeof LITE_TOPICS> {}

/** The properties that a piece adds, and that only a mutable date lets you assign. */
export interface LiteFields {}

/**
 * The methods and properties that your macros add to the lite classes.
 * @example
 * declare module 'carbon-datetime/lite' {
 *   interface LiteMacros { isHoliday(): boolean }
 * }
 */
export interface LiteMacros {}

export interface LiteMethods extends LiteMacros, MembersOf<typeof LITE_TOPICS, LiteMacros> {}

/** What the two lite classes share. */
export abstract class LiteMethods extends (DateCore as typeof DateBasics & LiteStatics) {
  static override readonly [ABILITIES]: Abilities = { ...LITE_ABILITIES };

  /** A mutable copy. */
  toMutable(): Carbon {
    return new (editionOf(this).family.Carbon)(this) as Date as Carbon;
  }

  /** An immutable copy. */
  toImmutable(): CarbonImmutable {
    return new (editionOf(this).family.CarbonImmutable)(this) as Date as CarbonImmutable;
  }
}

defineMissingMembers();
addTopics(LiteMethods, LITE_TOPICS);

/** What `Carbon` and `CarbonImmutable` have in common: the type of a parameter that takes either. */
export interface CarbonInterface
  extends LiteMethods, Readonly<WritableFields<BasicTimeZone>>, Readonly<LiteFields> {
  /** `tz()` gives the zone's name, and `tz(zone)` moves to a zone. */
  readonly tz: ZoneMethod<this>;
}

export interface Carbon extends WritableFields<BasicTimeZone>, LiteFields {
  /** `tz()` gives the zone's name, and `tz(zone)` or `tz = zone` moves to a zone. */
  get tz(): ZoneMethod<this>;
  set tz(timezone: ZoneInput);
}

/**
 * A `Date` with a zone and microseconds. Its methods change it and return it.
 * @example Carbon.parse('2024-01-31T09:30', 'Europe/Paris').addMonthNoOverflow().format('j F H:i T')
 */
export class Carbon extends (LiteMethods as WithDetachedCreators<typeof LiteMethods, Carbon>) {
  static override readonly [EDITION]: Edition = LITE;
}

export interface CarbonImmutable extends Readonly<WritableFields<BasicTimeZone>>, Readonly<LiteFields> {
  /** `tz()` gives the zone's name, and `tz(zone)` a copy in that zone. */
  readonly tz: ZoneMethod<this>;
}

/** A `Carbon` whose methods return a changed copy. Assignment and Date's setters throw. */
export class CarbonImmutable extends (LiteMethods as WithDetachedCreators<
  typeof LiteMethods,
  CarbonImmutable
>) {
  static override readonly [EDITION]: Edition = LITE;
}

Object.assign(LITE.family, { Carbon, CarbonImmutable });
bindStatics(Carbon, takesZoneSecond);
makeImmutable(CarbonImmutable);
bindStatics(CarbonImmutable, takesZoneSecond);

import { JOIN } from '../../../support/topics';
import { withClassDefaults } from '../../configuration/class-defaults';
import type { Settings } from '../../configuration/settings';
import { listSettings, mergeSettings } from '../../configuration/settings-input';
import { toZone } from '../../time-zone/basic-time-zone';
import { ABILITIES, type HasAbilities } from '../internals/abilities';
import { change, settingsOf, timeOf, zoneOf } from '../internals/date-core';
import { dateMacros } from '../internals/date-macro-table';
import { shiftZone } from '../internals/wall-moves';
import { DateBasics } from './date-basics';

/** The settings of one date, and of a subclass. */
export abstract class DateSettings extends DateBasics {
  /**
   * The settings that the dates of a subclass have unless they are given others. No other class sees them.
   * @example class Billing extends Carbon { static override defaultSettings = { monthOverflow: false }; }
   */
  declare static defaultSettings?: Omit<
    Settings<never>,
    'timezone' | 'innerTimezone' | 'macros' | 'genericMacros'
  >;

  static [JOIN](Class: HasAbilities): void {
    Class[ABILITIES].settingsFor = withClassDefaults;
  }

  /**
   * Changes the settings of this date and its later copies.
   * @example date.settings({ monthOverflow: false, locale: 'fr' })
   */
  settings(settings: Settings<this>): this {
    const merged = mergeSettings(settingsOf(this), settings);
    let time = timeOf(this);
    if (settings.innerTimezone != null) time = time.inZone(toZone(settings.innerTimezone));
    else if (settings.timezone != null) time = shiftZone(time, settings.timezone, merged);
    dateMacros.admit(Object.getPrototypeOf(this), merged);
    return change(this, time, merged);
  }

  /** The settings that are set, with the locale and the zone. */
  getSettings(): Settings<this> {
    return { ...listSettings<this>(settingsOf(this)), timezone: zoneOf(this).name };
  }
}

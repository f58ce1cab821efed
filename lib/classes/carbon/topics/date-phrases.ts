import { attempt } from '../../../support/errors';
import { JOIN } from '../../../support/topics';
import { changeTime, hasRelativeKeywords, modifyTime } from '../../../text/parse/free-text/parse-text';
import { rulesOf } from '../../configuration/settings';
import type { ZoneInput } from '../../time-zone/basic-time-zone';
import { ABILITIES, type HasAbilities } from '../internals/abilities';
import {
  change,
  type DateClass,
  type DateCore,
  type DateInput,
  settingsOf,
  timeOf,
} from '../internals/date-core';
import { parseAs } from '../internals/date-creators';
import { FULL_READERS } from '../internals/date-input';
import { DateBasics } from './date-basics';

/** The members that take a phrase of the date grammar. */
export abstract class DatePhrases extends DateBasics {
  /** Like `parse`, but gives `null` where that throws. */
  static tryParse<T extends DateCore>(
    this: DateClass<T>,
    time?: DateInput,
    timezone?: ZoneInput | null,
  ): T | null {
    return attempt(() => parseAs(this, time, timezone)) ?? null;
  }

  /**
   * Applies a phrase of the date grammar.
   * @example date.modify('last day of next month noon')
   */
  modify(phrase: string): this {
    return change(this, modifyTime(timeOf(this), phrase, rulesOf(settingsOf(this)).disambiguation));
  }

  /** Like `modify`, and also takes `'next 9am'`, `'previous 17:30'`, `'after tomorrow'` and `'before yesterday'`. */
  change(phrase: string): this {
    return change(this, changeTime(timeOf(this), phrase, rulesOf(settingsOf(this)).disambiguation));
  }

  static [JOIN](Class: HasAbilities): void {
    Object.assign(Class[ABILITIES], FULL_READERS, { changeTime });
  }

  /** Whether the date that the text names depends on the current day. */
  static hasRelativeKeywords(time: string | null): boolean {
    return time !== null && hasRelativeKeywords(time);
  }
}

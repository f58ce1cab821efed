import { defineAliases } from '../../../support/aliases';
import { context } from '../../../support/context';
import { isDate } from '../../../support/native-date';
import { toInteger } from '../../../support/numbers';
import { defineMethod, isPlainObject } from '../../../support/objects';
import { type HumanArguments, type HumanOptions, toHumanOptions } from '../../../text/spans/human-options';
import { differenceSkipping, humanize } from '../../../text/spans/humanize';
import { creationZone } from '../../configuration/ambient';
import { EDITION, editionOf, humanFlagsOf } from '../../configuration/edition';
import { translatorOf } from '../../configuration/settings-input';
import type { ZoneInput } from '../../time-zone/basic-time-zone';
import type { HumanMethods } from '../generated/humans';
import { abilitiesOf } from '../internals/abilities';
import {
  copyOf,
  type DateCore,
  type DateInput,
  resolve,
  settingsOf,
  timeOf,
  toTime,
} from '../internals/date-core';
import { DateLocale } from './date-locale';
import * as human from '../../../text/spans/human-options';

/** The options of `diffForHumans`. */
export interface DiffOptions extends HumanOptions {
  /** The date to compare with; by default now. */
  other?: DateInput;
}

/** The other date and then the options, or one object with both. */
export type DiffArguments = [other?: DateInput | DiffOptions, ...options: HumanArguments];

/** Puts the difference in words. `reversed` tells it from the other date's side. */
function inWords(date: DateCore, [first, ...rest]: DiffArguments, reversed: boolean): string {
  const isAllInOne = isPlainObject(first);
  const options: DiffOptions = isAllInOne ? { ...toHumanOptions(rest), ...first } : toHumanOptions(rest);
  const given = isAllInOne ? options.other : (first as DateInput);
  const time = timeOf(date);
  const other = resolve(date, given);
  const duration = differenceSkipping(reversed ? other : time, reversed ? time : other, options.skip);
  options.parts ??= 1;
  options.syntax ||= given == null ? human.DIFF_RELATIVE_TO_NOW : human.DIFF_RELATIVE_TO_OTHER;
  const settings = settingsOf(date);
  return humanize(duration, options, {
    translator: translatorOf(settings),
    defaultFlags: humanFlagsOf(editionOf(date), settings),
  });
}

export interface DateHumans extends HumanMethods {
  /** The same as `diffForHumans`. */
  from(...args: DiffArguments): string;
  /** The same as `diffForHumans`. */
  since(...args: DiffArguments): string;
  /** The same as `to`. */
  until(...args: DiffArguments): string;
  /** The same as `fromNow`. */
  ago(...options: HumanArguments): string;
}

/** Differences in words, in the date's locale. */
export abstract class DateHumans extends DateLocale {
  /** For humans: `1 second` in place of `0 seconds`. */
  static readonly NO_ZERO_DIFF = human.NO_ZERO_DIFF;
  /** For humans: `just now` in place of `0 seconds ago`. */
  static readonly JUST_NOW = human.JUST_NOW;
  /** For humans: `yesterday` and `tomorrow`. */
  static readonly ONE_DAY_WORDS = human.ONE_DAY_WORDS;
  /** For humans: `before yesterday` and `after tomorrow`. */
  static readonly TWO_DAY_WORDS = human.TWO_DAY_WORDS;
  /** For humans: stop at the first unit that is zero. */
  static readonly SEQUENTIAL_PARTS_ONLY = human.SEQUENTIAL_PARTS_ONLY;
  /** For humans: round the last part to the nearest. */
  static readonly ROUND = human.ROUND;
  /** For humans: round the last part down. */
  static readonly FLOOR = human.FLOOR;
  /** For humans: round the last part up. */
  static readonly CEIL = human.CEIL;
  /** The syntax `2 days`. */
  static readonly DIFF_ABSOLUTE = human.DIFF_ABSOLUTE;
  /** The syntax `2 days ago` against now, and `2 days before` against another date. */
  static readonly DIFF_RELATIVE_AUTO = human.DIFF_RELATIVE_AUTO;
  /** The syntax `2 days ago` or `2 days from now`. */
  static readonly DIFF_RELATIVE_TO_NOW = human.DIFF_RELATIVE_TO_NOW;
  /** The syntax `2 days before` or `2 days after`. */
  static readonly DIFF_RELATIVE_TO_OTHER = human.DIFF_RELATIVE_TO_OTHER;

  /** The flags of a difference for humans that is given none. */
  static getHumanDiffOptions(): number {
    return humanFlagsOf(this[EDITION]);
  }

  /** Replaces the default flags of differences for humans. `null` goes back to the entry's own. */
  static setHumanDiffOptions(options: number | null): void {
    context().humanDiffOptions = options === null ? undefined : toInteger(options, 'options');
  }

  /** Turns on a default flag, such as `Carbon.JUST_NOW`. */
  static enableHumanDiffOption(option: number): void {
    this.setHumanDiffOptions(this.getHumanDiffOptions() | toInteger(option, 'option'));
  }

  /** Turns off a default flag, such as `Carbon.NO_ZERO_DIFF`. */
  static disableHumanDiffOption(option: number): void {
    this.setHumanDiffOptions(this.getHumanDiffOptions() & ~toInteger(option, 'option'));
  }

  /**
   * Where this date lies from now, or from another date.
   * @example date.diffForHumans() // '3 days ago'
   * @example date.diffForHumans(other, { parts: 2, join: true }) // '1 month and 2 days before'
   */
  diffForHumans(...args: DiffArguments): string {
    return inWords(this, args, false);
  }

  /** The reverse of `diffForHumans`: where the other date lies from this one. */
  to(...args: DiffArguments): string {
    return inWords(this, args, true);
  }

  /** Where this date lies from now: `'3 days ago'`. As in PHP, a date may come first, to stand for now. */
  fromNow(...options: HumanArguments | [other: Date, ...options: HumanArguments]): string {
    return this.diffForHumans(...((isDate(options[0]) ? options : [null, ...options]) as DiffArguments));
  }

  /** Where now lies from this date: `'3 days from now'` for a date 3 days ago. */
  toNow(...options: HumanArguments): string {
    return this.to(null, ...options);
  }

  /** The whole distance to another date: `'2 hours, 9 minutes, 30 seconds'`. Text is read in `timezone`, else in the default zone. */
  timespan(other?: DateInput, timezone?: ZoneInput | null): string {
    const time = toTime(abilitiesOf(this), other, creationZone(timezone), settingsOf(this));
    return this.diffForHumans(copyOf(this, time), { join: ', ', syntax: human.DIFF_ABSOLUTE, parts: -1 });
  }
}

defineAliases(DateHumans.prototype, { diffForHumans: 'from since', to: 'until', fromNow: 'ago' });

// The position of each word is the value of its `DIFF_…` constant.
['Relative', 'Absolute', 'RelativeToNow', 'RelativeToOther'].forEach((word, syntax) => {
  for (const length of ['short', 'long']) {
    defineMethod(
      DateHumans.prototype,
      `${length}${word}DiffForHumans`,
      function (first?: DateInput, second?: DateInput) {
        // PHP takes the parts and the date in either order. No date is as small a number as the parts.
        const isSwapped = typeof first === 'number' && Math.abs(first) < 10;
        const [other, parts] = isSwapped ? [second, first] : [first, second];
        return this.diffForHumans(other, syntax, length === 'short', Number(parts ?? 1));
      },
    );
  }
});

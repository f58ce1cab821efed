import { InvalidArgumentError, quote } from '../../../support/errors';
import { formatIntl, formatIntlRelative } from '../../../text/format/format-intl';
import { localeNameOf } from '../../configuration/settings';
import { type DateCore, resolve, settingsOf, timeOf } from '../internals/date-core';

/** Text in any language, from the runtime's `Intl` alone. */
export abstract class DateIntl {
  /**
   * Formats through `Intl.DateTimeFormat`, in the date's own zone and locale unless others are given.
   * @example date.toIntlString({ dateStyle: 'long', timeStyle: 'short' }, 'de') // '15. Juni 2025 um 12:00'
   */
  toIntlString(this: DateCore, options?: Intl.DateTimeFormatOptions, locale?: string | null): string {
    // Date's `toLocaleString` has the locale first.
    if (typeof (options ?? {}) !== 'object' || Array.isArray(options))
      throw new InvalidArgumentError(`Expected options, and then a locale, not ${quote(options)}.`);
    return formatIntl(timeOf(this), options, localeNameOf(settingsOf(this)), locale);
  }

  /**
   * How far the date lies from now, through `Intl.RelativeTimeFormat`, in the date's own locale unless another is
   * given. It counts whole units of the largest that fits, as `diffForHumans` does.
   * @example date.toIntlRelativeString('de') // 'vor 3 Stunden'
   */
  toIntlRelativeString(
    this: DateCore,
    locale?: string | null,
    options?: Intl.RelativeTimeFormatOptions,
  ): string {
    return formatIntlRelative(
      timeOf(this),
      resolve(this, null),
      options,
      localeNameOf(settingsOf(this)),
      locale,
    );
  }
}

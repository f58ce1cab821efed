import type { CarbonInterface } from '../../classes/carbon/carbon';
import type { DateInput } from '../../classes/carbon/internals/date-core';
import { readDate } from '../../classes/carbon/internals/date-input';
import { NO_AMBIENT, withAmbient } from '../../classes/configuration/ambient';
import { NO_SETTINGS, type Settings } from '../../classes/configuration/settings';
import { mergeSettings } from '../../classes/configuration/settings-input';
import { frozenAt, globalClock } from '../../classes/global-state/clock';
import { defaultZone } from '../../classes/global-state/default-zone';
import { toZone } from '../../classes/time-zone/basic-time-zone';
import type { Context } from '../../support/context';
import { InvalidArgumentError, quote } from '../../support/errors';
import { isPlainObject } from '../../support/objects';
import { Replaceable } from '../../support/replaceable';
import type { ZonedTime } from '../../values/time/zoned-time';

/** What a scope changes. Whatever is left out, or is `null`, follows the scope around it, or the process. */
export type ScopeOptions = Omit<Settings<CarbonInterface>, 'innerTimezone' | 'macros' | 'genericMacros'> & {
  /** The frozen time, or a function that gives the time. `false` is the real clock. */
  now?: DateInput | (() => DateInput) | false;
};

/** Why a scope does not take some of a date's settings. */
const REFUSALS = {
  innerTimezone: 'Give it a timezone',
  macros: 'Macros belong to the process, or to a Factory',
  genericMacros: 'Macros belong to the process, or to a Factory',
};

/** The context of a new scope. Bad options throw. */
export function contextWithin(outer: Context, options: ScopeOptions): Context {
  if (!isPlainObject(options))
    throw new InvalidArgumentError(`The options of a scope must be an object, not ${quote(options)}.`);
  for (const [name, reason] of Object.entries(REFUSALS))
    if (name in options) throw new InvalidArgumentError(`A scope has no ${name}. ${reason}.`);
  const { translator, ...settings } = mergeSettings(NO_SETTINGS, {
    ...options,
    now: undefined,
  } as ScopeOptions);
  const scope: Context = Object.assign(Object.create(outer), {
    clock: new Replaceable(outer.clock),
    locale: new Replaceable(outer.locale),
  });
  for (const [name, value] of Object.entries(settings))
    if (value !== undefined) Reflect.set(scope, name, value);
  if (translator) scope.locale.value = translator;
  // What went with the outer week or zone does not fit the new one.
  if (settings.weekStartsAt !== undefined) scope.weekEndsAt = undefined;
  if (options.timezone != null)
    Object.assign(scope, { zone: toZone(options.timezone), zoneBeforeTest: undefined });
  return scope;
}

/** Sets the clock of the running scope. */
export function setScopeTime(now: ScopeOptions['now']): void {
  const read = (input: unknown): ZonedTime => withAmbient(NO_AMBIENT, () => readDate(input, defaultZone()));
  globalClock.set(
    typeof now === 'function' ? () => read(now()) : now === false ? undefined : frozenAt(read(now)),
  );
}

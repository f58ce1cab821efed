/**
 * A zone, a locale, a clock and switches for one request or one test.
 * @module carbon-datetime/scope
 */
import { AsyncLocalStorage } from 'node:async_hooks';
import { toCallback } from '../../support/callback';
import { type Context, context, scopes } from '../../support/context';
import { contextWithin, type ScopeOptions, setScopeTime } from './scope-options';

export type { ScopeOptions };

const storage = new AsyncLocalStorage<Context>();

/**
 * Runs a function in a scope, and returns its value. Every date that it makes or uses, at any depth and after
 * any `await`, sees the options, and a global setter that it calls changes this scope alone.
 * @example app.use((req, res, next) => withScope({ timezone: req.user.zone, locale: 'it' }, next))
 */
export function withScope<Result>(options: ScopeOptions, run: () => Result): Result {
  const callback = toCallback(run);
  scopes.current ??= () => storage.getStore();
  const scope = contextWithin(context(), options);
  return storage.run(scope, () => {
    // The text of `now` is read inside, in the scope's own zone.
    if (options.now != null) setScopeTime(options.now);
    return callback();
  });
}

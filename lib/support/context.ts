// All the state that a global setter can change. Nothing of that kind may live anywhere else.
import { Replaceable } from './replaceable';

/**
 * The zone, locale, clock and switches that a call sees where its date has none of its own. A scope's context
 * inherits from the one around it, so an assignment changes that scope alone. Each layer of the package
 * declares the members whose types it owns.
 */
export interface Context {
  strictMode: boolean;
  monthOverflow: boolean;
  yearOverflow: boolean;
  weekendDays: readonly number[];
  /** Unset, the locale decides. */
  weekEndsAt?: number;
  midDayAt: number;
}

export const PROCESS = {
  clock: new Replaceable(),
  locale: new Replaceable(),
  strictMode: true,
  monthOverflow: true,
  yearOverflow: true,
  weekendDays: [6, 0] as readonly number[],
  midDayAt: 12,
} as Context;

/** The scope entry fills this when a scope first opens. Until then the engine compiles the question away. */
export const scopes: { current?: () => Context | undefined } = {};

/** The context of the running call: the innermost scope's, else that of the process. */
export const context = (): Context => scopes.current?.() ?? PROCESS;

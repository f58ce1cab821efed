import { UnreachableError } from './errors';

/** About a second's work. */
export const MAX_STEPS = 2_000_000;

/** Ends a walk that builds no list, and so has nothing else to stop it. */
export function checkWork(steps: number): void {
  if (steps > MAX_STEPS)
    throw new UnreachableError(
      `This takes more than ${MAX_STEPS} steps. Use a larger step, or a loop of your own.`,
    );
}

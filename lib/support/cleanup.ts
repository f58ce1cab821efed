function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === 'function';
}

/** Calls `callback`, then `cleanUp` once it has returned or thrown, or its promise has settled. */
export function withCleanup<T>(callback: () => T, cleanUp: () => void): T {
  let pending = false;
  try {
    const result = callback();
    if (!isThenable(result)) return result;
    pending = true;
    return Promise.resolve(result).finally(cleanUp) as T;
  } finally {
    if (!pending) cleanUp();
  }
}

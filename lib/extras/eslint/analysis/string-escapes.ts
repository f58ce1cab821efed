// The backslashes in the source of a string that were meant for Carbon, and that JavaScript takes.

/** A run of escaped letters and modifiers, or any other escape, which is passed over. */
const ESCAPES = /((?:\\[a-tv-wyzA-Z[\]!|+*?#])+)|\\./gs;

/** Alone, these are a line break or a tab on purpose. Among others, as in `\t\h\e`, they are letters. */
const WHITESPACE = /^(?:\\[nrt])+$/;

/** The source of a string with each backslash doubled that was meant for Carbon. */
export function withBackslashesKept(raw: string): string {
  return raw.replace(ESCAPES, (text, run?: string) =>
    run && !WHITESPACE.test(run) ? run.replaceAll('\\', '\\\\') : text,
  );
}

export const losesBackslash = (raw: string): boolean => withBackslashesKept(raw) !== raw;

/** Whether an escape among those to be doubled could also be meant as a line break or a tab. */
export function mayMeanWhitespace(raw: string): boolean {
  return Array.from(raw.matchAll(ESCAPES)).some(([, run]) => /\\[nrt]/.test(run) && !WHITESPACE.test(run));
}

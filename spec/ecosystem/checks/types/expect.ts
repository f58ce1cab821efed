type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** Compiles only if the value has exactly that type, which `any` has not, and throws unless it shows as `text`. */
export function expectType<Expected>() {
  return <Actual>(value: Actual, text: Same<Actual, Expected> extends true ? string : never): void => {
    if (String(value) !== text) throw new Error(`Expected ${text}, not ${String(value)}.`);
  };
}

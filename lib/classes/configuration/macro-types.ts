// Holding a macro to its declaration, where it has one.

type Method = (...args: never[]) => unknown;

/** Whether one value could have both types. Objects are taken on trust, as a result may be declared as `this`. */
type Overlap<Given, Declared> = Given extends object
  ? Extract<Declared, object> | Extract<Given, Declared>
  : Extract<Given, Declared> | Extract<Declared, Given>;

/** Only a result that can never be the declared one is refused, so a loosely typed macro still compiles. */
type CheckResult<Result, Declared> = [Result] extends [never]
  ? unknown
  : void extends Declared
    ? unknown
    : [Overlap<Result, Declared>] extends [never]
      ? { readonly isDeclaredToReturn: Declared }
      : unknown;

/** A macro of that name. One that is declared with overloads or type parameters is not checked. */
export type MacroNamed<Self, Macros, Name, Result> = {
  method(this: Self, ...args: never[]): Result;
}['method'] &
  (Name extends keyof Macros
    ? Macros[Name] extends (...args: infer Args) => infer Declared
      ? ((...args: Args) => Declared) extends Macros[Name]
        ? CheckResult<Result, Declared>
        : unknown
      : unknown
    : unknown);

/** The declared methods as statics of a class. */
export type StaticMacros<Macros, Instance, Taken> = {
  [
    Name in keyof Macros as Name extends Taken ? never : Macros[Name] extends Method ? Name : never
  ]: Instance[Name & keyof Instance];
};

// The engine behind every `createFrom…Format`: a format is compiled into steps, which read the text in turn.
import { quote } from '../errors';
import { FormatReading } from './format-reading';
import { refuse } from './refusal';

/** Stores what a step has read. `false` refuses it. */
type Store<Value> = (reading: FormatReading, value: Value) => unknown;

/** All steps have one shape, which keeps the loop that runs them fast. */
export interface Step {
  /** What the step reads, for the error. */
  readonly expected: string;
  /** The code of the one character to match, else -1. */
  readonly code: number;
  readonly minDigits: number;
  readonly maxDigits: number;
  readonly storeNumber: Store<number> | undefined;
  readonly regex: RegExp | undefined;
  readonly storeText: Store<string> | undefined;
}

const step = (expected: string, parts: Partial<Step>): Step => ({
  expected,
  code: -1,
  minDigits: 0,
  maxDigits: 0,
  storeNumber: undefined,
  regex: undefined,
  storeText: undefined,
  ...parts,
});

/** Reads exactly this text. */
export const literal = (text: string): Step[] =>
  text.split('').map((character) => step(quote(character), { code: character.charCodeAt(0) }));

/** Reads a number. */
export const digits = (
  expected: string,
  minDigits: number,
  maxDigits: number,
  storeNumber?: Store<number>,
): Step => step(expected, { minDigits, maxDigits, storeNumber });

/** Reads what a regular expression matches, in either case. */
export const matching = (expected: string, source: string, storeText?: Store<string>): Step =>
  step(expected, { regex: new RegExp(source, 'iy'), storeText });

/** Runs a step, and returns where it ends, or -1 if the text does not fit. */
function run(step: Step, text: string, start: number, reading: FormatReading): number {
  if (step.code >= 0) return start < text.length && text.charCodeAt(start) === step.code ? start + 1 : -1;
  if (step.regex) {
    step.regex.lastIndex = start;
    const match = step.regex.exec(text);
    return match && step.storeText?.(reading, match[0]) !== false ? start + match[0].length : -1;
  }
  const limit = Math.min(text.length, start + step.maxDigits);
  let value = 0;
  let index = start;
  for (; index < limit; index++) {
    const digit = text.charCodeAt(index) - 48;
    if (digit < 0 || digit > 9) break;
    value = value * 10 + digit;
  }
  return index - start >= step.minDigits && step.storeNumber?.(reading, value) !== false ? index : -1;
}

/** Reads the text by the steps that `format` was compiled into. */
export function readSteps(steps: readonly Step[], format: string, text: string): FormatReading {
  const reading = new FormatReading();
  let index = 0;
  for (const step of steps) {
    const end = run(step, text, index, reading);
    if (end < 0) mismatch(format, text, index, step.expected);
    index = end;
  }
  if (index < text.length && !reading.allowsRest) mismatch(format, text, index, 'nothing more');
  if (reading.weekYear !== undefined && reading.week === undefined) {
    refuse(text, `the format ${quote(format)} has the year of a week but no week. Use the calendar year`);
  }
  return reading;
}

function mismatch(format: string, text: string, index: number, expected: string): never {
  const found = index < text.length ? `at ${quote(text.slice(index))}` : 'where the text ends';
  return refuse(text, `the format ${quote(format)} expects ${expected} ${found}`);
}

import { InvalidArgumentError, quote } from '../../support/errors';
import { englishModelOf } from './english';
import type { Translations } from './translations';

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && !!value;

const NEVER_A_FUNCTION = /^(?:formats|calendar|separator|diff_.*|l+|lts?)$/i;

/** Whether a message can stand where English has `model`. */
function fits(value: unknown, model: unknown, key: string): boolean {
  if (model === undefined) return true;
  if (key.endsWith('_regexp')) return isObject(value) && 'exec' in value;
  if (key.endsWith('_inflects')) return typeof value === 'function';
  if (key === 'typed_words')
    return Array.isArray(value) && value.every((row) => typeof row?.[1] === 'string');
  if (typeof model === 'number') return Number.isInteger(value) && Number(value) >= 0 && Number(value) <= 7;
  if (typeof value === 'function') return !NEVER_A_FUNCTION.test(key);
  if (typeof value === 'string') return !isObject(model) || key === 'list';
  if (Array.isArray(model)) {
    return (
      Array.isArray(value) && value.length >= model.length && value.every((name) => typeof name === 'string')
    );
  }
  return (
    isObject(model) && isObject(value) && Object.keys(value).every((name) => fits(value[name], '', name))
  );
}

/** Refuses words of the wrong shape when they are set, rather than when a date is first written. */
export function checkTranslations(translations: Translations): void {
  if (!isObject(translations)) {
    throw new InvalidArgumentError(`The translations must be an object, not ${quote(translations)}.`);
  }
  for (const [key, value] of Object.entries(translations)) {
    if (!fits(value, englishModelOf(key), key)) {
      throw new InvalidArgumentError(
        `The message ${quote(key)} cannot be ${quote(value)}. Give it the shape that it has in getMessages('en').`,
      );
    }
  }
}

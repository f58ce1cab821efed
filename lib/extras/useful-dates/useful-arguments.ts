// Reading the arguments of queries.
import { isPlainObject } from '../../support/objects';

/**
 * Arguments by their names. As PHP's named arguments do, an object literal may stand for the last
 * ones. An array is the filters wherever it comes.
 */
export function named<Name extends string>(
  names: readonly Name[],
  values: readonly unknown[],
): { [Key in Name | 'filters']?: unknown } {
  const all: readonly string[] = [...names, 'filters'];
  const isNamed = (value: unknown): value is object =>
    isPlainObject(value) && Object.keys(value).every((key) => all.includes(key));
  const parts = values.map((value, index) => {
    if (value == null) return {};
    return isNamed(value) ? value : { [Array.isArray(value) ? 'filters' : all[index]]: value };
  });
  return Object.assign({}, ...parts);
}

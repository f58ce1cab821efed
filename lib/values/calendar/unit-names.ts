// How units are spelled inside the names of methods.
import { capitalize } from '../../support/text';
import { MICROSECOND, MILLISECOND, pluralOf, type UnitInfo, UNITS } from './units';

/** A unit with its words for method names: `Day` and `Days`. */
export interface UnitWords {
  readonly unit: UnitInfo;
  readonly one: string;
  readonly many: string;
}

function wordsOf(unit: UnitInfo, name: string = unit.name): UnitWords {
  return { unit, one: capitalize(name), many: capitalize(pluralOf(name)) };
}

export const UNIT_WORDS: readonly UnitWords[] = UNITS.map((unit) => wordsOf(unit));

/** Some families also have PHP's short spellings: `addMicros`, `isSameMilli`. */
export const UNIT_WORDS_WITH_SHORT: readonly UnitWords[] = [
  wordsOf(MICROSECOND, 'micro'),
  wordsOf(MILLISECOND, 'milli'),
  ...UNIT_WORDS,
];

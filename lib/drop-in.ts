/**
 * A `Date` that has Carbon's members. One import line changes nothing else in a file.
 * @module carbon-datetime/drop-in
 */
import { dropInOver } from './classes/drop-in/drop-in-class';
import type { DropInDate, DropInDateConstructor } from './classes/drop-in/drop-in-types';
import { Carbon } from './index';

/**
 * A subclass of `Carbon` in which Date wins every clash.
 * @example new Date('2025-01-31').addWeekdays(2).format('l j F')
 */
export const Date: DropInDateConstructor = dropInOver(Carbon);

/** As an annotation, `Date` is still the native type. `DropInDate` is the one with Carbon's members. */
export type Date = globalThis.Date;

export type { DropInDate, DropInDateConstructor };

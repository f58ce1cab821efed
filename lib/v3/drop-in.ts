/**
 * A `Date` that has Carbon 3's members. One import line changes nothing else in a file.
 * @module carbon-datetime/v3/drop-in
 */
import { dropInOver } from '../classes/drop-in/drop-in-class';
import type { DropInDate, DropInDateConstructor } from '../classes/drop-in/drop-in-types';
import { Carbon } from '../v3';

/**
 * A subclass of `/v3`'s `Carbon` in which Date wins every clash.
 * @example new Date('2025-01-31').diffInDays('2025-01-29 12:00') // -1.5
 */
export const Date: DropInDateConstructor = dropInOver(Carbon);

/** As an annotation, `Date` is still the native type. `DropInDate` is the one with Carbon's members. */
export type Date = globalThis.Date;

export type { DropInDate, DropInDateConstructor };

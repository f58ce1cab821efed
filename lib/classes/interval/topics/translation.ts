import { defineMethod } from '../../../support/objects';
import type { DateWords } from '../../carbon/topics/date-words';
import type { Configurable } from '../../configuration/configurable';
import { editionOf } from '../../configuration/edition';

const NAMES = ['translate', 'translateNumber', 'translateTimeStringTo', 'getTranslationMessage'] as const;

export interface Translation extends Pick<DateWords, (typeof NAMES)[number]> {}

/** PHP's intervals and periods translate as dates do. */
export abstract class Translation {}

for (const name of NAMES) {
  defineMethod(Translation.prototype as object as Configurable, name, function (...args: unknown[]) {
    const date = new (editionOf(this).family.Carbon)(0).setLocalTranslator(this.getLocalTranslator());
    return Reflect.apply(date[name], date, args);
  });
}

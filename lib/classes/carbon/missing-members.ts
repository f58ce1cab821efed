// Calling what a page has not loaded names the import. Every name would cost a kilobyte, so these are the usual ones.
import { CarbonError } from '../../support/errors';
import { defineMethod } from '../../support/objects';
import { importHint } from './internals/abilities';
import { DateCore } from './internals/date-core';

/** Methods by their piece, then statics after the bar. Those of no piece are in the main entry alone. */
const MISSING = {
  calendar: 'round week next previous lastOfMonth',
  text: 'modify',
  humans: 'locale diffForHumans fromNow calendar|setLocale',
  formats: 'isoFormat translatedFormat',
  reading: '|parseStrict createFromFormat',
  settings: 'settings|macro',
  '': 'diff toPeriod',
};

/** The stubs go beneath every topic, so each real member hides its own. */
export function defineMissingMembers(): void {
  for (const [piece, names] of Object.entries(MISSING)) {
    names.split('|').forEach((list, isStatic) => {
      for (const name of list.match(/\w+/g) ?? []) {
        defineMethod(isStatic ? DateCore : DateCore.prototype, name, () => {
          throw new CarbonError(importHint(`method ${name}`, piece));
        });
      }
    });
  }
}

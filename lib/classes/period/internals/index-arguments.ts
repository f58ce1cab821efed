import type { TakesNumberSecond } from '../../../support/bind-statics';
import { isIsoPeriod } from '../../../text/spans/iso-period';

/** Whether a static of periods takes one value, and then something that the index of `Array.from` would spoil. */
export const takesPeriodIndex: TakesNumberSecond = (name, first) =>
  (name === 'create'
    ? typeof first === 'string' && isIsoPeriod(first)
    : /^createFromI|ly$|^(?:start|since|end|until|dates|between|interval|each|every|step|stepBy)$/.test(
        name,
      )) && 'orMeant';

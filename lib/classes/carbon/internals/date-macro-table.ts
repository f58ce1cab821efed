import { capitalize, nameOf } from '../../../support/text';
import type { ZonedTime } from '../../../values/time/zoned-time';
import { editionOf } from '../../configuration/edition';
import { MacroTable } from '../../configuration/macro-table';
import { YIELDING_NAMES } from '../../configuration/yielding-names';
import type { Field } from './abilities';
import {
  build,
  copyOf,
  type DateClass,
  DateCore,
  isCarbon,
  refuseMutation,
  settingsOf,
  timeOf,
} from './date-core';
import { nowIn } from './date-creators';
import { refuseField } from './field-table';

/** The macros of all date classes. */
export const dateMacros: MacroTable<DateCore> = new MacroTable<DateCore>({
  base: DateCore,
  yielding: YIELDING_NAMES.date,
  standIn: (Class: DateClass<DateCore>) => build(Class, nowIn()),
  settingsOf: (value) => (isCarbon(value) ? settingsOf(value) : undefined),
  checkAssignable: (date) => date.isMutable() || refuseMutation('an assignment'),
});

/** A property that a `getName` or `setName` macro gives. */
export function macroField(name: string, date: DateCore): Field<DateCore> | undefined {
  const [getter, setter] = ['get', 'set'].map((verb) =>
    dateMacros.find(date, verb + capitalize(nameOf(name))),
  );
  if (!getter && !setter) return undefined;
  const write = (time: ZonedTime, _: unknown, value: unknown): ZonedTime => {
    // The macro assigns to its `this`, so it must get a mutable date.
    const draft = date.isMutable()
      ? copyOf(date, time)
      : build(editionOf(date).family.Carbon, time, settingsOf(date));
    setter?.call(draft, value);
    return timeOf(draft);
  };
  return {
    read: () => (getter ? getter.call(date) : refuseField(date, name, 'read')),
    write: setter ? write : undefined,
  };
}

// What the creators of dates need to work as callbacks.
import type { CreatorName, Detached } from '../../../support/bind-statics';
import { isNumeric, type Numeric } from '../../../support/numbers';
import type { ZoneInput } from '../../time-zone/basic-time-zone';

type Field = Numeric | null;
type Fields = [year: Field, month: Field, day: Field, hour: Field, minute: Field, second: Field];

/** The last overload of `create` takes text, so that of the fields is added. */
interface CreateFromFields<Instance> {
  /** A date from its fields, with January as month 1. */
  create(...args: [...fields: Partial<Fields>, timezone?: ZoneInput | null]): Instance;
}

/** A base class whose creators also work as callbacks. */
export type WithDetachedCreators<Base, Instance> = Base &
  CreateFromFields<Instance> &
  Detached<
    Base,
    CreatorName | 'now' | 'today' | 'tomorrow' | 'yesterday' | 'tryParse' | `${'min' | 'max'}Value`,
    Instance
  >;

/** Whether the static reads one value and then a zone, which the index of `Array.from` could pass for. */
export function takesZoneSecond(name: string, first: unknown): boolean {
  return name === 'create'
    ? !isNumeric(first)
    : /^(?:tryP|p)arse(?:Strict|FromLocale)?$|^make|^from$|^createFromTime./.test(name);
}

import {
  Carbon,
  CarbonImmutable,
  type CarbonInterface,
  CarbonInterval,
  CarbonPeriod,
  CarbonPeriodImmutable,
  Factory,
  FactoryImmutable,
} from 'carbon-datetime';
import { expectType } from './expect.js';

const NOON = '2024-05-15 12:00:00';

export const mutable = Carbon.parse(NOON, 'Asia/Tokyo');
export const immutable = CarbonImmutable.parse(NOON, 'Asia/Tokyo');
export const dates: Date[] = [mutable, immutable];
export const either: CarbonInterface[] = [mutable, immutable];

// Date's overloads and Carbon's stand side by side.
expectType<number>()(mutable.copy().setTime(0), '0');
expectType<Carbon>()(mutable.copy().setTime(9, 30), '2024-05-15 09:30:00');
expectType<CarbonImmutable>()(immutable.addDay().tz('UTC'), '2024-05-16 03:00:00');
expectType<string>()(immutable.tz(), 'Asia/Tokyo');
expectType<number>()(immutable.get('dayOfYear'), '136');
expectType<Carbon | null>()(Carbon.tryParse('soon'), 'null');
expectType<Carbon>()(immutable.toMutable(), NOON);

export const interval = mutable.diff('2024-05-16 14:00');
export const period = immutable.daysUntil('2024-05-15 13:00');
expectType<CarbonInterval>()(interval, '1 day 2 hours');
export const days: CarbonImmutable[] = [...period];
expectType<Carbon[]>()([...CarbonPeriod.create(NOON, 1)], NOON);
expectType<CarbonImmutable[]>()([...CarbonPeriodImmutable.create(NOON, 1)], NOON);

export const factory = new Factory({ timezone: 'Asia/Tokyo' });
expectType<Carbon>()(factory.parse(NOON), NOON);
expectType<CarbonImmutable>()(new FactoryImmutable().parse(NOON), NOON);

export class Deadline extends Carbon {
  extend() {
    return this.addWeekdays(3);
  }
}

export class Grace extends CarbonInterval {
  readonly isFinal = true;
}

expectType<Deadline>()(Deadline.parse(NOON).startOfDay().extend().copy(), '2024-05-20 00:00:00');
expectType<Deadline>()(Deadline.create(2024, 5, 15, 12), NOON);
expectType<Deadline>()(Deadline.instance(immutable), NOON);
expectType<Grace>()(Grace.days(2).addHours(1), '2 days 1 hour');

/** It is never called: each line after the first two must fail to compile. */
export function mistakes() {
  mutable.month++;
  mutable.tz = 'UTC';
  // @ts-expect-error An immutable date has no writable field.
  immutable.year = 2030;
  // @ts-expect-error Nor can its zone be assigned.
  immutable.tz = 'UTC';
  // @ts-expect-error A parameter that takes either class may hold an immutable date.
  either[0]!.year = 2030;
  // @ts-expect-error Its periods give immutable dates too.
  for (const day of period) day.year = 2030;
  // @ts-expect-error This field is worked out from the others.
  mutable.daysInMonth = 30;
  // @ts-expect-error There is no such unit.
  mutable.startOf('fortnite');
  // @ts-expect-error There is no such method.
  mutable.addDayz(1);
  // @ts-expect-error Unlike Date.now(), it is no number.
  Math.floor(Carbon.now());
  // @ts-expect-error A native Date is no Carbon.
  either.push(new Date());
}

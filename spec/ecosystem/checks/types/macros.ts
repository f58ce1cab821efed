import { Carbon, CarbonImmutable, CarbonInterval, CarbonPeriod } from 'carbon-datetime';
import { Carbon as Carbon3, CarbonInterval as Interval3 } from 'carbon-datetime/v3';
import { Deadline } from './dates.js';
import { expectType } from './expect.js';

declare module 'carbon-datetime' {
  interface CarbonMacros {
    atHour(hour: number): this;
    readonly buddhistYear: number;
  }
  interface CarbonInterval {
    doubled(): this;
  }
  interface CarbonPeriodMacros {
    countFridays(): number;
  }
  // eslint-disable-next-line @typescript-eslint/no-namespace -- Only a namespace can add statics to a class.
  namespace Carbon {
    function atHour(hour: number): Carbon;
  }
}

Carbon.macro('atHour', function (hour: number) {
  return this.setTime(hour, 0);
});
Carbon.mixin({
  getBuddhistYear() {
    return this.year + 543;
  },
});
CarbonInterval.macro('doubled', function () {
  return this.times(2);
});
CarbonPeriod.macro('countFridays', function () {
  return [...this].filter((date) => date.isFriday()).length;
});

Carbon.setTestNow('2024-05-15 12:00');
const NINE = '2024-05-15 09:00:00';

expectType<Carbon>()(Carbon.now().atHour(9), NINE);
expectType<Carbon>()(Carbon.atHour(9), NINE);
expectType<CarbonImmutable>()(CarbonImmutable.now().atHour(9), NINE);
expectType<Carbon3>()(Carbon3.now().atHour(9), NINE);
expectType<Deadline>()(Deadline.now().atHour(9), NINE);
expectType<number>()(CarbonImmutable.now().buddhistYear, '2567');
expectType<CarbonInterval>()(CarbonInterval.days(2).doubled(), '4 days');
expectType<CarbonInterval>()(Carbon.now().diff('2024-05-16 12:00').doubled(), '2 days');
expectType<number>()(CarbonPeriod.create('2024-05-01', '2024-05-31').countFridays(), '5');
expectType<number>()(CarbonImmutable.now().daysUntil('2024-05-20').countFridays(), '1');

/** It is never called. */
export function mistakes() {
  // @ts-expect-error A macro's parameters are checked.
  Carbon.now().atHour('nine');
  Carbon.macro('broken', function () {
    // @ts-expect-error Its `this` is a date.
    return this.hourz;
  });
}

declare module 'carbon-datetime' {
  interface CarbonMacros {
    label(): string;
  }
}

declare module 'carbon-datetime/v3' {
  interface CarbonInterval {
    inShifts(): number;
  }
}

// A result that may be the declared one is taken, so a loosely typed macro compiles.
Carbon.macro('label', (): unknown => 'due');
Carbon.macro('label', () => ['due'].at(0));
Interval3.macro('inShifts', function () {
  return this.totalHours / 8;
});

expectType<string>()(CarbonImmutable.label(), 'due');
expectType<number>()(Carbon3.now().diff('2024-05-16 12:00').inShifts(), '3');
expectType<number>()(Carbon3.now().toImmutable().diff('2024-05-16 04:00').inShifts(), '2');

export function misdeclared(): void {
  // @ts-expect-error -- The declaration says that it gives text.
  Carbon.macro('label', () => 42);
}

/** A subclass can pass on whatever `add` takes. */
export class Logged extends Carbon {
  override add(...args: Parameters<Carbon['add']>): this {
    return super.add(...args);
  }
}

expectType<Logged>()(Logged.now().add(2, 'days').add('1 hour'), '2024-05-17 13:00:00');

import { Carbon, CarbonImmutable, CarbonInterval, CarbonPeriod } from 'carbon-datetime';
import { Carbon as Carbon3 } from 'carbon-datetime/v3';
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

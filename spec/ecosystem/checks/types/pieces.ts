import { Carbon as Lite2 } from 'carbon-datetime/lite';
import 'carbon-datetime/lite/calendar';
import 'carbon-datetime/lite/humans';
import 'carbon-datetime/lite/settings';
import { Carbon, CarbonImmutable } from 'carbon-datetime/v3/lite';
import { expectType } from './expect.js';

declare module 'carbon-datetime/lite' {
  interface LiteMacros {
    isPayday(): boolean;
  }
}

Carbon.setTestNow('2024-05-15T12:00');
Carbon.macro('isPayday', function () {
  return this.day === 25;
});

expectType<Carbon>()(Carbon.now().lastOfMonth().locale('it').startOfFiscalYear(4), '2024-04-01 00:00:00');
expectType<CarbonImmutable>()(Carbon.now().toImmutable().next(Carbon.FRIDAY), '2024-05-17 00:00:00');
expectType<string>()(Lite2.now().diffForHumans(), '1 second ago');
expectType<string>()(CarbonImmutable.now().locale('it').monthName, 'maggio');
expectType<boolean>()(Carbon.now().isPayday(), 'false');
expectType<number>()(Carbon.DAYS_PER_WEEK, '7');

export function notLoaded(): void {
  // @ts-expect-error -- It needs lite/text.
  Carbon.now().modify('+1 day');
  // @ts-expect-error -- It needs lite/reading.
  Carbon.createFromFormat('Y', '2031');
  // @ts-expect-error -- An immutable date takes no assignment.
  CarbonImmutable.now().localeMonth = 'May';
}

import { Carbon, CarbonImmutable, CarbonInterval, CarbonPeriod, type ZoneInput } from 'carbon-datetime';
import * as lite from 'carbon-datetime/lite';
import * as v3 from 'carbon-datetime/v3';
import { expectType } from './expect.js';

const days = ['2024-01-31'];
const MIDNIGHT = '2024-01-31 00:00:00';

expectType<Carbon[]>()(days.map(Carbon.parse), MIDNIGHT);
expectType<Carbon[]>()(Array.from(days, Carbon.parseStrict), MIDNIGHT);
expectType<(Carbon | null)[]>()(days.map(Carbon.tryParse), MIDNIGHT);
expectType<lite.Carbon[]>()(days.map(lite.Carbon.parse), MIDNIGHT);
expectType<CarbonInterval[]>()([2].map(CarbonInterval.days), '2 days');
expectType<CarbonPeriod[]>()(
  ['R2/2024-01-31/P1D'].map(CarbonPeriod.createFromIso),
  '2 times every 1 day from 2024-01-31',
);

const { create } = CarbonImmutable;
expectType<CarbonImmutable>()(create(2024, 1, 31), MIDNIGHT);

class Billing extends Carbon {
  static override defaultSettings = { monthOverflow: false };

  static override now(timezone?: ZoneInput | null): any {
    return super.parse(days[0], timezone);
  }
}
expectType<Billing>()(
  Billing.parse(days[0]).when(true, (date) => date.addMonth()),
  '2024-02-29 00:00:00',
);

expectType<Carbon>()(v3.CarbonPeriod.create(days[0], 2).start(), MIDNIGHT);
expectType<Carbon>()(CarbonPeriod.create(days[0], 2).startDate, MIDNIGHT);

// @ts-expect-error The lite entry has no periods.
expectType<undefined>()(lite.Carbon.now().daysUntil as undefined, 'undefined');

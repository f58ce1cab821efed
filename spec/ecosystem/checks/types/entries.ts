import { Carbon, type CarbonImmutable, type CarbonInterval } from 'carbon-datetime';
import { ConditionalCollection, type ConditionalPeriod } from 'carbon-datetime/conditional-period';
import { CarbonDate } from 'carbon-datetime/date';
import 'carbon-datetime/locales';
import 'carbon-datetime/locales/fr';
import { CarbonRange } from 'carbon-datetime/range';
import { dateField, dateTimeField, rangeField } from 'carbon-datetime/schema';
import { easter, UsefulDates, usFederalHolidays } from 'carbon-datetime/useful-dates';
import * as v3 from 'carbon-datetime/v3';
import * as range3 from 'carbon-datetime/v3/range';
import { expectType } from './expect.js';

expectType<string>()(Carbon.parse('2024-05-01').locale('fr').isoFormat('Do MMMM'), '1er mai');

export const date3 = v3.Carbon.parse('2024-05-15 12:00');
expectType<v3.Carbon>()(date3.copy().addDay(), '2024-05-16 12:00:00');
expectType<number>()(date3.diffInDays('2024-05-14'), '-1.5');

export const range = new CarbonRange('2024-05-15', '2024-05-17');
expectType<CarbonImmutable>()(range.start, '2024-05-15 00:00:00');
expectType<CarbonInterval>()(range.duration(), '2 days');
expectType<CarbonRange | null>()(range.intersection(['2025-01-01', '2025-01-02']), 'null');

export const pieces3 = new range3.CarbonRange('2024-05-15', '2024-05-17').split('1 day');

export const day = new CarbonDate(2024, 1, 31);
expectType<CarbonDate>()(day.addDays(1), '2024-02-01');
expectType<Carbon>()(day.toCarbon('Asia/Tokyo'), '2024-01-31 00:00:00');

export const calendar = new UsefulDates('2024-07-03').addExtension(usFederalHolidays);
expectType<Carbon>()(calendar.nextBusinessDay(), '2024-07-05 00:00:00');
expectType<CarbonDate>()(easter(2024), '2024-03-31');

export const rules = ConditionalCollection.parse('C1-5P1M,C6-8P2M');
expectType<ConditionalPeriod | null>()(rules.find(7), 'C6-8P2M');

export const field = dateTimeField();
export const stay = rangeField();
const result = dateField()['~standard'].validate('2024-02-29');
expectType<CarbonDate | undefined>()(result.issues ? undefined : result.value, '2024-02-29');

/** It is never called. */
export function mistakes() {
  // @ts-expect-error A plain date is immutable.
  day.year = 2030;
  // @ts-expect-error So are the ends of a range.
  range.start.year = 2030;
}

// Each further entry has a twin under /v3, which differs in the edition of what it gives and in nothing else.
import * as main from '../../lib';
import * as business2 from '../../lib/extras/business';
import * as rules2 from '../../lib/extras/conditional-period';
import * as date2 from '../../lib/extras/plain-date';
import * as range2 from '../../lib/extras/range';
import * as schema2 from '../../lib/extras/schema';
import * as useful2 from '../../lib/extras/useful-dates';
import * as v3 from '../../lib/v3';
import * as business3 from '../../lib/v3/business';
import * as rules3 from '../../lib/v3/conditional-period';
import * as date3 from '../../lib/v3/date';
import * as range3 from '../../lib/v3/range';
import * as schema3 from '../../lib/v3/schema';
import * as useful3 from '../../lib/v3/useful-dates';

const RELEASED = { ...main, ...range2, ...date2, ...useful2, ...rules2, ...schema2, ...business2 };
const TWINS = { ...v3, ...range3, ...date3, ...useful3, ...rules3, ...schema3, ...business3 };

const read = (field: any, value: unknown) => field['~standard'].validate(value).value;
const ISO = '2024-01-01/2024-01-03';

/** Every way to get a value from an entry, under the name of the value's class. */
function valuesOf(entry: typeof RELEASED): Record<string, unknown[]> {
  const { CarbonRange, CarbonDate, UsefulDates, ConditionalPeriod, ConditionalCollection } = entry;
  const range = new CarbonRange(main.Carbon.parse('2024-01-01'), v3.Carbon.parse('2024-01-03'));
  const day = new CarbonDate(2024, 1, 15);
  const asked: unknown[] = [];
  const calendar = new UsefulDates('2024-07-01')
    .addExtension(entry.usFederalHolidays)
    .addDate('Audit', (year) => (asked.push(year), null), { startDate: '2020-01-01' });
  const [holiday] = calendar.getNextUsefulDates();
  class Launch extends entry.UsefulDateAbstract {
    date = () => null;
  }
  const rules = ConditionalCollection.parse('C1-5P1M,DP0DP6MP15D');
  const openingHours = { monday: ['09:00-17:00'], filters: [(date: Date) => void asked.push(date)] };
  const hours = entry.OpeningHours.create(openingHours);
  entry.BusinessTime.enable(entry.Carbon);
  const tenant = entry.Carbon.now().settings({ openingHours });
  return {
    OpeningHours: [hours, entry.OpeningHours.createFromStructuredData([]), tenant.getOpeningHours()],
    Carbon: [
      hours.nextOpen(new Date(0)),
      day.toCarbon(),
      calendar.nextBusinessDay(),
      holiday.usefulDate(),
      read(entry.dateTimeField(), '2024-01-15T14:00:00Z'),
    ],
    CarbonImmutable: [
      range.start,
      range.end,
      calendar.date,
      asked[0],
      asked.at(-1),
      new Launch().currentDate,
    ],
    CarbonInterval: [
      range.duration(),
      tenant.diffAsBusinessInterval(),
      day.diff('2024-03-01'),
      ConditionalPeriod.parse('C1-5P1M').result,
      rules.at(1)?.upper,
      read(entry.durationField(), 'PT2H'),
      read(entry.durationField(), main.CarbonInterval.days(2)),
    ],
    CarbonRange: [
      [ISO].map(CarbonRange.parse)[0],
      CarbonRange.ofDays('2024-01-01', '2024-01-02'),
      CarbonRange.merge([ISO])[0],
      CarbonRange.gaps([ISO, '2025-01-01/P1D'])[0],
      range.intersection(ISO),
      range.union()[0],
      hours.openRanges(range.start, range.end)[0],
      range.difference()[0],
      range.split('1 day')[0],
      read(entry.rangeField(), new range2.CarbonRange(ISO)),
    ],
    CarbonDate: [
      CarbonDate.today(),
      CarbonDate.tomorrow(),
      CarbonDate.previous('week'),
      ['2024-01-15'].map(CarbonDate.parse)[0],
      CarbonDate.fromDate(new date2.CarbonDate(2024, 1, 15)),
      day.addMonths().startOf('week').replace({ day: 2 }).addBusinessDays(3),
      holiday.date,
      entry.easter(2025),
      read(entry.dateField(), '2024-01-15'),
    ],
    UsefulDate: [holiday],
    ConditionalPeriod: [
      rules.find(3),
      ConditionalCollection.create(new rules2.ConditionalPeriod('C1-5P1M')).at(0),
    ],
    ConditionalCollection: [rules, ConditionalCollection.fromArray([])],
  };
}

it.each([
  ['range', range2, range3],
  ['date', date2, date3],
  ['useful-dates', useful2, useful3],
  ['conditional-period', rules2, rules3],
  ['schema', schema2, schema3],
  ['business', business2, business3],
])('/v3/%s has the exports of the entry without /v3', (_, released, twin) => {
  expect(Object.keys(twin).sort()).toEqual(Object.keys(released).sort());
});

describe.each([
  ['without /v3', RELEASED],
  ['under /v3', TWINS],
])('the entries %s', (_, entry: any) => {
  it.each(Object.keys(valuesOf(RELEASED)))('give their own %s', (name) => {
    const values = valuesOf(entry)[name];
    expect(values.map((value: any) => value.constructor === entry[name])).toEqual(values.map(() => true));
  });

  it('hand their edition to a subclass', () => {
    class Stay extends entry.CarbonRange {
      nights = 2;
    }
    const stay = new (Stay as any)(ISO);
    expect([stay.nights, stay.start.constructor]).toEqual([2, entry.CarbonImmutable]);
  });
});

it('measures by Carbon 3 in a twin, and as released without /v3', () => {
  const ends = [v3.Carbon.parse('2024-01-01'), v3.Carbon.parse('2024-01-03 12:00')] as const;
  const ranges = [new range3.CarbonRange(...ends), new range2.CarbonRange(...ends)];
  expect(ranges.map(({ start, end }) => end.diffInDays(start))).toEqual([-2.5, 2]);
});

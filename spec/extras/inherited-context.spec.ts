// What is made from a date keeps its locale, settings and clock. What is made from nothing follows the scope.
import { withScope } from '../../lib/extras/scope';
import { Carbon, Factory } from '../../lib/v3';
import { OpeningHours } from '../../lib/v3/business';
import { ConditionalPeriod } from '../../lib/v3/conditional-period';
import { CarbonDate } from '../../lib/v3/date';
import { CarbonRange } from '../../lib/v3/range';
import { dateField, dateTimeField, rangeField } from '../../lib/v3/schema';
import { UsefulDates } from '../../lib/v3/useful-dates';

const read = (field: any, value: unknown) => field['~standard'].validate(value).value;

const hours = OpeningHours.create({ 'monday to friday': ['09:00-17:00'] }, 'Asia/Tokyo');

/** The dates that the entries make from one date. */
const MADE: Record<string, (date: Carbon) => Pick<Carbon, 'getSettings' | 'nowWithSameTz' | 'locale'>> = {
  'the end of a range': (date) => new CarbonRange(date, '+3 days').end,
  'a piece of a range': (date) => new CarbonRange(date, '+3 days').split('1 day')[1].start,
  'a range with no start': (date) => new CarbonRange(null, date).difference()[0].end,
  'whole days': (date) => CarbonRange.ofDays(date, date).end,
  'a gap': (date) => CarbonRange.gaps([[date, '+1 day'], '2040-01-01/P1D'])[0].start,
  'a calendar day': (date) => CarbonDate.fromDate(date).addDays(2).toCarbon(),
  'a business day after it': (date) => new UsefulDates().nextBusinessDay(date),
  'a business day of its calendar': (date) => new UsefulDates(date).addBusinessDays(3),
  'a useful date': (date) =>
    new UsefulDates(date).addDate('Fair', '2020-06-01').getNextUsefulDates()[0].usefulDate(),
  'a deadline': (date) => hours.addOpenTime(date, '9 hours'),
  'an open stretch': (date) => hours.openRanges(date, '+1 week')[1].end,
  'a validated instant': (date) => read(dateTimeField(), date),
  'a validated day': (date) => read(dateField(), date).toCarbon(),
  'a validated range': (date) => read(rangeField(), [date, '2040-01-01']).end,
};

describe('a date of a factory', () => {
  const factory = new Factory({ locale: 'fr', weekendDays: [5, 6], monthOverflow: false });
  beforeEach(() => factory.setTestNow('2030-01-03T08:00:00Z'));

  it.each(Object.keys(MADE))('hands its context to %s, whatever the scope', (name) => {
    withScope({ locale: 'de', now: '1999-01-01' }, () => {
      const made = MADE[name](factory.now());
      expect([made.locale(), made.getSettings().monthOverflow, made.nowWithSameTz().year]).toEqual([
        'fr',
        false,
        2030,
      ]);
    });
  });

  it('hands its language to durations', () => {
    expect(new CarbonRange(factory.now(), '+2 days').duration().forHumans()).toBe('2 jours');
    expect(CarbonDate.fromDate(factory.now()).diff('2030-01-05').forHumans()).toBe('2 jours');
  });

  it('hands its weekend and its today to days', () => {
    const thursday = factory.now();
    expect(new UsefulDates().nextBusinessDay(thursday).englishDayOfWeek).toBe('Sunday');
    expect(String(CarbonDate.fromDate(thursday).addBusinessDays(1))).toBe('2030-01-06');
    expect(CarbonDate.fromDate(thursday).subYears(4).age).toBe(4);
  });
});

it.each(Object.keys(MADE))("a subclass's defaults reach %s", (name) => {
  class Italian extends Carbon {
    static defaultSettings = { locale: 'it' };
  }
  expect(MADE[name](Italian.now()).locale()).toBe('it');
});

it('values that outlive a scope follow each scope that uses them', () => {
  const calendar = new UsefulDates();
  const field = dateField({ min: 'today' });
  const rule = new ConditionalPeriod('C1-5P2D');
  const answers = () => [
    String(CarbonDate.today()),
    calendar.nextBusinessDay().toIso8601String(),
    String(read(field, '2030-01-03')),
    rule.result.forHumans(),
    CarbonRange.parse('2030-01-01/P2D').duration().forHumans(),
    String(CarbonRange.parse('2030-01-01/P1D').start.timezone),
  ];
  const now = '2030-01-03T20:00:00Z';
  expect(withScope({ now, timezone: 'Asia/Tokyo', locale: 'it' }, answers)).toEqual([
    '2030-01-04',
    '2030-01-07T00:00:00+09:00',
    'undefined',
    '2 giorni',
    '2 giorni',
    'Asia/Tokyo',
  ]);
  expect(withScope({ now, timezone: 'America/Lima', weekendDays: [5, 6] }, answers)).toEqual([
    '2030-01-03',
    '2030-01-06T00:00:00-05:00',
    '2030-01-03',
    '2 days',
    '2 days',
    'America/Lima',
  ]);
});

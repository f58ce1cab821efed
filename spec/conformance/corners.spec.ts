// Answers of PHP Carbon that need a switch or a factory, and so cannot be recorded cases.
import { Carbon, CarbonInterval, Factory } from '../../lib';

describe('as in PHP', () => {
  it('the week may start on day -1', () => {
    Carbon.setWeekStartsAt(-1);
    expect(Carbon.getWeekStartsAt()).toBe(Carbon.SATURDAY);
  });

  it('an interval tells the zone that it was given', () => {
    expect([CarbonInterval.day().tzName, CarbonInterval.day().setTimezone('Asia/Tokyo').tzName]).toEqual([
      null,
      'Asia/Tokyo',
    ]);
  });

  it("a zone that comes from a date asks that date's clock", () => {
    const factory = new Factory({ timezone: 'Europe/Oslo' });
    factory.setTestNow('2024-01-15');
    expect([
      factory.now().timezone.toOffsetName(),
      Carbon.now('Europe/Oslo').timezone.toOffsetName(),
    ]).toEqual(['+01:00', '+02:00']);
  });

  it('a fraction of a day goes to the minutes', () => {
    CarbonInterval.setCascadeFactors({
      minute: [60, 'seconds'],
      hour: [60, 'minutes'],
      day: [7.5, 'hours'],
      week: [4.5, 'days'],
    });
    expect(CarbonInterval.hours(40).cascade().forHumans()).toBe('1 week 5 hours 75 minutes');
  });
});

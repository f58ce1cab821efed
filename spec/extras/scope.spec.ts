import { Carbon, CarbonError, CarbonInterval, CarbonPeriod } from '../../lib';
import { Date as DropIn } from '../../lib/drop-in';
import { withScope } from '../../lib/extras/scope';

const pause = () => new Promise((resolve) => setImmediate(resolve));
const endOfJanuary = () => Carbon.parse('2025-01-31');

/** Each global setter, and something that it changes. */
const SETTERS: [set: () => unknown, read: () => unknown][] = [
  [() => Carbon.setDefaultTimezone('Asia/Tokyo'), () => Carbon.now().tzName],
  [() => Carbon.setLocale('it'), () => Carbon.now().monthName],
  [() => CarbonInterval.setLocale('it'), () => CarbonInterval.day().forHumans()],
  [() => Carbon.setFallbackLocale('it'), () => Carbon.getFallbackLocale()],
  [() => Carbon.setTestNow('2003-08-14'), () => Carbon.now().year],
  [() => Carbon.setTestNowAndTimezone('2003-08-14', 'Asia/Tokyo'), () => Carbon.now().format('Y e')],
  [() => Carbon.travel({ years: 3 }), () => Carbon.now().year],
  [() => Carbon.travelBack(), () => Carbon.hasTestNow()],
  [() => Carbon.sleep(86_400), () => Carbon.now().day],
  [() => Carbon.useStrictMode(false), () => Carbon.isStrictModeEnabled()],
  [() => Carbon.useMonthsOverflow(false), () => endOfJanuary().addMonth().month],
  [() => Carbon.useYearsOverflow(false), () => Carbon.parse('2024-02-29').addYear().month],
  [() => Carbon.setWeekendDays([5]), () => endOfJanuary().isWeekend()],
  [() => Carbon.setWeekStartsAt(3), () => endOfJanuary().startOfWeek().day],
  [() => Carbon.setWeekEndsAt(3), () => endOfJanuary().endOfWeek().day],
  [() => Carbon.setMidDayAt(13), () => endOfJanuary().midDay().hour],
  [() => Carbon.setToStringFormat('Y'), () => `${endOfJanuary()}`],
  [() => Carbon.serializeUsing('Y'), () => JSON.stringify(endOfJanuary())],
  [() => Carbon.enableHumanDiffOption(Carbon.JUST_NOW), () => Carbon.now().diffForHumans()],
  [() => CarbonInterval.setToStringFormat('%d'), () => `${CarbonInterval.day()}`],
  [() => CarbonPeriod.setToStringFormat('Y'), () => `${CarbonPeriod.create(endOfJanuary(), 2)}`],
  [() => CarbonInterval.setCascadeFactors({ day: [8, 'hours'] }), () => CarbonInterval.day().totalHours],
];

describe('withScope', () => {
  it.each(SETTERS)('keeps %s to the scope and those inside it', async (set, read) => {
    const outside = read();
    const changed = withScope({}, async () => {
      await set();
      await pause();
      return [read(), withScope({}, read)];
    });
    const beside = withScope({}, () => pause().then(read));
    expect(read()).toBe(outside);
    const [inside, nested] = await changed;
    expect(inside).not.toBe(outside);
    expect([nested, await beside, read()]).toEqual([inside, outside, outside]);
  });

  it('nests, inherits, and returns what the function returns', () => {
    const shown = () => Carbon.now().translatedFormat('F H:i e');
    const seen = withScope({ timezone: 'Asia/Tokyo', locale: 'it', now: '2026-03-09 08:30' }, () => [
      withScope({ timezone: 'UTC' }, shown),
      withScope({ locale: 'de', now: () => '2026-07-01' }, shown),
      withScope({ now: false }, Carbon.hasTestNow),
      shown(),
    ]);
    expect(seen).toEqual(['marzo 23:30 UTC', 'Juli 00:00 Asia/Tokyo', false, 'marzo 08:30 Asia/Tokyo']);
  });

  it("takes a date's settings, beneath those of the date itself", () => {
    withScope({ monthOverflow: false, disambiguation: 'reject' }, () => {
      expect([
        endOfJanuary().addMonth().day,
        endOfJanuary().settings({ monthOverflow: true }).addMonth().day,
      ]).toEqual([28, 3]);
      expect(() => Carbon.parse('2024-03-10 02:30', 'America/New_York')).toThrow('skips');
    });
  });

  it("leaves the drop-in's native methods to Date", () => {
    const date = withScope({ timezone: 'Asia/Kathmandu', now: '2003-08-14' }, () => new DropIn());
    expect([date.getFullYear(), date.getTimezoneOffset()]).toEqual([
      new Date().getFullYear(),
      new Date().getTimezoneOffset(),
    ]);
    expect(date.tzName).toBe('Asia/Kathmandu');
  });

  it.each([
    null,
    { timezone: 'Mars/Base' },
    { locale: 'xx' },
    { now: 'junk' },
    { macros: {} },
    { lokale: 'it' },
  ])('refuses %j without running the function', (options) => {
    const run = jest.fn();
    expect(() => withScope(options as never, run)).toThrow(CarbonError);
    expect(run).not.toHaveBeenCalled();
  });
});

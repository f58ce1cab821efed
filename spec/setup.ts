// Every test starts from the same global state, whatever the one before it changed.
import { Carbon, CarbonInterval, CarbonPeriod } from '../lib';

const STANDARD_FACTORS = CarbonInterval.getCascadeFactors();

beforeEach(() => {
  Carbon.setTestNowAndTimezone();
  Carbon.setDefaultTimezone('UTC');
  Carbon.setTestNow('2024-05-15T13:45:30.250Z');
  Carbon.setFallbackLocale(null);
  Carbon.setLocale('en');
  Carbon.useStrictMode();
  Carbon.resetMonthsOverflow();
  Carbon.resetYearsOverflow();
  Carbon.setWeekendDays([Carbon.SATURDAY, Carbon.SUNDAY]);
  Carbon.setWeekStartsAt(Carbon.WEEK_DAY_AUTO);
  Carbon.setWeekEndsAt(Carbon.WEEK_DAY_AUTO);
  Carbon.setMidDayAt(12);
  Carbon.setHumanDiffOptions(null);
  Carbon.serializeUsing(null);
  CarbonInterval.setCascadeFactors(STANDARD_FACTORS);
  for (const Class of [Carbon, CarbonInterval, CarbonPeriod] as any[]) {
    Class.resetMacros();
    Class.resetToStringFormat();
  }
});

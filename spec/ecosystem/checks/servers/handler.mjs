// What every server does for a request. It is written as code from PHP is: with global setters and no context.
import 'carbon-datetime/locales';
import { Carbon as Carbon2 } from 'carbon-datetime';
import { Carbon, CarbonInterval, CarbonPeriod } from 'carbon-datetime/v3';
import { CarbonDate } from 'carbon-datetime/v3/date';

let running = 0;

const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** Half of the users get their context from the options of the scope, and the others from the setters. */
export const optionsFor = ({ id, timezone, locale, now }) => (id % 2 ? { timezone, locale, now } : {});

export async function answerFor({ id, timezone, locale, now, weekend }) {
  const overlap = ++running;
  if (id % 2 === 0) {
    Carbon.setDefaultTimezone(timezone);
    Carbon.setLocale(locale);
    Carbon.setTestNow(now);
  }
  await pause(id % 11);
  Carbon.setWeekendDays([weekend]);
  await pause(20 + (id % 7));
  running--;
  return {
    overlap,
    seen: {
      instant: Carbon2.now().toISOString(),
      time: Carbon.now().format('H:i'),
      day: CarbonDate.today().toString(),
      weekday: Carbon.now().dayName,
      span: CarbonInterval.hours(2).forHumans(),
      zone: CarbonPeriod.create('2025-01-01', 2).first().tzName,
      weekend: Carbon.getWeekendDays(),
    },
  };
}

// A subscription is billed at 09:30 in Paris on the last weekday of each month, and the team in
// New York wants to know when. The two cities change their clocks on different days.
import { Carbon, CarbonPeriod } from 'carbon-datetime';

const signUp = Carbon.parse('31 January 2025', 'Europe/Paris');
console.log(`Signed up on ${signUp.isoFormat('dddd, LL')}.`);

for (const date of CarbonPeriod.monthly({ start: signUp, recurrences: 10 })) {
  if (date.isWeekend()) date.previousWeekday();
  date.setTime(9, 30);

  const reminder = date.copy().subWeekdays(3).locale('fr');
  const paris = date.format('D d M H:i T').padEnd(21);
  const newYork = date.tz('America/New_York').format('H:i T');
  console.log(`${paris}  New York ${newYork}  rappel le ${reminder.isoFormat('dddd D MMMM')}`);
}

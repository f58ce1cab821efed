// A help desk promises an answer within eight open hours. Each of its two offices has its own zone,
// hours and public holidays, which come from the date-holidays package.
import { Carbon } from 'carbon-datetime/v3';
import { OpeningHours } from 'carbon-datetime/v3/business';
import Holidays from 'date-holidays';

const offices = {
  Paris: OpeningHours.create(
    { 'monday to friday': ['09:00-12:00', '13:00-18:00'], holidays: new Holidays('FR') },
    'Europe/Paris',
  ),
  Chicago: OpeningHours.create(
    { 'monday to friday': ['08:00-16:00'], holidays: new Holidays('US', 'IL') },
    'America/Chicago',
  ),
};

for (const [office, opened] of [
  ['Paris', '2025-07-11 15:30 Europe/Paris'],
  ['Chicago', '2025-07-03 14:00 America/Chicago'],
  ['Chicago', '2025-11-27 09:00 Asia/Tokyo'],
]) {
  const start = Carbon.parse(opened);
  const due = offices[office].addOpenTime(start, { hours: 8 });
  console.log(`${office}: opened ${start.format('D j M H:i T')}, due ${due.format('D j M H:i T')}`);
}

// Chicago changes its clocks three weeks before Paris, which gives the offices an hour more together.
for (const { start, end } of offices.Paris.commonOpenRanges(offices.Chicago, '2025-03-07', '2025-03-11'))
  console.log(
    `Both are open on ${start.format('D j M')} from ${start.format('H:i')} to ${end.format('H:i T')}`,
  );

// Bengali.
import {
  articles,
  calendar,
  dayPeriods,
  definePack,
  digits,
  frames,
  inAnyPattern,
  inflected,
  months,
  names,
  nearby,
  patterns,
  periodClauses,
  SUNDAY_WEEKS,
  units,
  upToOne,
  week,
  weekdays,
} from '../pack-tools';

const FIRST_ORDINALS = names('তম ম য় য় র্থ ম ষ্ঠ ম ম ম ম');

// PHP has the single character U+09DF in some words, and its canonical pair in others.
const MONTHS = 'জানু\u09dfারী ফেব্রু\u09dfারি মার্চ এপ্রিল মে জুন জুলাই আগস্ট সেপ্টেম্বর অক্টোবর নভেম্বর ডিসেম্বর';
const DAYS = 'রবিবার সোমবার মঙ্গলবার বুধবার বৃহস্পতিবার শুক্রবার শনিবার';

definePack(
  'bn',
  upToOne,
  {
    ...units('বছর, মাস, সপ্তাহ, দিন, ঘন্টা, মিনিট, সেকেন্ড, মিলিসেকেন্ড, মাইক্রোসেকেন্ড'),
    ...articles(
      'এক বছর, এক মাস, এক সপ্তাহ, এক দিন, এক ঘন্টা, এক মিনিট, ক\u09dfেক সেকেন্ড, এক মিলিসেকেন্ড, এক মাইক্রোসেকেন্ড',
    ),
    ...frames(':time আগে', ':time পরে', ':time আগে', ':time পরে'),
    ...nearby('এখন, আজ, গতকাল, আগামীকাল, গত পরশু, আগামী পরশু'),
    ...periodClauses('বার', 'প্রতি :interval', ':date থেকে', ':date পর্যন্ত'),
    list: [', ', ' এবং '],
    // As in PHP, the properties spell February and Thursday in a second way, and shorten names otherwise.
    ...inflected(
      months(MONTHS, MONTHS.normalize().replace('রি ', 'রী ')),
      'months_short',
      inAnyPattern,
      'জানু ফেব মার্চ এপ্র মে জুন জুল আগ সেপ্ট অক্টো নভে ডিসে',
    ),
    ...inflected(
      weekdays(DAYS.replace('বৃহস্পতি', 'বৃহষ্পতি'), 'রবি সোম মঙ্গল বুধ বৃহস্পতি শুক্র শনি'),
      'weekdays',
      inAnyPattern,
      DAYS,
    ),
    ...inflected(
      { weekdays_min: names('রঃ সোঃ মঃ বুঃ বৃঃ শুঃ শনি') },
      'weekdays_min',
      inAnyPattern,
      'রবি সোম মঙ্গ বুধ বৃহঃ শুক্র শনি',
    ),
    meridiem: dayPeriods({ 0: 'রাত', 4: 'সকাল', 10: 'দুপুর', 17: 'বিকাল', 20: 'রাত' }),
    ordinal: (value) => value + (FIRST_ORDINALS[value] ?? 'তম'),
    ...digits('০১২৩৪৫৬৭৮৯'),
    ...patterns('A h:mm সম\u09df', 'D/M/YYYY', 'D MMMM YYYY', 'LL, LT'),
    ...calendar('আজ LT', 'আগামীকাল LT', 'dddd, LT', 'গতকাল LT', 'গত dddd, LT'),
    ...SUNDAY_WEEKS,
  },
  {
    bn_BD: { formats: { L: 'D/M/YY' }, ...week(5, 1) },
    bn_IN: { formats: { L: 'D/M/YY' } },
  },
);

// Croatian.
import {
  afterDay,
  afterDottedDay,
  calendar,
  definePack,
  every,
  frames,
  inflected,
  MONDAY_WEEKS,
  months,
  nearby,
  patterns,
  periodClauses,
  serbian,
  shortUnits,
  units,
  weekdays,
} from '../pack-tools';
import type { Inflects } from '../translations';

const DAYS = 'nedjelja ponedjeljak utorak srijeda četvrtak petak subota';

/** A date that is written out in full has a dot after its year too. */
const hasOrdinalYear: Inflects = (pieces) =>
  pieces.some(({ source }, index) => source === 'YYYY' && pieces[index + 1]?.text === '.');

definePack('hr', serbian, {
  ...units(
    'godinu|godine|godina, mjesec|mjeseca|mjeseci, tjedan|tjedna|tjedana, dan|dana, sat|sata|sati, minutu|minute|minuta, sekundu|sekunde|sekundi, milisekunda|milisekunde|milisekundi, mikrosekunda|mikrosekunde|mikrosekundi',
  ),
  ...shortUnits('god., mj., tj., d., , min., sek., ms, μs'),
  a_second: 'nekoliko sekundi',
  ...frames('prije :time', 'za :time', ':time prije', ':time poslije'),
  ...nearby('sad, danas, jučer, sutra, prekjučer, prekosutra'),
  ...periodClauses(
    '{1}jednom|# put|# puta',
    every(
      (unit) => `${/[au]$/.test(unit) ? 'svaku' : 'svaki'} ${unit.replace(/a$/, 'u')}`,
      (interval) => `u razmaku od ${interval}`,
    ),
    'od :date',
    'do :date',
  ),
  list: [', ', ' i '],
  ...inflected(
    months(
      'siječanj veljača ožujak travanj svibanj lipanj srpanj kolovoz rujan listopad studeni prosinac',
      'sij. velj. ožu. tra. svi. lip. srp. kol. ruj. lis. stu. pro.',
    ),
    'months',
    (pieces) => afterDay(pieces) || (afterDottedDay(pieces) && hasOrdinalYear(pieces)),
    'siječnja veljače ožujka travnja svibnja lipnja srpnja kolovoza rujna listopada studenoga prosinca',
  ),
  // As in PHP, a day is in the accusative in every pattern, and in the nominative only on its own.
  ...inflected(
    weekdays(DAYS, 'ned. pon. uto. sri. čet. pet. sub.', 2),
    'weekdays',
    (pieces) => pieces.some(({ source }) => source === 'dddd'),
    DAYS.replace(/a(?= |$)/g, 'u'),
  ),
  ordinal: ':number.',
  ...patterns('H:mm', 'D. M. YYYY.', 'D. MMMM YYYY.'),
  ...calendar('[danas u] LT', '[sutra u] LT', '[u] dddd [u] LT', '[jučer u] LT', ({ dayOfWeek }) =>
    dayOfWeek === 6 ? '[prošle subote u] LT' : `[${dayOfWeek % 3 ? 'prošli' : 'prošlu'}] dddd [u] LT`,
  ),
  ...MONDAY_WEEKS,
});

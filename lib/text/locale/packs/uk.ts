// Ukrainian.
import { splitIso } from '../../tokens/pattern-pieces';
import {
  afterDay,
  articles,
  beforeWeekday,
  byWeekday,
  calendar,
  dayPeriods,
  definePack,
  EVERY_RELATION,
  frames,
  inflected,
  inRelations,
  isQuoted,
  lastWord,
  MONDAY_WEEKS,
  months,
  names,
  nearby,
  ordinals,
  patterns,
  periodClauses,
  russian,
  shortUnits,
  typed,
  typedWeeks,
  units,
} from '../pack-tools';

const NOMINATIVE = names('неділя понеділок вівторок середа четвер п’ятниця субота');
const ACCUSATIVE = names('неділю понеділок вівторок середу четвер п’ятницю суботу');
const GENITIVE = names('неділі понеділка вівторка середи четверга п’ятниці суботи');

/** The quoted word before a day decides its case: «у» takes the accusative, any other the genitive. */
function weekday(index: number, context: string): string {
  const words = beforeWeekday(splitIso(context))
    .filter(({ text }) => text.trim())
    .slice(-1);
  if (!words.some(isQuoted)) return NOMINATIVE[index];
  return (['в', 'у'].includes(lastWord(words)) ? ACCUSATIVE : GENITIVE)[index];
}

/** «Кожні» is plural, so it cannot stand before a count that takes the singular. */
function everyInterval(interval: string): string {
  return `${russian(parseFloat(interval)) === 0 ? 'з кроком' : 'кожні'} ${interval}`;
}

const SHORT_DAYS = names('нд пн вт ср чт пт сб');

definePack('uk', russian, {
  ...units(
    'рік|роки|років|року, місяць|місяці|місяців|місяця, тиждень|тижні|тижнів|тижня, день|дні|днів|дня, година|години|годин|години, хвилина|хвилини|хвилин|хвилини, секунда|секунди|секунд|секунди, мілісекунда|мілісекунди|мілісекунд|мілісекунди, мікросекунда|мікросекунди|мікросекунд|мікросекунди',
  ),
  ...shortUnits('#р, #м, #т, #д, #г, #хв, #сек, мс, мкс'),
  ...articles('рік, місяць, тиждень, день, година, хвилина, декілька секунд'),
  ...inRelations(
    EVERY_RELATION,
    units(
      ', , , , годину|години|годин|години, хвилину|хвилини|хвилин|хвилини, секунду|секунди|секунд|секунди',
    ),
    articles(', , , , годину, хвилину'),
  ),
  ...frames(':time тому', 'за :time', ':time до', ':time після'),
  ...nearby('щойно, Сьогодні, вчора, завтра, позавчора, післязавтра'),
  ...typed(
    'наступний|наступна|наступну|наступного|наступної, минулий|минула|минулу|минулого|минулої, опівдні|полудень|полудні, опівночі|північ|півночі, о|об, годині|година|год, у|в|р.|рік',
    ...typedWeeks('минулого тижня, цього тижня, наступного тижня'),
  ),
  ...periodClauses('{1}один раз|# раз|# рази|# разів', everyInterval, 'з :date', 'до :date'),
  // PHP writes this conjunction with a Latin letter.
  list: [', ', ' i '],
  ...inflected(
    months(
      'січень лютий березень квітень травень червень липень серпень вересень жовтень листопад грудень',
      3,
    ),
    'months',
    afterDay,
    'січня лютого березня квітня травня червня липня серпня вересня жовтня листопада грудня',
  ),
  weekdays: weekday,
  weekdays_short: SHORT_DAYS,
  weekdays_min: SHORT_DAYS,
  meridiem: dayPeriods({ 0: 'ночі', 4: 'ранку', 12: 'дня', 17: 'вечора' }),
  ordinal: ordinals({ D: '-го', 'DDD M Q d w W': '-й' }),
  ...patterns('HH:mm', 'DD.MM.YYYY', 'D MMMM YYYY', 'LL, LT'),
  ...calendar(
    '[Сьогодні о] LT',
    '[Завтра о] LT',
    '[У] dddd [о] LT',
    '[Вчора о] LT',
    byWeekday('[Минул#] dddd [о] LT', 'ої ого ого ої ого ої ої'),
  ),
  ...MONDAY_WEEKS,
});

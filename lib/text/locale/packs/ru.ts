// Russian.
import {
  afterDottedDay,
  articles,
  beforeWeekday,
  calendar,
  dayPeriods,
  definePack,
  EVERY_RELATION,
  frames,
  inflected,
  inRelations,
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
  weekdays,
} from '../pack-tools';
import type { CalendarFormat, Inflects } from '../translations';

const DAYS = 'воскресенье понедельник вторник среда четверг пятница суббота';

/** The gender of each day, from Sunday: neuter, masculine or feminine. */
const GENDERS = [0, 1, 1, 2, 1, 2, 2];

/** A day of another week gets an adjective, in its own gender. */
function dayOfWeekWith(adjectives: string): CalendarFormat {
  return ({ dayOfWeek, isSameWeek }) => {
    if (!isSameWeek) return `[В ${names(adjectives)[GENDERS[dayOfWeek]]}] dddd, [в] LT`;
    return `[${dayOfWeek === 2 ? 'Во' : 'В'}] dddd, [в] LT`;
  };
}

/** Only the feminine days show the case. «В» asks for it, and an adjective between the two has it already. */
const isAccusative: Inflects = (pieces) => {
  const word = lastWord(beforeWeekday(pieces));
  return word === 'в' || word === 'эту' || word.endsWith('ую');
};

const longMonths = inflected(
  months('январь февраль март апрель май июнь июль август сентябрь октябрь ноябрь декабрь', 3),
  'months',
  afterDottedDay,
  'января февраля марта апреля мая июня июля августа сентября октября ноября декабря',
);

definePack('ru', russian, {
  ...units(
    'год|года|лет|года, месяц|месяца|месяцев|месяца, неделя|недели|недель|недели, день|дня|дней|дня, час|часа|часов|часа, минута|минуты|минут|минуты, секунда|секунды|секунд|секунды, миллисекунда|миллисекунды|миллисекунд|миллисекунды, микросекунда|микросекунды|микросекунд|микросекунды',
  ),
  ...shortUnits('г.|г.|л.|г., мес., нед., д., ч., мин., сек., мс, мкс'),
  ...articles('год, месяц, неделя, день, час, минута, несколько секунд'),
  ...inRelations(
    EVERY_RELATION,
    units(', , неделю|недели|недель|недели, , , минуту|минуты|минут|минуты, секунду|секунды|секунд|секунды'),
    articles(', , неделю, , , минуту'),
  ),
  ...frames(':time назад', 'через :time', ':time до', ':time после'),
  ...nearby('только что, сегодня, вчера, завтра, позавчера, послезавтра'),
  ...typed(
    'следующий|следующая|следующую|следующее, прошлый|прошлая|прошлую|прошлое, полдень, полночь, в, часов|часа|час|ч, во|год',
    ...typedWeeks('на прошлой неделе, на этой неделе, на следующей неделе'),
  ),
  ...periodClauses('раз|раза|раз', 'с шагом :interval', 'с :date', 'по :date'),
  list: [', ', ' и '],
  ...inflected(longMonths, 'months_short', afterDottedDay, 'янв фев мар апр мая июн июл авг сен окт ноя дек'),
  ...inflected(
    weekdays(DAYS, 'вск пнд втр срд чтв птн сбт', 'вс пн вт ср чт пт сб'),
    'weekdays',
    isAccusative,
    DAYS.replace(/а(?= |$)/g, 'у'),
  ),
  meridiem: dayPeriods({ 0: 'ночи', 4: 'утра', 12: 'дня', 17: 'вечера' }),
  ordinal: ordinals({ D: '-го', 'DDD M Q d': '-й', 'w W': '-я' }),
  ...patterns('H:mm', 'DD.MM.YYYY', 'D MMMM YYYY г.', 'LL, LT'),
  ...calendar(
    '[Сегодня, в] LT',
    '[Завтра, в] LT',
    dayOfWeekWith('следующее следующий следующую'),
    '[Вчера, в] LT',
    dayOfWeekWith('прошлое прошлый прошлую'),
  ),
  ...MONDAY_WEEKS,
});

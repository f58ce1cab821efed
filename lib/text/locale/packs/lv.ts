// Latvian.
import {
  articles,
  byWeekday,
  calendar,
  definePack,
  frames,
  inAnyPattern,
  inflected,
  inRelations,
  ISO_WEEKS,
  latvian,
  months,
  names,
  nearby,
  patterns,
  periodClauses,
  shortUnits,
  units,
  weekdays,
} from '../pack-tools';
import type { CalendarFormat, Translations } from '../translations';

const DAYS = 'svētdiena pirmdiena otrdiena trešdiena ceturtdiena piektdiena sestdiena';
const ON_DAY = DAYS.replace(/a(?= |$)/g, '');

const ONE = 'gads mēnesis nedēļa diena stunda minūte sekunde milisekunde mikrosekunde';
const ZERO = 'gadu mēnešu nedēļu dienu stundu minūšu sekunžu milisekunžu mikrosekunžu';

/** The units in one case, from their singular and plural, and their form after a zero. */
function inCase(singular: string, plural: string, zero = plural): Translations {
  const [ones, others, zeros] = [singular, plural, zero].map(names);
  const forms = ones.map(
    (one, index) => `{0}# ${zeros[index]}|# ${others[index]}|# ${one}|# ${others[index]}`,
  );
  return { ...units(forms.join()), ...articles(ones.join()) };
}

const nextWeek: CalendarFormat = ({ dayOfWeek, isSameWeek }) =>
  `[${isSameWeek ? '' : 'nākošo '}${names(ON_DAY)[dayOfWeek]} plkst.] LT`;

definePack('lv', latvian, {
  ...inCase(ONE, 'gadi mēneši nedēļas dienas stundas minūtes sekundes milisekundes mikrosekundes', ZERO),
  ...shortUnits('g., mēn., ned., d., st., min., sek., ms, µs'),
  ...inRelations(
    ['ago', 'from_now'],
    inCase(
      'gada mēneša nedēļas dienas stundas minūtes sekundes milisekundes mikrosekundes',
      'gadiem mēnešiem nedēļām dienām stundām minūtēm sekundēm milisekundēm mikrosekundēm',
    ),
  ),
  ...inRelations(
    ['before', 'after'],
    inCase(
      'gadu mēnesi nedēļu dienu stundu minūti sekundi milisekundi mikrosekundi',
      'gadus mēnešus nedēļas dienas stundas minūtes sekundes milisekundes mikrosekundes',
      ZERO,
    ),
  ),
  ...frames('pirms :time', 'pēc :time', ':time agrāk', ':time vēlāk'),
  ...nearby('tagad, šodien, vakar, rīt, aizvakar, parīt'),
  ...periodClauses('reizes|reizi|reizes', 'ar intervālu :interval', 'no :date', 'līdz :date'),
  list: [', ', ' un '],
  // As in PHP, `monthName` is in the locative, and a month in a pattern in the nominative.
  ...inflected(
    months(
      'janvārī februārī martā aprīlī maijā jūnijā jūlijā augustā septembrī oktobrī novembrī decembrī',
      'janv. febr. martā apr. maijā jūn. jūl. aug. sept. okt. nov. dec.',
    ),
    'months',
    inAnyPattern,
    'janvāris februāris marts aprīlis maijs jūnijs jūlijs augusts septembris oktobris novembris decembris',
  ),
  ...weekdays(DAYS, 'Sv. P. O. T. C. Pk. S.'),
  meridiem: ['priekšpusdiena', 'pēcpusdiena'],
  ...patterns('HH:mm', 'DD.MM.YYYY.', 'YYYY. [gada] D. MMMM', 'DD.MM.YYYY., LT', 'LL, LT'),
  ...calendar(
    '[šodien plkst.] LT',
    '[rīt plkst.] LT',
    nextWeek,
    '[vakar plkst.] LT',
    byWeekday('[pagājušo # plkst.] LT', ON_DAY),
  ),
  ...ISO_WEEKS,
});

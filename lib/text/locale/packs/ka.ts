// Georgian.
import {
  afterDay,
  articles,
  calendar,
  dayPeriods,
  definePack,
  frames,
  inflected,
  inRelations,
  MONDAY_WEEKS,
  months,
  names,
  nearby,
  oneOrOther,
  patterns,
  periodClauses,
  units,
  weekdays,
} from '../pack-tools';
import type { Translations } from '../translations';

const MONTHS =
  'იანვარი თებერვალი მარტი აპრილი მაისი ივნისი ივლისი აგვისტო სექტემბერი ოქტომბერი ნოემბერი დეკემბერი';
const DAYS = 'კვირა ორშაბათი სამშაბათი ოთხშაბათი ხუთშაბათი პარასკევი შაბათი';

const inDative = (list: string): string =>
  names(list)
    .map((name) => name.replace(/ი?$/, 'ს'))
    .join(' ');

/** The units down to the second in one case, with and without a count. */
function inCase(list: string): Translations {
  const [second] = names(list).slice(-1);
  return {
    ...units(`${list}, მილი${second}, მიკრო${second}`),
    ...articles(list.replace(second, 'რამდენიმე $&')),
  };
}

const withEnding = (ending: string): string =>
  'წლ, თვ, კვირ, დღ, საათ, წუთ, წამ'.replace(/[^, ]+/g, `$&${ending}`);

function ordinal(value: number): string {
  if (value < 2) return value === 1 ? '1-ლი' : String(value);
  // Georgian counts in scores. A number whose name is one word takes the prefix, and a compound the suffix.
  const step = [100, 20, 1].find((size) => size <= value) ?? 1;
  return value % step ? `${value}-ე` : `მე-${value}`;
}

definePack('ka', oneOrOther, {
  ...inCase('წელი, თვე, კვირა, დღე, საათი, წუთი, წამი'),
  ...inRelations(['ago', 'after'], inCase(withEnding('ის'))),
  ...inRelations(['before'], inCase(withEnding('ით'))),
  ...inRelations(['from_now'], inCase('წელიწადში, თვეში, კვირაში, დღეში, საათში, წუთში, წამში')),
  ...frames(':time წინ', ':time', ':time ადრე', ':time შემდეგ'),
  ...nearby('ახლა, დღეს, გუშინ, ხვალ'),
  ...periodClauses('#-ჯერ', 'ინტერვალით :interval', ':date-დან', ':date-მდე'),
  list: [', ', ' და '],
  // As in PHP, a month is in the nominative after its day, and in the dative elsewhere.
  ...inflected(months(inDative(MONTHS), 3), 'months', afterDay, MONTHS),
  ...inflected(
    weekdays(DAYS, 3, 2),
    'weekdays',
    (pieces) => pieces.some(({ source }) => source.trim() && source[0] !== 'd'),
    inDative(DAYS),
  ),
  meridiem: dayPeriods({ 0: 'ღამის', 4: 'დილის', 11: 'შუადღის', 16: 'საღამოს', 22: 'ღამის' }),
  ordinal,
  ...patterns('HH:mm', 'DD/MM/YYYY', 'D MMMM YYYY'),
  ...calendar(
    'დღეს, LT-ზე',
    'ხვალ, LT-ზე',
    ({ isSameWeek }) => `${isSameWeek ? '' : 'შემდეგ '}dddd, LT-ზე`,
    'გუშინ, LT-ზე',
    'წინა dddd, LT-ზე',
  ),
  ...MONDAY_WEEKS,
});

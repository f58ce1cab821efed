// Armenian.
import {
  afterDay,
  articles,
  belowTwo,
  calendar,
  dayPeriods,
  definePack,
  frames,
  inflected,
  MONDAY_WEEKS,
  months,
  nearby,
  patterns,
  periodClauses,
  shortUnits,
  units,
  weekdays,
} from '../pack-tools';

const MONTHS =
  'հունվար փետրվար մարտ ապրիլ մայիս հունիս հուլիս օգոստոս սեպտեմբեր հոկտեմբեր նոյեմբեր դեկտեմբեր';

definePack(
  'hy',
  belowTwo,
  {
    ...units('տարի, ամիս, շաբաթ, օր, ժամ, րոպե, վայրկյան, միլիվայրկյան, միկրովայրկյան'),
    ...shortUnits('#տ, #ամ, #շ, #օր, #ժ, #ր, #վրկ, #մվ, #մկվ'),
    ...articles('տարի, ամիս, շաբաթ, օր, ժամ, րոպե, մի քանի վայրկյան'),
    ...frames(':time առաջ', ':timeից', ':time առաջ', ':time հետո'),
    ...nearby('հիմա, այսօր, երեկ, վաղը'),
    ...periodClauses('անգամ', ':interval ընդմիջումով', ':date-ից', 'մինչև :date'),
    list: [', ', ' եւ '],
    ...inflected(
      months(MONTHS, 'հնվ փտր մրտ ապր մյս հնս հլս օգս սպտ հկտ նմբ դկտ'),
      'months',
      afterDay,
      MONTHS.replace(/\S+/g, '$&ի'),
    ),
    ...weekdays(
      'կիրակի երկուշաբթի երեքշաբթի չորեքշաբթի հինգշաբթի ուրբաթ շաբաթ',
      'կրկ երկ երք չրք հնգ ուրբ շբթ',
    ),
    meridiem: dayPeriods({ 0: 'գիշերվա', 4: 'առավոտվա', 12: 'ցերեկվա', 17: 'երեկոյան' }),
    ordinal: (value, period) =>
      /DDD|w/i.test(period) ? `${value}-${value === 1 ? 'ին' : 'րդ'}` : String(value),
    ...patterns('HH:mm', 'DD.MM.YYYY', 'D MMMM YYYY թ.', 'LL, LT'),
    ...calendar('այսօր LT', 'վաղը LT', 'dddd օրը ժամը LT', 'երեկ LT', 'անցած dddd օրը ժամը LT'),
    ...MONDAY_WEEKS,
  },
  { hy_AM: { from_now: ':time հետո' } },
);

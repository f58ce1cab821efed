// Dutch.
import {
  articles,
  calendar,
  definePack,
  every,
  frames,
  ISO_WEEKS,
  MONDAY_WEEKS,
  months,
  nearby,
  oneOrOther,
  patterns,
  periodClauses,
  shortUnits,
  typed,
  typedWeeks,
  units,
  weekdays,
} from '../pack-tools';

/** The small numbers, but for «eerste» and «achtste». */
const takesDe = (value: number): boolean => value < 20 && ![1, 8].includes(value);

definePack(
  'nl',
  oneOrOther,
  {
    ...units(
      'jaar, maand|maanden, week|weken, dag|dagen, uur, minuut|minuten, seconde|seconden, milliseconde|milliseconden, microseconde|microseconden',
    ),
    ...shortUnits('#j, #mnd, #w, #d, #u, #min, #s, ms, μs'),
    ...articles('een jaar, een maand, een week, een dag, een uur, een minuut, een paar seconden'),
    ...frames(':time geleden', 'over :time', ':time eerder', ':time later'),
    ...nearby('nu, vandaag, gisteren, morgen, eergisteren, overmorgen'),
    ...typed(
      'volgende|komende|aanstaande|a.s., vorige|afgelopen, middaguur|het middaguur|tussen de middag, middernacht, om, uur, op',
      ...typedWeeks('vorige week, deze week, volgende week'),
    ),
    ...periodClauses(
      'keer',
      every(
        (unit) => `${/jaar|uur/.test(unit) ? 'elk' : 'elke'} ${unit}`,
        (interval) => `elke ${interval}`,
      ),
      'van :date',
      'tot :date',
    ),
    list: [', ', ' en '],
    ...months(
      'januari februari maart april mei juni juli augustus september oktober november december',
      'jan. feb. mrt. apr. mei jun. jul. aug. sep. okt. nov. dec.',
    ),
    ...weekdays(
      'zondag maandag dinsdag woensdag donderdag vrijdag zaterdag',
      'zo. ma. di. wo. do. vr. za.',
      2,
    ),
    meridiem: ["'s ochtends", "'s middags"],
    ordinal: (value) => value + (takesDe(value) ? 'de' : 'ste'),
    ...patterns('HH:mm', 'DD-MM-YYYY', 'D MMMM YYYY', 'LL LT', 'dddd LLL'),
    ...calendar(
      '[vandaag om] LT',
      '[morgen om] LT',
      'dddd [om] LT',
      '[gisteren om] LT',
      '[afgelopen] dddd [om] LT',
    ),
    ...ISO_WEEKS,
  },
  { nl_BE: { formats: { L: 'DD/MM/YYYY' } }, nl_AW: MONDAY_WEEKS },
);

// Catalan.
import {
  articles,
  calendar,
  definePack,
  each,
  frames,
  inflected,
  ISO_WEEKS,
  months,
  names,
  nearby,
  patterns,
  periodClauses,
  rightAfterDay,
  shortUnits,
  spanish,
  units,
  weekdays,
} from '../pack-tools';

const MONTHS = 'gener febrer març abril maig juny juliol agost setembre octubre novembre desembre';
const SHORT_MONTHS = 'gen. febr. març abr. maig juny jul. ag. set. oct. nov. des.';

/** After its day, a month takes «de», which loses its vowel before another. */
function withPreposition(list: string): string {
  return names(list)
    .map((name) => (/^[ao]/.test(name) ? `d'${name}` : `de ${name}`))
    .join(', ');
}

const longMonths = inflected(months(MONTHS, SHORT_MONTHS), 'months', rightAfterDay, withPreposition(MONTHS));

definePack('ca', spanish, {
  ...units(
    'any|anys, mes|mesos, setmana|setmanes, dia|dies, hora|hores, minut|minuts, segon|segons, mil·lisegon|mil·lisegons, microsegon|microsegons',
  ),
  ...shortUnits(', , , d, h, min, s, ms, µs'),
  ...articles('un any, un mes, una setmana, un dia, una hora, un minut, uns segons'),
  ...frames('fa :time', "d'aquí a :time", ':time abans', ':time després'),
  ...nearby("ara mateix, avui, ahir, demà, abans d'ahir, demà passat"),
  ...periodClauses('cop|cops', each('cada'), 'de :date', 'fins a :date'),
  list: [', ', ' i '],
  ...inflected(longMonths, 'months_short', rightAfterDay, withPreposition(SHORT_MONTHS)),
  ...weekdays(
    'diumenge dilluns dimarts dimecres dijous divendres dissabte',
    'dg. dl. dt. dc. dj. dv. ds.',
    'dg dl dt dc dj dv ds',
  ),
  meridiem: ['a. m.', 'p. m.'],
  ordinal: (value, period) => value + (/w/i.test(period) ? 'a' : ('èrnrt'[value] ?? 'è')),
  ...patterns('H:mm', 'DD/MM/YYYY', 'D MMMM [de] YYYY', 'LL [a les] LT', 'dddd LLL'),
  ...calendar(
    '[avui a les] LT',
    '[demà a les] LT',
    'dddd [a les] LT',
    '[ahir a les] LT',
    '[el] dddd [passat a les] LT',
  ),
  ...ISO_WEEKS,
});

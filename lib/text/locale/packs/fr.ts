// French.
import {
  articles,
  calendar,
  definePack,
  every,
  frames,
  french,
  ISO_WEEKS,
  months,
  nearby,
  patterns,
  periodClauses,
  shortUnits,
  SUNDAY_WEEKS,
  typed,
  units,
  week,
  weekdays,
} from '../pack-tools';

/** «Tous» agrees with the first unit. */
function everyOne(interval: string): string {
  return `${/^[\d. ]*(?:an|mois|jour)/.test(interval) ? 'tous' : 'toutes'} les ${interval}`;
}

/** «Tous les» cannot stand before a count of one. */
function everySeveral(interval: string): string {
  return interval.startsWith('1 ') ? `à ${interval} d'intervalle` : everyOne(interval);
}

function ordinal(value: number, period: string): string {
  if (value === 1) return /w/i.test(period) ? '1re' : '1er';
  return period === 'D' ? String(value) : `${value}e`;
}

definePack(
  'fr',
  french,
  {
    ...units(
      'an|ans, mois, semaine|semaines, jour|jours, heure|heures, minute|minutes, seconde|secondes, milliseconde|millisecondes, microseconde|microsecondes',
    ),
    ...shortUnits(', , sem., j, h, min, s, #ms, #µs'),
    ...articles(
      'un an, un mois, une semaine, un jour, une heure, une minute, quelques secondes, une milliseconde, une microseconde',
    ),
    ...frames('il y a :time', 'dans :time', ':time avant', ':time après'),
    ...nearby("à l'instant, aujourd'hui, hier, demain, avant-hier, après-demain"),
    ...typed('prochain, dernier|passé, midi, minuit, à|vers, heures|heure, du'),
    ...periodClauses(
      'fois',
      every((unit) => everyOne(unit.replace(/s?$/, 's')), everySeveral),
      'de :date',
      'à :date',
    ),
    list: [', ', ' et '],
    ...months(
      'janvier février mars avril mai juin juillet août septembre octobre novembre décembre',
      'janv. févr. mars avr. mai juin juil. août sept. oct. nov. déc.',
    ),
    ...weekdays(
      'dimanche lundi mardi mercredi jeudi vendredi samedi',
      'dim. lun. mar. mer. jeu. ven. sam.',
      2,
    ),
    ordinal,
    ...patterns('HH:mm', 'DD/MM/YYYY', 'D MMMM YYYY', 'LL LT', 'dddd LLL'),
    ...calendar('[Aujourd’hui à] LT', '[Demain à] LT', 'dddd [à] LT', '[Hier à] LT', 'dddd [dernier à] LT'),
    ...ISO_WEEKS,
  },
  {
    fr_BE: {},
    fr_CA: { formats: { L: 'YYYY-MM-DD' }, ...SUNDAY_WEEKS },
    'fr_CH fr_LU': { formats: { L: 'DD.MM.YYYY' } },
    'fr_DJ fr_DZ fr_MA fr_SY': week(6, 4),
  },
);

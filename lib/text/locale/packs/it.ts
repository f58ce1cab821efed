// Italian.
import {
  articles,
  calendar,
  definePack,
  each,
  frames,
  ISO_WEEKS,
  months,
  nearby,
  patterns,
  periodClauses,
  shortUnits,
  spanish,
  typed,
  units,
  weekdays,
} from '../pack-tools';

definePack(
  'it',
  spanish,
  {
    ...units(
      'anno|anni, mese|mesi, settimana|settimane, giorno|giorni, ora|ore, minuto|minuti, secondo|secondi, millisecondo|millisecondi, microsecondo|microsecondi',
    ),
    ...shortUnits(', , set., g|gg, h, min., sec., #ms, #µs'),
    ...articles(
      "un anno, un mese, una settimana, un giorno, un'ora, un minuto, alcuni secondi, un millisecondo, un microsecondo",
    ),
    ...frames(
      ':time fa',
      (time) => `${/^\d/.test(time) ? 'tra' : 'in'} ${time}`,
      ':time prima',
      ':time dopo',
    ),
    ...nearby("proprio ora, Oggi, ieri, domani, l'altro ieri, dopodomani"),
    ...typed('prossimo|prossima, scorso|scorsa, mezzogiorno, mezzanotte, alle|alle ore, , a|lo|la'),
    ...periodClauses('una volta|# volte', each('ogni'), 'dal :date', 'al :date'),
    list: [', ', ' e '],
    ...months(
      'gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre dicembre',
      3,
    ),
    ...weekdays('domenica lunedì martedì mercoledì giovedì venerdì sabato', 3, 2),
    ordinal: ':numberº',
    ...patterns('HH:mm', 'DD/MM/YYYY', 'D MMMM YYYY', 'LL LT', 'dddd LLL'),
    ...calendar(
      '[Oggi alle] LT',
      '[Domani alle] LT',
      'dddd [alle] LT',
      '[Ieri alle] LT',
      ({ dayOfWeek }) => `[${dayOfWeek === 0 ? 'la scorsa' : 'lo scorso'}] dddd [alle] LT`,
    ),
    ...ISO_WEEKS,
  },
  { it_CH: { formats: { L: 'DD.MM.YYYY' } } },
);

// German.
import {
  articles,
  calendar,
  definePack,
  every,
  frames,
  inRelations,
  ISO_WEEKS,
  months,
  names,
  nearby,
  oneOrOther,
  patterns,
  periodClauses,
  shortUnits,
  typed,
  typedPeriod,
  typedWeekdays,
  typedWeeks,
  units,
  weekdays,
} from '../pack-tools';

const LATER_MONTHS = 'Februar März April Mai Juni Juli August September Oktober November Dezember';
const ONE_OF_EACH: Readonly<Record<string, string>> = { Jahr: 'jedes', Monat: 'jeden', Tag: 'jeden' };

definePack(
  'de',
  oneOrOther,
  {
    ...units(
      'Jahr|Jahre, Monat|Monate, Woche|Wochen, Tag|Tage, Stunde|Stunden, Minute|Minuten, Sekunde|Sekunden, Millisekunde|Millisekunden, Mikrosekunde|Mikrosekunden',
    ),
    ...shortUnits('J., Mon., Wo., Tg., Std., Min., Sek., #ms, #µs'),
    ...articles(
      'ein Jahr, ein Monat, eine Woche, ein Tag, eine Stunde, eine Minute, ein paar Sekunden, eine Millisekunde, eine Mikrosekunde',
    ),
    ...inRelations(['ago', 'from_now'], units('Jahr|Jahren, Monat|Monaten, , Tag|Tagen')),
    ...frames('vor :time', 'in :time', ':time zuvor', ':time später'),
    ...nearby('Gerade eben, heute, Gestern, Morgen, Vorgestern, Übermorgen'),
    ...typed(
      'nächsten|nächster|nächste|kommenden|kommender, letzten|letzter|letzte|vergangenen|vergangener|vorigen|voriger, Mittag|mittags, Mitternacht, um|gegen, Uhr, am|der|zu',
      ...typedWeeks('letzte Woche|vorige Woche, diese Woche, nächste Woche|kommende Woche'),
      ...typedWeekdays(', , , , , , Sonnabend'),
      ...typedPeriod('früh', 1, 11),
      ...typedPeriod('Vormittag|vormittags', 7, 11),
      ...typedPeriod('Nachmittag|nachmittags', 12, 18),
      ...typedPeriod('Abend|abends', 17, 23),
    ),
    ...periodClauses(
      'einmal|#-mal',
      every(
        (unit) => `${ONE_OF_EACH[unit] ?? 'jede'} ${unit}`,
        (interval) => `alle ${interval}`,
      ),
      'vom :date',
      'bis :date',
    ),
    list: [', ', ' und '],
    ...months(`Januar ${LATER_MONTHS}`, 3),
    ...weekdays(
      'Sonntag Montag Dienstag Mittwoch Donnerstag Freitag Samstag',
      'So. Mo. Di. Mi. Do. Fr. Sa.',
      2,
    ),
    ordinal: ':number.',
    ...patterns('HH:mm', 'DD.MM.YYYY', 'D. MMMM YYYY'),
    ...calendar(
      '[heute um] LT [Uhr]',
      '[morgen um] LT [Uhr]',
      'dddd [um] LT [Uhr]',
      '[gestern um] LT [Uhr]',
      '[letzten] dddd [um] LT [Uhr]',
    ),
    ...ISO_WEEKS,
  },
  {
    de_AT: months(`Jänner ${LATER_MONTHS}`, 3),
    de_CH: { weekdays_short: names('So Mo Di Mi Do Fr Sa') },
    'de_BE de_LU': { formats: { L: 'YYYY-MM-DD' } },
  },
);

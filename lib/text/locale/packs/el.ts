// Greek.
import {
  articles,
  calendar,
  definePack,
  frames,
  inflected,
  inRelations,
  ISO_WEEKS,
  MONDAY_WEEKS,
  months,
  nearby,
  oneOrOther,
  patterns,
  periodClauses,
  rightAfterDay,
  shortUnits,
  units,
  weekdays,
} from '../pack-tools';
import type { CalendarFormat } from '../translations';

/** The article before a time is singular for one o'clock. */
function at(day: string): CalendarFormat {
  return ({ hour, dayOfWeek }) =>
    `${day.replace('#', dayOfWeek === 6 ? 'το προηγούμενο' : 'την προηγούμενη')} ${hour % 12 === 1 ? 'στη' : 'στις'} LT`;
}

definePack(
  'el',
  oneOrOther,
  {
    ...units(
      'χρόνος|χρόνια, μήνας|μήνες, εβδομάδα|εβδομάδες, μέρα|μέρες, ώρα|ώρες, λεπτό|λεπτά, δευτερόλεπτο|δευτερόλεπτα, χιλιοστό του δευτερολέπτου|χιλιοστά του δευτερολέπτου, μικροδευτερόλεπτο|μικροδευτερόλεπτα',
    ),
    ...shortUnits('χρ., μήν., εβδ., μέρ., , λεπ., δευ., ms, µs'),
    ...articles('ένας χρόνος, ένας μήνας, μια εβδομάδα, μία μέρα, μία ώρα, ένα λεπτό, λίγα δευτερόλεπτα'),
    ...inRelations(['ago', 'from_now'], units('χρόνο|χρόνια, μήνα|μήνες'), articles('έναν χρόνο, έναν μήνα')),
    ...frames('πριν :time', 'σε :time', ':time πριν', ':time μετά'),
    ...nearby('τώρα, Σήμερα, χθες, αύριο'),
    ...periodClauses('μία φορά|# φορές', 'με βήμα :interval', 'από :date', 'έως :date'),
    list: [', ', ' και '],
    ...inflected(
      months(
        'Ιανουάριος Φεβρουάριος Μάρτιος Απρίλιος Μάιος Ιούνιος Ιούλιος Αύγουστος Σεπτέμβριος Οκτώβριος Νοέμβριος Δεκέμβριος',
        'Ιαν Φεβ Μαρ Απρ Μαϊ Ιουν Ιουλ Αυγ Σεπ Οκτ Νοε Δεκ',
      ),
      'months',
      rightAfterDay,
      'Ιανουαρίου Φεβρουαρίου Μαρτίου Απριλίου Μαΐου Ιουνίου Ιουλίου Αυγούστου Σεπτεμβρίου Οκτωβρίου Νοεμβρίου Δεκεμβρίου',
    ),
    ...weekdays(
      'Κυριακή Δευτέρα Τρίτη Τετάρτη Πέμπτη Παρασκευή Σάββατο',
      'Κυρ Δευ Τρι Τετ Πεμ Παρ Σαβ',
      'Κυ Δε Τρ Τε Πε Πα Σα',
    ),
    meridiem: ['ΠΜ', 'ΜΜ'],
    ordinal: ':numberη',
    ...patterns('h:mm A', 'DD/MM/YYYY', 'D MMMM YYYY'),
    ...calendar(at('Σήμερα'), at('Αύριο'), at('dddd'), at('Χθες'), at('# dddd')),
    ...ISO_WEEKS,
  },
  { el_CY: MONDAY_WEEKS },
);

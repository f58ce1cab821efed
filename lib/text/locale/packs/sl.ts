// Slovene.
import {
  afterDottedDay,
  byWeekday,
  calendar,
  definePack,
  frames,
  inflected,
  inRelations,
  MONDAY_WEEKS,
  months,
  nearby,
  patterns,
  periodClauses,
  shortUnits,
  slovene,
  units,
  weekdays,
} from '../pack-tools';

definePack('sl', slovene, {
  ...units(
    'leto|leti|leta|let, mesec|meseca|mesece|mesecev, teden|tedna|tedne|tednov, dan|dni, ura|uri|ure|ur, minuta|minuti|minute|minut, sekunda|sekundi|sekunde|sekund, milisekunda|milisekundi|milisekunde|milisekund, mikrosekunda|mikrosekundi|mikrosekunde|mikrosekund',
  ),
  ...shortUnits(', mes., ted., , h, min., s, ms, µs'),
  a_second: 'nekaj sekund',
  ...inRelations(
    ['ago'],
    units(
      'letom|letoma|leti, mesecem|mesecema|meseci, tednom|tednoma|tedni, dnem|dnevoma|dnevi, uro|urama|urami, minuto|minutama|minutami, sekundo|sekundama|sekundami, milisekundo|milisekundama|milisekundami, mikrosekundo|mikrosekundama|mikrosekundami',
    ),
    { a_second: 'nekaj sekundami' },
  ),
  ...inRelations(
    ['from_now'],
    units(
      ', , , dan|dneva|dni, uro|uri|ure|ur, minuto|minuti|minute|minut, sekundo|sekundi|sekunde|sekund, milisekundo|milisekundi|milisekunde|milisekund, mikrosekundo|mikrosekundi|mikrosekunde|mikrosekund',
    ),
  ),
  ...frames('pred :time', 'čez :time', ':time prej', ':time kasneje'),
  ...nearby('ravnokar, danes, včeraj, jutri, predvčerajšnjim, pojutrišnjem'),
  ...periodClauses('{1}enkrat|#-krat', 'z razmikom :interval', 'od :date', 'do :date'),
  list: [', ', ' in '],
  ...inflected(
    months('januar februar marec april maj junij julij avgust september oktober november december', 3),
    'months',
    afterDottedDay,
    'januarja februarja marca aprila maja junija julija avgusta septembra oktobra novembra decembra',
  ),
  ...weekdays('nedelja ponedeljek torek sreda četrtek petek sobota', 3, 2),
  meridiem: ['dopoldan', 'popoldan'],
  ...patterns('H:mm', 'DD.MM.YYYY', 'D. MMMM YYYY'),
  ...calendar(
    '[danes ob] LT',
    '[jutri ob] LT',
    'dddd [ob] LT',
    '[včeraj ob] LT',
    byWeekday(
      '[# ob] LT',
      'preteklo nedeljo, pretekli ponedeljek, pretekli torek, preteklo sredo, pretekli četrtek, pretekli petek, preteklo soboto',
    ),
  ),
  ...MONDAY_WEEKS,
});

// Slovak.
import {
  afterDottedDay,
  articles,
  byWeekday,
  calendar,
  czech,
  definePack,
  frames,
  inflected,
  inRelations,
  ISO_WEEKS,
  months,
  nearby,
  patterns,
  periodClauses,
  shortUnits,
  units,
  weekdays,
} from '../pack-tools';

definePack('sk', czech, {
  ...units(
    'rok|roky|roka|rokov, mesiac|mesiace|mesiaca|mesiacov, týždeň|týždne|týždňa|týždňov, deň|dni|dňa|dní, hodina|hodiny|hodiny|hodín, minúta|minúty|minúty|minút, sekunda|sekundy|sekundy|sekúnd, milisekunda|milisekundy|milisekundy|milisekúnd, mikrosekunda|mikrosekundy|mikrosekundy|mikrosekúnd',
  ),
  ...shortUnits('r, m, t, d, h, min, s, ms, µs'),
  ...articles('rok, mesiac, týždeň, deň, hodina, minúta, sekunda, milisekunda, mikrosekunda'),
  ...inRelations(
    ['ago'],
    units(
      'rokom|rokmi, mesiacom|mesiacmi, týždňom|týždňami, dňom|dňami, hodinou|hodinami, minútou|minútami, sekundou|sekundami, milisekundou|milisekundami, mikrosekundou|mikrosekundami',
    ),
    articles('rokom, mesiacom, týždňom, dňom, hodinou, minútou, sekundou, milisekundou, mikrosekundou'),
  ),
  ...inRelations(
    ['from_now', 'before', 'after'],
    units(
      ', , , , hodinu|hodiny|hodiny|hodín, minútu|minúty|minúty|minút, sekundu|sekundy|sekundy|sekúnd, milisekundu|milisekundy|milisekundy|milisekúnd, mikrosekundu|mikrosekundy|mikrosekundy|mikrosekúnd',
    ),
  ),
  ...inRelations(['from_now'], articles(', , , , hodinu, minútu, sekundu, milisekundu, mikrosekundu')),
  ...frames('pred :time', 'o :time', ':time pred', ':time po'),
  ...nearby('teraz, dnes, včera, zajtra'),
  ...periodClauses('raz|#-krát', 's intervalom :interval', 'od :date', 'do :date'),
  list: [', ', ' a '],
  ...inflected(
    months('január február marec apríl máj jún júl august september október november december', 3),
    'months',
    afterDottedDay,
    'januára februára marca apríla mája júna júla augusta septembra októbra novembra decembra',
  ),
  ...weekdays('nedeľa pondelok utorok streda štvrtok piatok sobota', 3, 2),
  meridiem: ['dopoludnia', 'popoludní'],
  ...patterns('HH:mm', 'DD.MM.YYYY', 'DD. MMMM YYYY', 'D. M. LT', 'dddd D. MMMM YYYY LT'),
  ...calendar(
    '[dnes o] LT',
    '[zajtra o] LT',
    'dddd [o] LT',
    '[včera o] LT',
    byWeekday('[minul#] dddd [o] LT', 'á ý ý á ý ý á'),
  ),
  ...ISO_WEEKS,
});

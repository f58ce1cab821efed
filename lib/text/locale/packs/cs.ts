// Czech.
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

definePack('cs', czech, {
  ...units(
    'rok|roky|roku|let, měsíc|měsíce|měsíce|měsíců, týden|týdny|týdne|týdnů, den|dny|dne|dní, hodina|hodiny|hodiny|hodin, minuta|minuty|minuty|minut, sekunda|sekundy|sekundy|sekund, milisekunda|milisekundy|milisekundy|milisekund, mikrosekunda|mikrosekundy|mikrosekundy|mikrosekund',
  ),
  ...shortUnits('rok|roky|roku|let, měs., týd., den|dny|dne|dní, hod., min., sek., ms, µs'),
  ...articles('rok, měsíc, týden, den, hodina, minuta, pár sekund'),
  ...inRelations(
    ['ago', 'before'],
    units(
      'rokem|roky|roku|lety, měsícem|měsíci, týdnem|týdny, dnem|dny, hodinou|hodinami, minutou|minutami, sekundou|sekundami, milisekundou|milisekundami, mikrosekundou|mikrosekundami',
    ),
    shortUnits('rok.|rok.|rok.|let., , , dnem|dny'),
    articles('rokem, měsícem, týdnem, dnem, hodinou, minutou, pár sekundami'),
  ),
  ...inRelations(
    ['from_now', 'after'],
    units(
      ', , , , hodinu|hodiny|hodiny|hodin, minutu|minuty|minuty|minut, sekundu|sekundy|sekundy|sekund, milisekundu|milisekundy|milisekundy|milisekund, mikrosekundu|mikrosekundy|mikrosekundy|mikrosekund',
    ),
    articles(', , , , hodinu, minutu'),
  ),
  ...frames('před :time', 'za :time', 'před :time', 'za :time'),
  ...nearby('nyní, dnes, včera, zítra'),
  ...periodClauses('jednou|#krát', 's intervalem :interval', 'od :date', 'do :date'),
  list: [', ', ' a '],
  ...inflected(
    months(
      'leden únor březen duben květen červen červenec srpen září říjen listopad prosinec',
      'led úno bře dub kvě čvn čvc srp zář říj lis pro',
    ),
    'months',
    afterDottedDay,
    'ledna února března dubna května června července srpna září října listopadu prosince',
  ),
  ...weekdays('neděle pondělí úterý středa čtvrtek pátek sobota', 3, 2),
  meridiem: ['dopoledne', 'odpoledne'],
  ...patterns('HH:mm', 'DD. MM. YYYY', 'D. MMMM YYYY', 'LL LT', 'dddd LLL'),
  ...calendar(
    '[dnes v] LT',
    '[zítra v] LT',
    byWeekday('[# v] LT', 'v neděli, v pondělí, v úterý, ve středu, ve čtvrtek, v pátek, v sobotu'),
    '[včera v] LT',
    byWeekday(
      '[# v] LT',
      'minulou neděli, minulé pondělí, minulé úterý, minulou středu, minulý čtvrtek, minulý pátek, minulou sobotu',
    ),
  ),
  ...ISO_WEEKS,
});

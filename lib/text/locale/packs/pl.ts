// Polish.
import {
  afterDottedDay,
  articles,
  byWeekday,
  calendar,
  definePack,
  frames,
  inflected,
  inRelations,
  ISO_WEEKS,
  months,
  nearby,
  patterns,
  periodClauses,
  polish,
  shortUnits,
  typed,
  typedWeekdays,
  units,
  weekdays,
} from '../pack-tools';

definePack('pl', polish, {
  ...units(
    'rok|lata|lat|roku, miesiąc|miesiące|miesięcy|miesiąca, tydzień|tygodnie|tygodni|tygodnia, dzień|dni|dni|dnia, godzina|godziny|godzin|godziny, minuta|minuty|minut|minuty, sekunda|sekundy|sekund|sekundy, milisekunda|milisekundy|milisekund|milisekundy, mikrosekunda|mikrosekundy|mikrosekund|mikrosekundy',
  ),
  ...shortUnits('r|l, mies., tyg., d, godz., min, sek., ms, μs'),
  ...articles('rok, miesiąc, tydzień, dzień, godzina, minuta, kilka sekund'),
  ...inRelations(
    ['from_now'],
    units(
      ', , , , godzinę|godziny|godzin|godziny, minutę|minuty|minut|minuty, sekundę|sekundy|sekund|sekundy',
    ),
    articles(', , , , godzinę, minutę'),
  ),
  ...frames(':time temu', 'za :time', ':time przed', ':time po'),
  ...nearby('teraz, Dziś, wczoraj, jutro, przedwczoraj, pojutrze'),
  ...typed(
    'następny|następna|następną|przyszły|przyszła|przyszłą|najbliższy|najbliższa|najbliższą, zeszły|zeszła|zeszłą|ostatni|ostatnia|ostatnią|ubiegły|ubiegła|ubiegłą|poprzedni|poprzednia|poprzednią, południe|w południe, północ|północy, o|godzinie|godzina, , w|we|dnia',
    ...typedWeekdays('niedzielę, , , środę, , , sobotę'),
  ),
  // «Co» takes the accusative.
  ...periodClauses(
    'raz|# razy',
    (interval) => `co ${interval.replace(/(?<=\b1 \S+)a\b/g, 'ę').replace(/^1 (?=\D+$)/, '')}`,
    'od :date',
    'do :date',
  ),
  list: [', ', ' i '],
  ...inflected(
    months(
      'styczeń luty marzec kwiecień maj czerwiec lipiec sierpień wrzesień październik listopad grudzień',
      3,
    ),
    'months',
    afterDottedDay,
    'stycznia lutego marca kwietnia maja czerwca lipca sierpnia września października listopada grudnia',
  ),
  ...weekdays(
    'niedziela poniedziałek wtorek środa czwartek piątek sobota',
    'ndz pon wt śr czw pt sob',
    'Nd Pn Wt Śr Cz Pt So',
  ),
  meridiem: ['przed południem', 'po południu'],
  ordinal: ':number.',
  ...patterns('HH:mm', 'DD.MM.YYYY', 'D MMMM YYYY'),
  ...calendar(
    '[Dziś o] LT',
    '[Jutro o] LT',
    byWeekday('[# o] LT', 'W niedzielę, W poniedziałek, We wtorek, W środę, W czwartek, W piątek, W sobotę'),
    '[Wczoraj o] LT',
    byWeekday(
      '[W # o] LT',
      'zeszłą niedzielę, zeszły poniedziałek, zeszły wtorek, zeszłą środę, zeszły czwartek, zeszły piątek, zeszłą sobotę',
    ),
  ),
  ...ISO_WEEKS,
});

// Lithuanian.
import {
  afterDay,
  calendar,
  definePack,
  frames,
  inAnyPattern,
  inflected,
  inRelations,
  ISO_WEEKS,
  lastWord,
  lithuanian,
  months,
  nearby,
  patterns,
  periodClauses,
  placesIn,
  shortUnits,
  units,
  weekdays,
} from '../pack-tools';
import { type Inflects, isDayToken } from '../translations';

const DAYS = 'sekmadienis pirmadienis antradienis trečiadienis ketvirtadienis penktadienis šeštadienis';

/** Lithuanian also puts the month first, and it stays in the genitive there. */
const beforeDay: Inflects = (pieces) =>
  placesIn(pieces).some(
    ({ token, previous, gap }) =>
      previous === 'MMMM' && isDayToken(token) && gap.length > 0 && !lastWord(gap),
  );

definePack('lt', lithuanian, {
  ...units(
    'metai|metai|metų, mėnuo|mėnesiai|mėnesio|mėnesių, savaitė|savaitės|savaitės|savaičių, diena|dienos|dienos|dienų, valanda|valandos|valandos|valandų, minutė|minutės|minutės|minučių, sekundė|sekundės|sekundės|sekundžių, milisekundė|milisekundės|milisekundės|milisekundžių, mikrosekundė|mikrosekundės|mikrosekundės|mikrosekundžių',
  ),
  ...shortUnits('m., mėn., sav., d., val., min., sek., ms, µs'),
  ...inRelations(
    ['ago', 'before'],
    units(
      'metus|metus|metų, mėnesį|mėnesius|mėnesio|mėnesių, savaitę|savaites|savaitės|savaičių, dieną|dienas|dienos|dienų, valandą|valandas|valandos|valandų, minutę|minutes|minutės|minučių, sekundę|sekundes|sekundės|sekundžių, milisekundę|milisekundes|milisekundės|milisekundžių, mikrosekundę|mikrosekundes|mikrosekundės|mikrosekundžių',
    ),
  ),
  ...inRelations(
    ['after'],
    units(
      'metų, mėnesio|mėnesių, savaitės|savaičių, dienos|dienų, valandos|valandų, minutės|minučių, sekundės|sekundžių, milisekundės|milisekundžių, mikrosekundės|mikrosekundžių',
    ),
  ),
  // PHP's «už» for `before` means a time to come.
  ...frames('prieš :time', ':time nuo dabar', 'prieš :time', 'po :time'),
  ...nearby('ką tik, Šiandien, vakar, rytoj, užvakar, poryt'),
  ...periodClauses(
    '{1}kartą|# kartą|# kartus|# karto|# kartų',
    'intervalu :interval',
    'nuo :date',
    'iki :date',
  ),
  list: [', ', ' ir '],
  ...inflected(
    months(
      'sausis vasaris kovas balandis gegužė birželis liepa rugpjūtis rugsėjis spalis lapkritis gruodis',
      'sau vas kov bal geg bir lie rgp rgs spa lap gru',
    ),
    'months',
    (pieces) => afterDay(pieces) || beforeDay(pieces),
    'sausio vasario kovo balandžio gegužės birželio liepos rugpjūčio rugsėjo spalio lapkričio gruodžio',
  ),
  ...inflected(weekdays(DAYS, 3, 2), 'weekdays', inAnyPattern, DAYS.replace(/is\b/g, 'į')),
  meridiem: ['priešpiet', 'popiet'],
  ordinal: (value) => `${value}-${value === 0 ? 'is' : value === 3 ? 'ias' : 'as'}`,
  ...patterns('HH:mm', 'YYYY-MM-DD', 'MMMM DD, YYYY', 'DD MMM LT', 'LL LT'),
  ...calendar('[Šiandien] LT', '[Rytoj] LT', 'dddd LT', '[Vakar] LT', '[Paskutinį] dddd LT'),
  ...ISO_WEEKS,
});

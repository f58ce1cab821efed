// Finnish.
import {
  calendar,
  definePack,
  frames,
  inflected,
  inRelations,
  ISO_WEEKS,
  months,
  nearby,
  oneOrOther,
  periodClauses,
  shortUnits,
  units,
  weekdays,
} from '../pack-tools';
import type { Inflects } from '../translations';

const STEMS = 'tammi helmi maalis huhti touko kesä heinä elo syys loka marras joulu';
const withEnding = (ending: string): string => STEMS.replace(/\S+/g, `$&${ending}`);

/** As in PHP, only the macros have a month in the partitive. Empty brackets mark the place. */
const DATE = 'D. MMMM[] YYYY';

const isMarked: Inflects = (pieces) =>
  pieces.some(({ source }, index) => source === 'MMMM' && pieces[index + 1]?.source === '[]');

definePack('fi', oneOrOther, {
  ...units(
    'vuosi|vuotta, kuukausi|kuukautta, viikko|viikkoa, päivä|päivää, tunti|tuntia, minuutti|minuuttia, sekunti|sekuntia, millisekunti|millisekuntia, mikrosekunti|mikrosekuntia',
  ),
  ...shortUnits('v, kk, vk, pv, t, min, s, ms, µs'),
  a_second: 'muutama sekunti',
  ...inRelations(
    ['from_now'],
    units('vuoden, kuukauden, viikon, päivän, tunnin, minuutin, sekunnin, millisekunnin, mikrosekunnin'),
    { a_second: 'muutaman sekunnin' },
  ),
  ...frames(':time sitten', ':time päästä', ':time ennen', ':time sen jälkeen'),
  ...nearby('nyt, tänään, eilen, huomenna'),
  ...periodClauses('kerran|# kertaa', 'aikavälillä :interval', 'alkaen :date', 'päättyen :date'),
  list: [', ', ' ja '],
  ...inflected(months(withEnding('kuu'), STEMS), 'months', isMarked, withEnding('kuuta')),
  ...weekdays('sunnuntai maanantai tiistai keskiviikko torstai perjantai lauantai', 2),
  meridiem: ['aamupäivä', 'iltapäivä'],
  formats: {
    LT: 'HH.mm',
    LTS: 'HH.mm:ss',
    L: 'D.M.YYYY',
    LL: `dddd ${DATE}`,
    LLL: 'D.MM. HH.mm',
    LLLL: `${DATE} HH.mm`,
    llll: 'D. MMM YY HH.mm',
  },
  ...calendar(
    '[tänään klo] LT',
    '[huomenna klo] LT',
    'dddd[na klo] LT',
    '[eilen klo] LT',
    '[viime] dddd[na klo] LT',
  ),
  ...ISO_WEEKS,
});

// Turkish.
import {
  articles,
  calendar,
  definePack,
  endingByLastWord,
  frames,
  MONDAY_WEEKS,
  months,
  nearby,
  oneOrOther,
  patterns,
  periodClauses,
  shortUnits,
  units,
  weekdays,
} from '../pack-tools';

const ending = endingByLastWord(
  'inci nci üncü üncü inci ncı nci inci uncu',
  'üncü uncu nci uncu ıncı nci ıncı inci inci ıncı',
);

definePack('tr', oneOrOther, {
  ...units('yıl, ay, hafta, gün, saat, dakika, saniye, milisaniye, mikrosaniye'),
  ...shortUnits('#y, #ay, #h, #g, #sa, #dk, #sn, msn, μsn'),
  ...articles('bir yıl, bir ay, bir hafta, bir gün, bir saat, bir dakika, birkaç saniye'),
  ...frames(':time önce', ':time sonra', ':time önce', ':time sonra'),
  ...nearby('şimdi, bugün, dün, yarın, evvelsi gün, öbür gün'),
  ...periodClauses('kez', ':interval arayla', ':date tarihinden', ':date tarihine kadar'),
  list: [', ', ' ve '],
  ...months('Ocak Şubat Mart Nisan Mayıs Haziran Temmuz Ağustos Eylül Ekim Kasım Aralık', 3),
  ...weekdays(
    'Pazar Pazartesi Salı Çarşamba Perşembe Cuma Cumartesi',
    'Paz Pts Sal Çar Per Cum Cts',
    'Pz Pt Sa Ça Pe Cu Ct',
  ),
  meridiem: ['ÖÖ', 'ÖS'],
  ordinal: (value, period) =>
    /^d$/i.test(period) ? String(value) : `${value}'${value ? ending(value) : 'ıncı'}`,
  ...patterns('HH:mm', 'DD.MM.YYYY', 'D MMMM YYYY'),
  ...calendar(
    '[bugün saat] LT',
    '[yarın saat] LT',
    '[gelecek] dddd [saat] LT',
    '[dün] LT',
    '[geçen] dddd [saat] LT',
  ),
  ...MONDAY_WEEKS,
});

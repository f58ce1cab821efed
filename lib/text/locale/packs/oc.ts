// Occitan.
import {
  articles,
  calendar,
  definePack,
  each,
  frames,
  inflected,
  ISO_WEEKS,
  months,
  nearby,
  oneOrOther,
  patterns,
  periodClauses,
  rightAfterDay,
  units,
  weekdays,
} from '../pack-tools';

function ordinal(value: number, period: string): string {
  return value + (value === 1 ? 'èr' : value === 2 ? 'nd' : 'en') + (/w/i.test(period) ? 'a' : '');
}

definePack('oc', oneOrOther, {
  ...units(
    'an|ans, mes|meses, setmana|setmanas, jorn|jorns, ora|oras, minuta|minutas, segonda|segondas, millisegonda|millisegondas, microsegonda|microsegondas',
  ),
  ...articles('un an, un mes, una setmana, un jorn, una ora, una minuta, una segonda'),
  ...frames('fa :time', "d'aquí :time", ':time abans', ':time aprèp'),
  ...nearby('ara meteis, Uèi, ièr, deman, ièr delà, deman passat'),
  ...periodClauses('còp|còps', each('cada'), 'de :date', 'fins a :date'),
  list: [', ', ' e '],
  ...inflected(
    months(
      'genièr febrièr març abrial mai junh julh agost setembre octòbre novembre decembre',
      'gen. feb. març abr. mai junh julh ago. sep. oct. nov. dec.',
    ),
    'months',
    rightAfterDay,
    "de genièr, de febrièr, de març, d'abrial, de mai, de junh, de julhet, d'agost, de setembre, d’octòbre, de novembre, de decembre",
  ),
  ...weekdays('dimenge diluns dimars dimècres dijòus divendres dissabte', 'dg dl dm dc dj dv ds'),
  ordinal,
  ...patterns('H:mm', 'DD/MM/YYYY', 'D MMMM [de] YYYY', 'LL [a] LT', 'dddd LLL'),
  ...calendar('[Uèi a] LT', '[Deman a] LT', 'dddd [a] LT', '[Ièr a] LT', 'dddd [passat a] LT'),
  ...ISO_WEEKS,
});

// Spanish.
import {
  articles,
  calendar,
  definePack,
  each,
  frames,
  ISO_WEEKS,
  MONDAY_WEEKS,
  months,
  nearby,
  patterns,
  periodClauses,
  shortUnits,
  spanish,
  SUNDAY_WEEKS,
  typed,
  typedPeriod,
  units,
  week,
  weekdays,
} from '../pack-tools';

const DATE = 'D [de] MMMM [de] YYYY';

definePack(
  'es',
  spanish,
  {
    ...units(
      'año|años, mes|meses, semana|semanas, día|días, hora|horas, minuto|minutos, segundo|segundos, milisegundo|milisegundos, microsegundo|microsegundos',
    ),
    ...shortUnits(', , #sem, #d, #h, #m, #s, #ms, #µs'),
    ...articles(
      'un año, un mes, una semana, un día, una hora, un minuto, unos segundos, un milisegundo, un microsegundo',
    ),
    ...frames('hace :time', 'en :time', ':time antes', ':time después'),
    ...nearby('ahora mismo, hoy, ayer, mañana, anteayer, pasado mañana'),
    ...typed(
      'próximo|que viene, pasado|último, mediodía, medianoche, a las|a la, horas|hora, a|al|la',
      ...typedPeriod('de la mañana|por la mañana', 1, 11),
      ...typedPeriod('de la tarde|por la tarde', 12, 20),
    ),
    ...periodClauses('una vez|# veces', each('cada'), 'del :date', 'al :date'),
    list: [', ', ' y '],
    ...months(
      'enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre',
      'ene. feb. mar. abr. may. jun. jul. ago. sep. oct. nov. dic.',
    ),
    ...weekdays(
      'domingo lunes martes miércoles jueves viernes sábado',
      'dom. lun. mar. mié. jue. vie. sáb.',
      2,
    ),
    meridiem: ['a. m.', 'p. m.'],
    ordinal: ':numberº',
    ...patterns('H:mm', 'DD/MM/YYYY', DATE),
    ...calendar(
      '[hoy a las] LT',
      '[mañana a las] LT',
      'dddd [a las] LT',
      '[ayer a las] LT',
      '[el] dddd [pasado a las] LT',
    ),
    ...ISO_WEEKS,
  },
  {
    'es_419 es_AR es_CL es_CO es_EC es_GT es_HN es_NI es_PA es_PE es_PR es_PY es_VE': SUNDAY_WEEKS,
    'es_BO es_CR es_SV es_UY': MONDAY_WEEKS,
    'es_BR es_BZ es_PH': week(0, 4),
    es_DO: patterns('h:mm A', 'DD/MM/YYYY', DATE),
    es_MX: { diff_before_yesterday: 'antier', ...SUNDAY_WEEKS },
    es_US: { ...patterns('h:mm A', 'MM/DD/YYYY', DATE), ...SUNDAY_WEEKS },
  },
);

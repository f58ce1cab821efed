// Portuguese.
import {
  articles,
  calendar,
  definePack,
  each,
  frames,
  french,
  ISO_WEEKS,
  months,
  nearby,
  patterns,
  periodClauses,
  shortUnits,
  SUNDAY_WEEKS,
  typed,
  typedWeekdays,
  units,
  week,
  weekdays,
} from '../pack-tools';

const UNITS =
  'ano|anos, mês|meses, semana|semanas, dia|dias, hora|horas, minuto|minutos, segundo|segundos, milissegundo|milissegundos, microssegundo|microssegundos';
const DATE = 'D [de] MMMM [de] YYYY';

definePack(
  'pt',
  french,
  {
    // Only in Brazil is zero singular.
    ...units(UNITS.replace(/(\S+)\|/g, '{1}# $1|# ')),
    ...shortUnits('#a, #m, #sem, #d, #h, #min, #s, #ms, #µs'),
    ...articles(
      'um ano, um mês, uma semana, um dia, uma hora, um minuto, alguns segundos, um milissegundo, um microssegundo',
    ),
    ...frames('há :time', 'em :time', ':time antes', ':time depois'),
    ...nearby('agora, Hoje, ontem, amanhã, anteontem, depois de amanhã'),
    ...typed(
      'próximo|próxima|que vem, passado|passada|último|última, meio-dia|meio dia, meia-noite|meia noite, às|pelas, horas|hora, à|ao|na|no|dia',
      ...typedWeekdays(
        ', segunda|segunda-feira|segunda feira, terça|terça-feira|terça feira, quarta|quarta-feira|quarta feira, quinta|quinta-feira|quinta feira, sexta|sexta-feira|sexta feira',
      ),
    ),
    ...periodClauses('{1}uma vez|# vezes', each('a cada'), 'de :date', 'até :date'),
    list: [', ', ' e '],
    ...months('janeiro fevereiro março abril maio junho julho agosto setembro outubro novembro dezembro', 3),
    ...weekdays(
      'domingo segunda-feira terça-feira quarta-feira quinta-feira sexta-feira sábado',
      3,
      'Do 2ª 3ª 4ª 5ª 6ª Sá',
    ),
    ordinal: ':numberº',
    ...patterns('HH:mm', 'DD/MM/YYYY', DATE),
    ...calendar(
      '[Hoje às] LT',
      '[Amanhã às] LT',
      'dddd [às] LT',
      '[Ontem às] LT',
      ({ dayOfWeek }) => `[${dayOfWeek % 6 === 0 ? 'Último' : 'Última'}] dddd [às] LT`,
    ),
    ...ISO_WEEKS,
  },
  {
    pt_BR: { ...units(UNITS), ...patterns('HH:mm', 'DD/MM/YYYY', DATE, 'LL [às] LT'), ...SUNDAY_WEEKS },
    pt_PT: weekdays('domingo segunda terça quarta quinta sexta sábado', 3),
    'pt_MO pt_MZ': week(0, 4),
  },
);

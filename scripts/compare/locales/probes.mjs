// What every locale is asked. A probe is data, so that PHP and this package answer the same question.

export const NOW = '2024-05-15 13:45:30';

const UNITS = ['year', 'month', 'week', 'day', 'hour', 'minute', 'second'];
const [TO_NOW, TO_OTHER] = [2, 3];
const [JUST_NOW, ONE_DAY_WORDS, TWO_DAY_WORDS] = [2, 4, 8];

const range = (from, to) => Array.from({ length: to - from + 1 }, (_, index) => from + index);
const dayOf = (year, month, day, time = '13:45:30') =>
  `${new Date(Date.UTC(year, month - 1, day)).toISOString().slice(0, 10)} ${time}`;

/** A step is a property's name, or a method's name with its arguments. */
const onDate = (text, ...steps) => ({ make: ['Carbon', 'parse', text], steps });
const onInterval = (text, ...steps) => ({ make: ['CarbonInterval', 'fromString', text], steps });

/** An interval alone, then as ago, from now, before and after. Without `skip`, 7 days are a week. */
function inEveryForm(text, options) {
  const wording = (syntax) => ['forHumans', { ...options, syntax, options: 0 }];
  return [
    onInterval(text, wording(1)),
    ...[TO_NOW, TO_OTHER].flatMap((syntax) => [
      onInterval(text, wording(syntax)),
      onInterval(text, ['invert'], wording(syntax)),
    ]),
  ];
}

function counting(counts, options) {
  return UNITS.flatMap((unit) =>
    counts.flatMap((count) =>
      inEveryForm(`${count} ${unit}`, {
        ...options,
        minimumUnit: unit,
        skip: unit === 'day' ? ['week'] : [],
      }),
    ),
  );
}

const MONTHS = range(1, 12).map((month) => dayOf(2021, month, month + 3));
const WEEK = range(1, 7).map((day) => dayOf(2021, 8, day));
const MACROS = ['LT', 'LTS', 'L', 'LL', 'LLL', 'LLLL', 'l', 'll', 'lll', 'llll'];
const SEVERAL = ['1y 1mo 1d', '2y 5mo', '3d 9h', '1d 1h 1m', '2w 2d 2h 2m', '5h 21m 11s', '1m 30s'];

/** The probes, by what they cover. */
export const PROBES = {
  months: MONTHS.flatMap((day) => [
    onDate(day, 'monthName'),
    onDate(day, 'shortMonthName'),
    ...['j F Y', 'F Y', 'd M Y', 'M', 'F j', 'j. F'].map((format) =>
      onDate(day, ['translatedFormat', format]),
    ),
    ...['MMMM', 'Do MMMM'].map((format) => onDate(day, ['isoFormat', format])),
  ]),
  days: WEEK.flatMap((day) => [
    ...['dayName', 'shortDayName', 'minDayName'].map((name) => onDate(day, name)),
    onDate(day, ['isoFormat', 'dd']),
    ...['l', 'D', 'l j F'].map((format) => onDate(day, ['translatedFormat', format])),
  ]),
  meridiems: range(0, 23).flatMap((hour) =>
    ['A', 'a'].map((token) => onDate(`2021-01-01 ${hour}:${hour % 2 ? 45 : 15}`, ['isoFormat', token])),
  ),
  formats: ['2021-03-05 07:04:09', '2022-10-23 21:46:00', '2020-04-01 12:30:00'].flatMap((day) =>
    MACROS.map((macro) => onDate(day, ['isoFormat', macro])),
  ),
  ordinals: [
    ...range(1, 31).map((day) => onDate(dayOf(2021, 1, day), ['isoFormat', 'Do'])),
    ...[1, 2, 3, 22].map((day) => onDate(dayOf(2021, 1, day), ['translatedFormat', 'jS'])),
    ...MONTHS.flatMap((day) => ['Mo', 'DDDo', 'Wo'].map((token) => onDate(day, ['isoFormat', token]))),
    ...[1, 4, 7, 10].map((month) => onDate(dayOf(2021, month, 1), ['isoFormat', 'Qo'])),
  ],
  relative: counting([...range(0, 25), 31, 45, 59], {}),
  short: counting([1, 2, 3, 5, 11, 21], { short: true }),
  articles: counting([1, 2, 5, 21], { aUnit: true }),
  parts: SEVERAL.flatMap((text) =>
    [{}, { join: true }, { short: true }].flatMap((options) => inEveryForm(text, options)),
  ),
  differences: [-400, -45, -9, -2, -1, 1, 2, 9, 45, 400].flatMap((days) =>
    [{}, { parts: 2, join: true }, { other: NOW }].map((options) =>
      onDate(dayOf(2024, 5, 15 + days, days < 0 ? '10:45:30' : '16:45:30'), ['diffForHumans', options]),
    ),
  ),
  nearby: range(-2, 2).map((days) =>
    onDate(dayOf(2024, 5, 15 + days), [
      'diffForHumans',
      { options: JUST_NOW | ONE_DAY_WORDS | TWO_DAY_WORDS },
    ]),
  ),
  calendar: [
    // From a Wednesday and from a Sunday, every day of the week is seen in the past and in the future.
    ...[15, 19].flatMap((today) =>
      range(-7, 7).map((days) => onDate(dayOf(2024, 5, today + days), ['calendar', dayOf(2024, 5, today)])),
    ),
    ...['00:05', '01:05', '11:05'].map((time) => onDate(dayOf(2024, 5, 15, time), ['calendar'])),
  ],
  weeks: range(2020, 2027).flatMap((year) => [
    onDate(dayOf(year, 1, 1), ['week']),
    onDate(dayOf(year, 1, 4), ['isoFormat', 'gggg-ww']),
    onDate(dayOf(year, 3, 9), ['startOfWeek'], ['toDateString']),
  ]),
};

/** This package's answer to a probe. `answer.php` gives PHP's. */
export function answer(api, locale, { make: [className, maker, text], steps }) {
  return steps.reduce(
    (value, step) => (typeof step === 'string' ? value[step] : value[step[0]](...step.slice(1))),
    api[className][maker](text).locale(locale),
  );
}

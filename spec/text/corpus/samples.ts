// Texts written from a known value, for the tests that read them back.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';

/** `TEXT_SEED` and `TEXT_SCALE` give other samples, and more of them. */
export const SEED = Number(process.env.TEXT_SEED ?? 1);
export const SCALE = Number(process.env.TEXT_SCALE ?? 1);

/** The clock of every reading, in UTC: a Wednesday. */
export const NOW = '2024-05-15 13:45:30';

export interface Sample {
  text: string;
  /** The instant, in epoch milliseconds. */
  ms: number;
  locale?: string;
}

export const sample = <T>(arbitrary: fc.Arbitrary<T>, numRuns: number, seed = SEED) =>
  fc.sample(fc.noBias(arbitrary), { seed, numRuns });

const pad = (value: number, length = 2) => String(value).padStart(length, '0');
const MONTHS = 'January February March April May June July August September October November December';
const WEEKDAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday';

/** A small formatter of its own, so that the library does not write what it reads. */
function write(layout: string, date: Date) {
  const [month, weekday] = [MONTHS.split(' ')[date.getUTCMonth()], WEEKDAYS.split(' ')[date.getUTCDay()]];
  const [day, hour] = [date.getUTCDate(), date.getUTCHours()];
  const fields: Record<string, string | number> = {
    Y: date.getUTCFullYear(),
    m: pad(date.getUTCMonth() + 1),
    n: date.getUTCMonth() + 1,
    F: month,
    M: month.slice(0, 3),
    d: pad(day),
    j: day,
    S: (day % 20 < 4 || day > 30 ? ['th', 'st', 'nd', 'rd'][day % 10] : undefined) ?? 'th',
    l: weekday,
    D: weekday.slice(0, 3),
    H: pad(hour),
    G: hour,
    g: hour % 12 || 12,
    h: pad(hour % 12 || 12),
    i: pad(date.getUTCMinutes()),
    s: pad(date.getUTCSeconds()),
    v: pad(date.getUTCMilliseconds(), 3),
    a: hour < 12 ? 'am' : 'pm',
    A: hour < 12 ? 'AM' : 'PM',
  };
  return layout.replace(/%(\w)/g, (_, letter) => String(fields[letter]));
}

const DAYS = [
  '%Y-%m-%d',
  '%Y%m%d',
  '%Y/%m/%d',
  '%Y.%m.%d',
  '%d.%m.%Y',
  '%n/%j/%Y',
  '%j %F %Y',
  '%d-%M-%Y',
  '%d/%M/%Y',
  '%F %j, %Y',
  '%M %j%S %Y',
  '%D, %d %M %Y',
  '%l, %F %j, %Y',
  '%Y年%n月%j日',
  '%j%S of %F %Y',
  '%d%M%Y',
  '%Y %M %j',
  '%M. %j, %Y',
  '%j. %F %Y',
  '%j.%n.%Y',
  '%M-%d-%Y',
  '%Y-%n-%j',
  '%Y-%m-%d (%D)',
  '%D %M %j %Y',
  '%Y년 %n월 %j일',
  '%Y_%m_%d',
];
const JOINERS = [' ', 'T', '_', ', ', ' at ', '-', ':', ' - ', '  ', ' @ ', ' | ', '\t', '.'];
const TIMES = [
  '%H:%i',
  '%G:%i',
  '%H:%i:%s',
  '%H:%i:%s.%v',
  '%H:%i:%s,%v',
  '%H%i%s',
  '%H%i%s.%v',
  '%H-%i-%s',
  '%H-%i-%s-%v',
  '%H.%i.%s',
  '%g%a',
  '%g:%i %A',
  '%h:%i:%s %A',
  '%H%i',
  '%H.%i',
  '%H_%i_%s',
  '%H%i%s_%v',
  '%H-%i-%s.%v',
  '%H.%i.%s.%v',
  '%H:%i:%s:%v',
  '%g.%i%a',
  '%g:%i:%s.%v %A',
  '%Hh%i',
  '%G時%i分',
];
/** Each form of a zone, with its offset in minutes. */
const ZONES: [string, number][] = [
  ['', 0],
  ['', 0],
  ['Z', 0],
  [' UTC', 0],
  ['+02', 120],
  ['+05:30', 330],
  ['-0400', -240],
  [' -07:00', -420],
  [' +0100 MEZ', 60],
  [' -0500 (EST)', -300],
  [' GMT+9', 540],
  [' PST', -480],
  [' Asia/Tokyo', 540],
  ['+09:00[Asia/Tokyo]', 540],
  [' Z', 0],
  [' GMT', 0],
  ['-03', -180],
  ['-10:00', -600],
  ['-0930', -570],
  ['+1245', 765],
  [' UTC-3', -180],
  [' UTC+05:45', 345],
  [' +0300 MSK', 180],
  [' GMT+0200 (Mitteleuropäische Sommerzeit)', 120],
  [' (JST)', 540],
];
const WRAPPERS = [
  '#',
  '#',
  '#',
  ' #',
  '#\n',
  '#\r\n',
  '\t# ',
  '\ufeff#',
  '#\u00a0',
  '[#]',
  '\u200e#\u200e',
  '\u3000#',
  ' [ # ]\n',
];

/** `2049 Apr 3:09:10` is also a month and a time, and `19860323.1518` is also a timestamp. */
const HAS_TWO_MEANINGS = ['%Y %M %j:', '%Y %M %j.', '%Y%m%d.'];

const instants = fc.integer({ min: Date.UTC(1971, 0), max: Date.UTC(2068, 0) });
const oneOf = <T>(list: T[]) => fc.constantFrom(...list);
const floor = (ms: number, unit: number) => ms - (ms % unit);

/** The smallest unit that a layout of a time shows, in milliseconds. */
const unitOf = (time: string) =>
  /%v/.test(time) ? 1 : /%s/.test(time) ? 1000 : /%i/.test(time) ? 60_000 : 3_600_000;

/** Day layouts × joiners × time layouts × zone forms × surrounding space. One in six is a day alone. */
export function composedDates(count: number, seed = SEED): Sample[] {
  const parts = fc.tuple(instants, oneOf(DAYS), oneOf(JOINERS), oneOf(TIMES), oneOf(ZONES), oneOf(WRAPPERS));
  const clear = parts.filter(([, day, joiner]) => !HAS_TWO_MEANINGS.includes(day + joiner));
  return sample(clear, count, seed).map(([wall, day, joiner, time, [zone, offset], wrapper], index) => {
    const [layout, ms] =
      index % 6
        ? [day + joiner + time + zone, floor(wall, unitOf(time)) - offset * 60_000]
        : [day, floor(wall, 86_400_000)];
    return { text: wrapper.replace('#', write(layout, new Date(wall))), ms };
  });
}

type Style = Intl.DateTimeFormatOptions;

const INTL_STYLES: Style[] = [
  ...(['full', 'long', 'medium', 'short'] as const).flatMap((dateStyle): Style[] => [
    { dateStyle },
    { dateStyle, timeStyle: 'short' },
    { dateStyle, timeStyle: 'long' },
  ]),
  ...(['numeric', '2-digit', 'short', 'long'] as const).flatMap((month): Style[] => [
    { year: 'numeric', month },
    { month, day: 'numeric' },
    { weekday: 'short', month, day: 'numeric' },
    { year: 'numeric', month, day: 'numeric' },
  ]),
  ...(['numeric', '2-digit', 'short', 'long'] as const).flatMap((month): Style[] => [
    { month, day: '2-digit', hour: '2-digit', minute: '2-digit', hourCycle: 'h23' },
    { weekday: 'long', year: 'numeric', month, day: '2-digit' },
    { weekday: 'long', month, day: 'numeric', hour: 'numeric', minute: 'numeric', hour12: true },
    { year: 'numeric', month, day: 'numeric', numberingSystem: 'deva' },
  ]),
  { dateStyle: 'medium', timeStyle: 'medium', numberingSystem: 'arab', hourCycle: 'h23' },
  { year: 'numeric', month: 'long', numberingSystem: 'fullwide' },
  { hour: 'numeric', minute: 'numeric', timeZoneName: 'shortOffset' },
  { weekday: 'short', hour: 'numeric', hour12: true },
  { timeStyle: 'short' },
  { timeStyle: 'medium' },
  { timeStyle: 'short', hour12: true },
  { weekday: 'long', hour: 'numeric', minute: 'numeric' },
];

/** The locales that have a pack, and that the runtime writes in their own language. */
export const PACKED_LOCALES = readdirSync(join(__dirname, '../../../lib/text/locale/packs'))
  .map((file) => file.replace('.ts', ''))
  .filter((name) => name !== 'index' && Intl.DateTimeFormat.supportedLocalesOf(name.replace('_', '-'))[0]);

/** The fields that a text lacks are those of now, or the first of their kind. */
function filled(date: Date, has: (field: string) => boolean) {
  // A weekday alone is the one after now.
  const day = has('day') ? date.getUTCDate() : has('month') ? 1 : has('weekday') ? 17 : 15;
  return Date.UTC(
    has('year') ? date.getUTCFullYear() : 2024,
    has('month') ? date.getUTCMonth() : 4,
    has('year') ? day : Math.min(day, 28),
    has('hour') ? date.getUTCHours() : 0,
    has('minute') ? date.getUTCMinutes() : 0,
    has('second') ? date.getUTCSeconds() : 0,
  );
}

/** What `Intl` writes in a locale, in each of its styles and for each partial date. */
export function intlDates(locale: string, each: number, seed = SEED): Sample[] {
  const tag = locale.replace('_', '-');
  const localSeed = [...locale].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) % 1e9, seed);
  return INTL_STYLES.flatMap((style, index) => {
    const format = new Intl.DateTimeFormat(tag, { ...style, calendar: 'gregory', timeZone: 'UTC' });
    const fields = new Set<string>(format.formatToParts(0).map(({ type }) => type));
    return sample(instants, each, localSeed + index).map((instant) => {
      const ms = filled(new Date(instant), (field) => fields.has(field));
      return { text: format.format(ms), ms, locale };
    });
  });
}

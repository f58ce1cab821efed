// Durations as programs print them. Each style has its own rule for the sign.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { CarbonInterval } from '../../../lib';
import { sample, SCALE } from './samples';

const DAY = 86_400e6;

/** Months, days and microseconds, as PostgreSQL keeps them. */
function partsOf(text: string) {
  const { years, months, dayz, hours, minutes, seconds, microseconds, inverted } =
    CarbonInterval.fromString(text);
  const micros = ((hours * 60 + minutes) * 60 + seconds) * 1e6 + microseconds;
  return [years * 12 + months, dayz, micros].map((part) => (inverted ? -part : part) + 0);
}

const recorded = readFileSync(join(__dirname, 'durations.jsonl'), 'utf8')
  .trim()
  .split('\n')
  .slice(1)
  .map((line) => JSON.parse(line));

it.each(['postgres', 'postgres_verbose', 'sql_standard', 'iso_8601', 'python'])(
  'reads all that was recorded in the style %s',
  (style) => {
    const rows = recorded.filter(([name]) => name === style);
    expect(rows).toHaveLength(120);
    expect(rows.map(([, text]) => [style, text, ...partsOf(text)])).toEqual(rows);
  },
);

const pad = (value: number, length = 2) => String(value).padStart(length, '0');

function fieldsOf(micros: number) {
  const size = Math.abs(micros);
  const hours = Math.floor(size / 3600e6);
  const [minutes, seconds] = [Math.floor(size / 60e6) % 60, Math.floor(size / 1e6) % 60];
  const fraction = size % 1e6 ? `.${pad(size % 1e6, 6)}` : '';
  const clock = `${pad(minutes)}:${pad(seconds)}`;
  return { sign: micros < 0 ? '-' : '', size, days: Math.floor(size / DAY), hours, minutes, clock, fraction };
}

const WRITERS: Record<string, (micros: number) => string> = {
  Go(micros) {
    const { sign, size, hours, minutes } = fieldsOf(micros);
    if (size < 1e6) return sign + (size < 1000 ? `${size}µs` : `${size / 1000}ms`);
    return `${sign}${hours ? `${hours}h` : ''}${hours || minutes ? `${minutes}m` : ''}${(size % 60e6) / 1e6}s`;
  },
  '.NET'(micros) {
    const { sign, days, hours, clock, fraction } = fieldsOf(micros);
    return `${sign}${days ? `${days}.` : ''}${pad(hours % 24)}:${clock}${fraction && `${fraction}0`}`;
  },
  '.NET, general'(micros) {
    const { sign, days, hours, clock, fraction } = fieldsOf(micros);
    return `${sign}${days}:${pad(hours % 24)}:${clock}${(fraction || '.').padEnd(8, '0').replace('.', ',')}`;
  },
  MySQL(micros) {
    const { sign, hours, clock, fraction } = fieldsOf(micros);
    return `${sign}${pad(hours)}:${clock}${fraction}`;
  },
  Python(micros) {
    const days = Math.floor(micros / DAY);
    const { hours, clock, fraction } = fieldsOf(micros - days * DAY);
    return `${days ? `${days} day${Math.abs(days) > 1 ? 's' : ''}, ` : ''}${hours}:${clock}${fraction}`;
  },
};

const lengths = fc.oneof(
  ...[1e3, 1e6, 3600e6, 34 * DAY].map((max) => fc.integer({ min: -max, max })),
  fc.integer({ min: -3e6, max: 3e6 }).map((seconds) => seconds * 1e6),
);

function lengthOf(text: string) {
  const [months, days, micros] = partsOf(text);
  return months ? NaN : days * DAY + micros;
}

it.each(Object.keys(WRITERS))('reads a length back from the style of %s', (style) => {
  const wrong = sample(lengths, 500 * SCALE).filter((micros) => lengthOf(WRITERS[style](micros)) !== micros);
  expect(wrong.map(WRITERS[style])).toEqual([]);
});

it('reads hours and minutes as they are typed', () => {
  const wrong = sample(fc.tuple(fc.nat(99), fc.nat(59)), 200 * SCALE).flatMap(([hours, minutes]) => {
    const micros = (hours * 60 + minutes) * 60e6;
    const texts: [string, number][] = [
      [`${hours}h${pad(minutes)}`, micros],
      [`-${hours} h ${pad(minutes)}`, -micros],
      [`-${hours}h${minutes}m`, -micros],
      [`-${hours}h ${minutes}m`, (minutes - hours * 60) * 60e6],
      [`${hours},${pad(minutes)}h`, (hours * 100 + minutes) * 36e6],
    ];
    return texts.filter(([text, length]) => lengthOf(text) !== length + 0);
  });
  expect(wrong).toEqual([]);
});

it('never skips a character that is added to a duration', () => {
  const strays = fc.tuple(fc.constantFrom(...recorded), fc.nat(60), fc.constantFrom(...'#*/=_x?'));
  const read = sample(strays, 2000 * SCALE)
    .map(([[, text], at, stray]) => text.slice(0, at) + stray + text.slice(at))
    .filter((text) => CarbonInterval.make(text));
  expect(read).toEqual([]);
});

it('takes no dot before three digits for a fraction in a language where it marks thousands', () => {
  expect(() => CarbonInterval.parseFromLocale('1.500 Tage', 'de')).toThrow('Cannot read "1.500 Tage"');
  expect(CarbonInterval.parseFromLocale('1.5 Tage', 'de').totalHours).toBe(36);
  expect(CarbonInterval.parseFromLocale('1.500 days', 'en_GB').totalHours).toBe(36);
});

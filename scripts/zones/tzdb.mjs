// Reads the system's time zone database, which is in the public domain, through `zdump`.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

const source = readFileSync(`${process.env.TZDIR ?? '/usr/share/zoneinfo'}/tzdata.zi`, 'utf8');

export const version = /^# version (\S+)/.exec(source)[1];

/** Every zone and link. */
export const names = [...source.matchAll(/^(?:Z|L \S+) (\S+)/gm)]
  .map(([, name]) => name)
  .filter((name) => name !== 'Factory')
  .sort();

function secondsOf(text) {
  const [hours, minutes = 0, seconds = 0] = text.match(/\d\d/g).map(Number);
  const total = hours * 3600 + minutes * 60 + seconds;
  return text.startsWith('-') ? 0 - total : total;
}

/** A zone's periods up to a year, as `{ from, to, offset, abbreviation, dst }` in epoch milliseconds. */
export function periodsOf(name, endYear) {
  const lines = execFileSync('zdump', ['-i', '-c', `1800,${endYear}`, name], { encoding: 'utf8' });
  const periods = lines
    .split('\n')
    .filter((line) => line.includes('\t'))
    .map((line) => {
      const [date, time, offsetText, abbreviation, dst] = line.split('\t');
      const offset = secondsOf(offsetText);
      const from = date === '-' ? -Infinity : Date.parse(date) + (secondsOf(time) - offset) * 1000;
      return { from, offset, abbreviation: abbreviation || offsetText, dst: dst === '1' };
    });
  return periods.map((period, index) => ({ ...period, to: periods[index + 1]?.from ?? Infinity }));
}

import { join } from 'node:path';
import { buildSync } from 'esbuild';
import * as carbon from '../lib';

/** Runs an example against the source, and returns what it prints and exports. */
function run(file: string) {
  const entryPoints = [join(__dirname, '../examples', file)];
  const [{ text }] = buildSync({ entryPoints, format: 'cjs', write: false }).outputFiles;
  const lines: string[] = [];
  const module = { exports: {} as any };
  new Function('require', 'module', 'console', text)(require, module, {
    log: (...parts: unknown[]) => lines.push(parts.join(' ')),
  });
  return { lines, ...module.exports };
}

describe('the examples', () => {
  it('bill on weekdays, and show the week in which only Paris has changed its clocks', () => {
    const { lines } = run('billing-schedule.mjs');
    expect(lines).toHaveLength(11);
    expect(lines[5]).toMatch(/^Fri 30 May 09:30 CEST +New York 03:30 EDT +rappel le mardi 27 mai$/);
    expect(lines[10]).toMatch(/^Fri 31 Oct 09:30 CET +New York 04:30 EDT/);
  });

  it('give the answers of the PHP class that was ported', () => {
    expect(run('ported-trial.mjs').lines).toEqual([
      'From 2025-03-20 00:00:00 to 2025-04-03 23:59:59; first invoice Thursday, 01-May-2025 08:00:00 BST.',
      '2025-03-24 12:00 UTC: ends 1 week and 3 days from now',
      '2025-04-07 12:00 UTC: ended 3 days ago',
    ]);
  });

  it("set support deadlines by each office's hours and holidays", () => {
    expect(run('support-deadlines.mjs').lines).toEqual([
      'Paris: opened Fri 11 Jul 15:30 CEST, due Tue 15 Jul 15:30 CEST',
      'Chicago: opened Thu 3 Jul 14:00 CDT, due Mon 7 Jul 14:00 CDT',
      'Chicago: opened Thu 27 Nov 09:00 JST, due Sat 29 Nov 07:00 JST',
      'Both are open on Fri 7 Mar from 15:00 to 18:00 CET',
      'Both are open on Mon 10 Mar from 14:00 to 18:00 CET',
    ]);
  });

  it('run a service alike on a Date and on a Carbon', () => {
    const [withDate, withCarbon, ...checks] = run('date-service.mjs').lines;
    expect(withCarbon.slice(8)).toBe(withDate.slice(8));
    expect(checks).toEqual(['03:05 EDT: open', '03:25 EDT: expired']);
  });
});

describe("the playground's chains", () => {
  const { runChain } = run('playground/chain.mjs');

  it.each([
    ['Carbon.parse(\'2024-01-31\').addMonths(-2).format("Y-m-d");', '2023-12-01'],
    ["new CarbonInterval({ hours: 1.5, 'days': 1 }).forHumans({ skip: ['day'], short: true })", '25h 30m'],
    ['now().next(Carbon.MONDAY).day', 20],
    ['Carbon.make(null)', null],
  ])('run %s', (source, value) => {
    expect(runChain(source, carbon)).toBe(value);
  });

  it.each([
    ['alert(1)', 'Unknown name alert'],
    ['Carbon.now.constructor("1")', 'Unknown member constructor'],
    ['Carbon.now().addDayz(1)', 'Unknown member addDayz'],
    ['Carbon.now().year(2030)', 'year is a property'],
    ['Carbon.now().addDays(1', 'Expected "," or ")"'],
    ['Carbon.now().add({ days 1 })', 'Expected ":"'],
    ['Carbon.now().', 'Expected a member'],
    ['Carbon.now() + 1', 'Unexpected +'],
  ])('refuse %s', (source, message) => {
    expect(() => runChain(source, carbon)).toThrow(message);
  });
});

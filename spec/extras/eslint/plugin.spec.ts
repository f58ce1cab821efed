import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Linter } from 'eslint';
import { parser as untypedParser } from 'typescript-eslint';
import carbon from 'carbon-datetime/eslint';
import { parser, ROOT } from './rule-tester';

function reportsOn(code: string, languageOptions: Linter.LanguageOptions, file = 'case.mjs') {
  const messages = new Linter({ cwd: ROOT }).verify(
    code,
    [carbon.configs.recommended, { languageOptions }],
    join(ROOT, file),
  );
  return messages.map(({ ruleId, severity, message }) => [ruleId ?? message, severity]);
}

const MISTAKE = "import { now } from 'carbon-datetime'; import 'carbon-datetime/range'; now().setMonth(1);";

describe('the recommended configuration', () => {
  it('finds a mistake in JavaScript too', () => {
    expect(reportsOn(MISTAKE, { parser })).toEqual([['carbon/no-date-setters', 2]]);
  });

  it.each([
    ["ESLint's parser", {}],
    ["typescript-eslint's parser without a project", { parser: untypedParser }],
  ])('warns once with %s, and only of a file that imports Carbon', (_, options) => {
    expect(reportsOn(MISTAKE, options)).toEqual([['carbon/require-type-information', 1]]);
    expect(reportsOn("import carbon from 'carbon-datetime/eslint'; a.setMonth(1);", options)).toEqual([]);
  });

  describe.each([
    ['with types', { parser }],
    ['without types', {}],
  ])('in plain JavaScript %s', (_, options) => {
    const IMPORTS = `import { Carbon, CarbonInterval as Interval, now } from 'carbon-datetime/v3';
      import * as dropIn from 'carbon-datetime/v3/drop-in'; const { CarbonPeriod: Period } = await import('carbon-datetime/v3');`;
    const errorsIn = (code: string) =>
      reportsOn(IMPORTS + code, options).filter(([, severity]) => severity === 2);

    it.each([
      "const date = Carbon.parse('2024-01-01'); date.week = 34;",
      "let date = now().tz('UTC'); date = date.addDay(); date.isoWeekday++;",
      "let date; date = new Carbon().startOfDay(); date.locale = 'fr';",
      'class Own extends Carbon {} const Alias = Own; Object.assign(Alias.today(), { utcOffset: 60 });',
      'new dropIn.Date().week = 3;',
      'Interval.hours(2).minute = 5;',
      'now().diff(now()).invert = 1;',
      'const period = Period.create(); period.recurrences = 3;',
      'now().daysUntil(now()).end = now();',
    ])('reports %s', (code) => expect(errorsIn(code)).toEqual([['carbon/no-method-as-property', 2]]));

    it.each([
      "const date = now(); date.year = 2030; date.tz = 'UTC'; date.week = () => 1; date.week = jest.fn();",
      'now().toObject().week = 3; const { timezone } = now(); timezone.locale = 1; new Date().week = 3;',
      'let date; date = now(); date = { week: 1 }; date.week = 3; function f(now) { now().week = 3; }',
      'var a = b, b = a; a.week = 1; new a().week = 1;',
    ])('leaves %s', (code) => expect(errorsIn(code)).toEqual([]));
  });

  it('follows require without types', () => {
    const code = "const carbon = require('carbon-datetime'); carbon.Carbon.now().week = 3;";
    expect(reportsOn(code, {}, 'case.cjs')).toContainEqual(['carbon/no-method-as-property', 2]);
  });

  it('says nothing of a program without Carbon', () => {
    expect(
      reportsOn("new Date().setMonth(1); new Date() === new Date(); a.format('YYYY');", { parser }),
    ).toEqual([]);
  });

  const examples = readdirSync(join(ROOT, 'examples'), { recursive: true }) as string[];
  it.each(examples.filter((file) => /\.[cm]?[jt]s$/.test(file)))('reports nothing in examples/%s', (name) => {
    const file = join('examples', name);
    expect(reportsOn(readFileSync(join(ROOT, file), 'utf8'), { parser }, file)).toEqual([]);
  });

  it('has the rules that the manual lists', () => {
    const listed = readFileSync(join(ROOT, 'docs/eslint.md'), 'utf8').match(
      /(?<=^\| `)(?:no|require)-[a-z-]+/gm,
    );
    expect(listed?.sort()).toEqual(Object.keys(carbon.rules));
  });
});

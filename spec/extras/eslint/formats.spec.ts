import { Carbon } from 'carbon-datetime';
import { format } from 'date-fns';
import { foreignTokenIn, toPhpLetters } from '../../../lib/extras/eslint/analysis/foreign-patterns';
import { testRule } from './rule-tester';

const { raw } = String;
const DAY = "import { CarbonDate } from 'carbon-datetime/date';";

testRule(
  'no-foreign-tokens',
  [
    raw`date.format('Y-m-d H:i:s'); date.format('YmdHis'); date.format('D, d M Y'); date.format('\\Y\\Y Y');`,
    "date.isoFormat('YYYY-MM-DD'); Carbon.createFromIsoFormat('YYYY', text); interval.format('%H:%II');",
    "anything.format('YYYY'); ({ format: (s: string) => s }).format('YYYY'); Carbon.parse(text, 'MM');",
    "date.format(text); date.format(Carbon.RFC3339); Carbon.createFromFormat('Y', 'YYYY'); date.format(`H${text}H`);",
    "({ toStringFormat: 'YYYY' }); interval.settings({ toStringFormat: 'HH' });",
    `${DAY} CarbonDate.parse(text, '%d%m%YY');`,
    "class Own extends Carbon { format(s: string) { return this.isoFormat(s); } } new Own().format('YYYY');",
  ],
  [
    [
      "date.format('YYYY-MM-DD')",
      'translatable',
      "date.format('Y-m-d')",
      { token: 'YYYY', letters: "'Y-m-d'" },
    ],
    ['maybe?.format("yyyy-MM-dd\'T\'HH:mm:ssXXX")', 'translatable', raw`maybe?.format("Y-m-d\\TH:i:sp")`],
    [
      'fixed.translatedFormat(`dddd [at] HH:mm`)',
      'translatable',
      'fixed.translatedFormat(`l \\\\a\\\\t H:i`)',
    ],
    ["Carbon.createFromFormat('DD/MM/YYYY', text)", 'translatable', "Carbon.createFromFormat('d/m/Y', text)"],
    ["Carbon.hasFormat(text, 'YYYYMMDD')", 'translatable', "Carbon.hasFormat(text, 'Ymd')"],
    ["date.format(flag ? 'c' : text || 'HH:mm')", 'translatable', "date.format(flag ? 'c' : text || 'H:i')"],
    ["date.settings({ toJsonFormat: 'YYYY' })", 'translatable', "date.settings({ toJsonFormat: 'Y' })"],
    [`${DAY} CarbonDate.parse(text, 'dd.MM.yyyy')`, 'translatable', `${DAY} CarbonDate.parse(text, 'd.m.Y')`],
    [
      "import { Factory as F } from 'carbon-datetime/v3'; new F().createFromFormat('YY', text)",
      'translatable',
      "import { Factory as F } from 'carbon-datetime/v3'; new F().createFromFormat('y', text)",
    ],
    [
      "either.format('MMMM D, YYYY')",
      'translatable',
      [
        ['useLetters', "either.format('F j, Y')"],
        ['useIso', "either.isoFormat('MMMM D, YYYY')"],
      ],
    ],
    ...[
      ['yyyy-mm-dd', 'Y-m-d'],
      ['DD/mm/YYYY HH:mm', 'd/m/Y H:i'],
      ['HH:MM:ss', 'H:i:s'],
      ['YYYY-MM-DD HH:MM', 'Y-m-d H:i'],
      ['!DD/MM/YYYY', '!d/m/Y'],
      ['dd/MM/yyyy|', 'd/m/Y|'],
      ['dd.MM.yyyy hh:mm', 'd.m.Y h:i'],
      ['yyyy LL', 'Y m'],
      ['yyyy-MM-dd[ HH:mm]', 'Y-m-d[ H:i]'],
      ['[dd.MM.yyyy] HH', '[d.m.Y] H'],
    ].map(([pattern, letters]): [string, string, [string, string][]] => [
      `date.rawFormat('${pattern}')`,
      'translatable',
      [['useLetters', `date.rawFormat('${letters}')`]],
    ]),
    ["date.format('YYYY-mm-DD')", 'translatable', [['useLetters', "date.format('Y-m-d')"]]],
    [`date.format("HH 'o''clock'")`, 'translatable', raw`date.format("H \\o'\\c\\l\\o\\c\\k")`],
    [raw`date.rawFormat('YYYY \M\M')`, 'translatable', [['useLetters', "date.rawFormat('Y m')"]]],
    ["date.format('MMM d, yyyy')", 'translatable', [['useLetters', "date.format('M j, Y')"]]],
    ["date.format('dd HH:mm')", 'translatable', [['useLetters', "date.format('d H:i')"]]],
    [
      "const DAY = 'YYYY-MM-DD'; date.format(DAY)",
      'translatable',
      [['useIso', "const DAY = 'YYYY-MM-DD'; date.isoFormat(DAY)"]],
    ],
    ["enum F { Day = 'yyyy' } date.format(F.Day)", 'translatable'],
    ["date.format('LLL')", 'foreign', [['useIso', "date.isoFormat('LLL')"]]],
    ["date.format('PPP')", 'foreign'],
    ["date.format('YYYY-m-d')", 'foreign'],
    ["date.format('Y-m-d H:m:s')", 'foreign', [], { token: 'H:m' }],
    ['date.rawFormat(`YYYY${text}`)', 'foreign'],
  ],
);

testRule(
  'no-swallowed-backslash',
  [
    raw`date.format('Y-m-d\\TH'); date.format('Y\nH\t\u00a0\x20\''); date.format(text); anything.format('\T');`,
    'date.format(String.raw`Y\\TH`); const a = b, b = a; date.format(a);',
    raw`let changing = '\T'; date.format(changing);`,
  ],
  [
    [raw`date.format('Y-m-d\TH:i:s\Z')`, 'swallowed', raw`date.format('Y-m-d\\TH:i:s\\Z')`],
    [raw`date.format('l \t\h\e jS\n')`, 'swallowed', [['replace', raw`date.format('l \\t\\h\\e jS\n')`]]],
    [raw`date.format('Y\n\W\k W')`, 'swallowed', [['replace', raw`date.format('Y\\n\\W\\k W')`]]],
    [raw`date.format('\\a\\t \o\f')`, 'swallowed', raw`date.format('\\a\\t \\o\\f')`],
    [raw`date.isoFormat('\[YYYY')`, 'swallowed', raw`date.isoFormat('\\[YYYY')`],
    ['date.format(`${text}\\TH`)', 'swallowed', 'date.format(`${text}\\\\TH`)'],
    [
      raw`const F = 'd\TH'; date.format(F); Carbon.hasFormat(text, F);`,
      'swallowed',
      [['replace', raw`const F = 'd\\TH'; date.format(F); Carbon.hasFormat(text, F);`]],
    ],
  ],
);

describe('a translated pattern', () => {
  const date = () => Carbon.parse('2024-03-03 16:05:09.07', Intl.DateTimeFormat().resolvedOptions().timeZone);

  it.each([
    'YYYY YY MMMM MMM MM M DD D Do',
    'dddd ddd HH H hh h mm ss SSS SSSSSS A a',
    'Z ZZ X GGGG WW [Week!]',
  ])("writes what Moment's %s does", (pattern) =>
    expect(date().format(toPhpLetters(pattern)!.letters)).toBe(date().isoFormat(pattern)),
  );

  it.each([
    'yyyy yy MMMM MMM MM M LLLL LLL LL dd d do',
    "EEEE EEE EE E HH H hh h mm ss SSS 'at' a aa aaa xxx xx",
    "HH 'o''clock' yyyy''MM",
  ])("writes what date-fns's %s does", (pattern) =>
    expect(date().format(toPhpLetters(pattern)!.letters)).toBe(format(date(), pattern)),
  );
});

it.each([
  'mm',
  'DD',
  'HH:mm T',
  'HH:mm ZZ',
  'YYYY-WW',
  'HH24:mm',
  "YYYY-MM-DD'T'HH",
  "MMM 'yy",
  '[YYYY-MM-DD]',
  'DD?MM',
])('is not certain of %s', (pattern) => expect(toPhpLetters(pattern)!.isCertain).toBe(false));

it("takes none of Carbon's own formats for another library's", () => {
  const names = 'ATOM COOKIE ISO8601 RFC822 RFC850 RFC1036 RFC1123 RFC2822 RFC3339_EXTENDED RFC7231 RSS W3C';
  const formats = names.split(' ').map((name) => (Carbon as any)[name]);
  expect(formats.filter(foreignTokenIn)).toEqual([]);
});

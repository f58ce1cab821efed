import { testRule } from './rule-tester';

const MAIN = "import { Carbon } from 'carbon-datetime';";
const mixed = (code: string): [string, string, [string, string][]] => [
  MAIN + code,
  'mixed',
  [['replace', MAIN + code.replace('/v3', '')]],
];

testRule(
  'no-mixed-entries',
  [
    `${MAIN} import { now } from 'carbon-datetime'; import 'carbon-datetime/locales/fr'; import x from 'other/v3';`,
    `${MAIN} import type { Carbon as C } from 'carbon-datetime/v3'; import { type Factory } from 'carbon-datetime/v3';`,
    `${MAIN} import { CarbonError, Unit } from 'carbon-datetime/v3'; require('carbon-datetime/v3').Month;`,
    `${MAIN} export type * from 'carbon-datetime/v3'; export type { now } from 'carbon-datetime/v3'; require(name);`,
    "import 'carbon-datetime/lite/text'; import { Carbon } from 'carbon-datetime/v3/lite'; import { CarbonRange } from 'carbon-datetime/v3/range';",
    ...['scope', 'windows-zones', 'locales', 'eslint', 'lite/humans'].map(
      (entry) =>
        `import * as v3 from 'carbon-datetime/v3'; import * as both from 'carbon-datetime/${entry}';`,
    ),
    `${MAIN} const { Unit } = await import('carbon-datetime/v3');`,
  ],
  [
    mixed("import { CarbonInterval as Interval } from 'carbon-datetime/v3';"),
    mixed('import * as v3 from "carbon-datetime/v3";'),
    mixed("export { now } from 'carbon-datetime/v3';"),
    mixed("export * from 'carbon-datetime/v3';"),
    mixed("const { today } = require('carbon-datetime/v3');"),
    mixed("const { Unit, ...rest } = require('carbon-datetime/v3');"),
    mixed("import v3 = require('carbon-datetime/v3');"),
    ...'range date useful-dates conditional-period schema business lite drop-in'
      .split(' ')
      .map((entry) => mixed(`import { Some } from 'carbon-datetime/v3/${entry}';`)),
    [
      "import { CarbonRange } from 'carbon-datetime/range'; import { now } from 'carbon-datetime/v3';",
      'mixed',
      [
        [
          'replace',
          "import { CarbonRange } from 'carbon-datetime/v3/range'; import { now } from 'carbon-datetime/v3';",
        ],
      ],
    ],
    [
      "require('carbon-datetime/v3/date'); require('carbon-datetime/schema');",
      'mixed',
      [['replace', "require('carbon-datetime/v3/date'); require('carbon-datetime/v3/schema');"]],
    ],
    mixed("import('carbon-datetime/v3').then(run);"),
    [
      `import { now } from 'carbon-datetime/v3'; ${MAIN}`,
      'mixed',
      [['replace', "import { now } from 'carbon-datetime/v3'; import { Carbon } from 'carbon-datetime/v3';"]],
    ],
  ],
  '',
);

testRule('require-type-information', [MAIN], [], '');

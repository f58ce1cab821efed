// The layers of lib/, highest first. A folder imports only from those that come after it.
// Folders on one line stand side by side, and do not import each other.
const LAYERS = [
  'v3/ lite/',
  'drop-in.ts extras/eslint extras/scope extras/windows-zones',
  'extras/business',
  'extras/schema',
  'extras/useful-dates extras/conditional-period',
  'extras/range',
  'extras/plain-date',
  'twins.ts',
  'v3.ts',
  'index.ts lite.ts',
  'shared-exports.ts',
  'classes/factory classes/drop-in',
  'classes/period',
  'classes/interval',
  'classes/carbon/[^/]+$',
  'classes/carbon/topics',
  'classes/carbon/(internals|generated)',
  'classes/configuration',
  'classes/time-zone',
  'classes/global-state',
  'text/spans text/stored',
  'text/parse',
  'text/format',
  'text/locale',
  'text/tokens',
  'values/duration',
  'values/time',
  'values/zone',
  'values/calendar',
  'support',
].map((line) => line.split(' ').map((folder) => `^lib/${folder}`));

const rule = (name, from, to) => ({ name, severity: 'error', from, to });

module.exports = {
  forbidden: [
    rule('no-cycle', {}, { circular: true }),
    rule('has-a-layer', { path: '^lib/', pathNot: LAYERS.flat() }, {}),
    ...LAYERS.flatMap((folders, index) =>
      folders.map((folder) => {
        const notBelow = LAYERS.slice(0, index + 1).flat();
        return rule('imports-downward', { path: folder }, { path: notBelow, pathNot: folder });
      }),
    ),
  ],
  options: { tsPreCompilationDeps: true, includeOnly: '^lib/' },
};

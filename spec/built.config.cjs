// Runs the specs of the public classes on dist/, whose internal names are shortened. Build first.
const { jest: source } = require('../package.json');

const LIB = '^(?:(?:\\.\\./)+lib|carbon-datetime)';
const built = (path) => `<rootDir>/dist/cjs/${path}.cjs`;

module.exports = {
  ...source,
  rootDir: '..',
  testMatch: [
    '<rootDir>/spec/{classes,conformance,extras}/**/*.spec.ts',
    '<rootDir>/spec/{context,docs}.spec.ts',
  ],
  testPathIgnorePatterns: ['/spec/extras/eslint/'],
  moduleNameMapper: {
    [`${LIB}(?:/index)?$`]: built('index'),
    [`${LIB}/((?:v3|lite|drop-in)(?:/.*)?)$`]: built('$1'),
    [`${LIB}(?:/text/locale/packs|/locales)$`]: built('locales/index'),
    [`${LIB}(?:/text/locale/packs|/locales)/(.*)$`]: built('locales/$1'),
    [`${LIB}(?:/extras)?/(?:plain-)?([\\w-]+)$`]: built('$1/index'),
  },
};

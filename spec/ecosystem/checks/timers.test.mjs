// Fake timers replace the global `Date` with a subclass whose instances hide their constructor.
import { createRequire } from 'node:module';
import { describe, it, mock } from 'node:test';
import sinon from 'sinon';
import { assertFollowsFakeClock, assertFollowsRealClock, FAKE_NOW } from './fake-clock.cjs';
import { outputOf, pathTo } from './support.mjs';

const require = createRequire(import.meta.url);

function loadAfresh() {
  for (const file of Object.keys(require.cache)) {
    if (/node_modules.carbon-datetime/.test(file)) delete require.cache[file];
  }
  return require('carbon-datetime');
}

const INSTALLERS = {
  sinon: () => sinon.useFakeTimers({ now: FAKE_NOW, toFake: ['Date', 'Intl'] }),
  'node:test'() {
    mock.timers.enable({ apis: ['Date'], now: FAKE_NOW });
    return { tick: (ms) => mock.timers.tick(ms), restore: () => mock.timers.reset() };
  },
};

for (const [name, install] of Object.entries(INSTALLERS)) {
  describe(`${name}'s fake timers`, () => {
    for (const when of ['before', 'after']) {
      it(`are followed when installed ${when} the import`, () => {
        let api = when === 'after' ? loadAfresh() : undefined;
        const { tick, restore } = install();
        try {
          api ??= loadAfresh();
          assertFollowsFakeClock(api, tick);
        } finally {
          restore();
        }
        assertFollowsRealClock(api);
      });
    }
  });
}

it("jest's fake timers and matchers work, as does the manual's recipe", () => {
  const config = { rootDir: pathTo('jest'), testMatch: ['**/*.test.cjs'], transform: {} };
  outputOf(process.execPath, [require.resolve('jest/bin/jest'), '-i', '--config', JSON.stringify(config)]);
});

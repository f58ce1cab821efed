import * as main from '../../lib';
import * as v3 from '../../lib/v3';
import members from './members.json';

const groups = Object.entries(members).flatMap(([owner, kinds]) =>
  Object.entries(kinds)
    .map(([kind, names]) => ({ owner, kind, names: Object.keys(names) }))
    .filter(({ names }) => names.length > 0),
);

describe.each([
  ['carbon-datetime', main],
  ['carbon-datetime/v3', v3],
])('%s', (_, api: any) => {
  it.each(groups)("has each $kind of PHP's $owner", ({ owner, kind, names }) => {
    for (const Class of [api[owner], api[`${owner}Immutable`]].filter(Boolean)) {
      const holder = kind === 'static' || kind === 'constant' ? Class : Class.prototype;
      expect(names.filter((name) => !(name in holder))).toEqual([]);
    }
  });
});

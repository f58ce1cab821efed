import { GUESS_STEP, guessDst } from '../../../lib/values/zone/dst-guess';

const NOW = 100.5 * GUESS_STEP;

it.each([
  ['a summer', -1, 1, true],
  ['an offset that was raised for good', -1, Infinity, false],
  ['the last months of an old standard offset', -Infinity, 1, false],
  ['an offset that lasts for years', -8, 8, false],
])('guesses of %s', (_, from, to, isDst) => {
  const offsetAt = (ms: number) => (ms > NOW + from * GUESS_STEP && ms < NOW + to * GUESS_STEP ? 3600 : 0);
  expect(guessDst({ offsetAt }, NOW, 3600)).toBe(isDst);
});

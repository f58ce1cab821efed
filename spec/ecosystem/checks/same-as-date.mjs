import assert from 'node:assert/strict';
import { samples, shown } from './samples.mjs';
import './support.mjs';

/** Asserts that `use` gives the same for each sample as for its `Date`, and leaves the sample alone. */
export async function assertSameAsDate(use) {
  for (const { carbon, date } of samples()) {
    const before = shown(carbon);
    assert.deepEqual(await use(carbon), await use(date));
    assert.equal(shown(carbon), before);
  }
}

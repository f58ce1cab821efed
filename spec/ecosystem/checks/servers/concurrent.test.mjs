import { withScope } from 'carbon-datetime/scope';
import { Carbon } from 'carbon-datetime/v3';
import { afterAll, expect, test, vi } from 'vitest';

// Vitest runs five tests at a time.
const YEARS = [1990, 2000, 2010, 2020, 2030];
let frozen = 0;

test.concurrent.each(YEARS)('a test keeps its clock in %i while the others set theirs', (year) =>
  withScope({}, async () => {
    Carbon.setTestNow(`${year}-06-01`);
    frozen++;
    await vi.waitUntil(() => frozen === YEARS.length);
    expect(Carbon.now().year).toBe(year);
  }),
);

afterAll(() => expect(Carbon.hasTestNow()).toBe(false));

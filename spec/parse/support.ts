import { Carbon } from '../../lib';

/** Stops the clock on Wednesday 2024-05-15 at 13:45:30.25 in UTC. */
export function freezeClock() {
  beforeEach(() => {
    Carbon.setDefaultTimezone('UTC');
    Carbon.setTestNow(new Date('2024-05-15T13:45:30.250Z'));
  });
  afterEach(() => {
    Carbon.setTestNow(null);
    Carbon.setDefaultTimezone(null);
  });
}

/** The whole value, less a zero fraction, the zone UTC and a zone name that repeats the offset. */
export function show(date: Carbon) {
  return date
    .format('Y-m-d H:i:s.uP e')
    .replace('.000000', '')
    .replace('+00:00 UTC', '')
    .replace(/([+-]\d\d:\d\d) \1$/, '$1');
}

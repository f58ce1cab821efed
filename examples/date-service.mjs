// A service that was written for Date. It is given a Carbon, and none of its code changes.
import { Carbon } from 'carbon-datetime';

class Sessions {
  #expiries = new Map();

  open(id, /** @type {Date} */ start) {
    const expiry = new Date(start);
    expiry.setUTCMinutes(expiry.getUTCMinutes() + 30);
    this.#expiries.set(id, expiry);
    return JSON.stringify({ id, start, expiry });
  }

  isOpen(id, /** @type {Date} */ at) {
    return at < this.#expiries.get(id);
  }
}

const sessions = new Sessions();
console.log('Date:  ', sessions.open(1, new Date('2025-03-09T06:45:00Z')));

const start = Carbon.parse('2025-03-09 01:45', 'America/New_York');
console.log('Carbon:', sessions.open(1, start));

// New code can use all of Carbon on the same object. New York skips an hour at 02:00 that night.
for (const minutes of [20, 40]) {
  const at = start.copy().addMinutes(minutes);
  console.log(`${at.format('H:i T')}: ${sessions.isOpen(1, at) ? 'open' : 'expired'}`);
}

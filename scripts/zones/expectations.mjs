// What Intl says about a zone, worked out without any of the library's code.

const SECOND = 1000;
const HOUR = 3600 * SECOND;
const DAY = 24 * HOUR;
const START = Date.UTC(1970, 0);
const END = Date.UTC(2038, 0);
/** Shorter than the library's spans, so that a change which those step over is found here. */
const STEP = 2 * DAY;

/** A function from an instant to the zone's offset in milliseconds, read off the zone's clock. */
function offsetReader(timeZone) {
  const { format } = new Intl.DateTimeFormat('en-US', {
    timeZone,
    hourCycle: 'h23',
    ...Object.fromEntries(
      ['year', 'month', 'day', 'hour', 'minute', 'second'].map((part) => [part, 'numeric']),
    ),
  });
  return (ms) => {
    const [month, day, year, ...time] = format(ms).match(/\d+/g).map(Number);
    return Date.UTC(year, month - 1, day, ...time) - Math.floor(ms / SECOND) * SECOND;
  };
}

function findTransitions(offsetAt) {
  const found = [];
  let before = offsetAt(START);
  for (let low = START; low < END;) {
    let high = low + STEP;
    if (offsetAt(high) !== before) {
      while (high - low > 1) {
        const middle = Math.floor((low + high) / 2);
        if (offsetAt(middle) === before) low = middle;
        else high = middle;
      }
      found.push({ at: high, before, after: offsetAt(high) });
      before = offsetAt(high);
    }
    low = high;
  }
  return found;
}

/** The instant of a wall time near a transition in each mode, with Temporal's meanings. */
function readingsOf(wall, { before, after }, offsetAt) {
  const candidates = [wall - before, wall - after].sort((a, b) => a - b);
  const real = candidates.filter((ms) => ms + offsetAt(ms) === wall);
  const [earlier, later = earlier] = real.length > 0 ? real : candidates;
  return {
    compatible: real.length > 0 ? earlier : later,
    earlier,
    later,
    reject: real.length === 1 ? earlier : 'InvalidDateError',
  };
}

/** Offsets in seconds at instants, and the readings of wall times, around each transition of a zone. */
export function expectationsOf(zone) {
  const offsetAt = offsetReader(zone);
  const transitions = findTransitions(offsetAt);
  const instants = transitions.flatMap(({ at }) => [-DAY, -HOUR, -1, 0, HOUR, DAY].map((step) => at + step));
  // An instant in every month covers the zones that never change, and the time between changes.
  for (let ms = START; ms < END; ms += 29 * DAY + HOUR) instants.push(ms);
  const walls = transitions.flatMap((transition) => {
    const [first, last] = [transition.before, transition.after]
      .map((offset) => transition.at + offset)
      .sort((a, b) => a - b);
    return [first - HOUR, first - 1, first, (first + last) / 2, last - 1, last, last + HOUR].map((wall) => [
      new Date(wall).toISOString().slice(0, -1),
      readingsOf(wall, transition, offsetAt),
    ]);
  });
  return {
    zone,
    transitions: transitions.length,
    offsets: instants.map((ms) => [ms, offsetAt(ms) / SECOND]),
    walls,
  };
}

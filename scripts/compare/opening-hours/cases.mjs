// Seeded schedules, and the calls to ask of each.
export const STEP = 900;
const DAY = 86_400;
/** Calls start within two days of the middle, and a week always has a change, so this holds every answer. */
const REACH = 18 * DAY;
const DAYS = ['monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday', 'sunday'];
const ZONES = ['UTC', 'Europe/Paris', 'America/New_York', 'Asia/Kathmandu', 'Australia/Lord_Howe'];
const CLOCK_CHANGES = ['2025-03-09', '2025-03-30', '2025-04-06', '2025-10-05', '2025-10-26', '2025-11-02'];

let state = 20_251_026;
const below = (limit) => Math.floor(((state = (state * 48_271) % 2_147_483_647) / 2_147_483_647) * limit);
const oneIn = (count) => below(count) === 0;
const pick = (values) => values[below(values.length)];
const clock = (quarter) =>
  [quarter >> 2, (quarter % 4) * 15].map((part) => `${part}`.padStart(2, '0')).join(':');
const dateOf = (seconds) => new Date(seconds * 1000).toISOString().slice(0, 10);

function dayOf({ midnights, touching, nights }, least = 0) {
  const edges = new Set(midnights && oneIn(2) ? [pick([0, 96])] : []);
  for (const count = 2 * (least + below(3)); edges.size < count || edges.size % 2;) edges.add(1 + below(94));
  const sorted = [...edges].sort((a, b) => a - b);
  const ranges = [];
  for (let index = 0; index + 1 < sorted.length; index += touching && oneIn(2) ? 1 : 2)
    ranges.push(`${clock(sorted[index])}-${clock(sorted[index + 1])}`);
  if (nights && oneIn(2) && !(sorted.at(-1) > 87))
    ranges.push(`${clock(88 + below(8))}-${clock(1 + below(20))}`);
  // The forms in which PHP's JSON has attached data.
  return pick([
    ranges,
    ranges,
    { hours: ranges, data: 1 },
    { ...ranges, data: 1 },
    ranges.map((hours) => ({ hours })),
  ]);
}

export function nextCase() {
  const shape = { midnights: oneIn(3), touching: oneIn(6), nights: oneIn(4) };
  const middle = Date.parse(oneIn(4) ? pick(CLOCK_CHANGES) : '2025-01-01') / 1000;
  const centre = middle + (dateOf(middle) === '2025-01-01' ? below(730) * DAY : 0);
  const definition = { exceptions: {} };
  for (let day = 0, length; day < 7; day += length) {
    length = Math.min(7 - day, pick([1, 1, 2, 5]));
    const key = length > 1 ? `${DAYS[day]} to ${DAYS[day + length - 1]}` : DAYS[day];
    if (day === 0 || !oneIn(5)) definition[key] = dayOf(shape, day === 0 ? 1 : 0);
  }
  for (const offset of [-3, -1, 1].filter(() => oneIn(3))) {
    const ends = [offset, offset + 1].slice(below(2)).map((days) => dateOf(centre + days * DAY));
    const isYearly = oneIn(3) && ends[0].slice(0, 4) === ends.at(-1).slice(0, 4);
    definition.exceptions[ends.map((date) => date.slice(isYearly ? 5 : 0)).join(' to ')] = dayOf(shape);
  }
  if (shape.nights) definition.overflow = !oneIn(5);
  if (oneIn(2)) definition.timezone = oneIn(4) ? { input: pick(ZONES), output: pick(ZONES) } : pick(ZONES);
  // One schedule in twenty has a fault, which both must refuse.
  if (oneIn(20)) {
    const faults = [
      { mondy: [] },
      { exceptions: { '02-30': [] } },
      { exceptions: { '07-01': ['09:00-25:00'] } },
    ];
    Object.assign(definition, pick([...faults, { exceptions: { '07-01': ['09:00-12:00', '11:00-13:00'] } }]));
  }

  const instant = () => centre + (below(384) - 192) * STEP + (oneIn(2) ? below(STEP) : 0);
  const calls = [
    ...['isOpenAt', 'isClosedAt', 'forDate', 'currentOpenRangeStart', 'currentOpenRangeEnd'],
    ...['nextOpen', 'nextClose', 'previousOpen', 'previousClose'],
  ].map((name) => [name, instant()]);
  calls.push(
    ['diffInOpenSeconds', instant(), instant()],
    ['diffInClosedSeconds', instant(), instant()],
    ['isOpenOn', pick(DAYS)],
    ['isOpenOn', dateOf(instant())],
    ['forDay', pick(DAYS)],
  );
  return { definition, zone: pick(ZONES), calls, scan: [centre - REACH, centre + REACH, STEP] };
}

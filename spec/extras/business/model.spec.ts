// Every query against a model that looks at each minute through Intl, in the days around a clock change.
import fc from 'fast-check';
import { Carbon } from '../../../lib/v3';
import { OpeningHours } from '../../../lib/v3/business';

const MINUTE = 60_000;
const DAY = 1440;
const DAYS = ['sunday', 'monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday'];

/** Changes of an hour and of half an hour, at and across midnight, and a day that was skipped. */
const CHANGES = [
  ['Europe/Paris', '2026-03-29'],
  ['Europe/Paris', '2026-10-25'],
  ['America/Sao_Paulo', '2018-11-04'],
  ['America/Sao_Paulo', '2019-02-17'],
  ['America/Havana', '2025-11-02'],
  ['America/St_Johns', '2006-10-29'],
  ['Australia/Lord_Howe', '2025-04-06'],
  ['Australia/Lord_Howe', '2025-10-05'],
  ['Pacific/Apia', '2011-12-30'],
  ['Asia/Kathmandu', '2024-02-29'],
];
/** The model covers five days either side of the change, and queries start within two. */
const REACH = 5 * DAY;

/** The wall time of each minute, in minutes from the epoch. */
function wallsOf(timeZone: string, origin: number) {
  const { format } = new Intl.DateTimeFormat('sv', { timeZone, dateStyle: 'short', timeStyle: 'short' });
  return Array.from(
    { length: 2 * REACH },
    (_, index) => Date.parse(`${format(origin + index * MINUTE)}Z`) / MINUTE,
  );
}

type Ranges = number[][];

const clock = (minutes: number) =>
  [Math.floor(minutes / 60), minutes % 60].map((part) => `${part}`.padStart(2, '0')).join(':');
const written = (ranges: Ranges) =>
  ranges.map(([from, to]) => `${clock(from)}-${clock(to > DAY ? to - DAY : to)}`);

// Most edges lie in the small hours, where clocks change.
const edge = fc.oneof(
  fc.integer({ min: 0, max: 16 }).map((quarter) => quarter * 15),
  fc.integer({ min: 0, max: DAY }),
  fc.constantFrom(0, 1380, 1410, DAY),
);
const dayRanges = fc
  .tuple(fc.uniqueArray(edge, { maxLength: 6 }), fc.integer({ min: 1, max: 240 }), fc.boolean())
  .map(([edges, spill, touches]) => {
    edges.sort((a, b) => a - b);
    const ranges: Ranges = [];
    for (let index = 0; index < edges.length; index += touches && index === 0 ? 1 : 2) {
      const [from, to = DAY + spill] = edges.slice(index);
      if (to - from < DAY || to === DAY) ranges.push([from, to]);
    }
    return ranges;
  });
const plans = fc.record({
  week: fc.array(dayRanges, { minLength: 7, maxLength: 7 }),
  exceptions: fc.array(fc.option(dayRanges), { minLength: 3, maxLength: 3 }),
  holiday: fc.integer({ min: -3, max: 3 }),
  overflow: fc.boolean(),
});
type Plan = typeof plans extends fc.Arbitrary<infer Value> ? Value : never;

function setUp(plan: Plan, zone: string, changeDay: number, walls: number[]) {
  const key = (day: number) => new Date(day * DAY * MINUTE).toISOString().slice(0, 10);
  const hours = OpeningHours.create(
    {
      ...Object.fromEntries(DAYS.map((name, index) => [name, written(plan.week[index])])),
      exceptions: Object.fromEntries(
        plan.exceptions.flatMap((ranges, index) =>
          ranges ? [[key(changeDay - 1 + index).slice(index ? 0 : 5), written(ranges)]] : [],
        ),
      ),
      holidays: [key(changeDay + plan.holiday)],
      overflow: plan.overflow,
    },
    zone,
  );
  const rangesOn = (day: number) =>
    plan.exceptions[day - changeDay + 1] ??
    (day === changeDay + plan.holiday ? [] : plan.week[(day + 4) % 7]);
  const holds = (day: number, wall: number) =>
    rangesOn(day).some(([from, to]) => from <= wall - day * DAY && wall - day * DAY < to);
  const open = walls.map((wall) => {
    const day = Math.floor(wall / DAY);
    return holds(day, wall) || (plan.overflow && holds(day - 1, wall));
  });
  return { hours, open, rangesOn };
}

const minutes = fc.oneof(
  fc.integer({ min: -2 * DAY, max: 2 * DAY }),
  fc.integer({ min: -60, max: 60 }).map((quarter) => quarter * 15),
);

describe.each(CHANGES)('in %s around %s', (zone, date) => {
  const origin = Date.parse(date) - REACH * MINUTE;
  const changeDay = Date.parse(date) / MINUTE / DAY;
  const walls = wallsOf(zone, origin);
  const at = (index: number) => new Date(origin + index * MINUTE);
  const indexOf = (time: Date) => (+time - origin) / MINUTE;
  const check = (property: fc.IProperty<any>) => fc.assert(property, { seed: 20261025, numRuns: 30 });
  const stretchesOf = (open: boolean[], from: number, to: number) => {
    const edges = [];
    for (let index = from; index <= to; index++)
      if ((index < to && open[index]) !== (index > from && open[index - 1])) edges.push(index);
    return edges;
  };
  const edgesOf = (ranges: { start: Date; end: Date }[]) =>
    ranges.flatMap(({ start, end }) => [indexOf(start), indexOf(end)]);

  it('knows the state, the day and the nearest changes', () => {
    check(
      fc.property(plans, minutes, (plan, offset) => {
        const { hours, open, rangesOn } = setUp(plan, zone, changeDay, walls);
        const now = REACH + offset;
        expect([hours.isOpenAt(at(now)), hours.isClosedAt(at(now))]).toEqual([open[now], !open[now]]);
        const starts = rangesOn(Math.floor(walls[now] / DAY)).filter(([from]) => plan.overflow || from < DAY);
        expect(hours.forDate(at(now)).map(({ from }) => from)).toEqual(starts.map(([from]) => from));

        for (const [name, step, state] of [
          ['nextOpen', 1, true],
          ['nextClose', 1, false],
          ['previousOpen', -1, true],
          ['previousClose', -1, false],
        ] as const) {
          const cap = now + step * 2 * DAY;
          let index = now + step;
          while (index !== cap && !(open[index] === state && open[index - 1] !== state)) index += step;
          expect([name, indexOf(hours[name](at(now), null, at(cap)))]).toEqual([name, index]);
        }

        const range = hours.currentOpenRange(at(now));
        expect(range?.contains(at(now)) ?? false).toBe(open[now]);
        if (range) expect(open.slice(indexOf(range.start), indexOf(range.end))).not.toContain(false);
      }),
    );
  });

  it('measures and lists the time between two dates', () => {
    check(
      fc.property(plans, minutes, minutes, (plan, first, second) => {
        const { hours, open } = setUp(plan, zone, changeDay, walls);
        const [from, to] = [REACH + Math.min(first, second), REACH + Math.max(first, second)];
        const count = open.slice(from, to).filter(Boolean).length;
        expect(hours.diffInOpenMinutes(at(from), at(to))).toBe(count);
        expect(hours.diffInOpenHours(at(to), at(from))).toBe(0 - count / 60);
        expect(hours.diffInClosedSeconds(at(from), at(to))).toBe((to - from - count) * 60);
        expect(edgesOf(hours.openRanges(at(from), at(to)))).toEqual(stretchesOf(open, from, to));
      }),
    );
  });

  it('adds and subtracts open time', () => {
    check(
      fc.property(plans, minutes, minutes, (plan, first, second) => {
        const { hours, open } = setUp(plan, zone, changeDay, walls);
        const [from, to] = [REACH + Math.min(first, second), REACH + Math.max(first, second)];
        const amount = { minutes: open.slice(from, to).filter(Boolean).length };
        const [end, start] = amount.minutes
          ? [open.lastIndexOf(true, to - 1) + 1, open.indexOf(true, from)]
          : [from, to];
        expect(indexOf(hours.addOpenTime(at(from), amount))).toBe(end);
        expect(indexOf(hours.subOpenTime(at(to), amount))).toBe(start);
      }),
    );
  });

  it('measures what it added, to the microsecond', () => {
    const micros = fc.integer({ min: -3e11, max: 3e11 });
    check(
      fc.property(plans, micros, micros, (plan, offset, amount) => {
        const { hours } = setUp(plan, zone, changeDay, walls);
        fc.pre(Object.values(hours.forWeek()).some((day) => day.some(({ from, to }) => to - from > 60)));
        const start = new Carbon(at(REACH)).addMicroseconds(offset);
        const end = hours.addOpenTime(start, amount, 'microseconds');
        expect(hours.diffInOpenSeconds(start, end)).toBe(amount / 1e6);
      }),
    );
  });

  it('finds the hours in common with another zone', () => {
    const otherWalls = wallsOf('America/New_York', origin);
    check(
      fc.property(plans, plans, (plan, otherPlan) => {
        const one = setUp(plan, zone, changeDay, walls);
        const other = setUp(otherPlan, 'America/New_York', changeDay, otherWalls);
        const both = one.open.map((isOpen, index) => isOpen && other.open[index]);
        const [from, to] = [REACH - 2 * DAY, REACH + 2 * DAY];
        expect(edgesOf(one.hours.commonOpenRanges(other.hours, at(from), at(to)))).toEqual(
          stretchesOf(both, from, to),
        );
      }),
    );
  });
});

// Differences of dates.
import { step } from '../syntax.mjs';
import { isWalk } from './arithmetic-rules.mjs';
import {
  answersOf,
  both,
  isFraction,
  isRefusal,
  isSame,
  microsOf,
  named,
  on,
  wallOf,
  withFreshReceiver,
  withoutSettings,
  zoneNameOf,
} from './outcome-tests.mjs';
import { isRounded, roundingOf, ROUNDS } from './rounding.mjs';

const isEnum = (term) => /^(Month|WeekDay)$/.test(term?.type);
const nameOfEnum = (term) => term.js.split('.')[1];
const unitOf = (term) => (term?.type === 'Unit' ? nameOfEnum(term) : typeof term === 'string' ? term : '');
const BELOW_MONTH = /week|day|hour|minute|second|milli(?!enn)|micro/i;

const ENUMS = {
  Month: ' January February March April May June July August September October November December',
  WeekDay: 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday',
};
const numberOfEnum = (term) => ENUMS[term.type].split(' ').indexOf(nameOfEnum(term));
const toTheSecond = (text) => text.replace(/\.\d{6}/, '');

/** Whether setting a field moved the date by as many of its units as the field lacked. */
function movesByDifference(d, field, value) {
  const unit = field === 'timestamp' ? 'second' : field.replace(/Of.*/, '');
  const read = { kind: 'get', name: field, args: [] };
  // PHP cannot read every field that it lets one set.
  const current = (isRefusal(d.phpFor(read)) ? d.oursFor(read) : d.phpFor(read)).value;
  const moved = d.phpFor({
    kind: 'method',
    name: 'add',
    args: [unit, Math.trunc(value ?? current) - current],
  });
  // A timestamp has no fraction.
  const expected = field === 'timestamp' ? moved.value.date.replace(/\.\d{6}/, '.000000') : moved.value.date;
  return answersOf(d)[0].date === expected;
}

/** The change that gives each `settings()` of a call those of the earlier ones too. */
function withSettingsRepeated({ call }) {
  let all = {};
  const repeated = (one) =>
    one.name === 'settings' ? { ...one, args: [(all = { ...all, ...one.args[0] })] } : one;
  const steps = call.steps.map(repeated);
  return { steps, args: steps.at(-1).args };
}

export const DATES = [
  {
    example:
      '`settings()` and `locale()` on a `CarbonImmutable`; `invert()`, `days()` and an end before the start on an immutable period',
    php: 'change it in place',
    here: 'return a copy, so keep the result',
    reason: 'An immutable object never changes.',
    when: [
      ({ aspect, ours, call, family }) =>
        aspect === 'receiver' &&
        family === 'period' &&
        call.head === 'CarbonPeriodImmutable' &&
        isSame(ours.after, ours.before),
    ],
  },
  {
    example: "`date.year = 2030`, `set('hour', 9)`",
    php: 'drops the microseconds; Carbon 3 may ignore an assignment to a converted date',
    here: 'sets that field and keeps the others, as `setYear` does',
    reason: 'Setting a field should change it and no other.',
    when: [
      (d) =>
        d.kind === 'set' &&
        d.family === 'date' &&
        d.aspect === 'receiver' &&
        isSame(d.php.after, d.php.before) &&
        toTheSecond(d.phpFor(withFreshReceiver(d)).after.date) === toTheSecond(d.ours.after.date),
      both('date', (mine, theirs, { kind, name, ours }) => {
        const fraction = /\.\d{6}/.exec(ours.before?.date)?.[0];
        return (
          (kind === 'set' || name === 'set') &&
          mine !== theirs &&
          mine.replace(fraction, '.000000') === theirs
        );
      }),
    ],
  },
  {
    example: 'a second `settings()`; `setMidDayAt()`',
    php: 'resets what it leaves out; holds for one class',
    here: 'keeps it, and `null` clears a setting; holds for every class',
    reason: 'A setting holds until it is changed.',
    when: [(d) => /settings\(.*settings\(/.test(d.source) && d.oursActsAs(withSettingsRepeated(d))],
    unchecked: [
      (d) =>
        /setMidDayAt/.test(d.source) &&
        /^getMidDayAt|Midday|midDay/.test(d.name) &&
        d.phpActsAs({ switches: [] }),
    ],
  },
  {
    example:
      "`parse(date, zone)`, `make(date, zone)`, `create(date, zone)`; an interval's zone in `toPeriod()`",
    php: 'may ignore the zone',
    here: 'converts to it',
    reason: 'An argument should not be ignored.',
    when: [
      named(
        /^(parse|make|create\w*|__construct)$/,
        (d) =>
          d.args[0]?.type === 'date' &&
          d.args.length > 1 &&
          microsOf(d.ours.value.date) === microsOf(d.php.value.date) &&
          [d.args[1], d.args[6]].some((zone) => d.ours.value.date.endsWith(` ${zoneNameOf(zone)}`)) &&
          d.phpActsAs({ args: d.args.slice(0, 1) }),
      ),
      on(
        'interval',
        /^(toPeriod|stepBy)$/,
        both('period', (mine, theirs, d) => {
          const zoning = d.call.steps.findLast(({ name }) => /Timezone$/.test(name));
          const there = [step('static', 'parse', mine.start), step('method', 'setTimezone', zoning.args[0])];
          return (
            d.phpActsAs({ steps: d.call.steps.filter((one) => one !== zoning) }) &&
            d.oursFor({ head: 'Carbon', steps: there }).value.date.startsWith(wallOf(mine.start)) &&
            (wallOf(mine.start) === wallOf(theirs.start) ||
              microsOf(mine.start) === microsOf(theirs.start)) &&
            isSame(mine.step, theirs.step) &&
            isWalk(mine, d)
          );
        }),
      ),
    ],
  },
  {
    example:
      '`parse(Month.January)`, `new Carbon(WeekDay.Monday)`, `is(WeekDay.Saturday)`, `CarbonPeriod.create(Month.January, Unit.Month, Month.June)`',
    edition: 3,
    php: 'that month or day',
    here: 'a number: epoch milliseconds, an error in `is`, a count in a period; pass the name',
    reason: 'These constants are numbers, and a bare number is what it is to `Date`.',
    when: [
      named(/^(parse|__construct)$/, ({ name, args: [first, second], ours }) => {
        if (!isEnum(first)) return false;
        if (name === 'parse' || typeof second !== 'number')
          return microsOf(ours.value.date) === BigInt(numberOfEnum(first) * 1000);
        // Two numbers are Date's year and month. A recorded offset of that age lacks its seconds.
        return (
          Math.abs(Number(microsOf(ours.value.date)) / 1000 - new Date(numberOfEnum(first), second)) < 60_000
        );
      }),
      named(
        /^is$/,
        (d) => isEnum(d.args[0]) && d.aspect === 'refusal' && d.phpActsAs({ args: [nameOfEnum(d.args[0])] }),
      ),
    ],
  },
  {
    example: "setting `weekOfYear`; `setUnit('week', 3)`, `centuryOfMillennium = 3`",
    php: 'counts weeks from January 1; does nothing',
    here: 'sets the ISO week; sets the field, or throws if it is read-only',
    reason: 'A field reads back as it was set.',
    when: [
      named(/^set$|^weekOf/, (d) => {
        const [field, value] = d.name === 'set' ? d.args : [d.name, ...d.args];
        return /^weekOf/.test(field) && movesByDifference(d, field, value);
      }),
      (d) =>
        d.kind === 'set' &&
        /^(decade|century)Of/.test(d.name) &&
        isSame(d.php.after, d.php.before) &&
        movesByDifference(d, d.name, d.args[0]),
      named(
        /^setUnit/,
        (d) =>
          /^(week|dayOf|quarter|timestamp|decade|centur|millenni)/i.test(unitOf(d.args[0])) &&
          isSame(d.php.value, d.php.before) &&
          (d.aspect === 'refusal' ||
            movesByDifference(
              d,
              unitOf(d.args[0]).replace(/^./, (c) => c.toLowerCase()),
              d.args[1],
            )),
      ),
    ],
  },
  {
    example: 'an anchor day with days or smaller units: `addDays(3, 5)`',
    edition: 3,
    php: 'goes to that day of the month, and so loses the days',
    here: 'has no effect; call `setAnchorDay`',
    reason: 'An anchor belongs to months and years.',
    when: [
      on('date', /^(add|sub|setUnitNoOverflow)/, (d) => {
        const isGeneric = /^(add|sub|subtract|\w+Unit\w*)$/.test(d.name);
        const unit = isGeneric ? d.args.slice(0, 2).map(unitOf).join() : d.name;
        const plain = d.args.slice(0, d.name.endsWith('UnitNoOverflow') ? 3 : isGeneric ? 2 : 1);
        return (
          (BELOW_MONTH.test(unit) || d.name.endsWith('UnitNoOverflow')) &&
          d.args.length > plain.length &&
          (d.oursActsAs({ args: plain }) ||
            (isSame(d.ours.value, d.oursFor({ args: plain })?.value) &&
              Number(/-(\d+) /.exec(d.php.value.date)[1]) === d.args.at(-1)))
        );
      }),
    ],
  },
  {
    example: "`add('3 days', 2)`; an overflow mode or an anchor day beside an interval",
    php: 'ignores that argument, and `sub` may add',
    here: 'an error; obeys it',
    reason: 'An argument should not be ignored.',
    when: [
      on(
        'date',
        /^(add|sub|subtract)$/,
        (d) => /\d/.test(d.args[0]) && /^Unknown unit/.test(d.ours.message) && d.args.length > 1,
      ),
    ],
    unchecked: [
      on(
        'date',
        /^(add|sub|subtract)$/,
        (d) =>
          d.args[0]?.type === 'interval' &&
          d.args.length > 2 &&
          isSame(d.php.value, d.phpFor({ args: d.args.slice(0, 2) })?.value),
      ),
    ],
  },
  {
    example:
      "a fractional precision, `floorDays(2.5)`, also on intervals and periods; `addWeekdays(1.5)`, `set('dayOfWeek', 1.5)`",
    php: 'spills the fraction into other units',
    here: 'a multiple of the precision; the whole part',
    reason: "PHP's answers follow no one rule.",
    when: [
      named(ROUNDS, (d) => isFraction(roundingOf(d).precision) && d.aspect !== 'class' && isRounded(d)),
      on(
        'date',
        /^(add|sub|set$|setUnit)|Of[A-Z]/,
        (d) =>
          /weekday|Of|^set/i.test(d.name + d.args.slice(0, 2).map(unitOf)) &&
          d.args.some(isFraction) &&
          d.oursActsAs({ args: d.args.map((arg) => (isFraction(arg) ? Math.trunc(arg) : arg)) }),
      ),
    ],
  },
  {
    example: "`set('millisecond', -1)`; `sub('weekday')`",
    edition: 3,
    php: 'may go back a day; does nothing',
    here: 'goes back a millisecond; a weekday',
    reason: 'A fault of PHP.',
    when: [
      on('date', /^set$/, (d) => {
        const [unit, value] = d.args;
        const start = microsOf(toTheSecond(d.php.before.date));
        const size = { milli: 1000, micro: 1 }[/milli(?!enn)|micro/i.exec(unitOf(unit))[0].toLowerCase()];
        return (
          value < 0 && Math.floor(Number(microsOf(answersOf(d)[0].date) - start) / size) === Math.trunc(value)
        );
      }),
      on(
        'date',
        /^sub(tract)?$/,
        (d) => isSame(d.args, ['weekday']) && d.oursActsAs({ args: [1, 'weekday'] }),
      ),
    ],
  },
  {
    example: '`closest()`, `farthest()`; `roundWeek()`',
    php: 'return the argument itself, even text; may leave a mutable date unchanged',
    here: "a date of the receiver's class; moves the date",
    reason: 'They act as the other methods do.',
    when: [
      named(
        /^(closest|farthest)$/,
        (d) =>
          d.aspect === 'class' ||
          (typeof d.php.value === 'string' &&
            isSame(d.oursFor({ name: 'carbonize', args: [d.php.value] })?.value, d.ours.value)),
      ),
      on(
        'date',
        /^roundWeek/,
        ({ aspect, ours, php }) =>
          aspect === 'receiver' && isSame(php.after, php.before) && isSame(ours.after, php.value),
      ),
    ],
  },
  {
    example:
      "a setting that leaks: cascade factors into `subWeek()`, `toStringFormat` into `nthOfYear()` or an interval's text, `monthOverflow` into a difference or `monthOfCentury =`",
    php: 'another answer',
    here: 'the answer without that setting',
    reason: 'A fault of PHP.',
    when: [
      on(
        'interval',
        /toString$/,
        (d) => /setToStringFormat/.test(d.source) && d.oursActsAs({ switches: [] }),
      ),

      (d) =>
        d.family !== 'interval' &&
        /^CarbonInterval.setCascadeFactors/.test(d.source) &&
        d.oursActsAs({ switches: [] }),
      named(
        /^nthOf/,
        (d) =>
          /oStringFormat/.test(d.source) &&
          d.oursActsAs({
            ...withoutSettings(d, 'toStringFormat'),
            ...(/setToStringFormat/.test(d.source) && { switches: [] }),
          }),
      ),
      named(
        /^(floatD|d)iffIn|^(month|quarter|year|decade|century)Of/,
        (d) =>
          /Overflow/.test(d.source) &&
          d.oursActsAs({ ...withoutSettings(d, 'monthOverflow', 'yearOverflow'), switches: [] }),
      ),
    ],
    unchecked: [
      on(
        'date',
        /^(round|floor|ceil)$/,
        (d) =>
          /setCascadeFactors/.test(d.source) && d.args[0]?.type === 'interval' && d.agreeOn({ switches: [] }),
      ),
    ],
  },
  {
    example: '`addWeekdays(5)` from a day of a custom weekend',
    php: 'may land in the weekend',
    here: 'lands on a weekday',
    reason: 'A fault of PHP.',
    unchecked: [
      on('date', /^(add|sub)/, (d) => {
        const isWeekend = { steps: [...d.call.steps, step('method', 'isWeekend')] };
        return (
          /setWeekendDays/.test(d.source) &&
          /weekday/i.test(d.source) &&
          d.phpFor(isWeekend)?.value &&
          d.oursFor(isWeekend)?.value === false
        );
      }),
    ],
  },
  {
    example: '`plus({ years: 1, months: 1 })` from February 29, or over a skipped hour',
    edition: 3,
    php: 'overflows after the year, and ends on April 1',
    here: 'adds 13 months, and ends on March 29',
    reason: "It is what adding that interval gives, and Laravel 12's answer.",
    when: [
      on('date', /^(plus|minus)$/, (d) => {
        const [years, months, ...rest] = d.args;
        return years && months && d.oursActsAs({ args: [0, years * 12 + months, ...rest] });
      }),
    ],
  },
  {
    example: 'other spellings of a count or a position: `minutesInYears`, `minuteInYear`, `yearOfMinute`',
    edition: 3,
    php: 'reads any two units, in any number and order',
    here: 'no such property, and an error from `get`; write `minutesInYear`',
    reason: 'Each property has one name, which the types list.',
  },
  {
    example: "`setWeekStartsAt('auto')`",
    edition: 2,
    php: 'from then on, even a date without a locale starts its week on Sunday',
    here: 'restores the default, in which that date starts its week on Monday',
    reason: "`'auto'` is how the switch is undone.",
  },
  {
    example: '`isStartOfTime`, `isEndOfTime`',
    php: 'true for the objects of `startOfTime()` and `endOfTime()`',
    here: "true at the ends of Date's range",
    reason: "PHP's ends lie outside that range.",
  },
];

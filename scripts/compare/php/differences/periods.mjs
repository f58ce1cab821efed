// Differences of periods.
import { step } from '../syntax.mjs';
import { isRoundedDate, isWalk } from './arithmetic-rules.mjs';
import {
  both,
  follows,
  HOUR,
  isSame,
  microsOf,
  named,
  offsetOf,
  on,
  sameBounds,
  secondsApart,
  secondsOf,
  wallOf,
} from './outcome-tests.mjs';

const MADE_BY_DATE = /.Until$|^(toPeriod|range)$/;
const READERS = /^(start|since|end|until|recurrences|times|options|filters|interval|each|every|step|stepBy)$/;
const runsBackward = (period) => Array.isArray(period?.step) && secondsOf(period.step) < 0;
const ONE_DAY = ['+', 0, 0, 1, 0, 0, 0, 0];
const timeOf = (date) => wallOf(date).split(' ')[1].slice(0, 8);
const isAsLong = (a, b) => Math.abs(secondsOf(a)) === Math.abs(secondsOf(b));

/** Whether our period has PHP's bounds and this step, and the dates that follow from them. */
const walksBy = (fields, mine, theirs, d) =>
  sameBounds(mine, theirs) && isSame(mine.step, fields) && isWalk(mine, d);

const isMixed = (fields) =>
  Array.isArray(fields) && fields.slice(1, 4).some(Boolean) && fields.slice(4).some(Boolean);
const TO_UTC = step('method', 'setTimezone', 'UTC');

export const PERIODS = [
  {
    example: '`daysUntil()` and `toPeriod()` without an end',
    php: 'one date',
    here: 'endless',
    reason: 'A period without an end has none.',
    when: [
      on(
        'date',
        MADE_BY_DATE,
        both(
          'period',
          (mine, theirs, d) =>
            d.args[0] == null &&
            theirs.period.length === 1 &&
            mine.period.length > 1 &&
            walksBy(theirs.step.with(0, mine.step[0]), mine, { ...theirs, end: null }, d),
        ),
      ),
    ],
  },
  {
    example:
      '`toPeriod(end, 3)`, `stepBy(3)`; `toPeriod(end).hours(2)`; `yearly()` with `OverflowMode.Overflow`',
    php: 'steps by a day; by a day and 2 hours; by a month',
    here: 'an error, as the unit is missing; by 2 hours; by a year',
    reason: 'The step is what was asked for.',
    when: [
      named(
        /^(yearly|quarterly)$/,
        both(
          'period',
          (mine, theirs, d) =>
            d.args[4]?.js === 'OverflowMode.Overflow' &&
            isSame(theirs.step, ['+', 0, 1, 0, 0, 0, 0, 0]) &&
            walksBy(['+', ...(d.name === 'yearly' ? [1, 0] : [0, 3]), 0, 0, 0, 0, 0], mine, theirs, d),
        ),
      ),

      on(
        'period',
        /^[a-z]+$/,
        both(
          'period',
          (mine, theirs, d) =>
            follows(d, /^(toPeriod|range|instance|make)$/) &&
            isSame(d.php.before.step, ONE_DAY) &&
            theirs.step[3] === 1 &&
            walksBy(theirs.step.with(3, 0), mine, theirs, d),
        ),
      ),
      named(
        /^(toPeriod|range|stepBy)$/,
        ({ ours, php }) =>
          /has no unit/.test(ours.message) && isSame(php.value.step?.slice(1), [0, 0, 1, 0, 0, 0, 0]),
      ),
    ],
  },
  {
    example: 'a step with a negative value, such as `-1 day`; `stepBy()` on a backward interval',
    php: 'empty or endless',
    here: 'runs backward; `contains` and the ISO text follow',
    reason: 'The step says so.',
    when: [
      on(
        'interval',
        /^toPeriod$/,
        both(
          'period',
          (mine, theirs, d) =>
            mine.step.slice(1).some((part) => part < 0) &&
            isAsLong(mine.step, theirs.step) &&
            walksBy(mine.step, mine, theirs, d),
        ),
      ),
      both(
        'period',
        (mine, theirs, d) =>
          runsBackward(mine) &&
          isAsLong(mine.step, theirs.step) &&
          walksBy(d.name === 'stepBy' ? mine.step : theirs.step, mine, theirs, d) &&
          [0, 12].includes(theirs.period.length),
      ),
    ],
    unchecked: [
      on(
        'period',
        /^(contains|toIso8601String|spec)$/,
        (d) => d.aspect === 'value' && runsBackward(d.ours.before),
      ),
    ],
  },
  {
    example: '`setTimezone()` or rounding, with an end before the start',
    edition: 3,
    php: 'turns the step around',
    here: 'the period stays empty',
    reason: 'Only setting the end turns it.',
    when: [
      on(
        'period',
        /Timezone$|^(round|floor|ceil)/,
        both(
          'period',
          (mine, theirs, d) =>
            mine.end &&
            sameBounds(mine, theirs) &&
            microsOf(mine.end) <= microsOf(mine.start) &&
            (mine.step === 'function'
              ? mine.period.every((date) => secondsApart(date, mine.end) < 1)
              : isAsLong(mine.step, theirs.step) &&
                runsBackward(mine) !== runsBackward(theirs) &&
                isWalk(mine, d)),
        ),
      ),
    ],
  },
  {
    example:
      'the class of `CarbonPeriod.monthly()` and of `interval.toPeriod()` and `stepBy()`; of `daysUntil` and `diff().end()` on an immutable date',
    php: 'immutable',
    here: 'mutable; only the dates of `daysUntil` and its kin stay immutable',
    reason: 'Code may rely on changing it in place.',
    when: [
      named(
        /^(monthly|quarterly|yearly|toPeriod|stepBy)$/,
        (d) =>
          d.aspect === 'class' &&
          d.family !== 'date' &&
          d.ours.class === (d.kind === 'static' ? d.owner : 'CarbonPeriod'),
      ),
      on('interval', /^(start|end)$/, (d) => d.aspect === 'class' && d.ours.class === 'Carbon'),
      (d) =>
        d.aspect === 'receiver' &&
        d.ours.receiverClass === 'CarbonPeriodImmutable' &&
        follows(d, MADE_BY_DATE) &&
        isSame(d.ours.after, d.ours.value),
    ],
  },
  {
    example: '`setOptions()`, `setDateClass()`, `make()` and `resetDateInterval()` on an immutable period',
    php: 'may lose the class, every date, or the change',
    here: 'as on a mutable one',
    reason: 'A fault of PHP.',
    when: [
      on(
        'period',
        /[oO]ptions$|^toggle$/,
        (d) =>
          d.aspect === 'class' && d.call.head === 'CarbonPeriodImmutable' && d.ours.class === d.call.head,
      ),
      on(
        'period',
        /./,
        (d) =>
          d.aspect === 'class' &&
          follows(d, /^setDateClass$/) &&
          d.ours.class === d.ours.receiverClass.replace('Period', ''),
      ),
      on(
        'period',
        /^(make|instance)$/,
        (d) => d.call.head === 'CarbonPeriodImmutable' && d.oursActsAs({ head: 'CarbonPeriod' }),
      ),
      on(
        'period',
        /^resetDateInterval$/,
        (d) =>
          d.ours.receiverClass === 'CarbonPeriodImmutable' &&
          isSame(d.php.value, d.php.before) &&
          walksBy(ONE_DAY, d.ours.value, d.php.value, d),
      ),
    ],
  },
  {
    example: 'a step that has both days and hours, or months and hours; `monthly()` over a skipped hour',
    php: "steps on UTC's calendar; drifts by that hour",
    here: 'each date is the one before plus the step',
    reason: 'A period agrees with `add`.',
    when: [
      both(
        'period',
        (mine, theirs, d) =>
          isMixed(mine.step) && !isSame(mine.period, theirs.period) && walksBy(theirs.step, mine, theirs, d),
      ),
      both(
        'period',
        (mine, theirs) =>
          mine.step === 'function' &&
          sameBounds(mine, theirs) &&
          mine.period.length === theirs.period.length &&
          !isSame(mine.period, theirs.period) &&
          mine.period.every(
            (date, at) =>
              date === theirs.period[at] ||
              (timeOf(date) === timeOf(mine.start) && secondsApart(date, theirs.period[at]) <= HOUR),
          ),
      ),
    ],
    unchecked: [
      on(
        'period',
        /./,
        (d) =>
          isMixed(d.ours.before?.step) &&
          !d.ours.value?.period &&
          /\w\/\w+'|zone /.test(d.source) &&
          d.agreeOn({ steps: d.call.steps.toSpliced(-1, 0, TO_UTC) }),
      ),
    ],
  },
  {
    example: 'a period of days over a skipped time: midnight of April 25, 2025 in Cairo',
    php: 'keeps the shift for good, and so may lose the last date',
    here: 'only the date on that day moves',
    reason: 'Each date keeps the time of the start.',
    when: [
      both('period', (mine, theirs, d) => {
        const shifted = (dates) => dates.filter((date) => timeOf(date) !== timeOf(mine.start)).length;
        return (
          !mine.step.slice(4).some(Boolean) &&
          shifted(theirs.period) > 0 &&
          shifted(mine.period) <= 1 &&
          walksBy(theirs.step, mine, theirs, d)
        );
      }),
    ],
  },
  {
    example: 'a bound that is set after `setTimezone()`',
    php: "its wall time is read in the period's zone",
    here: 'keeps its instant',
    reason: 'An instant never moves.',
    when: [
      on(
        'period',
        /./,
        both(
          'period',
          (mine, theirs, d) =>
            follows(d, /Timezone$/) &&
            microsOf(mine.start) === microsOf(theirs.start) &&
            mine.end === theirs.end &&
            offsetOf(mine.start) !== offsetOf(theirs.period[0] ?? mine.start) &&
            isSame(mine.step, theirs.step) &&
            isWalk(mine, d),
        ),
      ),
      on(
        'period',
        /./,
        both(
          'period',
          (mine, theirs, d) =>
            follows(d, /Timezone$/) &&
            ['start', 'end'].every(
              (bound) => mine[bound] === theirs[bound] || microsOf(mine[bound]) === microsOf(theirs[bound]),
            ) &&
            isSame(mine.period, theirs.period) &&
            isSame(mine.step, theirs.step),
        ),
      ),
    ],
  },
  {
    example: 'the end of a period without an end date, in `calculateEnd()`, `ends…` and `eq()`',
    php: 'the start plus a multiple of the step, or any end',
    here: 'its last date, or none',
    reason: 'The end agrees with the dates.',
    when: [
      on(
        'period',
        /^(calculateEnd|getIncludedEndDate)$/,
        (d) =>
          d.ours.before.end === null && isSame(d.ours.value, d.phpFor({ name: 'last', args: [] })?.value),
      ),
      on(
        'period',
        /^(eq|equalTo|ne|notEqualTo)$/,
        (d) => d.ours.before.end === null && d.ours.value === /^n/.test(d.name),
      ),
    ],
    unchecked: [
      on(
        'period',
        /^(ends|isEnded|isInProgress|contains)/,
        (d) => d.ours.before.end === null && d.ours.before.step === 'function',
      ),
    ],
  },
  {
    example: 'an empty step; rounding to a custom step, or to one of several units',
    php: 'repeats one date; uses one of the units',
    here: 'an error',
    reason: 'The call has no one meaning.',
    when: [
      (d) =>
        d.aspect === 'refusal' &&
        (/must not be empty/.test(d.ours.message) ||
          (d.family === 'period' && /exactly one unit/.test(d.ours.message))),
    ],
  },
  {
    example: '`round()` on a period whose step is below a second',
    php: 'rounds to a second',
    here: 'rounds to the step',
    reason: 'It does so for every other step.',
    when: [
      on('period', /^get(Start|End)Date$/, (d) => {
        const { start, end, step: fields } = d.php.before;
        const rounding = { unit: 'microsecond', precision: Math.abs(fields[7]), direction: d.args[0] };
        return (
          Math.abs(secondsOf(fields)) < 1 &&
          isRoundedDate(d.ours.value.date, d.name === 'getEndDate' ? end : start, rounding, d)
        );
      }),
      on(
        'period',
        /^(round|floor|ceil)$/,
        both('period', (mine, theirs, d) => {
          const { before } = d.php;
          const rounding = { unit: 'microsecond', precision: before.step[7], direction: d.name };
          const isRounded = (bound) =>
            before[bound] ? isRoundedDate(mine[bound], before[bound], rounding, d) : mine[bound] === null;
          return (
            d.args[0] == null &&
            Math.abs(secondsOf(before.step)) < 1 &&
            Math.abs(secondsOf(theirs.step)) === 1 &&
            ['start', 'end'].every(isRounded) &&
            isSame(mine.step, before.step) &&
            isWalk(mine, d)
          );
        }),
      ),
    ],
  },
  {
    example: '`CarbonPeriod.start()` and the other short names, as statics without an argument',
    edition: 3,
    php: 'read a new period',
    here: 'make one',
    reason: 'A static always makes a period.',
    when: [
      on(
        'period',
        READERS,
        (d) =>
          d.kind === 'static' &&
          d.args.length === 0 &&
          !d.php.value?.period &&
          (d.oursActsAs({ name: 'create' }) || /has no unit/.test(d.ours.message)),
      ),
    ],
  },
  {
    example:
      'the properties `current`, `recurrences`, `interval` and `include_end_date`; the filter constants; the cursor of a `copy()`',
    php: "`DatePeriod`'s inner state; callables; copied",
    here: 'what the methods give; symbols; starts afresh',
    reason: "They are PHP's internals.",
    when: [
      on(
        'period',
        /^(current|key|valid|next|skip)$/,
        (d) =>
          follows(d, /^(copy|clone)$/) &&
          d.oursActsAs({ steps: d.call.steps.filter((step) => !step.keepsReceiver) }),
      ),

      on('period', /^(current|recurrences|interval|include_end_date)$/, (d) => {
        const name =
          { recurrences: 'getRecurrences', interval: 'getDateInterval', include_end_date: 'isEndIncluded' }[
            d.name
          ] ?? d.name;
        return (
          d.kind === 'get' &&
          d.against === 3 &&
          isSame(d.ours.value, d.phpFor({ name, kind: 'method' })?.value)
        );
      }),
      on('period', /^[A-Z_]+$|^filters$/, ({ ours, php }) => {
        const withSymbols = JSON.stringify(php.value).replace(/\["Carbon[^\]]+\]/g, 'null');
        return withSymbols === JSON.stringify(ours.value ?? null);
      }),
    ],
  },
  {
    example: "a period's `toIso8601String()` and `spec()`",
    php: 'leave out the default step and microseconds',
    here: 'keep them',
    reason: 'The text opens as the same period.',
    when: [
      on('period', /^(toIso8601String|spec)$/, ({ aspect, ours, php }) => {
        const whole =
          aspect === 'value' &&
          ours.value
            .replace(/\.\d+/g, '')
            .replace(/(?<=[HM])0S|T0S(?<!PT0S)/, '')
            .replace(/(^|\/)\+(?=\d{5})/g, '$1');
        return whole && [whole, whole.replace(/\/P1D(?=\/|$)/, '')].includes(php.value);
      }),
    ],
  },
];

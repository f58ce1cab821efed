// Differences of intervals.
import { step } from '../syntax.mjs';
import { isAbout, isLinearIn, lengthOf } from './arithmetic-rules.mjs';
import { isRounded, ROUNDS } from './rounding.mjs';
import { both, follows, isDifference, isFraction, isSame, named, on } from './outcome-tests.mjs';

const EMPTY = ['+', 0, 0, 0, 0, 0, 0, 0];
const SETS_UNIT =
  /^((set|add|sub)?(year|month|week|day|hour|minute|(milli)?second)[sz]?(ExcludeWeeks)?|set|create|make|__construct|add|sub|subtract|plus|minus|\w+Until)$/i;
const isAnswered = ({ aspect }) => aspect === 'value' || aspect === 'receiver';
const hasFraction = ({ args }) => args.some(isFraction);

const sizesBesideDays = ([, years, months, , hours, minutes, seconds]) =>
  [years, months, hours, minutes, seconds].map(Math.abs);
const forgettingEnds = ({ call }) => ({ steps: call.steps.toSpliced(-1, 0, step('method', 'optimize')) });

/** Whether the length of our answer is the receiver's, multiplied or divided. */
const isScaled = (d) =>
  isAbout(
    lengthOf(d.ours.value.interval, d),
    lengthOf(d.php.before.interval, d) * (d.name === 'divide' ? 1 / d.args[0] : d.args[0]),
  );

export const INTERVALS = [
  {
    example:
      "a fraction: `CarbonInterval.hours(1.5)`, `period.days(1.5)`, `interval.add('month', 1.5)`, and `multiply(1.5)` on years",
    php: 'both versions drop it, or give it the wrong sign',
    here: 'carries it into the smaller units',
    reason: 'No part of an amount is lost silently.',
    when: [
      (d) =>
        (d.family !== 'date' || /Until$/.test(d.name)) &&
        SETS_UNIT.test(d.name) &&
        isAnswered(d) &&
        hasFraction(d) &&
        isLinearIn(isFraction, d),
      on(
        'interval',
        /^(multiply|divide)$/,
        (d) =>
          isFraction(d.php.before.interval[1] * (d.name === 'divide' ? 1 / d.args[0] : d.args[0])) &&
          isScaled(d),
      ),
    ],
  },
  {
    example: 'negative values: `create(0, 0, 2, -1)`, `plus(0, 0, 2, -1)`, `forHumans()`, `multiply()`',
    php: 'may lose the weeks, the days or the sign',
    here: 'counts them',
    reason: 'No part of an amount is lost silently.',
    when: [
      on('date', /^(plus|minus)$/, (d) => {
        const [years, months, weeks, days, ...rest] = d.args;
        return (
          Math.min(weeks, days) < 0 && d.oursActsAs({ args: [years, months, 0, weeks * 7 + days, ...rest] })
        );
      }),
      named(
        /^(create|__construct|plus|minus)$/,
        (d) =>
          isAnswered(d) &&
          [d.args[2], d.args[3]].some((arg) => arg < 0) &&
          isLinearIn((arg) => arg < 0 || isFraction(arg), d),
      ),
      on(
        'interval',
        /^(multiply|divide)$/,
        (d) => d.php.before.interval.some((part) => part < 0) && isScaled(d),
      ),
    ],
    unchecked: [
      on(
        'interval',
        /^(forHumans|__toString)$/,
        ({ aspect, php }) => aspect === 'value' && php.before.interval.some((part) => part < 0),
      ),
    ],
  },
  {
    example: 'rounding an interval or its words, or scaling a `diff()`, under custom cascade factors',
    php: 'mixes them with the calendar',
    here: 'goes by the factors alone',
    reason: 'The result agrees with the totals.',
    when: [
      named(ROUNDS, (d) => d.family !== 'date' && /setCascadeFactors/.test(d.source) && isRounded(d)),
      named(/^(multiply|divide)$/, (d) => /setCascadeFactors.*\.diff/.test(d.source) && isScaled(d)),
    ],
    unchecked: [
      // The precision is an interval, or the period's own step.
      named(
        /^(round|floor|ceil)$/,
        (d) =>
          d.family !== 'date' &&
          /setCascadeFactors/.test(d.source) &&
          typeof d.args[0] !== 'number' &&
          d.agreeOn({ switches: [] }),
      ),
      (d) =>
        /setCascadeFactors/.test(d.source) &&
        /\b(32|64|128)\b/.test(d.source) &&
        typeof d.ours.value === 'string' &&
        d.agreeOn({ switches: [] }),
    ],
  },
  {
    example: 'the sign of an empty result',
    php: 'may be negative',
    here: 'may be positive',
    reason: 'Zero has no direction.',
    when: [
      both(
        'interval',
        (mine, theirs) =>
          mine[0] !== theirs[0] && [mine, theirs].every((fields) => isSame(fields.with(0, '+'), EMPTY)),
      ),
      named(/[sS]pec$/, ({ ours, php }) => ours.value === '-PT0S' && php.value === '-P'),
    ],
  },
  {
    example: "`fromString('junk')`, `fromString('P1M')`",
    php: 'an empty interval, a minute',
    here: 'an error, a month',
    reason: 'Text has its plain meaning or none.',
    when: [
      named(
        /^fromString$/,
        ({ aspect, args, php }) =>
          aspect === 'refusal' && !/\d/.test(args[0]) && isSame(php.value.interval, EMPTY),
      ),
      on(
        'interval',
        /^(fromString|parseFromLocale)$/,
        (d) => /^P/.test(d.args[0]) && d.oursActsAs({ name: 'make', args: d.args.slice(0, 1) }),
      ),
      on(
        'interval',
        /^make$/,
        (d) => d.aspect === 'refusal' && d.args[1] && d.phpActsAs({ args: d.args.slice(0, 1) }),
      ),
    ],
  },
  {
    example:
      'an interval of `diff()`: after `invert()`, `clone()` or rounding, in `forHumans({ skip })`, or added to another',
    php: 'may forget its ends and count months of 28 days; Carbon 3 adds its total days to its months',
    here: 'keeps its ends until a value is set, and counts the true days once',
    reason: 'The interval knows its ends.',
    when: [
      // Carbon 3 keeps the total of days through rounding.
      on('interval', /./, (d) => {
        const [sign, years, months, ...rest] = d.php.before.interval;
        const made = step('static', 'create', years, months, 0, ...rest);
        const steps = [made, step('method', 'invert', sign === '-'), d.call.steps.at(-1)];
        return (
          /\.diff/.test(d.source) && follows(d, ROUNDS) && d.oursActsAs({ head: 'CarbonInterval', steps })
        );
      }),
      // PHP also keeps the ends through a change that changes no value.
      on(
        'interval',
        /./,
        (d) => /\.diff/.test(d.source) && d.call.steps.length > 3 && d.oursActsAs(forgettingEnds(d)),
      ),
    ],
    unchecked: [
      on(
        'interval',
        /^stepBy$/,
        (d) => /\.diff.*\.invert\(\)\.stepBy/.test(d.source) && d.ours.value.start !== d.php.value.start,
      ),
      on(
        'interval',
        /^forHumans$/,
        (d) => d.args[0]?.skip && /\.diff/.test(d.source) && d.phpActsAs(forgettingEnds(d)),
      ),
      on(
        'interval',
        /./,
        (d) =>
          d.aspect === 'value' &&
          !d.ours.value?.period &&
          /\.diff/.test(d.source) &&
          follows(d, /^(invert|abs|absolute|clone|copy)$/) &&
          d.phpActsAs(forgettingEnds(d)),
      ),
      on(
        'interval',
        /^(add|sub|subtract)$/,
        (d) =>
          isDifference(d.args[0]) &&
          both(
            'interval',
            (mine, theirs) => mine[3] !== theirs[3] && isSame(...[mine, theirs].map(sizesBesideDays)),
          )(d),
      ),
    ],
  },
  {
    example: '`monthNoOverflow()` and the other ready-made steps',
    edition: 3,
    php: 'every field is zero',
    here: 'has its month or year, and obeys `times()` and what is added to it',
    reason: 'The step can be read and stored.',
    when: [
      on(
        'period',
        /nterval$|^(each|every|step|stepBy)$/,
        both('interval', (mine, theirs, { ours, source }) => {
          const months = /[yY]ear/.test(source) && mine[1] ? 12 : /quarterly/.test(source) ? 3 : 1;
          return (
            ours.before.step === 'function' &&
            isSame(theirs.slice(1), EMPTY.slice(1)) &&
            isSame([mine[1] * 12 + mine[2], ...mine.slice(3)], [months, ...EMPTY.slice(3)])
          );
        }),
      ),
      on(
        'period',
        /^(toIso8601String|spec)$/,
        (d) =>
          d.ours.before.step === 'function' &&
          d.ours.value.replace(/\.\d+/g, '').replace(/P\d+[YM]/, 'PT0S') === d.php.value,
      ),
      named(
        /^(month|year)(NoOverflow|WithAnchorDay)$/,
        both(
          'interval',
          (mine, theirs, { name }) =>
            isSame(theirs, EMPTY) && isSame(mine, EMPTY.with(name.startsWith('year') ? 1 : 2, 1)),
        ),
      ),
    ],
    unchecked: [
      on(
        'period',
        SETS_UNIT,
        (d) => d.aspect === 'value' && [d.ours.before, d.ours.value].every(({ step }) => step === 'function'),
      ),
      on(
        'period',
        /^(calculateEnd|get(Start|End)Date)$/,
        (d) => d.ours.before.step === 'function' && d.args[0] && d.phpActsAs({ args: [] }),
      ),
    ],
  },
  {
    example: "`setStep()`, `days(4).original()`, `getFactor('day', 'hour')`, `isModifiableUnit('hours')`",
    php: '`null`, the raw arguments, 0, `false`',
    here: 'the interval, `null`, 1/24, `true`',
    reason: "PHP's answers show its inner workings.",
    when: [
      named(/^setStep$/, ({ ours, php }) => php.value === null && isSame(ours.value, php.after)),
      named(
        /^original$/,
        ({ ours, php }) =>
          ours.value === null &&
          (Array.isArray(php.value) || typeof php.value === 'number' || php.value.interval),
      ),
      named(
        /^original$/,
        ({
          ours,
          php,
          call: {
            steps: [made],
          },
        }) => made.name === 'createFromFormat' && php.value === 0 && ours.value === made.args[1],
      ),
      named(/^getFactor$/, ({ ours, php }) => !php.value && ours.value > 0 && ours.value <= 1),
      named(
        /^isModifiableUnit$/,
        (d) => d.ours.value && d.oursActsAs({ args: [d.args[0].toLowerCase().replace(/s$/, '')] }),
      ),
    ],
  },
];

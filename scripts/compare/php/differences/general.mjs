// Differences that no one class owns.
import { step } from '../syntax.mjs';
import {
  answersOf,
  both,
  isRefusal,
  isSame,
  microsOf,
  named,
  on,
  secondsApart,
  withFreshReceiver,
  withoutSettings,
  yearOf,
} from './outcome-tests.mjs';

const isNear = (a, b) => Math.abs(a - b) <= 1e-9 * Math.max(1, Math.abs(b));
const isFailure = (outcome) => isRefusal(outcome) || outcome?.value === false || outcome?.value === null;
const isLenient = ({ source }) => /useStrictMode\(false|strictMode: false/.test(source);
const strictly = (d) => ({ ...withoutSettings(d, 'strictMode'), switches: [] });
const hasFarYear = (answer) =>
  [answer?.date, answer?.start].some((text) => text && (yearOf(text) <= 1 || yearOf(text) > 9999));

// A factor enlarges the one microsecond that PHP loses.
const isOffByMicroseconds = (mine, theirs) =>
  isSame(mine.slice(0, -1), theirs.slice(0, -1)) &&
  mine[7] !== theirs[7] &&
  Math.abs(mine[7] - theirs[7]) <= 1 + Math.abs(mine[7]) * 1e-5;

const tokensOf = ({ value }) => String(value).split(' ');

export const GENERAL = [
  {
    example: 'a call that PHP refuses or does not finish, such as `contains` on an endless period',
    php: 'an exception; without strict mode, nothing',
    here: 'an answer or an error',
    reason: 'Working PHP code makes no such call.',
    unchecked: [
      (d) =>
        d.aspect === 'answer' &&
        d.against === d.edition &&
        (!d.php3 || isRefusal(d.php3) || !isSame(d.php3.before, d.ours.before)),
      on(
        'date',
        /(UTC|Real)Unit$/,
        (d) => isLenient(d) && /^Unknown unit/.test(d.ours.message) && isRefusal(d.phpFor(strictly(d))),
      ),
      // Carbon 2 hands on the `false` of PHP's own `modify`.
      (d) => d.php.value === false && d.ours.value?.date && isRefusal(d.php3),
      (d) =>
        isLenient(d) &&
        d.aspect !== 'refusal' &&
        (isFailure(d.php) || isSame(d.php.after, d.php.before)) &&
        isRefusal(d.phpFor(strictly(d))),
    ],
  },
  {
    example: 'a missing or `null` amount: `addUnit(unit, null)`, `set(name)`',
    php: 'zero; `null` from `make`',
    here: 'an error; on an interval, `null` is zero',
    reason: 'A lost value should not pass for zero.',
    when: [
      (d) =>
        d.aspect === 'refusal' &&
        /must be a finite number, not (null|undefined)/.test(d.ours.message) &&
        isSame(d.php.value, d.phpFor({ args: Object.assign([...d.args], { 1: d.args[1] ?? 0 }) })?.value),
      named(
        /^make$/,
        (d) =>
          d.args[0] === null &&
          d.args[1] &&
          d.php.value === null &&
          (d.aspect === 'refusal' || !d.ours.value.interval.slice(1).some(Boolean)),
      ),
    ],
  },
  {
    example:
      'microseconds in an interval, in `addUTC…`, `average()` and a position such as `microsecondOfDecade`',
    php: 'may lose the last digits to a float',
    here: 'exact',
    reason: 'A fault of PHP.',
    when: [
      named(
        /^getPreciseTimestamp$/,
        ({ ours, php }) => /\.999999/.test(php.before.date) && php.value - ours.value === 1,
      ),

      (d) => {
        const [mine, theirs] = answersOf(d).map((text) => /^(-?P.*)\.(\d{6})S$/.exec(text));
        return mine && theirs && mine[1] === theirs[1] && mine[2] - theirs[2] === 1;
      },

      on(
        'date',
        /Of(Decade|Century|Millennium)$/,
        (d) =>
          /59\.999999/.test(d.php.before.date) &&
          d.agreeOn({ steps: d.call.steps.toSpliced(-1, 0, step('method', 'startOfSecond')) }),
      ),
      named(
        /^(milli|micro)(second)?Of/,
        both('date', (mine, theirs) => secondsApart(mine, theirs) < 1e-2),
      ),
      named(
        /^(add|sub|subtract|plus|minus|carbonize|convertDate)$/,
        both(
          'date',
          (mine, theirs, { source }) =>
            /Interval|plus|minus/.test(source) && secondsApart(mine, theirs) < 1e-4,
        ),
      ),
      named(
        /UnitNoOverflow$/,
        both(
          'date',
          (mine, theirs, { source }) => /milli/i.test(source) && secondsApart(mine, theirs) < 1e-3,
        ),
      ),
      both(
        'period',
        (mine, theirs) => mine.start === theirs.start && isOffByMicroseconds(mine.step, theirs.step),
      ),
      both('interval', isOffByMicroseconds),
      // Where every part is shown, PHP's words drop the microseconds that ROUND and CEIL should count.
      on('interval', /^forHumans$/, (d) => {
        const name = { 32: 'roundSeconds', 128: 'ceilSeconds' }[d.args[3] ?? d.args[0]?.options];
        return (
          name &&
          d.php.before.interval[7] > 0 &&
          d.oursActsAs({ steps: d.call.steps.toSpliced(-1, 0, step('method', name)) })
        );
      }),
      named(
        /^(add|sub)(UTC|Real)|^average$/,
        both(
          'date',
          (mine, theirs) =>
            secondsApart(mine, theirs) < 1e-3 && secondsApart(mine, '1970-01-01 00:00:00+00:00') > 4e9,
        ),
      ),
    ],
  },
  {
    example:
      'a fraction of a second before 1970, as in `createFromTimestampMs(-1)`; a year below 2 or above 9999',
    php: 'may count the fraction backward, or misread the year',
    here: 'as for any other date',
    reason: 'A fault of PHP.',
    when: [
      on('date', /^isoFormat$/, (d) => {
        const ms = Math.round(Number(microsOf(d.php.before.date)) / 1000);
        const at = d.args[0].split(' ').indexOf('x');
        return ms < 0 && at >= 0 && d.ours.value === tokensOf(d.php).with(at, ms).join(' ');
      }),
    ],
    unchecked: [
      on('date', /^(valueOf|getTimestampMs|getPreciseTimestamp)$/, ({ ours, php, name, args }) => {
        const perSecond = name === 'getPreciseTimestamp' ? 10 ** (args[0] ?? 6) : 1000;
        return ours.value < 0 && Math.abs(ours.value - php.value) <= 2 * Math.max(perSecond, 1);
      }),
      named(
        /^(add|sub)(UTC|Real)|^average$/,
        both('date', (mine, theirs) => yearOf(mine) < 1970 && secondsApart(mine, theirs) <= 2),
      ),
      (d) => d.aspect !== 'refusal' && hasFarYear(d.ours.before),
    ],
  },
  {
    example: 'a macro with a built-in name',
    php: 'ignored, or replaces a magic method',
    here: 'an error, unless it is a newer member, such as `when`',
    reason: 'A macro should not be ignored silently.',
  },
  {
    example: '`$this` in a macro that is called statically',
    php: 'not set',
    here: 'now, or a new interval or period',
    reason: 'One function serves both forms.',
  },
  {
    example: '`Carbon.sleep()`',
    php: 'blocks',
    here: 'returns a promise; on the test clock it moves time at once, as in PHP',
    reason: 'JavaScript does not block.',
  },
];

/** These come last, as they hold only where the main entry has no other reason to differ. */
export const VERSIONS = [
  {
    example: 'the changes under [Carbon 2 and Carbon 3](#carbon-2-and-carbon-3), in the main entry',
    edition: 2,
    php: "Carbon 2's answer",
    here: "Carbon 3's; a difference keeps Carbon 2's sign and truncation",
    reason: 'Both entries stand on one engine.',
    when: [
      // The text is read in the period's zone, as in Carbon 3, and the step is not turned, as in Carbon 2.
      both(
        'period',
        (mine, theirs, d) =>
          d.against !== d.edition &&
          mine.period.length === 0 &&
          mine.start === theirs.start &&
          mine.end === theirs.end &&
          isSame(mine.step.with(0, '-'), theirs.step),
      ),

      // An earlier step of the chain gave Carbon 2's answer, so Carbon 3 has another receiver.
      (d) =>
        d.against !== d.edition &&
        d.aspect === 'before' &&
        (isSame(d.ours.value, d.php.value) ||
          (d.ours.value?.period && isSame(d.ours.value.period, d.php.value?.period)) ||
          (d.ours.before?.date && d.oursActsAs(withFreshReceiver(d)))),
      named(
        /^isSameUnit$/,
        (d) => d.against !== d.edition && d.args[1] == null && d.oursActsAs({ args: [d.args[0], 'now'] }),
      ),
      named(
        /^isoFormat$/,
        (d) =>
          d.against === 2 &&
          d.php3 &&
          tokensOf(d.ours).every((token, at) => [d.php, d.php3].some((side) => tokensOf(side)[at] === token)),
      ),
      (d) => d.followsCarbon3 && !d.wasCarbon2 && d.against === 2,
      named(/^(floatD|d)iffIn/, (d) => {
        if (d.against === d.edition) return false;
        const measure = (d.aspect === 'before' ? d.phpFor(withFreshReceiver(d)) : d.php)?.value;
        const signed = d.args.includes(false) ? measure : Math.abs(measure);
        return (
          typeof measure === 'number' &&
          isNear(d.ours.value, d.name.startsWith('float') ? signed : Math.trunc(signed))
        );
      }),
      on(
        'interval',
        /^(total|get)/,
        (d) => d.against !== d.edition && d.source.includes('.diffAs') && isNear(d.ours.value, -d.php.value),
      ),
    ],
  },
];

// Differences of zones, clock changes and factories.
import { Chain, step } from '../syntax.mjs';
import {
  answersOf,
  both,
  HOUR,
  isDifference,
  isFraction,
  named,
  offsetOf,
  on,
  secondsApart,
  secondsOf,
  wallOf,
  zoneNameOf,
} from './outcome-tests.mjs';

const isShift = (seconds) => [HOUR / 2, HOUR, 2 * HOUR].includes(Math.round(Math.abs(seconds)));
const zoneOfFactory = ({ family, call }) => family === 'factory' && call.steps[0].args[0]?.timezone;
const IN_WORDS = /Humans$|^(from|to|since|until|ago|fromNow|toNow|timespan)$/;

const differsInPass = (mine, theirs) =>
  mine &&
  theirs &&
  mine !== theirs &&
  / \w+\//.test(mine) &&
  mine.replace(offsetOf(mine), offsetOf(theirs)) === theirs;

/** The change that moves the receiver and the dates among the arguments to UTC. */
function inUtc({ call, args }) {
  const move = step('method', 'setTimezone', 'UTC');
  return {
    steps: call.steps.toSpliced(-1, 0, move),
    args: args.map((arg) => (arg?.type === 'date' ? new Chain('date', arg.head, [...arg.steps, move]) : arg)),
  };
}

/** For each date among the arguments, the change that makes only that date. */
const datesIn = ({ call }) =>
  call.steps
    .flatMap(({ args }) => args.flat())
    .flatMap((term) => {
      if (term?.type === 'date') return { head: term.head, steps: term.steps };
      return /^\d{4}-.* /.test(term)
        ? { head: 'Carbon', steps: [step('static', 'parse', term, call.anchor.zone)] }
        : [];
    });

const changesClocks = ({ source }) => /(America|Asia|Europe|Australia)\//.test(source);
const DAYS = {
  day: 1,
  week: 7,
  month: 28,
  quarter: 89,
  year: 365,
  decade: 3652,
  centur: 36_524,
  millenni: 365_242,
};
const daysInUnitOf = ({ name, args: [unit] }) => {
  const text = (name === 'diffInUnit' ? (unit.js ?? unit) : name).toLowerCase();
  return /week(end)?day|filter/.test(text)
    ? NaN
    : Object.entries(DAYS).find(([word]) => text.includes(word))?.[1];
};

export const ZONES = [
  {
    example:
      '`diff()`, a difference in words or a fraction of a day, near a clock change; a fraction of a month between two zones',
    php: 'may be an hour off',
    here: 'adding the result always leads to the other date',
    reason: 'A difference should undo itself.',
    when: [
      named(
        /^diff(As\w+)?$/,
        both(
          'interval',
          (mine, theirs, d) =>
            changesClocks(d) &&
            (isShift(secondsOf(mine) - secondsOf(theirs)) ||
              secondsOf(mine) === secondsOf(theirs) ||
              theirs[4] >= 24),
        ),
      ),
    ],
    unchecked: [
      on(
        'date',
        /^(floatD|d)iffIn/,
        (d) =>
          Math.abs(d.ours.value - d.php.value) * daysInUnitOf(d) * 24 <= 1.1 &&
          changesClocks(d) &&
          (d.call.anchor.isClockChange || d.agreeOn(inUtc(d))),
      ),
      on('date', IN_WORDS, (d) => d.call.anchor.isClockChange && d.aspect === 'value' && d.agreeOn(inUtc(d))),
    ],
  },
  {
    example: 'a wall time in a repeated hour',
    php: 'either offset, depending on the zone and the method',
    here: 'the offset that the date has, else the earlier',
    reason: 'One rule holds in every zone.',
    when: [both('date', differsInPass)],
    unchecked: [
      both(
        'period',
        (mine, theirs, d) =>
          changesClocks(d) &&
          ['start', 'end'].some(
            (bound) =>
              mine[bound] &&
              wallOf(mine[bound]) === wallOf(theirs[bound]) &&
              isShift(secondsApart(mine[bound], theirs[bound])),
          ) &&
          d.call.anchor.isClockChange,
      ),
      (d) =>
        changesClocks(d) &&
        datesIn(d).some((made) => differsInPass(d.oursFor(made)?.value.date, d.phpFor(made)?.value.date)),
      on('date', /^(floatD|d)iff/, (d) => {
        const read = { name: 'carbonize', args: d.args.slice(0, 1) };
        return (
          changesClocks(d) &&
          typeof d.args[0] === 'string' &&
          differsInPass(d.oursFor(read)?.value.date, d.phpFor(read)?.value.date)
        );
      }),
    ],
  },
  {
    example:
      'over a clock change: `subMicro()`, `floorDay()`, `nextWeekday()`, `setDay()`, `setDateFrom()`, `add…NoOverflow()`, adding a `diff()`',
    php: 'may land an hour or two away',
    here: 'the rules under [clock changes](time-zones.md#clock-changes)',
    reason: 'A fault of PHP.',
    when: [
      // São Paulo's skipped midnight makes 01:00 the start of that day.
      named(
        /^isStartOf|^(get(Start|End)Date|calculateEnd)$/,
        (d) =>
          /2017-10-15 .*Sao_Paulo|Sao_Paulo.*2017-10-15/.test(JSON.stringify(d.php.before) + d.source) &&
          (d.ours.value === true
            ? / 01:00:00/.test(d.php.before.date)
            : d.args[0] && isShift(secondsApart(d.ours.value.date, d.php.value.date))),
      ),

      named(
        /^(add|sub)(Milli(?!enn)|Micro|\w+NoOverflow)|^setDays?$|^(round|floor|ceil)|^(next|previous)Week|^(nth|first|last)Of|^setDate(Time)?From$|^convertDate$/,
        both(
          'date',
          (mine, theirs, d) =>
            d.call.anchor.isClockChange &&
            (/^(add|sub)/.test(d.name) || !d.args.some(isFraction)) &&
            mine !== theirs &&
            (isShift(secondsApart(mine, theirs)) ||
              (secondsApart(mine, theirs) === 0 && offsetOf(mine) !== offsetOf(theirs))),
        ),
      ),
      named(
        /^(add|sub|subtract|carbonize)$/,
        both('date', (mine, theirs, d) => isDifference(d.args[0]) && isShift(secondsApart(mine, theirs))),
      ),
    ],
    unchecked: [
      on(
        'period',
        /^(round|floor|ceil)/,
        both(
          'period',
          (mine, theirs, d) =>
            d.call.anchor.isClockChange &&
            !d.args.some(isFraction) &&
            ['start', 'end'].some(
              (bound) => mine[bound] && isShift(secondsApart(mine[bound], theirs[bound])),
            ),
        ),
      ),
      on(
        'date',
        /^[a-z]+In(Day|Week)$/,
        (d) =>
          d.call.anchor.isClockChange &&
          /Sao_Paulo/.test(d.php.before.date) &&
          Math.abs(d.ours.value / d.php.value - 1) <= 1 / 23,
      ),
    ],
  },
  {
    example: 'a number as a zone: `Carbon.now(2)`',
    php: 'a region that has this offset in winter',
    here: 'the offset `+02:00`',
    reason: 'A region would bring clock changes that nobody asked for.',
    when: [
      (d) =>
        /[ "][A-Z]\w+\/\w+"/.test(JSON.stringify(answersOf(d)[1])) &&
        d.args.some(
          (arg, at) => Number.isInteger(arg) && d.oursActsAs({ args: d.args.with(at, zoneNameOf(arg)) }),
        ),
    ],
  },
  {
    example: "`CarbonTimeZone.create()`, `toRegionName()` without a match, UTC's `getAbbr()`",
    edition: 3,
    php: "`null`, `null` and `'UTC'` in Carbon 3",
    here: "Carbon 2's: the default zone, `false` and `'utc'`",
    reason: 'Both entries share this class.',
    when: [
      on(
        'zone',
        /^(create|instance)$/,
        (d) => d.args[0] == null && d.php.value === null && d.ours.value.zone === d.call.zone,
      ),
      on('zone', /^toRegion/, (d) => d.php.value === null && d.ours.value === false),
      on('zone', /^getAbbr/, (d) => d.php.value === 'UTC' && d.ours.value === 'utc'),
    ],
  },
  {
    example: "a region's `getAbbr()`; an offset's `toRegionName()`; `tzAbbrName` where it is an offset",
    php: 'any abbreviation from its history; one region with that offset; a number',
    here: "the latest, or `unknown`; perhaps another; text such as `'-03'`",
    reason: 'The runtime has other lists of names.',
    when: [
      on('zone', /^toRegion/, (d) => {
        const offsets = answersOf(d).map(
          (name) =>
            d.oursFor({
              head: 'CarbonTimeZone',
              steps: [
                step('new', '__construct', name.zone ?? name),
                step('method', 'toOffsetName', ...d.args.slice(0, 1)),
              ],
            })?.value,
        );
        return typeof offsets[0] === 'string' && offsets[0] === offsets[1];
      }),
      named(/^(tzAbbrName|timezoneAbbreviatedName)$/, ({ ours, php }) => Number(ours.value) === php.value),
      on('zone', /^getAbbr/, (d) => {
        const inSeason = (day) =>
          d.phpFor({
            head: 'Carbon',
            steps: [step('static', 'parse', day, d.php.before.zone), step('method', 'format', 'IT')],
          })?.value;
        const wanted = `${d.args[0] ? 1 : 0}${d.ours.value}`;
        return ['2024-01-15', '2024-07-15'].map(inSeason).some((text) => text.toLowerCase() === wanted);
      }),
    ],
    unchecked: [
      // These regions have no summer time now, or no letters for it.
      on(
        'zone',
        /^getAbbr/,
        ({ aspect, args, php: { before } }) =>
          aspect === 'value' &&
          (args[0] ? /Asia|Atlantic|Sao_Paulo|Lord_Howe/ : /Atlantic|Sao_Paulo|Lord_Howe/).test(before.zone),
      ),
    ],
  },
  {
    example: "a factory's zone",
    php: 'wins over a given zone in Carbon 2; relabels `createFromTimestampUTC`; is misplaced when arguments are left out',
    here: 'applies wherever no zone is given',
    reason: 'The nearer choice is the more specific, and an instant never moves.',
    when: [
      named(
        /UTC$/,
        both(
          'date',
          (mine, theirs, d) => theirs.endsWith(` ${zoneOfFactory(d)}`) && wallOf(mine) === wallOf(theirs),
        ),
      ),
      named(
        /^(create|parseFromLocale)/,
        (d) =>
          zoneOfFactory(d) &&
          d.ours.value?.date &&
          d.oursActsAs({
            zone: zoneOfFactory(d),
            head: 'Carbon',
            steps: [{ ...d.call.steps.at(-1), kind: 'static' }],
          }),
      ),
    ],
  },
];

// Differences of text.
import { unconfigured } from '../twins.mjs';
import { follows, isOptions, isSame, named, on, withoutSettings } from './outcome-tests.mjs';

const hasLocale = ({ source }) => /'(fr|de|es|ru|ja|pt_BR)'/.test(source);
const DIFF_RELATIVE_TO_OTHER = 3;

const unescaped = (format) => format?.replace(/[[\]]/g, '');

export const WORDS = [
  {
    example:
      "an object's own locale or settings in `to()`, `until()`, `toNow()`, an interval's words and a period's text, and after `nowWithSameTz()`, `carbonize()`, `min()` or `addUTC…`",
    php: 'ignored or lost',
    here: 'obeyed',
    reason: 'A setting holds everywhere.',
    unchecked: [
      on(
        'period',
        /toString$/,
        (d) =>
          /setLocale/.test(d.source) &&
          /locale/.test(d.source) &&
          isSame(d.php.value, d.phpFor({ steps: unconfigured(d.call).steps })?.value),
      ),
      (d) =>
        (/^(to|until|toNow|forHumans|toString|__toString)$/.test(d.name) ||
          (/^CarbonPeriod/.test(d.call.head) && !d.ours.value?.period) ||
          follows(d, /^(nowWithSameTz|carbonize|min|max|minimum|maximum|(add|sub)(UTC|Real).*)$/)) &&
        (follows(d, /^(locale|settings)$/) || d.call.head === 'Factory') &&
        [
          { steps: unconfigured(d.call).steps },
          withoutSettings(d, 'locale'),
          withoutSettings(d, 'humanDiffOptions'),
        ].some(d.phpActsAs),
    ],
  },
  {
    example:
      '`toNow({ parts: 2 })`, `short` with `ONE_DAY_WORDS`, `CEIL` on milliseconds, two objects of options',
    php: 'one option changes or cancels another: `2 days after`, `1d ago`',
    here: 'each acts alone: `2 days from now`, `yesterday`',
    reason: 'An option means the same in every call.',
    when: [
      (d) =>
        /\b128\b/.test(d.source) &&
        / 1(s| second)\b/.test(d.ours.value) &&
        d.ours.value.replace(/,? 1(s| second)\b/, '') === d.php.value,

      ({ ours, php }) => {
        const [mine, theirs] = [ours, php].map(({ value }) => /(\d+) ?(millisecond|ms)/.exec(value)?.[1]);
        return mine - theirs === 1 && ours.value.replace(/\d+(?= ?(millisecond|ms))/, theirs) === php.value;
      },
      (d) => /^(before |after )?(yesterday|tomorrow)$/.test(d.ours.value) && /^[12]d /.test(d.php.value),
    ],
    unchecked: [
      on(
        'date',
        /^(diffForHumans|from|since)$/,
        (d) =>
          isOptions(d.args[0]) &&
          isOptions(d.args[1]) &&
          isSame(d.php.value, d.phpFor({ args: d.args.with(1, true) })?.value),
      ),
      on('date', /^(to|until|toNow)$/, (d) => {
        const at = d.args.findIndex(isOptions);
        return (
          at >= 0 &&
          !/ABSOLUTE|_TO_/.test(d.args[at].syntax?.js) &&
          d.phpActsAs({
            ...unconfigured(d.call),
            args: d.args.with(at, { ...d.args[at], syntax: DIFF_RELATIVE_TO_OTHER }),
          })
        );
      }),
    ],
  },
  {
    example: '`e`, `p`, `x` and `X` in `translatedFormat`',
    php: 'the letter itself',
    here: 'as in `format`; escape the letter',
    reason: 'Both methods read one pattern.',
    when: [
      named(/^translatedFormat$/, (d) => {
        const literal = (letter) => d.phpFor({ name: 'format', args: [letter] }).value.replace(/./g, '\\$&');
        return (
          /[ep]/.test(d.args[0]) &&
          d.oursActsAs({
            args: [d.args[0].replace(/\\.|[ep]/g, (text) => (text.length > 1 ? text : literal(text)))],
          })
        );
      }),
    ],
  },
  {
    example: '`formatLocalized`, `localeMonth` and their kin',
    php: "the system's `LC_TIME`",
    here: "the date's locale",
    reason: 'JavaScript has no `LC_TIME`.',
    unchecked: [
      named(
        /^(formatLocalized|(shortL|l)ocale(Month|DayOfWeek))$/,
        (d) => hasLocale(d) && d.phpActsAs(unconfigured(d.call)),
      ),
    ],
  },
  {
    example:
      "the locale's raw data: `getTranslationMessage`, `translate` without a count, `getIsoFormats`, `getCalendarFormats`, `getWeekStartsAt(locale)`, `localeHas…`, a period's words",
    php: 'its language files, with gaps',
    here: "the packs' and the runtime's, in their own notation",
    reason: 'The words have another source.',
    when: [
      named(
        /^translateTimeString/,
        ({ ours, php }) => php.value.toLowerCase?.().replace(/,$/, '') === ours.value,
      ),
      named(/^localeHas/, (d) => hasLocale(d) && d.ours.value === true && d.php.value === false),
    ],
    unchecked: [
      on(
        'period',
        /toString$/,
        (d) =>
          hasLocale(d) && isSame(...[d.ours, d.php].map(({ value }) => value.match(/\d[\d:/-]+|[2-9]/g))),
      ),

      named(
        /^getWeek(Starts|Ends)At$/,
        (d) => d.args[0] && isSame(d.php.value, d.phpFor({ args: ['en'] })?.value),
      ),

      on(
        'period',
        /toString$/,
        (d) => /period_start_date/.test(d.php.value) && !/period_/i.test(d.ours.value),
      ),

      named(
        /^(getTranslationMessage|translate)$/,
        ({ ours, php }) =>
          typeof ours.value === 'string' &&
          (/:count|\||^function$/.test(php.value) ||
            (ours.value.includes(':time') && !php.value.includes(':time'))),
      ),
      // PHP finds only the locales that it has loaded.
      named(
        /^getTranslationMessage$/,
        (d) =>
          d.args[1] &&
          (d.php.value === null || isSame(d.php.value, d.phpFor({ args: d.args.with(1, 'en') })?.value)),
      ),
      named(/^getIsoFormats$/, (d) => d.args[0] && isSame(d.php.value, d.phpFor({ args: ['en'] })?.value)),
      named(/^getIsoFormats$/, ({ ours, php }) =>
        Object.entries(php.value).every(
          ([key, format]) => format === null || unescaped(format) === unescaped(ours.value[key]),
        ),
      ),
      named(/^getCalendarFormats$/, (d) => {
        const isEnglish = d.args[0] && d.php.value.sameDay === '[Today at] LT';
        return (
          isEnglish ||
          Object.entries(d.php.value).every(
            ([key, format]) => format === 'function' || unescaped(format) === unescaped(d.ours.value[key]),
          )
        );
      }),
    ],
  },
];

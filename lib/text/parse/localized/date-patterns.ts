// The order of the numbers in a locale's dates, learned from how it writes a sample day.
import { ISO_WEEK } from '../../../values/calendar/week-numbers';
import { ZonedTime } from '../../../values/time/zoned-time';
import { offsetZone } from '../../../values/zone/zone-lookup';
import { formatIso } from '../../format/format-iso';
import { perTranslator } from '../../locale/per-translator';
import type { Translator } from '../../locale/translator';
import { MONTH_MARK, skeletonOf } from './skeleton';
import { runtimeFormatsOf } from './runtime-formats';

/** The fields as they were written. The month may be `MONTH_MARK`. */
export type WrittenDate = Partial<Record<'y' | 'm' | 'd', string>>;

/** No two fields of the sample have the same digits, and its weekday is spelled like no month. */
const SAMPLE = Date.UTC(2033, 10, 24, 14, 45, 56);
const FIELDS: Readonly<Record<string, string>> = { 2033: 'y', 33: 'y', 11: 'm', [MONTH_MARK]: 'm', 24: 'd' };

/** Where the year has four digits, these orders hold in any locale that has none of its own. */
const PLAIN_ORDERS: Readonly<Record<string, string>> = {
  Ynn: 'ymd',
  YMn: 'ymd',
  YnM: 'ydm',
  nMY: 'dmy',
  MnY: 'mdy',
  Yn: 'ym',
  YM: 'ym',
  nY: 'my',
  MY: 'my',
};

const fieldsIn = (skeleton: string): string[] => skeleton.match(RegExp(`\\d+|${MONTH_MARK}`, 'g')) ?? [];

/** `24.11.2033` has the shape `nnY`, and a month's name is `M`. */
const shapeOf = (fields: readonly string[]): string =>
  fields.map((field) => (field === MONTH_MARK ? 'M' : (' nn?Y'[field.length] ?? '?'))).join('');

/** A dot after the second of two numbers counts, for it tells the Finnish date `12.4.` from a time. */
const separatorIn = (skeleton: string): string =>
  /\d ?([./-]) ?\d+(\.(?! ?\d))?/.exec(skeleton)?.slice(1).join('') ?? '';

const patternsOf = perTranslator((translator) => {
  const time = ZonedTime.at(SAMPLE, 0, offsetZone(0));
  const samples = [
    ...runtimeFormatsOf(translator).map((format) => format.format(SAMPLE)),
    ...['L', 'LL', 'LT'].map((macro) => formatIso(time, macro, translator, ISO_WEEK)),
  ];
  const dates = samples.flatMap((sample) => {
    const { text } = skeletonOf(sample, translator);
    // What is written with four digits of the year is also typed with two, and the other way round.
    return [text.replace('2033', '33'), text.replace(/(20)?33/, '2033')].map((each) => {
      const fields = fieldsIn(each);
      const order = fields.map((field) => FIELDS[field] ?? '?').join('');
      return { shape: shapeOf(fields), separator: separatorIn(each), order };
    });
  });
  return {
    // A year without a day is known only by its four digits.
    dates: dates.filter(({ order }) => !order.includes('?') && order.includes('d')),
    hasDottedTime: samples.some((sample) => sample.includes('.45')),
  };
});

/** Whether the locale writes `14.45` for a time. */
export const hasDottedTime = (translator: Translator): boolean => patternsOf(translator).hasDottedTime;

/** What the numbers can be, and whether the locale itself parts them as the skeleton does. */
export function datesIn(skeleton: string, translator: Translator): { dates: WrittenDate[]; isOwn: boolean } {
  const fields = fieldsIn(skeleton);
  const [shape, separator] = [shapeOf(fields), separatorIn(skeleton)];
  const alike = patternsOf(translator).dates.filter((pattern) => pattern.shape === shape);
  const own = alike.filter((pattern) => pattern.separator === separator);
  const isOwn = own.length > 0 || shape.includes('Y');
  // Small numbers may as well be a range, or end in an hour: `9-11`, `3.-5.10.`, `5.6. 15`.
  const isLoose =
    shape === 'nnn'
      ? !/\d([./-] ?)\d+\1\d/.test(skeleton)
      : shape === 'nn' && !isOwn && !/[./]/.test(separator);
  const patterns = isLoose ? [] : isOwn && shape !== 'nnY' ? own : alike;
  const orders =
    patterns.length > 0 ? patterns.map(({ order }) => order) : [PLAIN_ORDERS[shape] ?? []].flat();
  // ISO 8601 is a rival of any other order that looks like it.
  if (shape + separator === 'Ynn-') orders.push('ymd');
  const dates = [...new Set(orders)].map((order) =>
    Object.fromEntries(fields.map((field, index) => [order[index], field])),
  );
  return { dates, isOwn };
}

/** Whether the numbers can be a year, a month and a day of some month. */
export function isPossible({ y, m, d = '1' }: WrittenDate): boolean {
  return (
    y?.length !== 1 &&
    (m === MONTH_MARK || (Number(m) > 0 && Number(m) < 13)) &&
    Number(d) > 0 &&
    Number(d) < 32
  );
}

export const EITHER_ORDER = 'its numbers could be either way round. Write year-month-day';

// Japanese.
import {
  calendar,
  definePack,
  frames,
  months,
  nearby,
  noPlural,
  ordinals,
  patterns,
  periodClauses,
  SUNDAY_WEEKS,
  typed,
  typedWeekdays,
  typedWeeks,
  units,
  weekdays,
} from '../pack-tools';

const DIGITS = '〇一二三四五六七八九';
const PLACES = ['', '十', '百', '千'];

/** Kanji numerals: 2024 is 二千二十四. A one is not written before a place. */
function toKanji(value: number): string {
  if (!Number.isInteger(value) || value < 0 || value >= 1e8) return String(value);
  if (value < 10) return DIGITS[value];
  const [place, name] =
    value >= 1e4 ? [1e4, '万'] : [10 ** (String(value).length - 1), PLACES[String(value).length - 1]];
  const [high, low] = [Math.floor(value / place), value % place];
  return (high > 1 ? toKanji(high) : '') + name + (low > 0 ? toKanji(low) : '');
}

definePack('ja', noPlural, {
  ...units('#年, #ヶ月, #週間, #日, #時間, #分, #秒, #ミリ秒, #マイクロ秒'),
  a_second: '数秒',
  ...frames(':time前', ':time後', ':time前', ':time後'),
  ...nearby('今, 今日, 昨日, 明日, 一昨日, 明後日'),
  ...typed(
    '次の|今度の, 前の|この前の, 正午, 真夜中, , , の|に',
    ...typedWeeks('先週, 今週, 来週'),
    ...typedWeekdays('日曜, 月曜, 火曜, 水曜, 木曜, 金曜, 土曜'),
  ),
  ...periodClauses('#回', ':intervalごと', ':dateから', ':dateまで'),
  list: '、',
  ...months('1月 2月 3月 4月 5月 6月 7月 8月 9月 10月 11月 12月'),
  ...weekdays('日曜日 月曜日 火曜日 水曜日 木曜日 金曜日 土曜日', 1),
  meridiem: ['午前', '午後'],
  ordinal: ordinals({ 'D DDD d': '日' }),
  alt_numbers: toKanji,
  ...patterns('HH:mm', 'YYYY/MM/DD', 'YYYY年M月D日', 'LL LT', 'LL dddd LT'),
  ...calendar(
    '今日 LT',
    '明日 LT',
    ({ isSameWeek }) => (isSameWeek ? 'dddd LT' : '来週dddd LT'),
    '昨日 LT',
    ({ isSameWeek }) => (isSameWeek ? 'dddd LT' : '先週dddd LT'),
  ),
  ...SUNDAY_WEEKS,
});

// Chinese, in both scripts.
import {
  calendar,
  counted,
  dayPeriods,
  definePack,
  frames,
  ISO_WEEKS,
  MONDAY_WEEKS,
  months,
  nearby,
  noPlural,
  ordinals,
  patterns,
  periodClauses,
  typed,
  typedPeriod,
  typedWeekdays,
  typedWeeks,
  units,
  weekdays,
} from '../pack-tools';
import type { Translations } from '../translations';

const DATE = 'YYYY年M月D日';
const DAYS = '星期日 星期一 星期二 星期三 星期四 星期五 星期六';

const daysAfter = (week: string): Translations =>
  weekdays(DAYS, DAYS.replaceAll('星期', week), DAYS.replaceAll('星期', ''));

const everydayNames = (day: string): string =>
  ['星期', '周', '週', '礼拜', '禮拜'].map((week) => week + day).join('|');

const withClock = (time: string): Translations =>
  patterns('HH:mm', 'YYYY/MM/DD', DATE, `LL${time}`, `LLdddd${time}`);

const BOTH_SCRIPTS: Translations = {
  ...nearby('现在, 今天, 昨天, 明天, 前天, 后天'),
  ...typed(
    ', , 中午|正午, 午夜, , , 的|号|號|整|钟|鐘',
    ...typedWeeks('上|上个|上個, 这|這|本|这个|這個, 下|下个|下個'),
    ...typedWeekdays([...'日一二三四五六'].map(everydayNames).join(', ')),
    ...typedWeekdays(everydayNames('天')),
    ...typedPeriod('中午', 11, 13),
  ),
  list: '',
  separator: '',
  ...months(
    '一月 二月 三月 四月 五月 六月 七月 八月 九月 十月 十一月 十二月',
    '1月 2月 3月 4月 5月 6月 7月 8月 9月 10月 11月 12月',
  ),
  meridiem: dayPeriods({ 0: '凌晨', 6: '早上', 9: '上午', 11.5: '中午', 12.5: '下午', 18: '晚上' }),
  ordinal: ordinals({ 'D DDD d': '日', M: '月', 'w W': '周' }),
  ...withClock(' HH:mm'),
  ...ISO_WEEKS,
};

definePack(
  'zh_Hans',
  noPlural,
  {
    ...BOTH_SCRIPTS,
    ...units('#年, #个月, #周, #天, #小时, #分钟, #秒, #毫秒, #微秒'),
    a_second: '几秒',
    ...frames(':time前', ':time后', ':time前', ':time后'),
    ...periodClauses('#次', '每:interval', '从:date', '到:date'),
    ...daysAfter('周'),
    ...calendar('今天LT', '明天LT', '下ddddLT', '昨天LT', '上ddddLT'),
  },
  {
    zh: withClock(' A h点mm分'),
    zh_CN: withClock('Ah点mm分'),
    zh_SG: { ...withClock(' A h点mm分'), ...MONDAY_WEEKS },
  },
);

definePack('zh_Hant zh_TW zh_HK zh_MO', noPlural, {
  ...BOTH_SCRIPTS,
  ...units('#年, #個月, #週, #天, #小時, #分鐘, #秒, #毫秒, #微秒'),
  m: counted('#月'),
  a_second: '幾秒',
  ...frames(':time前', ':time後', ':time前', ':time後'),
  ...nearby('現在, 今天, 昨天, 明天, 前天, 後天'),
  ...periodClauses('#次', '每:interval', '從:date', '到:date'),
  ...daysAfter('週'),
  ...calendar('今天 LT', '明天 LT', '下dddd LT', '昨天 LT', '上dddd LT'),
});

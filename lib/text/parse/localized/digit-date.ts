import { MONTH_NAMES } from '../../../values/calendar/english-names';
import type { Translator } from '../../locale/translator';
import { refuse } from '../free-text/refusal';
import { datesIn, isPossible, type WrittenDate } from './date-patterns';

/** A date in digits inside a longer text, and a dash that joins the time to it. */
const DIGIT_DATE =
  /(?<![\d:./-])(?:\d\d?[./ -] ?\d\d?[./ -] ?\d{4}|\d{4}([./-])\d\d?\1\d\d?(?!T)|\d\d?([./])\d\d?\2\d\d|\d\d?\/\d\d?(?! \d\d?$))(?![\d/])(?:-(?=\d\d?:))?/;

/** For text that fits no pattern as a whole: respells its date in digits, which the grammar might turn around. */
export function withPlainDate(
  text: string,
  translator: Translator,
  onImpossible?: (date: WrittenDate) => never,
): string {
  return text.replace(DIGIT_DATE, (digits) => {
    const { dates } = datesIn(digits, translator);
    const [date, other] = dates.filter(isPossible);
    if (other) refuse(text, 'its numbers could be either way round. Write year-month-day');
    if (!date) return dates[0] && onImpossible && !/^\d{4}/.test(digits) ? onImpossible(dates[0]) : digits;
    const { y = '', m, d } = date;
    return y.length > 2
      ? ` ${y}-${m}-${d}` + (digits.endsWith('-') ? ' ' : '')
      : ` ${d} ${MONTH_NAMES[Number(m) - 1]} ${y} `;
  });
}

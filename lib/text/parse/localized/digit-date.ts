import { MONTH_NAMES } from '../../../values/calendar/english-names';
import type { Translator } from '../../locale/translator';
import { refuse } from '../free-text/refusal';
import { datesIn, EITHER_ORDER, isPossible } from './date-patterns';

/** A date in digits, with its year last or without one, inside a longer text. */
const DIGIT_DATE =
  /(?<![\d:./-])\d\d?(?:[./ -] ?\d\d?[./ -] ?\d{4}|([./])\d\d?\1\d\d|\/\d\d?(?! \d\d?$))(?![\d/月])/;

/** For text that fits no pattern as a whole: respells its date in digits, which the grammar might turn around. */
export function withPlainDate(text: string, translator: Translator, isStrict = false): string {
  return text.replace(DIGIT_DATE, (digits) => {
    const { dates } = datesIn(digits, translator);
    const [date, other] = dates.filter(isPossible);
    if (other) refuse(text, EITHER_ORDER);
    if (date) return ` ${date.d} ${MONTH_NAMES[Number(date.m) - 1]} ${date.y ?? ''}`;
    if (!isStrict || !dates[0]) return digits;
    refuse(
      text,
      `it has no such month or day. Write the ${Object.keys(dates[0])[0] === 'd' ? 'day' : 'month'} first`,
    );
  });
}

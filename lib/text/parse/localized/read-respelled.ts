import { InvalidFormatError, quote } from '../../../support/errors';
import type { ZonedTime } from '../../../values/time/zoned-time';
import { withAsciiDigits } from '../../locale/characters';
import type { Translator } from '../../locale/translator';
import { refuse } from '../free-text/refusal';

export const OTHER_CALENDAR = 'it may be of another calendar. Write the Gregorian year in full';

/** Runs a reader of respelled text. Its errors quote only what the user wrote, and its year must be Gregorian. */
export function readRespelled(input: string, translator: Translator, read: () => ZonedTime): ZonedTime {
  let time: ZonedTime;
  try {
    time = read();
  } catch (error) {
    if (!(error instanceof InvalidFormatError)) throw error;
    const reason = error.message.replace(/^.*?" as a date: |\.$/g, '');
    refuse(
      input,
      reason.replace(/^"(.*?)" /, (_, part: string) => {
        // The grammar ends a word at its first accent.
        const typed = input.split(' ').find((word) => word.startsWith(part)) ?? part;
        return input.includes(typed) ? `${quote(typed)} ` : 'a part of it ';
      }),
    );
  }
  // These languages also count the years of the Buddhist, Persian or Islamic calendar, the last two with other months.
  const text = withAsciiDigits(input);
  const doubting = /\d[./-]\d/.test(text) ? /^(?:th|lo|fa|ps|ar)(?![a-z])/ : /^(?:th|lo)(?![a-z])/;
  const isFar = Math.abs(time.year - 2000) > 300 && text.includes(String(time.year));
  if (isFar && doubting.test(translator.getLocale())) refuse(input, OTHER_CALENDAR);
  return time;
}

// Strict reading in a locale: the text is respelled in English, and then read as strictly as any other.
import { toText } from '../../../support/text';
import { DAY_NAMES, MONTH_NAMES } from '../../../values/calendar/english-names';
import type { ReadContext } from '../../../values/time/read-context';
import type { ZonedTime } from '../../../values/time/zoned-time';
import type { Translator } from '../../locale/translator';
import { type Demand, parseStrictText } from '../free-text/parse-strict';
import { refuse } from '../free-text/refusal';
import { withPlainDate } from './digit-date';
import { MAX_LENGTH, readPattern, toGrammar } from './read-pattern';
import { readRespelled } from './read-respelled';
import { AT_MARK, MONTH_MARK, PERIOD_MARK, skeletonOf } from './skeleton';

/** Text that fits no pattern may still be in a form of the grammar, such as ISO 8601. */
function respell(input: string, translator: Translator): string {
  const { text, said, fault } = skeletonOf(input, translator, !/\d[./-]\d+[./-]\d/.test(input));
  if (fault) refuse(input, fault);
  const { month = [], weekday = [], dayPeriod = [] } = said;
  if (said.nearby || said.turn || said.week || said.hour) return 'today';
  return `${weekday.length === 1 ? DAY_NAMES[weekday[0]] : ''} ${withPlainDate(text, translator, true)}`
    .replace(MONTH_MARK, MONTH_NAMES[month[0]])
    .replaceAll(AT_MARK, ' ')
    .replace(PERIOD_MARK, dayPeriod.length !== 12 ? '?' : dayPeriod.includes(0) ? 'am ' : 'pm ');
}

/** `parseStrict()` with a locale. */
export function parseStrictLocaleText(
  input: string,
  translator: Translator,
  context: ReadContext,
  demand?: Demand,
): ZonedTime {
  if (toText(input, 'date').trim().length > MAX_LENGTH) refuse(input, 'it is too long for one date');
  return readRespelled(input, translator, () => {
    const reading = readPattern(input.trim(), translator);
    return parseStrictText(reading ? toGrammar(reading, input) : respell(input, translator), context, demand);
  });
}

// The reader under `parseFromLocale` and `parseStrict`: a date and a time by the locale's own patterns.
import { DAY_NAMES, MONTH_NAMES } from '../../../values/calendar/english-names';
import type { Translator } from '../../locale/translator';
import { refuse } from '../free-text/refusal';
import { datesIn, EITHER_ORDER, hasDottedTime, isPossible, type WrittenDate } from './date-patterns';
import { AT_MARK, MONTH_MARK, PERIOD_MARK, type Skeleton, skeletonOf } from './skeleton';

/** More than any locale needs. Each word costs a search of the vocabulary. */
export const MAX_LENGTH = 160;

/** What a text says by one pattern. */
export interface Reading extends WrittenDate {
  readonly said: Skeleton['said'];
  /** With colons, and followed by its zone. Empty if there is none. */
  readonly time: string;
  /** 0 for the locale's own pattern, and more the further the text is from one. */
  readonly distance: number;
  /** Why it must not be used: another pattern fits as well. */
  readonly doubt?: string;
}

/** A time with colons or dots, or a number that may be an hour. */
const CLOCK =
  /(?<![\d:]|\d\.)(\d\d?)(?:(:\d\d?(?::\d\d?(?:[.,]\d+)?)?)|(\.\d\d(?:\.\d\d(?:[.,]\d{3})?)?))?(?![\d:]|\.\d)/g;
/** An offset after a time, a region, or an abbreviation with or without an offset. */
const ZONE =
  /(?<=:\d\d?(?:[.,]\d+)? *)[+-]\d\d?(?::?\d\d)?(?![\d./:-])|\[.*]|\b[A-Z][a-z]+\/[\w/-]+|\b(?:[A-Z]{2,5}|Z)\b(?:[+-]\d\d?(?:[:.]?\d\d)?)?/g;
const MARKS = RegExp(`[${AT_MARK}${PERIOD_MARK}]`, 'g');
const ONLY_FIELDS = RegExp(`^[\\d${MONTH_MARK} ,./-]*$`);

/** Every way to take the skeleton as a time, a date or both. */
function readingsOf({ text: whole, said }: Skeleton, translator: Translator): Reading[] {
  const zone = whole.match(ZONE)?.join(' ') ?? '';
  const text = whole.replace(ZONE, ' ');
  const withDate = (rest: string, time: string, distance: number): Reading[] => {
    const date = rest.replace(MARKS, ' ');
    // Before a number, a minus sign that follows no other is not a separator.
    if (!ONLY_FIELDS.test(date) || /^ *-\d/.test(date) || (!time && (zone || said.dayPeriod))) return [];
    if (!/[^ ,.-]/.test(date)) return [{ said, time, distance }];
    const { dates, isOwn } = datesIn(date, translator);
    return dates
      .filter(({ d }) => !said.nearby && !said.turn && !said.week && (d || !(time || said.weekday)))
      .map((fields) => ({ ...fields, said, time, distance: distance + (isOwn ? 0 : 1) }));
  };
  const readings = withDate(text, said.hour ? `${said.hour[0]}:00 ${zone}` : '', 1);
  for (const { 0: clock, 1: hour, 2: colons, 3: dots = '', index } of text.matchAll(CLOCK)) {
    const [before, after] = [text.slice(0, index), text.slice(index + clock.length)];
    const neighbours = before.trim().slice(-1) + after.trim().replace(AT_MARK, ' ').charAt(0);
    const isMarked = neighbours.search(MARKS) >= 0;
    // A dot after the number makes it a day or a month.
    if (
      !colons &&
      ((!dots && !isMarked) || after[0] === '.' || Number(hour) > 24 || /\.[6-9]/.test(dots.slice(0, 5)))
    )
      continue;
    const rest = colons ?? (dots.replace('.', ':').replace('.', ':') || ':00');
    // Only an offset that touches the time can be the end of a range.
    const gap = whole.includes(clock + zone) ? '' : ' ';
    const distance = colons || isMarked ? 0 : hasDottedTime(translator) ? 1 : 2;
    readings.push(...withDate(`${before} ${after}`, hour + rest + gap + zone, distance));
  }
  return readings;
}

/** Moves the hour of a time into the part of the day whose hours are given. */
function inDayPart(time: string, hours: readonly number[] | undefined, input: string): string {
  if (!hours) return time;
  const hour = parseInt(time);
  const fitting = hours.filter((each) => each === hour || (hour < 13 && each % 12 === hour % 12));
  if (fitting.length !== 1) refuse(input, 'the hour does not fit the part of the day');
  return time.replace(/\d+/, String(fitting[0]));
}

/** The reading in the English grammar. */
export function toGrammar({ y = '', m, d = '', time, said, doubt }: Reading, input: string): string {
  if (doubt) refuse(input, doubt);
  const { month = [Number(m) - 1], weekday = [], nearby, turn, week, dayPeriod } = said;
  const whichWord = ([direction]: number[]): string => ['last', 'this', 'next'][direction + 1];
  return [
    nearby && `today ${nearby[0]} days`,
    turn && whichWord(turn),
    weekday.length === 1 && DAY_NAMES[weekday[0]],
    week && `${whichWord(week)} week`,
    m && `${d} ${MONTH_NAMES[month[0]]} ${y}`,
    time && inDayPart(time, dayPeriod, input),
  ]
    .filter(Boolean)
    .join(' ');
}

/** Whether the words name one day, or leave it to the date or to today. */
function isClear({ m, time, said: { weekday, nearby, turn, week } }: Reading): boolean {
  if (m) return true;
  if (nearby) return nearby.length === 1 && !turn && !week;
  return weekday ? weekday.length === 1 && !(turn && week) : !!time && !turn && !week;
}

/** What the text says by the pattern nearest to it, if any fits. */
export function readPattern(input: string, translator: Translator): Reading | undefined {
  if (input.length > MAX_LENGTH) return undefined;
  const first = skeletonOf(input, translator);
  const [best, ...others] = (first.said.month ? [first, skeletonOf(input, translator, false)] : [first])
    .flatMap((skeleton) => (skeleton.fault ? [] : readingsOf(skeleton, translator)))
    .filter((reading) => (!reading.m || isPossible(reading)) && isClear(reading))
    .sort((a, b) => a.distance - b.distance);
  const valueOf = ({ y, m, d, time }: Reading): string => [y, Number(m), Number(d), time].join();
  const rival = others.find((other) => other.distance === best.distance && valueOf(other) !== valueOf(best));
  if (!rival) return best;
  return {
    ...best,
    doubt:
      rival.time === best.time ? EITHER_ORDER : 'it could be a date or a time. Write a time with a colon',
  };
}

// Decides whether a token is plausible as the zone of a phrase. Each function returns the fault, if any.
import type { ZonedTime } from '../../../values/time/zoned-time';
import { findZone } from '../../../values/zone/zone-lookup';
import type { Role } from './grammar';
import type { Phrase } from './phrase';
import { refuse } from './refusal';
import { canHaveOffset, zoneOfBrackets, zoneOfWords } from './zone-words';

const UNKNOWN = 'is not a known word or time zone. Check its spelling, or use createFromFormat';
const SECOND_ZONE = 'is a second time zone. Give only one';
const NO_OFFSET = 'is no offset here. Write one like +02:00 after the time, or add a unit such as "days"';
const TIME_RANGE = 'could be the end of a time range. Give one time, with its seconds before an offset';

/** An offset that needs no time before it to be known as one, with the character before it. Not `1999-1200`. */
const FULL_OFFSET = /(?<!\d(?=-1\d{3}))[+-](?:0\d|1[0-4]):?(?:[03]0|45)$| -0\d$|\+(?:0\d|1[0-4])$/;

/** The shape of a zone's name at the end of a text. Most need a clear offset before them: `+2 HRS` has none. */
const OTHER_NAME =
  /(?:\b[A-Z]{2,4}T| [Tt]ime|(?:[+-]0\d|\d\d:?\d\d|[TC][+-]\d+) ?(?![AP]M$|BC)[A-Z]h?[A-Z]{1,4})$/;

function addName(phrase: Phrase, name: string, before = ''): string | undefined {
  const zone = zoneOfWords(name);
  // After an offset, an abbreviation that is not known here does no harm: `+0800 SGT`.
  if (!zone) return phrase.hasOffset && OTHER_NAME.test(`${before} ${name}`) ? undefined : UNKNOWN;
  if (/^[a-y]$/i.test(name)) {
    // `2 h` is an amount, and `8:15 P` is in the evening.
    const hasTime = phrase.times || phrase.digits.length;
    if (!hasTime || phrase.zone || name !== zone.name || (/[AP]/.test(name) && Number(phrase.hour) < 13))
      return UNKNOWN;
    phrase.doubt = `"${name}" would be a military time zone. Write an offset`;
  }
  if (phrase.zone) phrase.zoneLabel = zone;
  else phrase.zone = zone;
}

/** Whether `-10:30` right after a time ends a range. Where it could as well be an offset, that is a doubt. */
function rangeFault(phrase: Phrase, token: string, hours: number, clock: string): string | undefined {
  const start = phrase.hour === undefined ? Number(clock) / 100 : phrase.hour + Number(phrase.minute) / 60;
  const isLater = -hours > start;
  const isReal = /^-(?:(?:0\d|1[0-2])(?::?00)?|0[2349]:?30)$/.test(token);
  // Without its minutes or a leading zero, the number is an hour: `10am-4`, `09:00-10`.
  if (/m/i.test(clock) ? /^-[1-9]/.test(token) : start < 13 && /^-[1-9](?:\d?|:\d\d)$/.test(token))
    return TIME_RANGE;
  // Whoever writes an offset so tightly also pads the hour.
  if (isLater && (!isReal || /^\d\D|^\d{4}$/.test(clock))) return TIME_RANGE;
  if (isLater ? token.length > 3 : /^-[1-9](?:\d?$|:)/.test(token)) phrase.doubt = `"${token}" ${TIME_RANGE}`;
}

/** Why a signed number cannot be an offset where it stands. */
function offsetFault(
  phrase: Phrase,
  token: string,
  hours: number,
  before: string,
  after: string,
): string | undefined {
  const clock = phrase.timeText || (phrase.dateText && phrase.digits[0]) || '';
  const touchesClock = clock !== '' && before.replace(/\.$/, '').endsWith(clock);
  // Programs write seconds, a T or brackets. They may use local mean time, and in ISO 8601 any offset.
  const isByProgram = (/^t|:\d+:|\d{6}/i.test(clock) && !/:\d\d:00/.test(token)) || after[0] === '[';
  if (isByProgram ? Math.abs(hours) >= (touchesClock ? 24 : 16) : hours < -12 || hours > 14) return NO_OFFSET;
  // These are a fraction, the counter of a file name, and the end of a range.
  if (/^-\d{3}$/.test(token) && (hours * 2) % 1) return NO_OFFSET;
  if (/^-\d\d?$/.test(token) && /[_-]\d\d$/.test(clock) && touchesClock) return NO_OFFSET;
  if (/^-[1-9]/.test(token) && /noon$/i.test(before)) return TIME_RANGE;
  if (/^[+-]\d{2,3}$/.test(token) && (Math.abs(hours) > 14 || (hours * 4) % 1))
    phrase.doubt = `"${token}" ${NO_OFFSET}`;
  if (/(?:gmt|utc?) *[+-]/i.test(before.slice(-5) + token)) return;
  if (!clock && !phrase.times && !/midnight $/i.test(before)) {
    return FULL_OFFSET.test(before.slice(-1) + token) ? undefined : NO_OFFSET;
  }
  // The two ends of a range are written alike.
  const isAlike = /^\d{4}$/.test(clock) === /\d{4}/.test(token);
  if (touchesClock && !isByProgram && isAlike) return rangeFault(phrase, token, hours, clock);
}

function addOffset(phrase: Phrase, token: string, before = '', after = ''): string | undefined {
  // Before brackets, RFC 9557 gives `-00:00` the meaning of Z: the local offset is not told.
  const offset = findZone(token === '-00:00' && after[0] === '[' ? 'Z' : token.replace(' ', ''));
  if (!offset) return NO_OFFSET;
  const { zone } = phrase;
  const fault = offsetFault(phrase, token, offset.fixedOffset / 3600, before, after);
  if (fault || phrase.isTimestamp) return fault;
  const { hasOffset } = phrase;
  phrase.hasOffset = true;
  if (zone?.table) {
    phrase.shownIn = zone;
  } else if (zone) {
    if (zone.fixedOffset === offset.fixedOffset) return;
    if (hasOffset || zone.name.length === 1) return SECOND_ZONE;
    if (zone.fixedOffset) {
      // In `EST+5`, POSIX counts the hours westward.
      if (!/\d:?\d\d/.test(token) && !canHaveOffset(zone, offset.fixedOffset)) return SECOND_ZONE;
      phrase.zoneLabel = zone;
    }
  }
  phrase.zone = offset;
}

/** Mail and `Date` explain an offset in parentheses. With no offset before them, they may hold the zone. */
function addComment(phrase: Phrase, words: string): string | undefined {
  if (phrase.hasOffset) return;
  const zone = zoneOfWords(words);
  if (/\d/.test(words) && zone?.type === 1) return addOffset(phrase, words);
  return phrase.zone && !zone?.table ? undefined : addName(phrase, words);
}

function addBrackets(phrase: Phrase, token: string): string | undefined {
  const zone = zoneOfBrackets(token);
  if (token.includes('=')) return 'is a critical tag that is not known here. Remove it';
  if (!zone) return 'is not a known word or time zone. Use a name like Europe/Paris';
  if (phrase.shownIn) return SECOND_ZONE;
  if (phrase.zone) phrase.shownIn = zone;
  else phrase.zone = zone;
}

/** In `10:00-11:00 CET`, words that cannot name the supposed offset show that it was the end of a range. */
function confirmsRange({ doubt, zone }: Phrase, words: string): boolean {
  if (!zone || !doubt?.endsWith(TIME_RANGE)) return false;
  const named = zoneOfWords(words.replace(/^\(|\)$/g, ''));
  return !named || !canHaveOffset(named, zone.fixedOffset);
}

/** Stores a token whose role has to do with the zone, and leaves any other alone. */
export function addZone(phrase: Phrase, role: Role, match: RegExpExecArray): string | undefined {
  const { 0: token, input, index } = match;
  if ((role === 'comment' || role === 'zoneName') && confirmsRange(phrase, token))
    return 'follows a time range. Give one time';
  if (role === 'comment') return addComment(phrase, token.slice(1, -1));
  if (role === 'bracket') return addBrackets(phrase, token);
  if (role !== 'offset' && role !== 'zoneName') return;
  const fault =
    role === 'offset'
      ? addOffset(phrase, token, input.slice(0, index), input.slice(index + token.length))
      : addName(phrase, token, input.slice(0, index).trim());
  return ++phrase.zones > 2 ? 'is left over. Remove it' : fault;
}

/** Refuses a second name for the zone that cannot have the time's offset. */
export function checkZoneLabel({ zoneLabel }: Phrase, time: ZonedTime, text: string): void {
  if (zoneLabel && !canHaveOffset(zoneLabel, time.offset, time.ms)) {
    refuse(
      text,
      `${zoneLabel.name} is a second time zone, which disagrees with ${time.zone.name}. Give only one`,
    );
  }
}

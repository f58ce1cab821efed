// Every deliberate difference from PHP. write-table.mjs makes the manual's tables from this list.
//
// An entry has an `example`, what `php` does, what happens `here`, a `reason`, and predicates in `when`,
// one for each form of the difference. Each must pin our answer, which garbage.mjs tests. A form for which no
// rule does that goes in `unchecked`. `edition` names the only run in which the entry is expected. One without
// predicates is beyond the calls that the tool makes. The first match wins. A predicate gets:
//
//   owner, family, kind, name, args   the member and the terms of its arguments (see syntax.mjs)
//   call, source                      the whole call, and its JavaScript
//   aspect                            value, class (mutability), receiver (after the call),
//                                     answer (PHP refuses) or refusal (we refuse)
//   ours, php                         { value, class, before, after }, in the format of the recorded cases
//   edition, against                  the version of the run, and that of `php`: with a second autoloader, a
//                                     difference from Carbon 2 is tried again as one from Carbon 3
//   php3, followsCarbon3, wasCarbon2  Carbon 3's outcome, whether ours equals it, and whether the release gave Carbon 2's
//
// It can also ask about a changed call (see twins.mjs):
//
//   oursFor(change), phpFor(change)   a side's outcome for it
//   phpActsAs(change)                 whether PHP's answer is ours to the changed call
//   oursActsAs(change)                whether our answer is PHP's to the changed call
//   agreeOn(change)                   whether the change removes the difference
import { DATES } from './differences/dates.mjs';
import { GENERAL, VERSIONS } from './differences/general.mjs';
import { INTERVALS } from './differences/intervals.mjs';
import { PERIODS } from './differences/periods.mjs';
import { WORDS } from './differences/words.mjs';
import { ZONES } from './differences/zones.mjs';

export const TOPICS = {
  Dates: DATES,
  'Zones and factories': ZONES,
  Text: WORDS,
  Intervals: INTERVALS,
  Periods: PERIODS,
  'All classes': [...GENERAL, ...VERSIONS],
};

export const DIFFERENCES = Object.values(TOPICS).flat();

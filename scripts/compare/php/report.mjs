// Counts verdicts by member, by kind of difference and by entry of the list, and prints them.
import { labelOf } from './calls.mjs';
import { DIFFERENCES } from './differences.mjs';
import { MOST_ACCEPTED } from './garbage.mjs';
import { gradeOf, isUnexplained, memberOf } from './judge.mjs';
import { sizeOf } from './shrink.mjs';
import { describe } from './syntax.mjs';

const UNIT =
  /(Millenni(um|a)|Centur(y|ies)|Decade|Year|Quarter|Month|Week(?!day|end)|Day|Hour|Minute|(Milli|Micro)(second)?|Second)s?/gi;
const LONGEST_ANSWER = 170;

const newCounts = () => ({ calls: 0, equal: 0, listed: 0, unchecked: 0, unexplained: 0 });
const countsText = (counts) =>
  Object.entries(counts)
    .map(([name, count]) => `${name} ${count}`)
    .join(', ');

/** Members that differ only in their unit or in mutability nearly always share a fault. */
function kindOf(member, aspect) {
  const name = member.name
    .replace(UNIT, '*')
    .replace(/^(add|sub)(?=[A-Z*])/, 'add|sub')
    .replace(/^(round|floor|ceil)/, 'round…')
    .replace(/^(starts|ends)(At|Before|After).*/, 'starts|ends…')
    .replace(/With(out|No)?Overflow|NoOverflow/, '…Overflow');
  return `${labelOf({ ...member, owner: member.owner.replace('Immutable', ''), name })} ${aspect}`;
}

function answerText(outcome, aspect) {
  const part = { receiver: outcome.after, class: outcome.class }[aspect] ?? outcome.value;
  if (outcome.value?.throws) return `throws ${outcome.message.replace(/\s+/g, ' ')}`;
  const dates = part?.period?.map((date) => date.replace(' 00:00:00', '').replace('+00:00', ''));
  const text = dates
    ? `${dates.length} dates ${dates.length > 4 ? [...dates.slice(0, 3), '…', dates.at(-1)].join(', ') : dates.join(', ')}`
    : (part?.date ?? JSON.stringify(part?.interval ?? part ?? null));
  const bounds =
    dates && ` (${part.start} to ${part.end} by ${part.step})`.replace(/ 00:00:00\.0+|\.0{6}|\+00:00/g, '');
  if (bounds) return text + bounds;
  return text.length > LONGEST_ANSWER ? `${text.slice(0, LONGEST_ANSWER)}…` : text;
}

export class Report {
  totals = newCounts();
  #members = new Map();
  #kinds = new Map();
  #entries = new Map();
  #garbage = { tried: 0, accepted: [] };

  add(verdict) {
    const member = memberOf(verdict);
    const label = labelOf(member);
    if (!this.#members.has(label)) this.#members.set(label, newCounts());
    for (const counts of [this.totals, this.#members.get(label)]) {
      counts.calls++;
      counts[gradeOf(verdict)]++;
    }
    if (verdict.entry) this.#countsOf(verdict.entry)[gradeOf(verdict)]++;
    if (!isUnexplained(verdict)) return;
    const name = kindOf(member, verdict.aspect);
    if (!this.#kinds.has(name)) this.#kinds.set(name, { name, count: 0, verdicts: [] });
    const kind = this.#kinds.get(name);
    kind.count++;
    kind.verdicts.push({ ...verdict, size: sizeOf(verdict.call) });
  }

  #countsOf(entry) {
    if (!this.#entries.has(entry)) this.#entries.set(entry, { listed: 0, unchecked: 0 });
    return this.#entries.get(entry);
  }

  /** Garbage that happens to be PHP's answer, as the other boolean is, says nothing about the list. */
  addGarbage(verdict) {
    if (verdict.aspect) this.#garbage.tried++;
    if (verdict.entry) this.#garbage.accepted.push(verdict);
  }

  get passesSelfTest() {
    return this.#garbage.accepted.length < MOST_ACCEPTED * Math.max(1, this.#garbage.tried);
  }

  printMembers() {
    for (const label of [...this.#members.keys()].sort())
      console.log(`${label}: ${countsText(this.#members.get(label))}`);
  }

  /** The most frequent kinds, each with its smallest calls. */
  printKinds({ show, examples, language }, examplesOf) {
    const kinds = [...this.#kinds.values()].sort((a, b) => b.count - a.count);
    const shown = kinds.slice(0, show).map((kind) => ({
      ...kind,
      verdicts: kind.verdicts.sort((a, b) => a.size - b.size).slice(0, examples),
    }));
    const shrunk = examplesOf(shown.flatMap(({ verdicts }) => verdicts));
    for (const { name, count, verdicts } of shown) {
      console.log(`${count}× ${name}`);
      for (const { call, aspect, answers } of shrunk.splice(0, verdicts.length)) {
        console.log(`  ${describe(call, language)}`);
        console.log(
          `    ${Object.entries(answers)
            .map(([side, outcome]) => `${side} ${answerText(outcome, aspect)}`)
            .join(' | ')}`,
        );
      }
    }
    if (kinds.length > show) console.log(`… and ${kinds.length - show} more kinds`);
  }

  printEntries({ examples }) {
    const total = ([, { listed, unchecked }]) => listed + unchecked;
    for (const [entry, counts] of [...this.#entries].sort((a, b) => total(b) - total(a))) {
      const accepted = this.#garbage.accepted.filter((verdict) => verdict.entry === entry);
      console.log(`${countsText({ ...counts, 'garbage accepted': accepted.length })}: ${entry.example}`);
      for (const { call, ours, aspect } of accepted.slice(0, examples))
        console.log(`  ${describe(call)}\n    accepts ${answerText(ours, aspect)}`);
    }
  }

  printUnusedEntries(version) {
    const unused = DIFFERENCES.filter(
      (entry) =>
        !this.#entries.has(entry) &&
        (entry.when ?? entry.unchecked) &&
        (entry.edition ?? version) === version,
    );
    for (const { example } of unused) console.log(`matched nothing: ${example}`);
  }

  printTotals() {
    const agreeing = [...this.#members.values()].filter(({ unexplained }) => unexplained === 0).length;
    console.log(`members without an unexplained difference: ${agreeing} of ${this.#members.size}`);
    console.log(countsText(this.totals));
    const { accepted, tried } = this.#garbage;
    console.log(
      `self-test ${this.passesSelfTest ? 'passed' : 'failed'}: the list accepts ${accepted.length} of ${tried} wrong answers to listed calls`,
    );
  }
}

// Finds a short list of rules that gives each sample its label; the first rule that matches wins.
// A sample is `{ name, from, to, label, required, optional }`, with times in hours from 1900:
//   required  the rules must not give it a wrong label; other samples only break ties
//   optional  it is also right when no rule matches it
// A rule is `{ label, pattern, from, to }`, where the pattern is made of pieces of the zones' names.

const RULE_COST = 6;
const LONGEST_PIECE = 6;
/** What a wrong label on one zone's samples that are not required is worth, in characters. */
const HARM_COST = 0.3;

const overlaps = (a, b) => a.from < b.to && b.from < a.to;
const namesOf = (samples) => new Set(samples.map(({ name }) => name));

export function groupBy(items, keyOf) {
  const groups = new Map();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key).push(item);
  }
  return groups;
}

const knownPieces = new Map();

function piecesOf(name) {
  if (!knownPieces.has(name)) {
    const text = `^${name}$`;
    const pieces = new Set(['', text]);
    for (let start = 0; start < text.length; start++) {
      for (let length = 1; length <= LONGEST_PIECE; length++) pieces.add(text.slice(start, start + length));
    }
    knownPieces.set(
      name,
      [...pieces].filter((piece) => !/^[$^]$|\+/.test(piece)),
    );
  }
  return knownPieces.get(name);
}

function countPieces(names) {
  const counts = new Map();
  for (const name of names)
    for (const piece of piecesOf(name)) counts.set(piece, (counts.get(piece) ?? 0) + 1);
  return counts;
}

/** A pattern that matches all `wanted` names, no `forbidden` one, and few `unwanted` ones. */
function findPattern(wanted, forbidden, unwanted) {
  const banned = countPieces(forbidden);
  const harm = countPieces(unwanted);
  const chosen = [];
  for (let left = [...wanted]; left.length > 0;) {
    let best = { worth: 0 };
    for (const [piece, count] of countPieces(left)) {
      const worth = count / (piece.length + 1 + HARM_COST * (harm.get(piece) ?? 0));
      if (worth > best.worth && !banned.has(piece)) best = { piece, worth };
    }
    chosen.push(best.piece);
    left = left.filter((name) => !piecesOf(name).includes(best.piece));
  }
  return chosen.sort().join('|');
}

/** The widest range around `span` that none of the samples reaches into. */
function roomAround(span, samples) {
  return {
    from: Math.max(...samples.map(({ to }) => to).filter((to) => to <= span.from)),
    to: Math.min(...samples.map(({ from }) => from).filter((from) => from >= span.to)),
  };
}

const spanOf = (samples) => ({
  from: Math.min(...samples.map(({ from }) => from)),
  to: Math.max(...samples.map(({ to }) => to)),
});

/** Joins the samples of a zone that no rival separates. */
function runsOf(samples, rivals) {
  const rivalsByName = groupBy(rivals, ({ name }) => name);
  const placed = samples.map((sample) => ({
    ...sample,
    room: roomAround(sample, rivalsByName.get(sample.name) ?? []),
  }));
  const groups = groupBy(placed, ({ name, room }) => `${name} ${room.from}`);
  return [...groups.values()].map((group) => ({ ...group[0], ...spanOf(group) }));
}

/** The number with the most trailing zeros in base 36, from `near` towards `far`. */
function roundest(near, far) {
  if (!Number.isFinite(far)) return far;
  const round = far < near ? Math.floor : Math.ceil;
  return [36 ** 3, 36 ** 2, 36, 1]
    .map((unit) => round(near / unit) * unit)
    .find((value) => Math.abs(value - near) <= Math.abs(far - near));
}

export function writeBound(hours) {
  return Number.isFinite(hours) ? hours.toString(36).padStart(4, '0').replace(/0+$/, '') : '';
}

const costOf = ({ pattern, from, to }) => RULE_COST + (pattern + writeBound(from) + writeBound(to)).length;

/** The rule that covers all the runs that it can within a range. */
function ruleWithin(range, runs, rivals, bystanders) {
  const forbidden = namesOf(rivals.filter((rival) => overlaps(rival, range)));
  const covered = runs.filter(
    (run) => run.from >= range.from && run.to <= range.to && !forbidden.has(run.name),
  );
  if (covered.length === 0) return undefined;
  const unwanted = namesOf(bystanders.filter((sample) => overlaps(sample, range)));
  const pattern = findPattern(namesOf(covered), forbidden, unwanted);
  const matcher = RegExp(pattern);
  const span = spanOf(covered);
  const room = roomAround(
    span,
    rivals.filter(({ name }) => matcher.test(name)),
  );
  return { pattern, from: roundest(span.from, room.from), to: roundest(span.to, room.to), covered };
}

/** Rules for one label that match no required sample among `others`. */
function coverLabel(label, samples, others) {
  const rivals = others.filter(({ required }) => required);
  const bystanders = others.filter(({ required }) => !required);
  const rules = [];
  let runs = runsOf(
    samples.filter(({ required, optional }) => required && !optional),
    rivals,
  );
  while (runs.length > 0) {
    const starts = new Set(runs.flatMap(({ from, room }) => [from, room.from]));
    const ends = new Set(runs.flatMap(({ to, room }) => [to, room.to]));
    const worth = (rule) => rule.covered.length / costOf(rule);
    const best = [...starts]
      .flatMap((from) =>
        [...ends].map((to) => from < to && ruleWithin({ from, to }, runs, rivals, bystanders)),
      )
      .filter(Boolean)
      .reduce((a, b) => (worth(b) > worth(a) ? b : a));
    rules.push({ ...best, label });
    runs = runs.filter((run) => !best.covered.includes(run));
  }
  return rules;
}

/**
 * Tries the labels in every order, as a rule need not avoid the samples that earlier rules have taken.
 * Optional samples are not taken for sure, so every rule for another label avoids them.
 */
export function learnRules(samples, fallback) {
  const byLabel = groupBy(samples, ({ label }) => label);
  const total = (rules) => rules.reduce((sum, rule) => sum + costOf(rule), 0);
  const solved = new Map();

  function solve(labels) {
    if (labels.every((label) => label === fallback)) return [];
    const key = labels.join();
    if (!solved.has(key)) {
      const choices = labels.map((label) => {
        const rest = labels.filter((other) => other !== label);
        const others = samples.filter(
          (sample) =>
            sample.label !== label && (rest.includes(sample.label) || sample.optional || !sample.required),
        );
        return [...coverLabel(label, byLabel.get(label), others), ...solve(rest)];
      });
      solved.set(
        key,
        choices.reduce((a, b) => (total(b) < total(a) ? b : a)),
      );
    }
    return solved.get(key);
  }

  return solve([...new Set(samples.filter(({ required }) => required).map(({ label }) => label))].sort());
}

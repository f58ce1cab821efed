// Compares this package with a PHP Carbon on its whole public surface.
import { parseArgs } from 'node:util';
import { CallSource, labelOf, survey } from './calls.mjs';
import { familyOf } from './spelling.mjs';
import { gradeOf, isUnexplained, Judge } from './judge.mjs';
import { isLeftOut } from './left-out.mjs';
import { Recorder } from './record.mjs';
import { Report } from './report.mjs';
import { shrink } from './shrink.mjs';
import { openOurs, openPhp } from './sides.mjs';
import { describe } from './syntax.mjs';
import { seedValues } from './values.mjs';

const USAGE = `Usage: npm run compare:php -- AUTOLOADER [OTHER_AUTOLOADER] [options]

Carbon 2 is compared with the main entry, and Carbon 3 with /v3. CARBON_AUTOLOAD may name the first.
The other version's answers are printed too, and tell where the main entry follows Carbon 3.

  --calls N       how many calls to make (30000)
  --seed N        another seed gives other calls (1)
  --only REGEX    only members whose label matches, such as 'Period.*count' or '::create'
  --show N        kinds of unexplained differences to print (20)
  --examples N    smallest calls to print for each kind (1)
  --php           print calls as PHP
  --members       print the agreement of each member, and the members that are not called
  --listed        print how often each entry of the list matched, and the garbage that it accepts
  --released DIR  a built release: an answer of Carbon 2 that it gave may not turn into Carbon 3's
  --record FILE   write a sample of agreeing calls as cases (needs both autoloaders)`;

const LARGEST_BATCH = 20_000;
const WARM_UP = 3000;
const FULL_RUN = 30_000;

function fail(message) {
  console.error(`${message}\n\n${USAGE}`);
  process.exit(2);
}

function readOptions() {
  const counts = { calls: FULL_RUN, seed: 1, show: 20, examples: 1 };
  const typed = (type, names) => names.map((name) => [name, { type }]);
  const options = Object.fromEntries([
    ...typed('string', [...Object.keys(counts), 'only', 'released', 'record']),
    ...typed('boolean', ['php', 'members', 'listed']),
  ]);
  try {
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    for (const name of Object.keys(counts)) {
      if (!/^\d+$/.test(values[name] ?? '0')) fail(`--${name} takes a whole number.`);
      counts[name] = Number(values[name] ?? counts[name]);
    }
    const [autoloader = process.env.CARBON_AUTOLOAD, second] = positionals;
    if (!autoloader) fail('Name the autoloader of a PHP Carbon.');
    return { ...values, ...counts, only: values.only && new RegExp(values.only), autoloader, second };
  } catch (error) {
    return fail(error.message);
  }
}

/** Prints the names that are missing without a reason, and returns their number. */
function reportMissing(members, { members: all }) {
  const staticsOfDates = new Set(
    all.filter(({ owner, kind }) => owner === 'Carbon' && kind === 'static').map(({ name }) => name),
  );
  const unexplained = members.filter(
    (member) => !isLeftOut({ ...member, family: familyOf(member.owner), staticsOfDates }),
  );
  const owners = new Map();
  for (const member of unexplained) {
    const label = labelOf({ ...member, owner: '' });
    owners.set(label, [...(owners.get(label) ?? []), member.owner].sort());
  }
  for (const group of new Set([...owners.values()].map(String))) {
    const labels = [...owners.keys()].filter((label) => String(owners.get(label)) === group);
    console.log(`missing in ${group}: ${labels.join(' ')}`);
  }
  return unexplained.length;
}

const options = readOptions();
const php = openPhp(options.autoloader);
const other = options.second && openPhp(options.second);
if (other?.version === php.version) fail('Of two autoloaders, one is Carbon 2 and the other Carbon 3.');
const php3 = php.version === 2 ? other : undefined;
if (!php3 && (options.record || options.released))
  fail('--record and --released need the autoloaders of Carbon 2 and 3, in this order.');

const entries = await openOurs();
const ours = entries[php.version];
const released = options.released && (await openOurs(options.released))[2];
const judge = new Judge({ php, php3, ours, released, matches: entries.matches });
const isChosen = (member) => !options.only || options.only.test(labelOf(member));
const { callable, missing, uncalled } = survey(php.members, ours.api);
if (![...callable, ...missing].some(isChosen)) fail('--only matches no member that can be called.');

const [source, report, recorder] = [new CallSource(), new Report(), new Recorder()];

function runBatch(size) {
  // PHP keeps some words of one locale for the next, so such a call is asked again in a process of its own.
  const mayBeLeak = (verdict) => isUnexplained(verdict) && /locale/i.test(describe(verdict.call));
  const verdicts = judge
    .judge(Array.from({ length: size }, () => source.next()))
    .map((verdict) => (mayBeLeak(verdict) ? judge.judge([verdict.call])[0] : verdict));
  for (const { call, aspect, php } of verdicts) if (!aspect) source.offer(call, php);
  return verdicts;
}

/** The smallest form of each call, with the answer of every side. */
function examplesOf(verdicts) {
  const smallest = shrink(judge, verdicts);
  const others = other?.ask(smallest.map(({ call }) => call));
  return smallest.map((verdict, at) => ({
    ...verdict,
    answers: {
      [`php${php.version}`]: verdict.php,
      ...(other && { [`php${other.version}`]: others[at] }),
      ours: verdict.ours,
    },
  }));
}

seedValues(options.seed);
if (options.only) {
  // Chains need receivers from the other members too.
  source.use(callable);
  runBatch(WARM_UP);
}
const chosen = callable.filter(isChosen);
source.use(chosen);
// Each batch can lengthen a chain by one call.
const batch = Math.min(LARGEST_BATCH, Math.ceil(options.calls / 6));
while (chosen.length > 0 && report.totals.calls < options.calls) {
  const verdicts = runBatch(Math.min(batch, options.calls - report.totals.calls));
  const listed = verdicts.filter((verdict) => gradeOf(verdict) === 'listed');
  for (const verdict of judge.judgeGarbage(listed)) report.addGarbage(verdict);
  for (const verdict of verdicts) {
    report.add(verdict);
    if (options.record && !verdict.aspect) recorder.offer(verdict);
  }
}

console.log(
  `Carbon ${php.version} against ${php.version === 2 ? 'the main entry' : '/v3'}, seed ${options.seed}`,
);
if (options.members) {
  report.printMembers();
  console.log(`not called: ${uncalled.filter(isChosen).map(labelOf).join(' ')}`);
}
report.printKinds({ ...options, language: options.php ? 'php' : 'js' }, examplesOf);
const missingCount = reportMissing(missing.filter(isChosen), php);
if (options.listed) report.printEntries(options);
if (!options.only && options.calls >= FULL_RUN) report.printUnusedEntries(php.version);
if (options.record) console.log(`recorded ${recorder.write(options.record, judge, entries[3])} cases`);
console.log(`names missing: ${missingCount}; present but not called: ${uncalled.filter(isChosen).length}`);
report.printTotals();
process.exitCode = report.totals.unexplained + missingCount > 0 || !report.passesSelfTest ? 1 : 0;

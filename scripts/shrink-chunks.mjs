// A rollup plugin that does what a page's own minifier cannot, or does not. Functions keep their names.
import { posix } from 'node:path';
import { transformSync } from 'esbuild';
import { minify_sync as minify } from 'terser';

/** Properties that no user sees, and that the package never reads by a string. `npm run test:built` tries the result. */
const INTERNAL_NAMES = `
  epochDay msOfDay micros inZone withWall fromWall onDay wall knownOffset knownDate
  offsetAt steadyOffsetNear fixedOffset fixedDst offsetInSpan offsetAtEdge pageOf transitionsIn transitionsBetween bisect
  januaryDay exactDiffs timestampZone englishWeek failure family repeatsIntervals settersObeyOverflow scalesTrueDays
  specHasDirection turnsStepToEnd periodsUseDateFormat shortNamesRead
  readText readDuration changeTime timeZoneOf wordedField macroField settingsFor classDefaults
  isCarbon timeOf zoneOf settingsOf isPending isAbandoned isReplaced testTime slept underlying zoneBeforeTest
  table during advance daylight factors
  countsWeekdays dateText dayInWeek impliesDay isTimestamp keepsTime monthEdge searchMonth timeText weekRule
  weekdayFollowsTime weekdayLabel weekdayMayBeLabel writtenDay zoneLabel hasOffset setClock isRelative
  clock translator write standard midDayAt weekEndsAt regionOf speedUp monthEnd cursor loops kept
  doubt fault shownIn isDayFirst zones hasDot hasDottedTime allowsRest maxDigits minDigits storeNumber storeText stores
  meaning meanings spelling defaultFlags formatKey dateAt dateClass judge verdict isDone isOwn
  admit expose exposed intercept isFree served yielding statics host
  role action Class steps outer said displaced distance weight serve root base scale place check define members parent build state
  isToken cascading dateSettings judgedUnder goToAccepted stepsBack
  standIn checkAssignable genericFor defineGeneric hasLocalGeneric stopIntercepting localNames membersOf
  addMember addStatic orBuiltIn`
  .trim()
  .split(/\s+/);

const LETTERS = 'etnrsoiaculfdhpmgybwvkxzjqETNRSOIACULFDHPMGYBWVKXZJQ';

let mangleCache;

/** Every chunk must agree, so the names are fixed beforehand. The commonest get one letter. */
function chooseNames(source) {
  const uses = new Map(INTERNAL_NAMES.map((name) => [name, source.split(RegExp(`\\b${name}\\b`)).length]));
  const names = INTERNAL_NAMES.toSorted((a, b) => uses.get(b) - uses.get(a));
  const { length } = LETTERS;
  mangleCache = Object.fromEntries(
    names.map((name, index) => [
      name,
      LETTERS[index % length] + ['', '_', '$', '0'][Math.floor(index / length)],
    ]),
  );
}

const NAMES = INTERNAL_NAMES.join('|');

function shortenNames(code) {
  const shortened = transformSync(code, { mangleProps: RegExp(`^(?:${NAMES})$`), mangleCache }).code;
  const quoted = RegExp(`["<](?:${NAMES})[">]`).exec(shortened);
  if (quoted) throw new Error(`${quoted} stands in a string, so it cannot be an internal name.`);
  return shortened;
}

/** Functions side by side gzip better. None is inlined, which would change what the engine optimizes. */
const regroup = (code) =>
  minify(code, {
    module: true,
    ecma: 2020,
    mangle: false,
    compress: {
      passes: 2,
      hoist_funs: true,
      reduce_funcs: false,
      inline: false,
      keep_classnames: true,
      keep_fnames: true,
    },
    format: { beautify: true, indent_level: 2, preserve_annotations: true },
  }).code;

/** rollup keeps an import that is only for its effect, though the chunks have none. esbuild warns of each. */
const dropIdleImports = (code, fileName) =>
  code.replace(/^import '(.+)';\n/gm, (line, path) =>
    !path.startsWith('.') || posix.join(posix.dirname(fileName), path).startsWith('chunks/') ? '' : line,
  );

export const shrinkChunks = {
  name: 'shrink-chunks',
  renderStart() {
    const ids = [...this.getModuleIds()].filter((id) => !/[/\\](?:extras|packs)[/\\]/.test(id));
    chooseNames(ids.map((id) => this.getModuleInfo(id).code?.match(/\.\w+|\w+:/g)).join());
  },
  // The ESLint plugin is in no page, and reads the properties of syntax trees.
  renderChunk: (code, { fileName }) =>
    fileName.startsWith('eslint/') ? null : regroup(shortenNames(dropIdleImports(code, fileName))),
};

// Compares the packs of the built package with PHP Carbon 3.13. It needs PHP with mbstring.
//
//   npm run build && npm run compare:locales -- path/to/vendor/autoload.php [locale…]
//
// CARBON_AUTOLOAD can name the autoloader instead. With locales named, every difference is printed.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import 'carbon-datetime/locales';
import * as api from 'carbon-datetime/v3';
import { DEPARTURES } from './departures.mjs';
import { LOCALES } from './locales.mjs';
import { answer, NOW, PROBES } from './probes.mjs';

const LEAST_AGREEMENT = 0.98;
const SHOWN_SURPRISES = 20;

const args = process.argv.slice(2);
const autoload = args.find((arg) => arg.endsWith('.php')) ?? process.env.CARBON_AUTOLOAD;
const named = args.filter((arg) => arg !== autoload);
if (!autoload) {
  console.error("Give the path of PHP Carbon's autoload.php, as an argument or in CARBON_AUTOLOAD.");
  process.exit(2);
}

const probes = Object.entries(PROBES).flatMap(([group, list]) => list.map((probe) => ({ group, ...probe })));

function askPhp(locale) {
  const script = fileURLToPath(new URL('answer.php', import.meta.url));
  const input = JSON.stringify({ now: NOW, locale, probes });
  return JSON.parse(execFileSync('php', [script, autoload], { input }));
}

function compare(locale) {
  return askPhp(locale).map((php, index) => {
    const here = answer(api, locale, probes[index]);
    const reason = DEPARTURES.find((each) => each.locales.includes(locale) && each.php.test(php))?.reason;
    return { locale, group: probes[index].group, php, here, agrees: php === here, reason };
  });
}

const shareOf = (results) => results.filter(({ agrees }) => agrees).length / results.length;
const summary = (results) => `${(shareOf(results) * 100).toFixed(2)}% of ${results.length}`;

api.Carbon.setDefaultTimezone('UTC');
api.Carbon.setTestNow(NOW);
const locales = named.length > 0 ? named : LOCALES;
const results = locales.flatMap(compare);

for (const name of Object.keys(PROBES)) {
  console.log(name.padEnd(12), summary(results.filter(({ group }) => group === name)));
}
for (const name of locales) {
  const own = results.filter(({ locale }) => locale === name);
  if (shareOf(own) < LEAST_AGREEMENT) console.log(name.padEnd(12), summary(own));
}

const differences = results.filter(({ agrees }) => !agrees);
const surprises = differences.filter(({ reason }) => !reason);
for (const { locale, group, php, here, reason } of named.length > 0
  ? differences
  : surprises.slice(0, SHOWN_SURPRISES)) {
  console.log(`${locale} ${group}: "${here}", but PHP has "${php}" (${reason ?? 'not listed'})`);
}
console.log(`${locales.length} locales agree on ${summary(results)} outputs.`);
console.log(
  `${differences.length - surprises.length} differences are listed departures, and ${surprises.length} are not.`,
);
if (surprises.length > 0 || (named.length === 0 && shareOf(results) < LEAST_AGREEMENT)) process.exitCode = 1;

// Writes the list of differences into the manual. With --check, it only tells whether the table is current.
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { TOPICS } from './differences.mjs';

const PAGE = fileURLToPath(new URL('../../../docs/porting-from-php.md', import.meta.url));
const TABLE = /(<!-- differences: start.*?-->).*(<!-- differences: end -->)/s;

// A list, as four columns of prose cannot be read on a narrow screen.
const item = ({ example, php, here, reason }) =>
  `- ${example.replace(/^[a-z]/, (letter) => letter.toUpperCase())}. **PHP:** ${php}. **Here:** ${here}. ${reason}`;
const lists = Object.entries(TOPICS).map(
  ([topic, entries]) => `### ${topic}\n\n${entries.map(item).join('\n')}`,
);

const page = readFileSync(PAGE, 'utf8');
if (!TABLE.test(page)) throw new Error(`${PAGE} lacks the markers of the table.`);
const filled = page.replace(TABLE, (_, start, end) => `${start}\n\n${lists.join('\n\n')}\n\n${end}`);
const fresh = await format(filled, { ...(await resolveConfig(PAGE)), filepath: PAGE });

if (!process.argv.includes('--check')) {
  writeFileSync(PAGE, fresh);
} else if (fresh !== page) {
  console.error('The table of deviations is out of date. Run: node scripts/compare/php/write-table.mjs');
  process.exitCode = 1;
}

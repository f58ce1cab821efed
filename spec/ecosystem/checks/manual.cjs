const { readFileSync } = require('node:fs');
const { join } = require('node:path');

const PAGES = ['bridges.md', 'frameworks.md', 'servers.md', 'testing.md'];

/** The code of the first ```js block under a heading of the manual. */
exports.recipeUnder = (heading) => {
  const section = PAGES.flatMap((page) =>
    readFileSync(join(__dirname, '../../../docs', page), 'utf8').split(/^#+ /m),
  ).find((text) => text.startsWith(`${heading}\n`));
  const code = /^```jsx?\n(.*?)^```$/ms.exec(section ?? '')?.[1];
  if (!code) throw new Error(`None of ${PAGES.join(', ')} has a js block under "${heading}".`);
  return code;
};

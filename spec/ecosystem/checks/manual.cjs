const { readFileSync } = require('node:fs');
const { join } = require('node:path');

const PAGE = join(__dirname, '../../../docs/replacing-date.md');

/** The code of the first ```js block under a heading of the manual. */
exports.recipeUnder = (heading) => {
  const section = readFileSync(PAGE, 'utf8')
    .split(/^#+ /m)
    .find((text) => text.startsWith(`${heading}\n`));
  const code = /^```js\n(.*?)^```$/ms.exec(section ?? '')?.[1];
  if (!code) throw new Error(`docs/replacing-date.md has no js block under "${heading}".`);
  return code;
};

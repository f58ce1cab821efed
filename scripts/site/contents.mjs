// The README's table of pages orders the site too, so the two cannot disagree.
import { readdirSync, readFileSync } from 'node:fs';

/** The pages in the reader's order, as `{ group, title, file }`. */
export function readContents() {
  const [, manual] = readFileSync('README.md', 'utf8').split('\n## Manual\n');
  const pages = manual.split('\n').flatMap((line) => {
    const group = /^\| ([^|]+?) +\|/.exec(line)?.[1];
    const links = group ? [...line.matchAll(/\[([^\]]+)\]\((docs\/[\w-]+\.md)\)/g)] : [];
    return links.map(([, title, file]) => ({ group, title, file }));
  });
  const unlisted = readdirSync('docs').filter(
    (name) => name.endsWith('.md') && !pages.some(({ file }) => file === `docs/${name}`),
  );
  if (unlisted.length) throw new Error(`The README's table of the manual lacks ${unlisted.join(', ')}.`);
  return pages;
}

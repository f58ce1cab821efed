import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';

const valuesOf = (html, attribute) =>
  new Set(Array.from(html.matchAll(new RegExp(`\\s(?:${attribute})="([^"]*)"`, 'g')), ([, value]) => value));

/** Each link of a static site that leads to no file, or to no anchor in it. Other sites are not asked. */
export function brokenLinks(site) {
  const pages = new Map(
    readdirSync(site, { recursive: true })
      .filter((name) => name.endsWith('.html'))
      .map((name) => {
        const html = readFileSync(join(site, name), 'utf8');
        return [join(site, name), { anchors: valuesOf(html, 'id'), links: valuesOf(html, 'href|src') }];
      }),
  );
  const works = (page, link) => {
    if (/^[a-z]+:/.test(link)) return true;
    const [path, anchor] = link.split('#').map(decodeURIComponent);
    const target = path ? join(dirname(page), path) : page;
    if (relative(site, target).startsWith('..') || !existsSync(target)) return false;
    // A page of the manual that was only copied would show as its source.
    if (target.endsWith('.md')) return false;
    return !anchor || !pages.has(target) || pages.get(target).anchors.has(anchor);
  };
  return [...pages].flatMap(([page, { links }]) =>
    [...links].filter((link) => !works(page, link)).map((link) => `${relative(site, page)}: ${link}`),
  );
}

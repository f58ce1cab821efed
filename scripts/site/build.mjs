// Builds the manual, the API reference and the playground as one static site, and fails on a broken link.
import { copyFileSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { buildSync } from 'esbuild';
import { Application, Converter, JSX, KindRouter, ReflectionKind, Renderer } from 'typedoc';
import { readContents } from './contents.mjs';
import { brokenLinks } from './links.mjs';

const SITE = 'docs/site';
const REFERENCE = 'API reference';
const pages = readContents();

const filesIn = (folder) => readdirSync(folder).map((name) => `${folder}/${name}`);

/** A page has the name of its source, whatever its title. */
class SiteRouter extends KindRouter {
  getIdealBaseName(reflection) {
    const page = reflection.isDocument() && pages.find(({ title }) => title === reflection.name);
    return page ? `manual/${basename(page.file, '.md')}` : super.getIdealBaseName(reflection);
  }
}

async function buildManualAndReference() {
  const app = await Application.bootstrap({
    entryPoints: [
      'lib/v3.ts',
      ...filesIn('lib/v3'),
      ...filesIn('lib/lite'),
      'lib/index.ts',
      'lib/lite.ts',
      'lib/drop-in.ts',
      ...filesIn('lib/extras').map((folder) => `${folder}/index.ts`),
    ],
    sortEntryPoints: false,
    projectDocuments: pages.map(({ file }) => file),
    groupOrder: [...new Set(pages.map(({ group }) => group)), '*'],
    navigation: { includeGroups: true, includeFolders: false },
    router: 'site',
    headings: { readme: false, document: false },
    searchInDocuments: true,
    highlightLanguages: ['ts', 'js', 'jsx', 'sh'],
    customCss: 'scripts/site/style.css',
    disableSources: true,
    excludeProtected: true,
    excludeExternals: true,
    // It warns of each static that the topics declare twice. Links are checked in the finished site.
    logLevel: 'Error',
  });
  app.renderer.defineRouter('site', SiteRouter);
  app.renderer.hooks.on('sidebar.begin', (context) =>
    JSX.createElement(
      'a',
      { href: context.relativeURL('playground/index.html'), class: 'playground' },
      'Playground',
    ),
  );
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const document of project.documents) {
      const page = pages.find(({ file }) => basename(file, '.md') === document.name);
      document.name = page.title;
      document.frontmatter.group = page.group;
    }
  });
  app.renderer.on(Renderer.EVENT_BEGIN, ({ project }) => {
    project.groups.find(({ children }) => children[0].kindOf(ReflectionKind.Module)).title = REFERENCE;
  });

  const project = await app.convert();
  if (!project) throw new Error('TypeDoc could not read the sources.');
  await app.generateDocs(project, SITE);
  if (app.logger.hasErrors()) throw new Error('TypeDoc could not write the site.');
}

function buildPlayground() {
  const folder = join(SITE, 'playground');
  buildSync({
    entryPoints: ['examples/playground/page.mjs'],
    bundle: true,
    minify: true,
    keepNames: true,
    outfile: join(folder, 'page.js'),
  });
  for (const name of ['index.html', 'style.css'])
    copyFileSync(join('examples/playground', name), join(folder, name));
}

await buildManualAndReference();
buildPlayground();

const broken = brokenLinks(SITE);
console.log([...broken, `${broken.length} broken links. Open ${SITE}/index.html.`].join('\n'));
if (broken.length) process.exitCode = 1;

// dist/esm    ES modules for bundlers and browsers; date-fns stays an import, and one function of date-fns-tz is inlined.
// dist/cjs    what Node runs, with the few helpers of date-fns inlined too, which cuts the import time.
// dist/node   ES wrappers around dist/cjs, so that `import` and `require` share one copy of all state.
// dist/types  the declarations of all three.
import { readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import typescript from '@rollup/plugin-typescript';
import { minify_sync as minify } from 'terser';
import { lowerStaticBlocks } from './scripts/lower-static-blocks.mjs';
import { shrinkChunks } from './scripts/shrink-chunks.mjs';

const INLINED = ['date-fns', 'date-fns-tz'];

const namesIn = (folder) => readdirSync(folder).map((file) => file.replace(/\.ts$/, ''));

/** The source in lib/ of each entry, by the entry's path in dist/. */
const SOURCES = Object.fromEntries([
  ...['index', 'v3', 'lite', 'drop-in'].map((name) => [name, name]),
  ...['v3', 'lite'].flatMap((folder) =>
    namesIn(`lib/${folder}`).map((name) => Array(2).fill(`${folder}/${name}`)),
  ),
  ...namesIn('lib/extras').map((name) => [`${name.replace('plain-', '')}/index`, `extras/${name}/index`]),
  ...namesIn('lib/text/locale/packs').map((name) => [`locales/${name}`, `text/locale/packs/${name}`]),
]);

const inputs = (fileOf) => Object.fromEntries(Object.keys(SOURCES).map((name) => [name, fileOf(name)]));

const relativePath = (from, to) => `./${posix.relative(posix.dirname(from), to)}`.replace('./../', '../');

const clean = { name: 'clean', buildStart: () => rmSync('dist', { recursive: true, force: true }) };

/** The compiler writes declarations beside the modules; they are the same for every format. */
const moveDeclarations = {
  name: 'move-declarations',
  writeBundle: () => renameSync('dist/esm/types', 'dist/types'),
};

/**
 * Takes unused parts out of date-fns-tz. On import it asks Intl whether it knows `hourCycle`, which loads
 * ICU's zone data and takes longer than all the rest; every supported runtime knows it. And it has 1.5 kB
 * of parsers for dates and offsets in text, though it is only ever given a number and a valid region.
 */
const UNUSED_PARTS = {
  tzTokenizeDate: [
    [/const testDateFormatted =[^]*?const hourCycleSupported =[^;]*;/, 'const hourCycleSupported = true;'],
    [/'formatToParts' in dtf/, 'true'],
  ],
  tzParseTimezone: [
    [/if \(!timezoneString\)[^]*?if \(isValidTimezoneIANAString\(timezoneString\)\)/, 'if (true)'],
  ],
  toZonedTime: [[/toDate\(date, options\)/, 'new Date(date)']],
};

const trimDateFnsTz = {
  name: 'trim-date-fns-tz',
  transform(code, id) {
    const [name, parts] = Object.entries(UNUSED_PARTS).find(([module]) => id.includes(module)) ?? [];
    if (!name) return null;
    if (!parts.every(([part]) => part.test(code)))
      this.error(`date-fns-tz has changed its ${name}. Update this plugin.`);
    return {
      code: parts.reduce((rest, [part, replacement]) => rest.replace(part, replacement), code),
      map: null,
    };
  },
};

/** Node loads minified ASCII faster. Functions and classes keep their names, for stack traces and `console.log`. */
const compact = {
  name: 'compact',
  renderChunk: (code) =>
    minify(code, {
      toplevel: true,
      keep_classnames: true,
      keep_fnames: true,
      compress: false,
      format: { ascii_only: true, max_line_len: 120 },
    }).code,
};

/**
 * Only an entry's own module changes what lies outside it, as a pack or a piece does. A chunk that holds one goes
 * where `sideEffects` in package.json names it; a bundler may drop any other that a page does not use.
 */
function chunkPath({ moduleIds }) {
  const hasEntry = Object.values(SOURCES).some((source) => moduleIds.includes(resolve(`lib/${source}.ts`)));
  return hasEntry ? 'entries/[name].mjs' : 'chunks/[name].mjs';
}

/** For Node, what the main entry needs goes in two chunks, as every file costs a millisecond to load. The lite entry loads one. */
function entryChunk(id, { getModuleInfo }) {
  const [inMain, inLite] = ['index', 'lite'].map((entry) => {
    const needed = new Set([resolve(`dist/esm/${entry}.mjs`)]);
    for (const module of needed)
      getModuleInfo(module)?.importedIds.forEach((imported) => needed.add(imported));
    return needed.has(id);
  });
  if (!inMain) return undefined;
  return inLite ? 'lower' : 'upper';
}

const nodeWrappers = {
  name: 'node-wrappers',
  generateBundle(_, bundle) {
    const emit = (fileName, source) => this.emitFile({ type: 'asset', fileName, source });
    for (const { isEntry, name, exports } of Object.values(bundle)) {
      if (!isEntry) continue;
      const pathTo = (file) => relativePath(`node/${name}`, file);
      const verb = exports.length ? `export { ${exports.join(', ')} } from` : 'import';
      emit(`node/${name}.mjs`, `${verb} '${pathTo(`cjs/${name}.cjs`)}';\n`);
      // What has only a default export, as the ESLint plugin has, is all that `require` gives.
      const isDefault = exports.includes('default');
      const names = isDefault ? '{ default }' : '*';
      emit(`node/${name}.d.mts`, `export ${names} from '${pathTo(`types/${name}.js`)}';\n`);
      // The declarations mirror lib/, so an entry that lives elsewhere there gets one at its public path.
      const from = `from '${relativePath(name, SOURCES[name])}.js';\n`;
      if (SOURCES[name] !== name)
        emit(`types/${name}.d.ts`, isDefault ? `import entry ${from}export = entry;\n` : `export * ${from}`);
    }
    const notices = INLINED.map(
      (name) => `# ${name}\n\n${readFileSync(`node_modules/${name}/LICENSE.md`, 'utf8')}`,
    );
    notices.push(
      `# Unicode CLDR: the Windows zone names\n\n${readFileSync('node_modules/cldr-core/LICENSE', 'utf8')}`,
    );
    emit('THIRD-PARTY-NOTICES.md', notices.join('\n'));
  },
};

export default [
  {
    input: inputs((name) => `lib/${SOURCES[name]}.ts`),
    external: /^date-fns(?:$|\/)|^node:/,
    plugins: [
      clean,
      nodeResolve({ resolveOnly: ['date-fns-tz'] }),
      trimDateFnsTz,
      typescript({
        noEmitOnError: true,
        declaration: true,
        outDir: 'dist/esm',
        declarationDir: 'dist/esm/types',
      }),
      lowerStaticBlocks,
      shrinkChunks,
      moveDeclarations,
    ],
    output: {
      dir: 'dist/esm',
      entryFileNames: '[name].mjs',
      chunkFileNames: chunkPath,
      hoistTransitiveImports: false,
    },
    onwarn(warning) {
      throw new Error(warning.message);
    },
  },
  {
    input: inputs((name) => `dist/esm/${name}.mjs`),
    plugins: [nodeResolve(), compact, nodeWrappers],
    output: {
      dir: 'dist',
      format: 'cjs',
      entryFileNames: 'cjs/[name].cjs',
      chunkFileNames: 'cjs/chunks/[name].cjs',
      manualChunks: entryChunk,
      minifyInternalExports: true,
      generatedCode: 'es2015',
      hoistTransitiveImports: false,
    },
  },
];

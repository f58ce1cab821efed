// Measures each built entry with its dependencies, minified and gzipped, and fails if the main one has grown.
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

/** The goal is 45,000 bytes; docs/performance.md says what stands in its way. Lower this as the entry shrinks. */
const CEILING = 66_000;
const FURTHER_ENTRIES = [
  'v3',
  'range',
  'date',
  'useful-dates',
  'conditional-period',
  'schema',
  'locales/fr',
  'locales',
];

function sizeOf(...entries) {
  const contents = entries.map((entry, index) => `export * as entry${index} from '${entry}';`).join('\n');
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    minify: true,
    format: 'esm',
    charset: 'utf8',
    write: false,
  });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length;
}

const main = sizeOf('carbon-datetime');
console.log(`carbon-datetime: ${main} bytes, with a ceiling of ${CEILING}`);
for (const entry of FURTHER_ENTRIES) {
  console.log(
    `carbon-datetime/${entry}: ${sizeOf('carbon-datetime', `carbon-datetime/${entry}`) - main} more`,
  );
}
if (main > CEILING) process.exitCode = 1;

// Fails if the modules of lib/ import each other in a circle. Imports of types count too.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const files = readdirSync('lib', { recursive: true })
  .filter((file) => file.endsWith('.ts'))
  .map((file) => join('lib', file));

function importsOf(file) {
  const specifiers = readFileSync(file, 'utf8').matchAll(/(?:\bfrom |\bimport ?\(?)'(\.[^']*)'/g);
  return [...specifiers].map(([, specifier]) => {
    const base = join(dirname(file), specifier);
    return existsSync(`${base}.ts`) ? `${base}.ts` : join(base, 'index.ts');
  });
}

const done = new Set();

function visit(file, path) {
  if (path.includes(file)) {
    console.error(`Import cycle: ${[...path.slice(path.indexOf(file)), file].join(' → ')}`);
    process.exit(1);
  }
  if (done.has(file)) return;
  for (const next of importsOf(file)) visit(next, [...path, file]);
  done.add(file);
}

for (const file of files) visit(file, []);
console.log(`No import cycle among ${files.length} modules.`);

import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { HOST_ZONE } from '../host.cjs';
import { recipeUnder } from './manual.cjs';

assert.equal(
  new Intl.DateTimeFormat().resolvedOptions().timeZone,
  HOST_ZONE,
  `Run these checks with TZ=${HOST_ZONE}, as \`npm run test:ecosystem\` does.`,
);

export const pathTo = (file) => fileURLToPath(new URL(file, import.meta.url));

/** For generated files. It is inside node_modules, so they can import what is installed. */
export const SCRATCH = pathTo('../node_modules/.scratch');
mkdirSync(SCRATCH, { recursive: true });

/** The first of the files that exists. With none, the check fails with the advice. */
export function firstExisting(files, advice) {
  return files.find(existsSync) ?? assert.fail(advice);
}

/** Their packages' install scripts only copy a binary, so it is taken from the platform's package. */
export function binaryOf(name, packages) {
  const files = packages.map((folder) => pathTo(`../node_modules/${folder}/bin/${name}`));
  return firstExisting(files, `None of ${packages.join(', ')} is installed. Use Linux or macOS.`);
}

const { platform, arch } = process;
export const node26 = () => binaryOf('node', [`node-${platform}-${arch}`, `node-bin-${platform}-${arch}`]);
export const bun = () => binaryOf('bun', [`@oven/bun-${platform}-${arch.replace('arm64', 'aarch64')}`]);
export const workerd = () =>
  binaryOf('workerd', [`@cloudflare/workerd-${platform}-${arch.replace('x64', '64')}`]);

/** Runs a recipe of the manual as a module, and gives its exports. Each `x; // => value` in it must hold. */
export function importRecipe(heading, compile = (code) => code) {
  const file = join(SCRATCH, `${heading.replace(/\W+/g, '-')}.mjs`);
  const code = recipeUnder(heading).replace(/^(\w.*); \/\/ => (.*)$/gm, 'assert.deepEqual($1, $2);');
  assert.doesNotMatch(code, /\/\/ =>/, 'A result that is shown would go unchecked.');
  writeFileSync(file, `import assert from 'node:assert/strict';\n${compile(code)}`);
  return import(pathToFileURL(file));
}

/** Runs a program that must succeed, and gives what it printed. */
export function outputOf(command, args) {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd: pathTo('..'),
    encoding: 'utf8',
    maxBuffer: 2 ** 26,
  });
  assert.equal(status, 0, `${command} ${args.join(' ')}\n${error ?? stdout + stderr}`);
  return stdout;
}

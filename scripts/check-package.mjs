// Packs what is built, and has publint and attw look at the tarball as a consumer would get it.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const folder = mkdtempSync(join(tmpdir(), 'carbon-datetime-'));
const run = (command, ...args) => execFileSync(command, args, { stdio: 'inherit' });

try {
  run('npm', 'pack', '--ignore-scripts', '--silent', '--pack-destination', folder);
  const tarball = join(folder, readdirSync(folder)[0]);
  run('npx', 'publint', '--strict', tarball);
  run('npx', 'attw', tarball, '--include-entrypoints', 'locales/fr', '--format', 'ascii');
} finally {
  rmSync(folder, { recursive: true });
}

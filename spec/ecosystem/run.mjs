// Packs the built package, installs it here beside real clients, and runs checks/*.test.mjs.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { HOST_ZONE } from './host.cjs';

const HERE = fileURLToPath(new URL('.', import.meta.url));
const ROOT = join(HERE, '../..');

function run(command, args, cwd = HERE) {
  const { status, error } = spawnSync(command, args, {
    cwd,
    stdio: 'inherit',
    env: { ...process.env, TZ: HOST_ZONE },
  });
  if (status !== 0) throw new Error(`Failed: ${command} ${args.join(' ')}`, { cause: error });
}

function install() {
  // Node's package has a `node` command, which must not shadow the one that runs these checks.
  const flags = ['--ignore-scripts', '--no-bin-links', '--prefer-offline', '--no-audit', '--no-fund'];
  const folder = mkdtempSync(join(tmpdir(), 'carbon-datetime-'));
  try {
    run('npm', ['pack', '--ignore-scripts', '--loglevel=error', '--pack-destination', folder], ROOT);
    run('npm', ['ci', '--include=dev', '--include=optional', ...flags]);
    // The tarball changes with every build, so the lockfile must not record it.
    run('npm', ['install', '--no-save', '--include=dev', ...flags, join(folder, readdirSync(folder)[0])]);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

if (!existsSync(join(ROOT, 'dist/cjs/index.cjs'))) throw new Error('dist/ is missing. Run `npm run build`.');
install();
const checks = readdirSync(join(HERE, 'checks')).filter((file) => file.endsWith('.test.mjs'));
run(process.execPath, ['--test', '--test-reporter=spec', ...checks.map((file) => join('checks', file))]);

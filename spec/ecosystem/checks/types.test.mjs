import { copyFileSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { outputOf, pathTo, SCRATCH } from './support.mjs';

const TSC = createRequire(import.meta.url).resolve('typescript/lib/tsc.js');

const STRICTEST = {
  strict: true,
  exactOptionalPropertyTypes: true,
  noUncheckedIndexedAccess: true,
  noImplicitOverride: true,
  skipLibCheck: false,
  target: 'es2022',
  lib: ['es2022'],
  types: [],
};

describe('a strict TypeScript consumer compiles and runs', () => {
  for (const [type, module, moduleResolution] of [
    ['module', 'node16', 'node16'],
    ['commonjs', 'node16', 'node16'],
    ['module', 'esnext', 'bundler'],
  ]) {
    it(`as ${type} under ${moduleResolution} resolution`, () => {
      const project = join(SCRATCH, `${type}-${moduleResolution}`);
      const files = readdirSync(pathTo('types'));
      // A library's declarations must be able to name every type that it infers.
      const compilerOptions = { ...STRICTEST, module, moduleResolution, declaration: true, outDir: 'out' };
      mkdirSync(project, { recursive: true });
      for (const file of files) copyFileSync(pathTo(`types/${file}`), join(project, file));
      writeFileSync(join(project, 'package.json'), JSON.stringify({ type }));
      writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }));
      outputOf(process.execPath, [TSC, '--project', project]);
      outputOf(process.execPath, [join(project, 'out/index.js')]);
    });
  }
});

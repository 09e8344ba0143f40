import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { projectRoot } from '../files.js';
import { COMMON_OPTIONS } from './options.js';

export async function bundleLibrary(): Promise<void> {
  await build({
    ...COMMON_OPTIONS,
    entryPoints: ['src/index.ts'],
    format: 'esm',
    platform: 'neutral',
    packages: 'external',
  });
}

export async function writeDeclarations(): Promise<void> {
  const compiler = join(projectRoot, 'node_modules/typescript/bin/tsc');
  const project = join(projectRoot, 'scripts/build/bundling/tsconfig.declarations.json');
  await promisify(execFile)(process.execPath, [compiler, '--project', project]);
}

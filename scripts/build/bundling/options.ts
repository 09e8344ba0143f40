import { join } from 'node:path';
import type { BuildOptions } from 'esbuild';
import { projectRoot } from '../files.js';

export const COMMON_OPTIONS = {
  absWorkingDir: projectRoot,
  outdir: 'dist',
  bundle: true,
  platform: 'node',
  target: 'node20',
  logLevel: 'warning',
} satisfies BuildOptions;

export function outputFile(path: string): string {
  return join(projectRoot, COMMON_OPTIONS.outdir, path);
}

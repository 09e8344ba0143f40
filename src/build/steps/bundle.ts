import { chmodSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { projectRoot } from '../files.js';
import type { BuildStep } from '../step.js';

/** Each `import()` becomes a chunk of its own, so a command loads only what it uses. */
export const bundle: BuildStep = {
  activity: 'bundling',
  async run(): Promise<void> {
    rmSync(join(projectRoot, 'dist/chunks'), { recursive: true, force: true });
    await build({
      absWorkingDir: projectRoot,
      entryPoints: { martlet: 'src/cli/main.ts', worker: 'src/cli/parallel/worker.ts', index: 'src/index.ts' },
      outdir: 'dist',
      chunkNames: 'chunks/[name]-[hash]',
      bundle: true,
      splitting: true,
      packages: 'external',
      format: 'esm',
      platform: 'node',
      target: 'node20',
      logLevel: 'warning',
    });
    chmodSync(join(projectRoot, 'dist/martlet.js'), 0o755);
  },
};

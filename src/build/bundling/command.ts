import { chmodSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { CODE_CACHE_FILE, loadCommand, SCRIPT_FILE } from '../../cli/launch/script.js';
import { projectRoot } from '../files.js';
import { dataOnDemand } from './data-on-demand.js';
import { licensesOf } from './licenses.js';
import { COMMON_OPTIONS, outputFile } from './options.js';

/** The packages that `require` can load when they are first needed. The others go into the script. */
const EXTERNAL_PACKAGES = ['cli-progress', 'diff', 'ohm-js', 'picocolors', 'write-file-atomic'];
const WARM_UP = ['parse', '--no-tree', join(projectRoot, 'examples/inventory.swift')];

/** The command is one script, in which each `import()` runs its modules only when it is reached. */
export async function bundleCommand(): Promise<void> {
  const launchers = ['src/cli/launch/martlet.ts', 'src/cli/launch/worker.ts'];
  await build({ ...COMMON_OPTIONS, entryPoints: launchers, format: 'esm', packages: 'external' });
  chmodSync(outputFile('martlet.js'), 0o755);

  const { metafile } = await build({
    ...COMMON_OPTIONS,
    entryPoints: ['src/cli/entry.ts'],
    outdir: undefined,
    outfile: outputFile(SCRIPT_FILE),
    format: 'cjs',
    external: EXTERNAL_PACKAGES,
    supported: { 'dynamic-import': false },
    banner: { js: '(function (require, module, scriptHost) {"use strict";' },
    footer: { js: '})' },
    // Names are kept, for the sake of profiles.
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 200,
    metafile: true,
    plugins: [dataOnDemand],
  });
  writeFileSync(outputFile('command.licenses.txt'), licensesOf(Object.keys(metafile.inputs)));
  await writeCodeCache();
}

/** V8 compiles a function when it is first called, so the cache is taken after a parse. */
async function writeCodeCache(): Promise<void> {
  const { entry, script } = loadCommand(pathToFileURL(outputFile('/')));
  await entry.main(WARM_UP);
  // A grammar that rejects the sample is for the tests to judge.
  process.exitCode = 0;
  writeFileSync(outputFile(CODE_CACHE_FILE), script.createCachedData());
}

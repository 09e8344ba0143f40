import { chmodSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type BuildOptions, build, type Plugin } from 'esbuild';
import { loadScript, type ScriptName } from '../../../src/cli/launch/script.js';
import { projectRoot } from '../files.js';
import { dataOnDemand } from './data-on-demand.js';
import { licensesOf } from './licenses.js';
import { COMMON_OPTIONS, outputFile } from './options.js';

/** The packages that `require` can load when they are first needed. The others go into the scripts. */
const EXTERNAL_PACKAGES = [
  'cli-progress',
  'diff',
  'ohm-js',
  'picocolors',
  'vscode-languageserver',
  'vscode-languageserver-textdocument',
  'write-file-atomic',
];
const SAMPLE = join(projectRoot, 'examples/inventory.swift');

/** Between them they reach most of the checker. */
const CHECKED_SAMPLES = join(projectRoot, 'test/check/programs/valid');

const withoutOtherCommands: Plugin = {
  name: 'without-other-commands',
  setup(build) {
    build.onResolve({ filter: /\/(?:commands|tasks)\/[\w-]+\.js$/ }, ({ kind, path }) => {
      return kind === 'dynamic-import' && !path.endsWith('/parse.js') ? { path, external: true } : undefined;
    });
  },
};

export async function bundleCommand(): Promise<void> {
  const launchers = ['src/cli/launch/martlet.ts', 'src/cli/launch/worker.ts'];
  const [inputs] = await Promise.all([
    // Here names are kept, for the sake of profiles.
    bundleScript('all-commands', { minifyIdentifiers: false, plugins: [dataOnDemand] }),
    bundleScript('parse', { minifyIdentifiers: true, plugins: [dataOnDemand, withoutOtherCommands] }),
    build({ ...COMMON_OPTIONS, entryPoints: launchers, format: 'esm', packages: 'external' }),
  ]);
  chmodSync(outputFile('martlet.js'), 0o755);
  writeFileSync(outputFile('bundled-licenses.txt'), licensesOf(inputs));
  await writeCodeCache('parse', ['parse', '--no-tree', SAMPLE]);
  await writeCodeCache('all-commands', ['check', '--each', '--verify', '--jobs', '1', CHECKED_SAMPLES]);
}

/** In a script, each `import()` runs its modules only when it is reached. Returns the files that went in. */
async function bundleScript(name: ScriptName, options: BuildOptions): Promise<string[]> {
  const { metafile } = await build({
    ...COMMON_OPTIONS,
    ...options,
    entryPoints: { [name]: 'src/cli/entry.ts' },
    format: 'cjs',
    external: EXTERNAL_PACKAGES,
    supported: { 'dynamic-import': false },
    banner: { js: '(function (require, module, scriptHost) {"use strict";' },
    footer: { js: '})' },
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 200,
    metafile: true,
  });
  return Object.keys(metafile.inputs);
}

/** V8 compiles a function when it is first called, so the cache is taken after a typical run. */
async function writeCodeCache(name: ScriptName, commandLine: readonly string[]): Promise<void> {
  const { entry, script } = loadScript(pathToFileURL(outputFile('/')), name);
  await entry.main(commandLine);
  // If the sample is rejected, that is for the tests to judge.
  process.exitCode = 0;
  writeFileSync(outputFile(`${name}.cache`), script.createCachedData());
}

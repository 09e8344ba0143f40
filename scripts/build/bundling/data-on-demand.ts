import { mkdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isDeepStrictEqual } from 'node:util';
import type { Plugin } from 'esbuild';
import { BuildError } from '../step.js';
import { outputFile } from './options.js';

/** The large modules that export only what JSON can hold. */
const DATA_MODULES = /\/(?:generated\/(?:recovery|regex|dialects|runtimes|library-index)|explanations\/index)\.js$/;
const NAMESPACE = 'data';

/** Keeps data out of the command's script: each export becomes a file that is read when the export is first used. */
export const dataOnDemand: Plugin = {
  name: 'data-on-demand',
  setup(build) {
    build.onResolve({ filter: DATA_MODULES }, ({ path, resolveDir }) => {
      return { namespace: NAMESPACE, path: basename(path, '.js'), pluginData: join(resolveDir, path) };
    });
    build.onResolve({ filter: /\.json$/, namespace: NAMESPACE }, ({ path }) => ({ path, external: true }));
    build.onLoad({ filter: /./, namespace: NAMESPACE }, async ({ pluginData: file }) => {
      const data: Record<string, unknown> = await import(pathToFileURL(file).href);
      const getters = Object.entries(data).map(
        ([name, value]) => `get ${name}() { return require('${store(name, value)}'); }`,
      );
      return { contents: `module.exports = { ${getters.join(', ')} };` };
    });
  },
};

function store(name: string, value: unknown): string {
  const json = JSON.stringify(value);
  if (json === undefined || !isDeepStrictEqual(JSON.parse(json), value))
    throw new BuildError(`'${name}' is not plain data`);
  mkdirSync(outputFile('data'), { recursive: true });
  writeFileSync(outputFile(`data/${name}.json`), json);
  return `./data/${name}.json`;
}

import { createRequire } from 'node:module';
import type { Script } from 'node:vm';
import type * as Entry from '../entry.js';
import type { ScriptHost } from '../script-host.js';

type Wrapper = (require: NodeJS.Require, module: { exports: unknown }, host: ScriptHost) => void;

/** `parse` has a script without the other commands, because merely reading those costs more than a small parse. */
export type ScriptName = 'parse' | 'all-commands';

export function scriptFor(command: string | undefined): ScriptName {
  return command === 'parse' ? 'parse' : 'all-commands';
}

/**
 * Loads the bundled command from a folder. It is a script rather than modules because V8 can then start from the
 * code cache that the build made. Another version of V8 ignores the cache.
 */
export function loadScript(folder: URL, name: ScriptName): { entry: typeof Entry; script: Script } {
  const require = createRequire(folder);
  // Importing node:fs would evaluate all its lazy exports.
  const fs = require('node:fs') as typeof import('node:fs');
  const vm = require('node:vm') as typeof import('node:vm');
  const [source, cache] = [new URL(`${name}.js`, folder), new URL(`${name}.cache`, folder)];
  const cachedData = fs.existsSync(cache) ? fs.readFileSync(cache) : undefined;
  const script = new vm.Script(fs.readFileSync(source, 'utf8'), { filename: source.href, cachedData });
  const module = { exports: {} };
  (script.runInThisContext() as Wrapper)(require, module, { folder, importModule: (specifier) => import(specifier) });
  return { entry: module.exports as typeof Entry, script };
}

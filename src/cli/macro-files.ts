import { pathToFileURL } from 'node:url';
import { UsageError } from '../host/errors.js';
import { isFolder, STANDARD_INPUT } from '../host/inputs.js';
import { causeOf } from '../host/system-error.js';
import type { MacroModule } from '../macros/api.js';
import { requireMacroModule } from '../macros/registry.js';
import { host } from './script-host.js';

function adviceFor(error: unknown, path: string): string {
  const cause = causeOf(error);
  if (/Unexpected token 'export'|import statement outside a module|Unknown file extension/.test(cause)) {
    return `: a macro file is a JavaScript module, so name it '${path.replace(/\.\w+$/, '')}.mjs'`;
  }
  if (/Cannot find package 'martlet'/.test(cause)) {
    return ": the package 'martlet' is not installed beside it; take the templates from the macro's context instead";
  }
  return error instanceof SyntaxError ? `: ${cause}; 'node --check ${path}' shows the place` : `: ${cause}`;
}

async function loadMacroFile(path: string): Promise<MacroModule> {
  if (path === STANDARD_INPUT || isFolder(path)) throw new UsageError(`--macros takes a file, and '${path}' is none`);
  try {
    return requireMacroModule(await host.importModule(pathToFileURL(path).href));
  } catch (error) {
    throw new UsageError(`cannot load the macros in '${path}'${adviceFor(error, path)}`);
  }
}

/** Runs the files that `--macros` names, and no others. */
export async function loadMacroFiles(paths: readonly string[] = []): Promise<MacroModule[]> {
  const modules: MacroModule[] = [];
  for (const path of paths) modules.push(await loadMacroFile(path));
  return modules;
}

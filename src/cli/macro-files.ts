import { realpathSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { createContext, Script } from 'node:vm';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { checkKinds } from '../driver/macro-kinds.js';
import { UsageError } from '../host/errors.js';
import { findInput, isFolder, readInput, STANDARD_INPUT } from '../host/inputs.js';
import { causeOf } from '../host/system-error.js';
import type { MacroModule } from '../macros/api.js';
import { requireMacroModule } from '../macros/registry.js';
import { macroFilesOf, recordFile, type Watchdog } from '../macros/supervisor.js';
import type { LoadedGrammar } from '../syntax/index.js';
import { renderDiagnostics, usesColor } from './output.js';
import { printReport, statusOf } from './report.js';
import { host } from './script-host.js';

export interface MacroFlags {
  /** The paths of the macro files. Each thread loads them for itself. */
  readonly macros?: readonly string[];
  /** In seconds. 0 is no limit. */
  readonly macroTimeout?: number;
}

const DEFAULT_TIMEOUT = 10;

/** Only a script of `node:vm` can be interrupted, but that includes the functions that it calls. */
function watchdogFor(seconds: number): Watchdog {
  const [script, scope] = [new Script('work()'), createContext()];
  return {
    seconds,
    run(work, timeout) {
      scope.work = work;
      try {
        script.runInContext(scope, { timeout });
        return true;
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return false;
        throw error;
      }
    },
  };
}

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

async function loadMacroFile(path: string, watchdog: Watchdog | undefined): Promise<MacroModule> {
  if (path === STANDARD_INPUT || isFolder(path)) throw new UsageError(`--macros takes a file, and '${path}' is none`);
  try {
    const url = pathToFileURL(realpathSync(path)).href;
    const module = requireMacroModule(await host.importModule(url));
    return recordFile(module, { source: readInput(await findInput(path)).source, url, watchdog });
  } catch (error) {
    throw new UsageError(`cannot load the macros in '${path}'${adviceFor(error, path)}`);
  }
}

/** Runs the files that `--macros` names, and no others. */
export async function loadMacroFiles({
  macros = [],
  macroTimeout = DEFAULT_TIMEOUT,
}: MacroFlags): Promise<MacroModule[]> {
  const watchdog = macros.length > 0 && macroTimeout > 0 ? watchdogFor(macroTimeout) : undefined;
  const modules: MacroModule[] = [];
  for (const path of macros) modules.push(await loadMacroFile(path, watchdog));
  return modules;
}

/** Warns of functions that would never be called. The macro file is no input, so this is text in every format. */
export async function warnOfKinds(
  modules: readonly MacroModule[],
  grammar: LoadedGrammar,
  promotedCodes: readonly string[] = [],
): Promise<void> {
  const diagnostics = checkKinds(modules, grammar).map((each): Diagnostic => {
    return promotedCodes.includes(each.code) ? { ...each, severity: 'error' } : each;
  });
  if (diagnostics.length === 0) return;
  const stderr = await renderDiagnostics(diagnostics, {
    sourceNamed: (name) => macroFilesOf(modules).find(({ source }) => source.name === name)?.source,
    color: usesColor(process.stderr),
  });
  await printReport({ stdout: [], stderr, status: statusOf(diagnostics) });
}

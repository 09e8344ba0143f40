import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { checkKinds } from '../../driver/macro-kinds.js';
import type { MacroModule } from '../../macros/api.js';
import { requireMacroModule } from '../../macros/registry.js';
import { causeOf } from '../../macros/runner.js';
import { rangeOfThrown, recordFile } from '../../macros/supervisor.js';
import { SourceText } from '../../source/source-text.js';
import type { LoadedGrammar } from '../../syntax/index.js';
import type { Problem } from '../protocol.js';
import { MACRO_FILE, problemOf } from './problems.js';

const IMPORT_FAILURE = /module specifier|imported module|module script/i;

export type MacroState = { readonly module: MacroModule } | { readonly problems: readonly Problem[] };

/** Runs the text as a module. */
export async function loadMacros(text: string): Promise<MacroState> {
  const file = { source: new SourceText(MACRO_FILE, text), url: MACRO_FILE };
  try {
    const code = `${text}\n//# sourceURL=${MACRO_FILE}`;
    const module = requireMacroModule(await import(`data:text/javascript,${encodeURIComponent(code)}`));
    return { module: recordFile(module, file) };
  } catch (thrown) {
    const message = IMPORT_FAILURE.test(causeOf(thrown))
      ? "macros cannot import here: take the templates from the macro's context"
      : causeOf(thrown);
    return { problems: [{ severity: 'error', message, range: rangeOfThrown(thrown, file) }] };
  }
}

/** What is wrong in the macros' text. A failure in the source points there with a note. */
export function problemsOfMacros(
  macros: MacroState | undefined,
  grammar?: LoadedGrammar,
  inSource: readonly Diagnostic[] = [],
): readonly Problem[] {
  if (!macros || 'problems' in macros) return macros?.problems ?? [];
  const warnings = grammar?.isSwift ? checkKinds([macros.module], grammar) : [];
  const failures = new Map<string, Problem>();
  for (const { message, notes } of inSource) {
    for (const { start, end, message: note } of notes.filter(({ file }) => file === MACRO_FILE)) {
      failures.set(`${start} ${message}`, { severity: 'error', message, notes: [note], range: { start, end } });
    }
  }
  return [...failures.values(), ...warnings.map((warning) => problemOf(warning, MACRO_FILE))];
}

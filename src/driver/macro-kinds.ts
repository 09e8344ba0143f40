// Finds the rewrites and rules that would never be called, because no node has their kind.
import { createDiagnostic, createNote, type Diagnostic } from '../diagnostics/diagnostic.js';
import { closestNames } from '../diagnostics/spelling.js';
import { lineage } from '../engine/index.js';
import type { MacroModule } from '../macros/api.js';
import { FOLDED_KINDS } from '../macros/fold.js';
import { isSwiftKind, swiftKinds } from '../macros/layout/index.js';
import { type MacroFile, macroFilesOf } from '../macros/supervisor.js';
import type { Range } from '../source/source-text.js';
import { type LoadedGrammar, swiftGrammar } from '../syntax/index.js';

/** The rules that may give generic nodes: a dialect's own, and the tokens that those may hold. */
function dialectKindsOf(grammar: LoadedGrammar): string[] {
  if (grammar === swiftGrammar) return [];
  const swiftText = swiftGrammar.model.source.text;
  return lineage(grammar.model).flatMap(({ source, rules }) =>
    rules.map(({ name }) => name).filter((name) => source.text !== swiftText || /^[a-z]/.test(name)),
  );
}

function suggestionsFor(written: string, kinds: readonly string[]): string[] {
  const begun = kinds.filter((kind) => kind.toLowerCase().startsWith(written.toLowerCase()));
  if (begun.length > 0) return begun.slice(0, 3);
  return closestNames(written, kinds);
}

function rangeOfKey({ source: { text } }: MacroFile, table: string, key: string): Range {
  const after = Math.max(0, text.search(new RegExp(`\\b${table}\\s*=`)));
  const start = [text.indexOf(key, after), text.indexOf(key)].find((offset) => offset >= 0);
  return start === undefined ? { start: 0, end: 0 } : { start, end: start + key.length };
}

/** Warnings, located in the files of the modules. */
export function checkKinds(modules: readonly MacroModule[], grammar: LoadedGrammar): Diagnostic[] {
  const dialectKinds = modules.length > 0 ? dialectKindsOf(grammar) : [];
  const mayFold = modules.some(({ rewrites }) => rewrites?.SequenceExpression);
  const warnings: Diagnostic[] = [];

  const reasonOf = (table: string, kind: string): string | undefined => {
    if (table === 'rewrites') {
      if (mayFold || !FOLDED_KINDS.has(kind)) return undefined;
      return "operators are not folded yet; add 'SequenceExpression: (node, { fold }) => fold(node)'";
    }
    if (kind === 'SequenceExpression') return "operators are folded by then, as in 'BinaryExpression'";
    if (kind === 'ConditionalCompilation') return "only the active branch of an '#if' is left by then";
    return isSwiftKind(kind) ? undefined : "a dialect's syntax has been rewritten by then";
  };

  const checkTable = (file: MacroFile, table: 'rewrites' | 'rules', kinds: readonly string[]): void => {
    const { source } = file;
    for (const kind of kinds) {
      const at = rangeOfKey(file, table, kind);
      if (isSwiftKind(kind) || dialectKinds.includes(kind)) {
        const reason = reasonOf(table, kind);
        if (reason) warnings.push(createDiagnostic(source, at, 'macro-never-called', `${table}.${kind}`, reason));
        continue;
      }
      const candidates = [...new Set([...(table === 'rewrites' ? dialectKinds : []), ...swiftKinds()])];
      const meant = suggestionsFor(kind, candidates);
      const warning = createDiagnostic(source, at, 'unknown-node-kind', grammar.name, kind, meant);
      if (grammar.hasRule(kind)) warning.notes.push(createNote(source, at, 'the rule of that name gives other kinds'));
      warnings.push(warning);
    }
  };

  for (const module of modules) {
    for (const file of macroFilesOf([module])) {
      checkTable(file, 'rewrites', Object.keys(module.rewrites ?? {}));
      checkTable(file, 'rules', Object.keys(module.rules ?? {}));
    }
  }
  return warnings;
}

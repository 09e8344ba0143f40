// The checker reads expanded files. Here its findings go back to the text that the user wrote.

import type { Diagnostic, Note } from '../diagnostics/diagnostic.js';
import { inOrder } from '../macros/file-expansion.js';
import type { PreparedFile } from '../macros/module.js';
import { copyTree } from '../macros/provenance.js';
import type { SourceMap } from '../macros/source-map.js';
import type * as Ast from '../syntax/ast/index.js';
import { once } from '../syntax/grammars/loaded-grammar.js';
import type { CheckedFile, InferredVariable } from './index.js';

/** Whether every fix-it of a warning edits generated code, so that the user cannot act on it. */
function onlyFixesGeneratedCode({ severity, fixIts }: Diagnostic, map: SourceMap): boolean {
  const edits = fixIts.flatMap((fixIt) => fixIt.edits);
  return severity === 'warning' && edits.length > 0 && !edits.some((edit) => map.holdsCopy(edit));
}

function mapDiagnostics(found: readonly Diagnostic[], file: PreparedFile, all: readonly PreparedFile[]): Diagnostic[] {
  const { map } = file;
  const mapNote = (note: Note): Note =>
    all.find(({ source }) => source.name === note.file)?.map?.toUserNote(note) ?? note;
  const withNotes = found.map((diagnostic) => ({ ...diagnostic, notes: diagnostic.notes.map(mapNote) }));
  if (!map) return withNotes;
  return withNotes.flatMap((diagnostic) => {
    // Code that is missing after a failure may be what uses a variable, or changes it.
    const isCascading = map.isInFailure(diagnostic) || (map.hasFailures && diagnostic.severity === 'warning');
    return isCascading || onlyFixesGeneratedCode(diagnostic, map) ? [] : map.toUserDiagnostic(diagnostic);
  });
}

/** Generated variables are left out, and one that a macro has repeated is listed once. */
function mapVariables({ source, variables }: CheckedFile, file: PreparedFile, map: SourceMap): InferredVariable[] {
  const mapped = new Map<number, InferredVariable>();
  for (const variable of variables) {
    const start = source.lineRange(variable.line).start + variable.column - 1;
    const range = { start, end: start + 1 };
    if (!map.isCopy(range)) continue;
    const offset = map.userRange(range).start;
    if (!mapped.has(offset)) mapped.set(offset, { ...variable, ...file.source.positionAt(offset) });
  }
  return [...mapped].sort(([left], [right]) => left - right).map(([, variable]) => variable);
}

/** `checked` has only the checker's own diagnostics. The tree is the expanded one, with the user's offsets. */
export function mapToUserSource(checked: CheckedFile, file: PreparedFile, all: readonly PreparedFile[]): CheckedFile {
  const { source, map } = file;
  const found = mapDiagnostics(checked.diagnostics, file, all);
  const isExplained = (failure: Diagnostic): boolean =>
    found.some(({ severity, start }) => severity === 'error' && failure.start <= start && start <= failure.end);
  const earlier = file.diagnostics.filter((each) => !(file.failuresOfUses?.has(each) && isExplained(each)));
  const diagnostics = [...earlier, ...found];
  if (!map) return { ...checked, diagnostics: diagnostics.sort((left, right) => left.start - right.start) };

  const originals = new Map<object, Ast.Node>();
  const relocated = <Root extends Ast.Node>(root: Root): Root =>
    copyTree(root, (copy, original) => {
      Object.assign(copy, map.userRange(original));
      originals.set(copy, original as Ast.Node);
    });
  const ast = once(() => ({ ...relocated(checked.ast), start: 0, end: source.text.length }));
  return {
    source,
    get ast() {
      return ast();
    },
    diagnostics: inOrder(diagnostics),
    variables: mapVariables(checked, file, map),
    countExpressions: checked.countExpressions,
    annotationOf: (node) => checked.annotationOf(originals.get(node) ?? node),
    foldedForm(node) {
      const original = originals.get(node) ?? node;
      const folded = checked.foldedForm(original);
      return folded === original ? node : relocated(folded);
    },
  };
}

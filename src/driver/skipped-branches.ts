import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { activeBranch, type Configuration, testsVersion } from '../lookup/configuration.js';
import type { PreparedFile } from '../macros/module.js';
import type { Range } from '../source/source-text.js';
import type * as Ast from '../syntax/ast/index.js';
import { walk } from '../syntax/walk.js';

/** A branch that a test of the version leaves out may be meant for another compiler, so its syntax is not an error. */
export function withoutErrorsInSkippedBranches(file: PreparedFile, configuration: Configuration): PreparedFile {
  const { swift, diagnostics } = file;
  if (file.map || diagnostics.length === 0) return file;
  const skipped: Range[] = [];
  walk(swift.ast, (node) => {
    if (node.kind !== 'ConditionalCompilation' || !swift.source.slice(node).endsWith('#endif')) return;
    const active = activeBranch<Ast.Node>(node, configuration);
    for (const [index, { condition, items }] of node.branches.entries()) {
      if (!condition || items === active || !testsVersion(condition)) continue;
      skipped.push({ start: condition.end, end: node.branches[index + 1]?.start ?? node.end - 1 });
    }
  });
  const isRead = ({ start }: Diagnostic): boolean =>
    !skipped.some((range) => range.start <= start && start <= range.end);
  return {
    ...file,
    diagnostics: diagnostics.filter(isRead),
    swift: { ...swift, diagnostics: swift.diagnostics.filter(isRead) },
  };
}

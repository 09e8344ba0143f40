import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { activeBranch, type Configuration, operandsOf, testsVersion } from '../lookup/configuration.js';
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
    let isForOtherVersion = false;
    for (const [index, { start, condition, items }] of node.branches.entries()) {
      // An `#else` goes with the condition before it.
      if (condition) isForOtherVersion = dependsOnVersion(condition);
      if (items !== active && isForOtherVersion)
        skipped.push({ start: condition?.end ?? start, end: node.branches[index + 1]?.start ?? node.end - 1 });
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

/** Whether each alternative of the condition tests a version. */
function dependsOnVersion(condition: Ast.Expression): boolean {
  const operands = operandsOf(condition);
  if (!operands) return testsVersion(condition);
  const joints = condition.kind === 'SequenceExpression' ? condition.rest : [];
  const alternatives: Ast.Expression[][] = [[]];
  for (const [index, operand] of operands.entries()) {
    const joint = joints[index - 1];
    if (joint?.kind === 'BinaryTail' && joint.operator.name === '||') alternatives.push([]);
    alternatives[alternatives.length - 1].push(operand);
  }
  return alternatives.every((run) => run.some(dependsOnVersion));
}

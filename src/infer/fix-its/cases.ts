import type { FixIt } from '../../diagnostics/diagnostic.js';
import { choice, placeholder } from '../../diagnostics/fix-its.js';
import type { SourceText } from '../../source/source-text.js';
import type * as Ast from '../../syntax/ast/index.js';
import { indentationAt, linesBefore } from './lines.js';

/** `labels` are such as `case .north` and `default`. They go last, but before an `@unknown default`. */
export function addingCases(source: SourceText, node: Ast.SwitchStatement, labels: readonly string[]): FixIt {
  const cases = node.cases.filter((item) => item.kind === 'SwitchCase');
  const outer = indentationAt(source, node.start);
  const indentation = cases.length > 0 ? indentationAt(source, cases[0].start) : outer;
  const next = cases.find(({ attributes }) => attributes.length > 0)?.start ?? node.end - 1;
  const lines = labels.map((label) => `${indentation}${label}: ${placeholder('code')}`);
  const what = labels.length === 1 ? `'${labels[0]}'` : 'the missing cases';
  return choice(`add ${what}`, linesBefore(source, next, lines, outer));
}

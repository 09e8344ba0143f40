import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { asChoice } from '../diagnostics/fix-its.js';
import { isExpression } from '../syntax/ast/categories.js';
import type * as Ast from '../syntax/ast/index.js';
import { walk } from '../syntax/walk.js';
import { unknownIn } from '../types/transform.js';
import type { Type } from '../types/type.js';
import type { RuleContext } from './context.js';

/** An automatic fix-it in an expression that involves an unresolved type is a guess, so it becomes a choice. */
export function withGuessesAsChoices(context: RuleContext, root: Ast.Node, diagnostic: Diagnostic): Diagnostic {
  const { fixIts } = diagnostic;
  if (!context.program.hasUnresolvedImports || !fixIts.some(({ isAutomatic }) => isAutomatic)) return diagnostic;
  let isGuess = false;
  walk(root, (node) => {
    if (diagnostic.start < node.start || node.end < diagnostic.start) return false;
    if (!isExpression(node) || node.kind === 'StatementExpression') return true;
    walk(node, (part) => {
      isGuess ||= isExpression(part) && isUnresolved(context, part);
    });
    return false;
  });
  return isGuess ? { ...diagnostic, fixIts: fixIts.map(asChoice) } : diagnostic;
}

/** An expression with an error has no recorded types, so its names are looked up. */
function isUnresolved({ program, types, bindings, inferred }: RuleContext, node: Ast.Expression): boolean {
  const hasUnresolvedPart = (type: Type): boolean => unknownIn(type)?.cause === 'unresolved';
  const type = inferred.types.get(node) ?? inferred.abandoned.get(node);
  if (type && hasUnresolvedPart(type)) return true;
  const scope = bindings.scopes.get(node);
  if (node.kind !== 'NameExpression' || !scope || inferred.types.has(node)) return false;
  const found = program.names.value(node.name, scope);
  if (found.kind === 'none') return program.unresolved.hasForeignImports;
  return (
    found.kind === 'direct' &&
    found.decls.some(
      (decl) =>
        decl.kind === 'variable' && hasUnresolvedPart(inferred.variables.get(decl) ?? types.declared.typeOf(decl)),
    )
  );
}

import { type ResolvedPattern, subpatternsOf } from '../../../lookup/binding/patterns.js';
import type * as Ast from '../../../syntax/ast/index.js';
import { walk } from '../../../syntax/walk.js';
import type { RuleContext } from '../../context.js';
import type { TypedNode } from '../typed-node.js';

/** Under a `let` or `var` that covers a whole pattern, every bare name declares a variable. */
export function checkBindingPattern(context: RuleContext, { node, scope }: TypedNode): void {
  if (node.kind !== 'BindingPattern') return;
  const { bindings, reporter } = context;
  walk(node.pattern, (inner) => {
    if (inner.kind === 'BindingPattern')
      reporter.report(scope, inner, 'nested-binding-pattern', inner.keyword, node.keyword);
    return inner.kind !== 'ClosureExpression';
  });
  for (const expression of comparedValuesIn(context, bindings.patternOf(node))) {
    const name = bareNameIn(context, expression);
    if (name) reporter.report(scope, name, 'binding-in-expression', name.name, node.keyword);
  }
}

function comparedValuesIn(context: RuleContext, pattern: ResolvedPattern): Ast.Expression[] {
  const isCompared =
    pattern.kind === 'expression' ||
    (pattern.kind === 'case' &&
      context.inferred.references.has(calleeOf(pattern.node)) &&
      !context.inferred.cases.has(pattern));
  return isCompared ? [pattern.node] : subpatternsOf(pattern).flatMap((inner) => comparedValuesIn(context, inner));
}

function calleeOf(node: Ast.Expression): Ast.Expression {
  return node.kind === 'CallExpression' ? node.callee : node;
}

/** The first name of a variable that no `.`, `(` or `[` follows. */
function bareNameIn({ inferred }: RuleContext, expression: Ast.Expression): Ast.NameExpression | undefined {
  const names: Ast.NameExpression[] = [];
  const followed = new Set<Ast.Node>();
  walk(expression, (node) => {
    if (node.kind === 'CallExpression') followed.add(node.callee);
    if (node.kind === 'MemberExpression' || node.kind === 'SubscriptExpression') followed.add(node.base);
    const isVariable = node.kind === 'NameExpression' && inferred.references.get(node)?.decl.kind === 'variable';
    if (isVariable && !followed.has(node) && node.name !== 'self') names.push(node);
    return node.kind !== 'ClosureExpression' && node.kind !== 'StringLiteral';
  });
  return names[0];
}

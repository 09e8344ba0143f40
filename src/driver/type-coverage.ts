import type { CheckContext } from '../infer/context.js';
import type { ParsedFile } from '../lookup/module-graph.js';
import type * as Ast from '../syntax/ast/index.js';
import { walk } from '../syntax/walk.js';
import { Contains, has } from '../types/type.js';

/** How many expressions there are, and how many of them got a type with no unknown part. */
export interface ExpressionCount {
  readonly total: number;
  readonly known: number;
}

/** The expressions that stand for a value of their own. Parentheses, `try` and the like only repeat what is inside. */
const COUNTED =
  /Literal$|^(Name|Member|ImplicitMember|Call|Subscript|Closure|KeyPath|Binary|Prefix|Postfix)Expression$/;

export function countExpressions({ inferred, preCheck, program }: CheckContext, { ast }: ParsedFile): ExpressionCount {
  let [total, known] = [0, 0];
  const callees = new Set<Ast.Node>();
  const roots: Ast.Node[] = [ast];
  const visit = (node: Ast.Node): boolean => {
    if (node.kind === 'SequenceExpression') {
      if (program.bindings.scopes.has(node)) roots.push(preCheck.folded(node));
      return false;
    }
    if (node.kind === 'Attribute' || node.kind === 'EnumCase') return false;
    if (node.kind.endsWith('Pattern')) return false;
    if (!COUNTED.test(node.kind) || !program.bindings.scopes.has(node)) return true;
    const expression = node as Ast.Expression;
    if (expression.kind === 'CallExpression') callees.add(expression.callee);
    if (preCheck.asType(expression)) return false;
    if (callees.has(node)) return true;
    const type = inferred.types.get(expression);
    total++;
    if (type && !has(type, Contains.unknown)) known++;
    return expression.kind !== 'KeyPathExpression';
  };
  for (const root of roots) walk(root, visit);
  return { total, known };
}

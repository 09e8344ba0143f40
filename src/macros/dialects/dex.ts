// What grammar/dialects/dex.ohm means.

import { asSwift } from '../../syntax/ast/categories.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { AnyNode, MacroContext, Rewrites } from '../api.js';
import { NOWHERE } from '../provenance.js';
import { textOf } from './parts.js';
import { loopRewrites } from './three-part-for.js';

function assignment(
  target: AnyNode,
  operator: Ast.Operator,
  value: AnyNode | number,
  context: MacroContext,
): Ast.Expression {
  const marked = asSwift(target);
  // `try` and `await` cover the whole assignment, though the grammar gives them to its left side.
  if (marked?.kind === 'TryExpression' || (marked?.kind === 'KeywordExpression' && marked.keyword === 'await')) {
    return { ...marked, operand: assignment(marked.operand, operator, value, context) };
  }
  return context.expression`${target} ${operator} ${value}`;
}

function operatorAt(token: AnyNode, name: string, { locate }: MacroContext): Ast.Operator {
  return locate({ kind: 'Operator', ...NOWHERE, name }, token);
}

export const dexRewrites: Rewrites<'Assignment' | 'Step' | 'TypedVariable' | 'VoidStatement' | 'ThreePartFor'> = {
  ...loopRewrites,

  Assignment({ children: [target, sign, value] }, context) {
    return assignment(target, operatorAt(sign, textOf(sign), context), value, context);
  },

  Step(step, context) {
    const [target, sign] = step.children;
    const operator = operatorAt(sign, textOf(sign) === '++' ? '+=' : '-=', context);
    return context.locate(assignment(target, operator, 1, context), step);
  },

  TypedVariable(variable, { declaration, locate }) {
    const [type, name, value] = variable.children;
    const { attributes = [], modifiers = [] } = variable as Partial<Ast.Declaration>;
    return { ...locate(declaration`var ${name}: ${type} = ${value}`, variable), attributes, modifiers };
  },

  VoidStatement(node, { statement, locate, parent }) {
    const siblings: readonly AnyNode[] = parent && 'statements' in parent ? parent.statements : [];
    // In Swift a bare `return` would take the line below it for its value.
    const isFollowed = siblings.some(({ start }) => start > node.start);
    return locate(isFollowed ? statement`return ()` : statement`return`, node);
  },
};

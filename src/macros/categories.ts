import type * as Ast from '../syntax/ast/index.js';
import type { AnyNode } from './api.js';
import { declarationLayouts } from './layout/declarations.js';
import { expressionLayouts } from './layout/expressions.js';
import { isDialectNode } from './layout/index.js';
import { conditionLayouts, patternLayouts, statementLayouts } from './layout/statements.js';
import { typeLayouts } from './layout/types.js';

function isAmong(layouts: object, node: AnyNode): boolean {
  return Object.hasOwn(layouts, node.kind) && !isDialectNode(node);
}

export const isExpression = (node: AnyNode): node is Ast.Expression => isAmong(expressionLayouts, node);
export const isDeclaration = (node: AnyNode): node is Ast.Declaration => isAmong(declarationLayouts, node);
export const isControlStatement = (node: AnyNode): node is Ast.ControlStatement => isAmong(statementLayouts, node);
export const isPattern = (node: AnyNode): node is Ast.Pattern => isAmong(patternLayouts, node);
export const isType = (node: AnyNode): node is Ast.TypeSyntax => isAmong(typeLayouts, node);
export const isCondition = (node: AnyNode): node is Ast.Condition =>
  isAmong(conditionLayouts, node) || isExpression(node);

/** Narrows by kind, which `===` cannot do while a generic node may have any. */
export function asSwift(node: AnyNode): Ast.Node | undefined {
  return isDialectNode(node) ? undefined : node;
}

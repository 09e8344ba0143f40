import { activeBranch } from '../lookup/configuration.js';
import { isDeclaration } from '../syntax/ast/categories.js';
import type * as Ast from '../syntax/ast/index.js';
import { forEachChild } from '../syntax/walk.js';
import type { CodeContext } from './context.js';

/** The children of a node as the checker sees them: sequences folded, and only the active branch of an `#if`. */
export function checkedChildren({ bindings, preCheck, program }: CodeContext, node: Ast.Node): Ast.Node[] {
  const children: Ast.Node[] = [];
  const add = (child: Ast.Node): void => {
    if (child.kind === 'ConditionalCompilation') activeBranch<Ast.Node>(child, program.configuration).forEach(add);
    else if (child.kind === 'SequenceExpression' || child.kind === 'ConditionalChainExpression')
      children.push(bindings.scopes.has(child) ? preCheck.folded(child) : child);
    else if (child.kind !== 'Semicolon') children.push(child);
  };
  forEachChild(node, add);
  return children;
}

/** Whether the code inside the node runs at another time than the code around it. */
export function startsOwnBody(node: Ast.Node): boolean {
  return (
    node.kind === 'ClosureExpression' ||
    node.kind === 'AccessorBlock' ||
    (isDeclaration(node) && node.kind !== 'VariableDeclaration')
  );
}

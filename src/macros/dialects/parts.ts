import { isGenericNode } from '../../syntax/ast/categories.js';
import type * as Ast from '../../syntax/ast/index.js';
import { walk } from '../../syntax/index.js';
import type { AnyNode } from '../api.js';

/** The node, if it is one of the dialect's with this kind. */
export function nodeOfRule(kind: string, node: AnyNode): Ast.GenericNode | undefined {
  return isGenericNode(node) && node.kind === kind ? node : undefined;
}

export function textOf(token: AnyNode): string {
  return (isGenericNode(token) && token.text) || '';
}

export function nodesIn(root: AnyNode, test: (node: Ast.Node) => boolean): Ast.Node[] {
  const found: Ast.Node[] = [];
  walk(root as Ast.Node, (node) => {
    if (test(node)) found.push(node);
  });
  return found;
}

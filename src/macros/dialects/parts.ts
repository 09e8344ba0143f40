import { isGenericNode } from '../../syntax/ast/categories.js';
import type * as Ast from '../../syntax/ast/index.js';
import { walk } from '../../syntax/index.js';
import type { AnyNode } from '../api.js';

/** The node, if it is one of the dialect's with this kind. */
export function nodeOfRule(kind: string, node: AnyNode): Ast.GenericNode | undefined {
  return isGenericNode(node) && node.kind === kind ? node : undefined;
}

/** The children in one field of a dialect's node. The caller knows from the grammar what they are. */
export function partsOf<Part extends AnyNode = AnyNode>(node: Ast.GenericNode, field: string): Part[] {
  return node.children.filter((_, index) => node.childFields?.[index] === field) as Part[];
}

export function partOf<Part extends AnyNode = AnyNode>(node: Ast.GenericNode, field: string): Part | null {
  return partsOf<Part>(node, field)[0] ?? null;
}

export function hasToken({ tokens = [] }: Ast.GenericNode, text: string): boolean {
  return tokens.some((token) => token.text === text);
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

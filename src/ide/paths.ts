import type * as Ast from '../syntax/ast/index.js';
import { forEachChild, walk } from '../syntax/walk.js';

/** The nodes from the root down to the last one that passes the test, so the innermost of several. Empty if none does. */
export function pathTo(root: Ast.Node, test: (node: Ast.Node) => boolean): Ast.Node[] {
  let target: Ast.Node | undefined;
  walk(root, (node) => {
    if (test(node)) target = node;
  });
  if (!target) return [];
  const { start, end } = target;
  const parents = new Map<Ast.Node, Ast.Node>();
  walk(root, (node) => {
    if (node.start > start || node.end < end) return false;
    forEachChild(node, (child) => parents.set(child, node));
    return true;
  });
  const path: Ast.Node[] = [];
  for (let node: Ast.Node | undefined = target; node; node = parents.get(node)) path.push(node);
  return path.reverse();
}

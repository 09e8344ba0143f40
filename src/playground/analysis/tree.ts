import { isGenericNode } from '../../syntax/ast/categories.js';
import type { Node } from '../../syntax/index.js';
import { fieldsToShow } from '../../syntax/print/s-expression.js';
import type { TreeRow, TypedRange } from '../protocol.js';
import { keyOf } from './types.js';

export function rowsOf(root: Node, types: ReadonlyMap<string, TypedRange>, isSwift: boolean): TreeRow[] {
  const rows: TreeRow[] = [];
  const typed = new Set<string>();
  const pending = [{ node: root, field: '', depth: 0 }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { node, field, depth } = next;
    const { kind, start, end } = node;
    const { scalars, children } = fieldsToShow(node);
    const isForeign = isSwift && isGenericNode(node);
    // Several nodes can have one range, and its type is shown once.
    const showsType = (isForeign || /(?:Expression|Literal|Pattern|Expansion)$/.test(kind)) && !typed.has(keyOf(node));
    if (showsType) typed.add(keyOf(node));
    const type = showsType ? types.get(keyOf(node))?.type : undefined;
    rows.push({ depth, field, kind, start, end, isForeign, details: scalars.trim(), type });
    for (const child of children.reverse()) pending.push({ ...child, depth: depth + 1 });
  }
  return rows;
}

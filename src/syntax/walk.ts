import type { GenericNode, Node } from './ast/index.js';

export function isNode(value: unknown): value is Node {
  return typeof value === 'object' && value !== null && 'kind' in value;
}

/**
 * Calls `visit` on each node directly inside another, field by field, which is source order but for a file's comments
 * and the attributes of a type. Fields are found by looking, so that a dialect's and a macro's nodes are covered too.
 */
export function forEachChild(node: Node | GenericNode, visit: (child: Node) => void): void {
  // V8 reads fields under `for…in` several times as fast as `Object.values` copies them.
  for (const field in node) {
    const value: unknown = node[field as keyof typeof node];
    if (typeof value !== 'object' || value === null || field === 'tokens') continue;
    if (!Array.isArray(value)) visit(value as Node);
    else for (const item of value) if (typeof item === 'object') visit(item);
  }
}

export function childrenOf(node: Node | GenericNode): Node[] {
  const children: Node[] = [];
  forEachChild(node, (child) => children.push(child));
  return children;
}

/** Visits a node and all that is inside it, parents first, on a tree of any depth. `false` skips a node's inside. */
export function walk(root: Node, visit: (node: Node) => unknown): void {
  const pending = [root];
  const push = (child: Node): void => {
    pending.push(child);
  };
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (visit(node) === false) continue;
    const first = pending.length;
    forEachChild(node, push);
    reverseFrom(pending, first);
  }
}

function reverseFrom(nodes: Node[], first: number): void {
  for (let low = first, high = nodes.length - 1; low < high; low++, high--) {
    const node = nodes[low];
    nodes[low] = nodes[high];
    nodes[high] = node;
  }
}

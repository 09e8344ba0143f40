import type { Range } from '../../source/source-text.js';
import { childrenOf as fieldsOf, type Node } from '../../syntax/index.js';

const NAME_FIELDS = new Set(['childFields', 'listFields', 'tokens']);

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

/** In source order. */
export function childrenOf(node: Node): Node[] {
  return fieldsOf(node).sort((a, b) => a.start - b.start);
}

/** Runs on every file of a diff, and on trees too deep for recursion. */
export function areEqual(first: Node, second: Node): boolean {
  const pending: object[] = [first, second];
  const differs = (a: unknown, b: unknown): boolean => {
    if (!isObject(a) || !isObject(b)) return a !== b;
    pending.push(a, b);
    return false;
  };
  while (pending.length > 0) {
    const b = pending.pop() as Record<string, unknown> | unknown[];
    const a = pending.pop() as Record<string, unknown> | unknown[];
    if (Array.isArray(a) || Array.isArray(b)) {
      if (!Array.isArray(a) || !Array.isArray(b) || a.length !== b.length) return false;
      for (let index = 0; index < a.length; index++) if (differs(a[index], b[index])) return false;
    } else {
      // A field's name can change with an edit that leaves the match alone.
      for (const key in a) if (!NAME_FIELDS.has(key) && differs(a[key], b[key])) return false;
    }
  }
  return true;
}

/** The text of the first and innermost nodes at which two unequal trees diverge. */
export function findDivergence(oldTree: Node, newTree: Node): Range {
  let [before, after] = [oldTree, newTree];
  while (before.kind === after.kind && before.start === after.start) {
    const [oldChildren, newChildren] = [childrenOf(before), childrenOf(after)];
    const index = oldChildren.findIndex((child, at) => at < newChildren.length && !areEqual(child, newChildren[at]));
    if (index < 0) break;
    [before, after] = [oldChildren[index], newChildren[index]];
  }
  return { start: Math.min(before.start, after.start), end: Math.max(before.end, after.end) };
}

/** The nodes that contain a range, innermost first. */
export function nodesAround(tree: Node, { start, end }: Range): Node[] {
  const path: Node[] = [];
  for (let node: Node | undefined = tree; node; ) {
    path.push(node);
    node = childrenOf(node).find((child) => child.start <= start && end <= child.end);
  }
  return path.reverse();
}

/** All nodes below the root, level by level. */
export function descendantsOf(tree: Node): Node[] {
  const nodes = childrenOf(tree);
  for (const node of nodes) for (const child of childrenOf(node)) nodes.push(child);
  return nodes;
}

import type { Range } from '../../source/source-text.js';
import { childrenOf as fieldsOf, type Node } from '../../syntax/index.js';
import { isNode } from '../../syntax/walk.js';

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
function findDivergence(oldTree: Node, newTree: Node): Range {
  let [before, after] = [oldTree, newTree];
  while (before.kind === after.kind && before.start === after.start) {
    const [oldChildren, newChildren] = [childrenOf(before), childrenOf(after)];
    const index = oldChildren.findIndex((child, at) => at < newChildren.length && !areEqual(child, newChildren[at]));
    if (index < 0) break;
    [before, after] = [oldChildren[index], newChildren[index]];
  }
  return { start: Math.min(before.start, after.start), end: Math.max(before.end, after.end) };
}

function keyOf({ kind, start, end }: Node): string {
  return `${kind} ${start} ${end}`;
}

/** Whether two nodes are equal but for what is inside their children. */
function areAlike(first: Node, second: Node): boolean {
  const outlineOf = (node: Node): string =>
    JSON.stringify(node, (key, value) => {
      if (NAME_FIELDS.has(key)) return undefined;
      return key !== '' && isNode(value) ? true : value;
    });
  return outlineOf(first) === outlineOf(second);
}

/** The outermost nodes among and inside `olds` that have a twin, of the same kind and range, among or inside `news`. */
function twinsIn(olds: readonly Node[], news: readonly Node[]): [Node, Node][] {
  const byKey = new Map([...news, ...news.flatMap(descendantsOf)].reverse().map((node) => [keyOf(node), node]));
  const twins: [Node, Node][] = [];
  const pending = [...olds];
  for (const node of pending) {
    const twin = byKey.get(keyOf(node));
    if (twin) twins.push([node, twin]);
    else for (const child of childrenOf(node)) pending.push(child);
  }
  return twins;
}

/** Cuts two lists of siblings into runs that cover the same text. */
function runsOf(olds: readonly Node[], news: readonly Node[]): [Node[], Node[]][] {
  const runs: [Node[], Node[]][] = [];
  const sided = [olds, news].flatMap((nodes, side) => nodes.map((node) => ({ node, side })));
  let [start, end] = [-1, -1];
  for (const { node, side } of sided.sort((a, b) => a.node.start - b.node.start)) {
    if (node.start >= end && node.start !== start) {
      runs.push([[], []]);
      start = node.start;
    }
    runs[runs.length - 1][side].push(node);
    end = Math.max(end, node.end);
  }
  return runs;
}

/** Every place at which two unequal trees diverge, in source order. */
export function findDivergences(oldTree: Node, newTree: Node): Range[] {
  const ranges: Range[] = [];
  const pending: [Node, Node][] = [[oldTree, newTree]];
  for (const [before, after] of pending) {
    const count = ranges.length;
    for (const [olds, news] of runsOf(childrenOf(before), childrenOf(after))) {
      if (olds.map(keyOf).join() === news.map(keyOf).join()) {
        for (const [index, old] of olds.entries()) pending.push([old, news[index]]);
        continue;
      }
      ranges.push(olds.length > 0 && news.length > 0 ? findDivergence(olds[0], news[0]) : (olds[0] ?? news[0]));
      for (const twins of twinsIn(olds, news)) pending.push(twins);
    }
    if (ranges.length === count && !areAlike(before, after)) ranges.push(before);
  }
  const byStart = new Map(ranges.map((range) => [range.start, range]));
  return byStart.size > 0
    ? [...byStart.values()].sort((a, b) => a.start - b.start)
    : [findDivergence(oldTree, newTree)];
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

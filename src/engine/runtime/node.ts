import type { ActionNode } from '../matcher.js';
import {
  FIRST_CHILD,
  FIRST_RULE_KIND,
  ITERATION,
  inlineEnd,
  inlineStart,
  isEmptyIteration,
  isTokenKind,
  PEEK,
  procedureOf,
  TERMINAL,
} from './layout.js';
import type { Tree } from './tree.js';

/** A tree, and what `ast` means on it. */
export interface View {
  readonly tree: Tree;
  evaluate(node: Node): unknown;
}

const EMPTY_LISTS = ['EmptyListOf', 'emptyListOf'];
const NONEMPTY_LISTS = ['NonemptyListOf', 'nonemptyListOf'];
const NO_CHILDREN: readonly never[] = [];

/**
 * A node as ohm-js presents it, made on demand. It serves as its own `source`, and what actions read most is in plain
 * fields, which keeps their optimized code small.
 */
export class Node implements ActionNode {
  declare readonly view: View;
  declare readonly reference: number;
  declare readonly kind: number;
  declare readonly startIdx: number;
  declare readonly endIdx: number;
  declare readonly numChildren: number;
  declare private knownChildren: readonly this[] | undefined;

  constructor(view: View, reference: number, kind: number, start: number, end: number, numChildren: number) {
    this.view = view;
    this.reference = reference;
    this.kind = kind;
    this.startIdx = start;
    this.endIdx = end;
    this.numChildren = numChildren;
    this.knownChildren = undefined;
  }

  ast<Result>(): Result {
    return this.view.evaluate(this) as Result;
  }

  get ctorName(): string {
    const { kind } = this;
    if (kind >= FIRST_RULE_KIND) return this.view.tree.ruleNames[procedureOf(kind)];
    return kind === TERMINAL ? '_terminal' : '_iter';
  }

  get source(): this {
    return this;
  }

  get sourceString(): string {
    return this.view.tree.text.slice(this.startIdx, this.endIdx);
  }

  get children(): readonly this[] {
    if (this.numChildren === 0) return NO_CHILDREN;
    if (this.knownChildren) return this.knownChildren;
    const children = childrenOf(this) as this[];
    // A rule's children are cheap to make again. Keeping them would let a walk pin the whole tree to its root.
    if (this.kind === ITERATION || isTokenKind(this.kind)) this.knownChildren = children;
    return children;
  }

  child(index: number): this {
    const { view, reference, kind } = this;
    if (this.knownChildren || isTokenKind(kind) || !(index >= 0 && index < this.numChildren))
      return this.children[index];
    const { heap } = view.tree;
    if (kind !== ITERATION) return nodeOf(view, heap[reference + FIRST_CHILD + index]) as this;
    // The child of an optional is asked for so often that it is worth having without an array.
    return index === 0
      ? (nodeOf(view, heap[heap[reference + 1] + 1 + heap[reference + 2]]) as this)
      : this.children[index];
  }

  isTerminal(): boolean {
    return this.kind === TERMINAL;
  }

  isIteration(): boolean {
    return this.kind === ITERATION;
  }

  asIteration(): this {
    if (this.isIteration()) return this;
    const { ctorName, children } = this;
    if (NONEMPTY_LISTS.includes(ctorName)) return this.iterationOf([children[0], ...children[2].children]);
    if (EMPTY_LISTS.includes(ctorName)) return this.iterationOf([]);
    if (children.length === 1) return children[0].asIteration();
    throw new Error(`'${ctorName}' is not a list`);
  }

  private iterationOf(elements: this[]): this {
    const iteration = new Node(
      this.view,
      this.reference,
      ITERATION,
      this.startIdx,
      this.endIdx,
      elements.length,
    ) as this;
    iteration.knownChildren = elements;
    return iteration;
  }
}

export function nodeOf(view: View, reference: number): Node {
  const { tree } = view;
  let kind: number;
  let start: number;
  let end: number;
  let numChildren = 0;
  if (reference < 0) {
    kind = isEmptyIteration(reference) ? ITERATION : TERMINAL;
    start = inlineStart(reference);
    end = inlineEnd(reference);
  } else {
    const { heap } = tree;
    kind = heap[reference];
    if (kind === ITERATION) return iterationNodeOf(view, reference);
    if (kind === PEEK) return nodeOf(view, heap[reference + 1]);
    start = heap[reference + 1];
    end = heap[reference + 2];
    numChildren = tree.widths[kind];
  }
  const { offsets } = tree;
  return new Node(view, reference, kind, offsets ? offsets[start] : start, offsets ? offsets[end] : end, numChildren);
}

function iterationNodeOf(view: View, reference: number): Node {
  const { tree } = view;
  const { heap } = tree;
  let count = 0;
  for (let row = heap[reference + 1]; row !== 0; row = heap[row]) count++;
  const { state } = tree;
  const start = state.originalOffset(tree.startOf(reference));
  return new Node(view, reference, ITERATION, start, state.originalOffset(tree.endOf(reference)), count);
}

/** As in ohm-js, the root takes in the spaces at the end of the text. */
export function rootOf(view: View): Node {
  const { reference, kind, startIdx, numChildren } = nodeOf(view, view.tree.root);
  return new Node(view, reference, kind, startIdx, view.tree.text.length, numChildren);
}

function childrenOf({ view, reference, kind, numChildren }: Node): Node[] {
  const { tree } = view;
  const children = new Array<Node>(numChildren);
  if (kind === ITERATION) {
    const { heap } = tree;
    const offset = 1 + heap[reference + 2];
    for (let row = heap[reference + 1], index = 0; row !== 0; row = heap[row])
      children[index++] = nodeOf(view, heap[row + offset]);
  } else {
    const first = tree.expanded(reference) + FIRST_CHILD;
    for (let index = 0; index < numChildren; index++) children[index] = nodeOf(view, tree.heap[first + index]);
  }
  return children;
}

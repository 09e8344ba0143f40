import type { ActionNode } from '../matcher.js';
import { FIRST_CHILD, FIRST_RULE_KIND, ITERATION, procedureOf, TERMINAL } from './layout.js';
import type { Tree } from './tree.js';

/** A tree, and what `ast` means on it. */
export interface View {
  readonly tree: Tree;
  evaluate(node: Node): unknown;
}

/** The reference of the iteration that `asIteration` makes, which has no place in the heap. */
export const DETACHED = 0;

const EMPTY_LISTS = ['EmptyListOf', 'emptyListOf'];
const NONEMPTY_LISTS = ['NonemptyListOf', 'nonemptyListOf'];

/** A node as ohm-js presents it. Nodes are made on demand, and each serves as its own `source`. */
export class Node implements ActionNode {
  declare readonly view: View;
  declare readonly reference: number;
  declare private knownChildren: this[] | undefined;

  constructor(view: View, reference: number) {
    this.view = view;
    this.reference = reference;
    this.knownChildren = undefined;
  }

  ast<Result>(): Result {
    return this.view.evaluate(this) as Result;
  }

  get kind(): number {
    return this.reference === DETACHED ? ITERATION : this.view.tree.kindOf(this.reference);
  }

  get ctorName(): string {
    const { kind } = this;
    if (kind >= FIRST_RULE_KIND) return this.view.tree.ruleNames[procedureOf(kind)];
    return kind === TERMINAL ? '_terminal' : '_iter';
  }

  get source(): this {
    return this;
  }

  get startIdx(): number {
    return this.view.tree.startOf(this.reference);
  }

  /** As in ohm-js, the root takes in the spaces at the end of the text. */
  get endIdx(): number {
    const { tree } = this.view;
    return this.reference === tree.root ? tree.state.text.length : tree.endOf(this.reference);
  }

  get sourceString(): string {
    return this.view.tree.state.text.slice(this.startIdx, this.endIdx);
  }

  get children(): this[] {
    this.knownChildren ??= this.findChildren() as this[];
    return this.knownChildren;
  }

  get numChildren(): number {
    if (this.reference < 0) return 0;
    const { kind } = this;
    return kind >= FIRST_RULE_KIND ? this.view.tree.widths[procedureOf(kind)] : this.children.length;
  }

  child(index: number): this {
    return this.children[index];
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
    if (NONEMPTY_LISTS.includes(ctorName)) return this.iterationOf([children[0]].concat(children[2].children));
    if (EMPTY_LISTS.includes(ctorName)) return this.iterationOf([]);
    if (children.length === 1) return children[0].asIteration();
    throw new Error(`'${ctorName}' is not a list`);
  }

  private iterationOf(elements: this[]): this {
    const iteration = new Node(this.view, DETACHED) as this;
    iteration.knownChildren = elements;
    return iteration;
  }

  private findChildren(): Node[] {
    const { view, reference } = this;
    const { tree } = view;
    const children: Node[] = [];
    if (reference < 0) return children;
    const kind = tree.state.heap[reference];
    if (kind === ITERATION) {
      const { heap } = tree.state;
      const offset = 1 + heap[reference + 2];
      for (let row = heap[reference + 1]; row !== 0; row = heap[row])
        children.push(new Node(view, tree.seen(heap[row + offset])));
    } else if (kind !== TERMINAL) {
      const first = tree.expanded(reference) + FIRST_CHILD;
      const end = first + tree.widths[procedureOf(kind)];
      for (let cell = first; cell < end; cell++) children.push(new Node(view, tree.seen(tree.state.heap[cell])));
    }
    return children;
  }
}

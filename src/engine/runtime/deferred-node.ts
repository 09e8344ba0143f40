import type { ActionNode } from '../matcher.js';

/** Stands for a child of a token. The action of a token seldom looks at its arguments, and then need not pay for them. */
class DeferredNode implements ActionNode {
  constructor(
    private readonly parent: ActionNode,
    private readonly index: number,
  ) {}

  private get node(): this {
    return this.parent.child(this.index) as this;
  }

  get ctorName(): string {
    return this.node.ctorName;
  }

  get children(): readonly this[] {
    return this.node.children;
  }

  get numChildren(): number {
    return this.node.numChildren;
  }

  get sourceString(): string {
    return this.node.sourceString;
  }

  get source(): ActionNode['source'] {
    return this.node.source;
  }

  child(index: number): this {
    return this.node.child(index);
  }

  isTerminal(): boolean {
    return this.node.isTerminal();
  }

  isIteration(): boolean {
    return this.node.isIteration();
  }

  asIteration(): this {
    return this.node.asIteration();
  }

  ast<Result>(): Result {
    return this.node.ast();
  }
}

export function deferredChildrenOf(token: ActionNode, width: number): ActionNode[] {
  const children: ActionNode[] = [];
  for (let index = 0; index < width; index++) children.push(new DeferredNode(token, index));
  return children;
}

import type { Action, Actions } from '../matcher.js';
import { deferredChildrenOf } from './deferred-node.js';
import { FIRST_CHILD, FIRST_RULE_KIND, ITERATION, isTokenKind, kindOf, procedureOf, TERMINAL } from './layout.js';
import { Node, type View } from './node.js';
import type { Tree } from './tree.js';

/** How many actions may be open before the rest of a subtree is evaluated from its leaves up. */
const MAX_OPEN_ACTIONS = 120;
/** Subtrees lower than this are left to recursion even then. */
const LOW_HEIGHT = 40;

/** The action for each kind of node. */
export type ActionTable = readonly (Action | undefined)[];

export function actionTableOf(actions: Actions, ruleNames: readonly string[]): ActionTable {
  const named = (name: string): Action | undefined => (Object.hasOwn(actions, name) ? actions[name] : undefined);
  const table = new Array<Action | undefined>(kindOf(ruleNames.length, false)).fill(undefined);
  table[TERMINAL] = named('_terminal');
  table[ITERATION] = named('_iter');
  for (const [procedure, name] of ruleNames.entries()) {
    const action = named(name) ?? named('_nonterminal');
    table[kindOf(procedure, false)] = action;
    table[kindOf(procedure, true)] = action;
  }
  return table;
}

type Outcome = { readonly value: unknown } | { readonly error: unknown };

/** Runs actions on a tree: from the top down, as ohm-js does, but in bounded stack space. */
export class Evaluation implements View {
  private openActions = 0;
  /** The outcomes for the tall nodes of a deep subtree, while that subtree is being evaluated. */
  private outcomes: Map<number, Outcome> | undefined;

  constructor(
    readonly tree: Tree,
    private readonly actions: ActionTable,
  ) {}

  evaluate(start: Node): unknown {
    const { tree, actions } = this;
    let reference = start.reference;
    let kind = start.kind;
    let action = actions[kind];
    while (action === undefined) {
      if (kind < FIRST_RULE_KIND || tree.widths[procedureOf(kind)] !== 1) {
        throw new Error(`There is no action for '${new Node(this, reference).ctorName}'`);
      }
      const parent = tree.expanded(reference);
      reference = tree.seen(tree.state.heap[parent + FIRST_CHILD]);
      kind = tree.kindOf(reference);
      action = actions[kind];
    }
    const node = reference === start.reference ? start : new Node(this, reference);
    if (kind < FIRST_RULE_KIND) return action.apply(node, node.children);
    if (this.outcomes !== undefined || this.openActions >= MAX_OPEN_ACTIONS) return this.evaluateDeep(action, node);
    this.openActions++;
    const value = this.call(action, node, kind);
    this.openActions--;
    return value;
  }

  private call(action: Action, node: Node, kind: number): unknown {
    const { tree } = this;
    const width = tree.widths[procedureOf(kind)];
    if (isTokenKind(kind)) return action.apply(node, deferredChildrenOf(node, width));
    const first = node.reference + FIRST_CHILD;
    switch (width) {
      case 0:
        return action.call(node);
      case 1:
        return action.call(node, this.nodeIn(first));
      case 2:
        return action.call(node, this.nodeIn(first), this.nodeIn(first + 1));
      case 3:
        return action.call(node, this.nodeIn(first), this.nodeIn(first + 1), this.nodeIn(first + 2));
      case 4:
        return action.call(
          node,
          this.nodeIn(first),
          this.nodeIn(first + 1),
          this.nodeIn(first + 2),
          this.nodeIn(first + 3),
        );
      default:
        return action.apply(node, node.children);
    }
  }

  private nodeIn(cell: number): Node {
    return new Node(this, this.tree.seen(this.tree.state.heap[cell]));
  }

  private evaluateDeep(action: Action, node: Node): unknown {
    const outer = this.outcomes;
    if (!outer) this.evaluateLeavesFirst(node.reference);
    const outcome = this.outcomes?.get(node.reference);
    try {
      if (!outcome) return this.call(action, node, node.kind);
      if ('error' in outcome) throw outcome.error;
      return outcome.value;
    } finally {
      this.outcomes = outer;
    }
  }

  /** An error is kept for later, because the parent's action may never ask for the node that threw it. */
  private evaluateLeavesFirst(root: number): void {
    const outcomes = new Map<number, Outcome>();
    this.outcomes = outcomes;
    for (const reference of tallNodesOf(this.tree, root)) {
      const node = new Node(this, reference);
      const action = this.actions[node.kind];
      if (!action || node.kind < FIRST_RULE_KIND) continue;
      try {
        outcomes.set(reference, { value: this.call(action, node, node.kind) });
      } catch (error) {
        outcomes.set(reference, { error });
      }
    }
  }
}

/** The nodes of a subtree that are higher than `LOW_HEIGHT`, children before parents. */
function tallNodesOf(tree: Tree, root: number): number[] {
  const nodes = [root];
  const parents = [-1];
  for (let index = 0; index < nodes.length; index++) {
    tree.forEachChild(nodes[index], (child) => {
      const seen = tree.seen(child);
      if (seen < 0 || isTokenKind(tree.kindOf(seen))) return;
      nodes.push(seen);
      parents.push(index);
    });
  }
  const heights = new Int32Array(nodes.length);
  for (let index = nodes.length - 1; index > 0; index--) {
    heights[parents[index]] = Math.max(heights[parents[index]], heights[index] + 1);
  }
  return nodes.filter((_, index) => heights[index] > LOW_HEIGHT).reverse();
}

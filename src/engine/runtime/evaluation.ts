import type { Action, Actions } from '../matcher.js';
import { deferredChildrenOf } from './deferred-node.js';
import { FIRST_CHILD, FIRST_RULE_KIND, ITERATION, isTokenKind, kindOf, PEEK, TERMINAL } from './layout.js';
import { type Node, nodeOf, type View } from './node.js';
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

function attempt(compute: () => unknown): Outcome {
  try {
    return { value: compute() };
  } catch (error) {
    return { error };
  }
}

function replay(outcome: Outcome): unknown {
  if ('error' in outcome) throw outcome.error;
  return outcome.value;
}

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
    let node = start;
    let action = this.actions[node.kind];
    if (action === undefined) {
      node = this.passThrough(start);
      action = this.actions[node.kind] as Action;
    }
    if (node.kind < FIRST_RULE_KIND) return action.apply(node, node.children as Node[]);
    if (this.outcomes?.has(node.reference)) return replay(this.outcomes.get(node.reference) as Outcome);
    if (this.openActions >= MAX_OPEN_ACTIONS) return this.evaluateLeavesFirst(node);
    this.openActions++;
    const value = this.call(action, node);
    this.openActions--;
    return value;
  }

  /** Goes down through rules that have no action and one child, to the first node that has an action. */
  private passThrough(start: Node): Node {
    const { tree, actions } = this;
    let { reference, kind } = start;
    do {
      if (tree.widths[kind] !== 1) throw new Error(`There is no action for '${nodeOf(this, reference).ctorName}'`);
      if (isTokenKind(kind)) reference = tree.expanded(reference);
      reference = tree.heap[reference + FIRST_CHILD];
      kind = tree.kindOf(reference);
      if (kind === PEEK) {
        reference = tree.seen(reference);
        kind = tree.kindOf(reference);
      }
    } while (actions[kind] === undefined);
    return nodeOf(this, reference);
  }

  private call(action: Action, node: Node): unknown {
    if (isTokenKind(node.kind)) {
      return action.ignoresChildren
        ? action.call(node)
        : action.apply(node, deferredChildrenOf(node, node.numChildren));
    }
    const { heap } = this.tree;
    const first = node.reference + FIRST_CHILD;
    const count = node.numChildren;
    // Passing the children one by one spares an array for nearly every node.
    if (count === 0) return action.call(node);
    if (count > 4) return action.apply(node, node.children as Node[]);
    const a = nodeOf(this, heap[first]);
    if (count === 1) return action.call(node, a);
    const b = nodeOf(this, heap[first + 1]);
    if (count === 2) return action.call(node, a, b);
    const c = nodeOf(this, heap[first + 2]);
    if (count === 3) return action.call(node, a, b, c);
    return action.call(node, a, b, c, nodeOf(this, heap[first + 3]));
  }

  /** An error is kept for later, because the parent's action may never ask for the node that threw it. */
  private evaluateLeavesFirst(root: Node): unknown {
    const outer = { outcomes: this.outcomes, openActions: this.openActions };
    const outcomes = new Map<number, Outcome>();
    this.outcomes = outcomes;
    for (const reference of tallNodesOf(this.tree, root.reference)) {
      const node = nodeOf(this, reference);
      if (node.kind < FIRST_RULE_KIND || !this.actions[node.kind]) continue;
      this.openActions = 0;
      outcomes.set(
        reference,
        attempt(() => this.evaluate(node)),
      );
    }
    this.openActions = 0;
    const outcome = attempt(() => this.evaluate(root));
    ({ outcomes: this.outcomes, openActions: this.openActions } = outer);
    return replay(outcome);
  }
}

/** The nodes of a subtree that are higher than `LOW_HEIGHT`, children before parents. */
function tallNodesOf(tree: Tree, root: number): number[] {
  const nodes = [root];
  const parents = [-1];
  for (let index = 0; index < nodes.length; index++) {
    tree.forEachChild(nodes[index], (child) => {
      // What a lookahead saw is usually in the tree once more, and going into both would double the work at each level.
      if (child < 0 || tree.kindOf(child) === PEEK) return;
      nodes.push(child);
      parents.push(index);
    });
  }
  const heights = new Int32Array(nodes.length);
  for (let index = nodes.length - 1; index > 0; index--) {
    heights[parents[index]] = Math.max(heights[parents[index]], heights[index] + 1);
  }
  return nodes.filter((_, index) => heights[index] > LOW_HEIGHT).reverse();
}

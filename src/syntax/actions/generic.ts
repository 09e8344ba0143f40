import type { Action, ActionNode, Actions } from '../../engine/index.js';
import type { GenericNode } from '../ast/index.js';
import { isNode } from '../walk.js';
import { chainBaseAt, endOf, startOf } from './helpers.js';

/** How a rule without an action is read: `token` as text alone, `tree` with the nodes inside it. */
export interface GenericRule {
  readonly form: 'token' | 'tree';
  readonly arity: number;
}

/** The helper that makes a keyword of a string. Like punctuation, its matches are not worth a node. */
export const KEYWORD_RULE = 'kw';

const LIST_RULES = /^(?:[Ee]mptyL|[Nn]onemptyL)istOf$/;

/** Finds the nodes in what an action gave, which may also be a list, a record of parts or a suffix. */
function gather(value: unknown, start: number, nodes: GenericNode['children']): void {
  if (isNode(value)) nodes.push(value);
  else if (typeof value === 'function') nodes.push(value(chainBaseAt(start)));
  else if (typeof value === 'object' && value !== null) {
    for (const part of Object.values(value)) gather(part, start, nodes);
  }
}

function isSilent(node: ActionNode): boolean {
  return node.isTerminal() || node.ctorName === KEYWORD_RULE;
}

function gatherChild(child: ActionNode, nodes: GenericNode['children']): void {
  if (child.isIteration()) for (const item of child.children) gatherChild(item, nodes);
  else if (!isSilent(child)) gather(child.ast(), startOf(child), nodes);
}

/** Ohm gives the items of `(A B)*` column by column, and what `&A` saw as if it had been consumed. */
function inSourceOrder(nodes: GenericNode['children'], end: number): GenericNode['children'] {
  nodes.sort((a, b) => a.start - b.start);
  return nodes.filter((node, index) => node.end <= (nodes[index + 1]?.start ?? end));
}

function genericNode(node: ActionNode, children: GenericNode['children']): GenericNode {
  const generic = { kind: node.ctorName, start: startOf(node), end: endOf(node), children };
  return children.length > 0 ? generic : { ...generic, text: node.sourceString };
}

function treeOf(node: ActionNode, parts: readonly ActionNode[]): unknown {
  if (parts.length === 1 && !parts[0].isIteration() && !isSilent(parts[0])) return parts[0].ast();
  const nodes: GenericNode['children'] = [];
  for (const part of parts) gatherChild(part, nodes);
  const children = inSourceOrder(nodes, endOf(node));
  return LIST_RULES.test(node.ctorName) ? children : genericNode(node, children);
}

function genericAction({ form, arity }: GenericRule): Action {
  function action(this: ActionNode, ...parts: ActionNode[]): unknown {
    return form === 'token' ? genericNode(this, []) : treeOf(this, parts);
  }
  // Ohm holds an action's declared length to the arity of its rule.
  return Object.defineProperty(action, 'length', { value: arity });
}

export function genericActions(rules: Readonly<Record<string, GenericRule>>): Actions {
  return Object.fromEntries(Object.entries(rules).map(([name, rule]) => [name, genericAction(rule)]));
}

/** The node for the start rule of a parse, whose action may give only a part of some other node. */
export function rootOf(value: unknown, rule: string, start: number, text: string): GenericNode['children'][number] {
  const children: GenericNode['children'] = [];
  gather(value, start, children);
  if (isNode(value) || typeof value === 'function') return children[0];
  const root = { kind: rule, start, end: text.length, children };
  return children.length > 0 ? root : { ...root, text: text.trim() };
}

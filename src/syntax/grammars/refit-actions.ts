import {
  type Action,
  type ActionNode,
  type Actions,
  type Grammar,
  isSyntactic,
  type Rule,
  rulesOf,
} from '../../engine/index.js';
import { genericActions } from '../actions/generic.js';
import { type Column, columnsOf, pairColumns } from './columns.js';

const passThrough: Action = (only) => only.ast();

/**
 * Actions for the rules to which `edited` gives other children than `original` does. Where a match could have been one
 * of the original rule, but for punctuation, it gives the same node; otherwise a generic one. So an edit such as an
 * optional comma changes no tree but those that use it.
 */
export function refitActions(original: Grammar, edited: Grammar, actions: Actions): Actions {
  const originals = rulesOf(original);
  const refitted = [...rulesOf(edited).values()].flatMap((rule) => {
    const before = originals.get(rule.name);
    const action = before && refit(before, rule, Object.hasOwn(actions, rule.name) ? actions[rule.name] : undefined);
    return action ? [[rule.name, action] as const] : [];
  });
  return Object.fromEntries(refitted);
}

function refit(original: Rule, edited: Rule, ownAction: Action | undefined): Action | undefined {
  const action = ownAction ?? (isSyntactic(original.name) ? passThrough : undefined);
  const [before, after] = [columnsOf(original.body), columnsOf(edited.body)];
  const shapeOf = (columns: readonly Column[]): string => columns.map(({ depth }) => depth).join();
  if (action?.length !== before.length || shapeOf(before) === shapeOf(after)) return undefined;
  const pairs = pairColumns(before, after);
  const added = [...after.keys()].filter((index) => !pairs.includes(index) && after[index].role !== 'mark');
  const generic = genericActions({ [edited.name]: { form: 'tree', arity: after.length } })[edited.name];

  function refitted(this: ActionNode, ...children: ActionNode[]): unknown {
    const parts = before.map((column, index) => {
      const pair = pairs[index];
      return pair === undefined
        ? placeholderFor(column, this)
        : rewrap(children[pair], after[pair].depth, column.depth);
    });
    const fits = added.every((index) => isAbsent(children[index])) && parts.every((part) => part !== undefined);
    return fits ? action?.apply(this, parts) : generic.apply(this, children);
  }
  return Object.defineProperty(refitted, 'length', { value: after.length });
}

function isAbsent(node: ActionNode): boolean {
  return node.isIteration() && node.children.every(isAbsent);
}

/** A part that has become required, or optional, as the action expects it. */
function rewrap(node: ActionNode, depth: number, expectedDepth: number): ActionNode | undefined {
  if (depth === expectedDepth) return node;
  if (depth === 0 && expectedDepth === 1) return syntheticNode('_iter', [node], node);
  return depth === 1 && expectedDepth === 0 && node.numChildren === 1 ? node.child(0) : undefined;
}

/** What to give the action for a part that the rule has lost. */
function placeholderFor({ depth, role }: Column, parent: ActionNode): ActionNode | undefined {
  const { startIdx } = parent.source;
  const nowhere = { source: { startIdx, endIdx: startIdx }, sourceString: '' };
  if (depth > 0) return syntheticNode('_iter', [], nowhere);
  return role === 'content' ? undefined : syntheticNode('_terminal', [], nowhere);
}

function syntheticNode(
  ctorName: '_iter' | '_terminal',
  children: ActionNode[],
  { source, sourceString }: Pick<ActionNode, 'source' | 'sourceString'>,
): ActionNode {
  const node: ActionNode = {
    ctorName,
    children,
    numChildren: children.length,
    source,
    sourceString,
    child: (index) => children[index],
    isTerminal: () => ctorName === '_terminal',
    isIteration: () => ctorName === '_iter',
    asIteration: () => node,
    ast: <Result>() => children.map((child) => child.ast()) as Result,
  };
  return node;
}

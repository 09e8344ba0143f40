import {
  type Action,
  type ActionNode,
  type Actions,
  type Grammar,
  isSyntactic,
  type Rule,
  rulesOf,
} from '../../engine/index.js';
import { genericAction, KEYWORD_RULE } from '../actions/generic.js';
import type { GenericToken } from '../ast/index.js';
import { withFields } from '../generic-node.js';
import { isNode } from '../walk.js';
import { type Column, columnsOf, formOf, pairColumns } from './columns.js';
import { leavesByColumn, literalOf, type RuleLookup, treeRuleOf } from './generic-columns.js';
import { rulesWithoutActions } from './generic-rules.js';

const passThrough: Action = (only) => only.ast();

/**
 * Actions for the rules to which `edited` gives other children than `original` does. Where a match could have been one
 * of the original rule, but for punctuation, it gives the same node; otherwise a generic one. So an edit such as an
 * optional comma changes no tree but those that use it.
 */
export function refitActions(original: Grammar, edited: Grammar, actions: Actions): Actions {
  const [originals, rules] = [rulesOf(original), rulesOf(edited)];
  const lookup = rulesWithoutActions(rules, actions);
  const refitted = [...rules.values()].flatMap((rule) => {
    const before = originals.get(rule.name);
    if (!before || before === rule || formOf(before.body) === formOf(rule.body)) return [];
    const ownAction = Object.hasOwn(actions, rule.name) ? actions[rule.name] : undefined;
    const action = ownAction
      ? refit(before, rule, ownAction, lookup)
      : isSyntactic(rule.name) && refitChoice(before, rule, literalActionsOf(before, originals, actions), lookup);
    return action ? [[rule.name, action] as const] : [];
  });
  return Object.fromEntries(refitted);
}

/** The actions of the tokens among which a rule chooses, by each literal that is all of such a token. */
function literalActionsOf(rule: Rule, rules: ReadonlyMap<string, Rule>, actions: Actions): Map<string, Action> {
  const found = new Map<string, Action>();
  for (const { expression } of leavesByColumn(rule.body).flat()) {
    const token = expression.kind === 'apply' && Object.hasOwn(actions, expression.rule) && rules.get(expression.rule);
    if (!token || actions[token.name].length !== 1) continue;
    for (const leaf of leavesByColumn(token.body).flat()) {
      const text = literalOf(leaf.expression);
      if (text !== undefined && !found.has(text)) found.set(text, actions[token.name]);
    }
  }
  return found;
}

/** For a rule that only chose among others. If it now spells out one of their literals, that keeps its node. */
function refitChoice(
  original: Rule,
  edited: Rule,
  literalActions: ReadonlyMap<string, Action>,
  rules: RuleLookup,
): Action | undefined {
  const after = columnsOf(edited.body);
  if (after.length !== 1 || after[0].depth > 0) return refit(original, edited, passThrough, rules);
  const generic = genericAction(treeRuleOf(edited.body, rules));
  if (literalActions.size === 0) return undefined;
  return function (this: ActionNode, only: ActionNode): unknown {
    const isLiteral = only.isTerminal() || only.ctorName === KEYWORD_RULE;
    return ((isLiteral && literalActions.get(only.sourceString)) || generic).call(this, only);
  };
}

function refit(original: Rule, edited: Rule, action: Action, rules: RuleLookup): Action | undefined {
  const [before, after] = [columnsOf(original.body), columnsOf(edited.body)];
  if (action.length !== before.length) return undefined;
  const shapeOf = (columns: readonly Column[]): string => columns.map(({ depth }) => depth).join();
  const pairs = shapeOf(before) === shapeOf(after) ? [...before.keys()] : pairColumns(before, after);
  const added = [...after.keys()].filter((index) => !pairs.includes(index) && after[index].role !== 'mark');
  const generic = genericAction(treeRuleOf(edited.body, rules));
  const newTokensIn = newTokenFinder(before, edited, pairs);

  function refitted(this: ActionNode, ...children: ActionNode[]): unknown {
    const parts = before.map((column, index) => {
      const pair = pairs[index];
      return pair === undefined
        ? placeholderFor(column, this)
        : rewrap(children[pair], after[pair].depth, column.depth);
    });
    const fits = added.every((index) => isAbsent(children[index])) && parts.every((part) => part !== undefined);
    if (!fits) return generic.apply(this, children);
    const node = action.apply(this, parts);
    const tokens = newTokensIn(children);
    return tokens.length > 0 && isNode(node) ? withFields({ ...node, tokens }) : node;
  }
  return Object.defineProperty(refitted, 'length', { value: after.length });
}

/** Finds the tokens that can vary in the edited rule and that the original's node has no field for. */
function newTokenFinder(
  before: readonly Column[],
  edited: Rule,
  pairs: readonly (number | undefined)[],
): (children: readonly ActionNode[]) => GenericToken[] {
  const varying = leavesByColumn(edited.body).flatMap((leaves, index) => {
    const old = before.at(pairs.includes(index) ? pairs.indexOf(index) : before.length);
    const usual = old && literalOf(old.part);
    const varies = leaves.length > 1 || (leaves[0].repeats.length > 0 && !old);
    const isLiteral = leaves.every((leaf) => literalOf(leaf.expression) !== undefined && !leaf.isLookahead);
    return varies && isLiteral && (!old || usual !== undefined) ? [{ index, usual }] : [];
  });
  const leavesOf = (node: ActionNode): ActionNode[] => (node.isIteration() ? node.children.flatMap(leavesOf) : [node]);
  return (children) =>
    varying.flatMap(({ index, usual }) =>
      leavesOf(children[index])
        .filter(({ sourceString }) => sourceString !== usual)
        .map(({ sourceString, source }) => ({ field: 'token', text: sourceString, start: source.startIdx })),
    );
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

import {
  type Actions,
  appliedRules,
  arityOf,
  type Expression,
  type Grammar,
  isSyntactic,
  type Rule,
  rulesOf,
  subexpressionsOf,
} from '../../engine/index.js';
import { type GenericRule, KEYWORD_RULE } from '../actions/generic.js';

/** The rules with structure worth keeping: the syntactic ones, and the lexical ones that lead back to those. */
function treeRules(rules: readonly Rule[]): Set<string> {
  const trees = new Set(['applySyntactic', 'listOf', 'nonemptyListOf', 'emptyListOf']);
  const tokens = new Map<string, string[]>();
  for (const { name, body } of rules) {
    if (isSyntactic(name)) trees.add(name);
    else tokens.set(name, appliedRules(body));
  }
  const holders = new Set(['applySyntactic']);
  for (const holder of holders) {
    for (const [name, applied] of tokens) if (applied.includes(holder)) holders.add(name);
  }
  return new Set([...trees, ...holders]);
}

/** Whether the one child of an expression is always the node of a rule, which the engine can pass through itself. */
function onlyChooses(expression: Expression): boolean {
  switch (expression.kind) {
    case 'apply':
      return expression.rule !== KEYWORD_RULE;
    case 'not':
      return true;
    case 'choice':
    case 'sequence':
    case 'lexical':
    case 'inherited':
      return subexpressionsOf(expression).every(onlyChooses);
    default:
      return false;
  }
}

/** The rules that need a generic action: those with no action of the right arity, unless they only choose. */
export function genericRulesOf(grammar: Grammar, actions: Actions): Record<string, GenericRule> {
  const rules = [...rulesOf(grammar).values()];
  const trees = treeRules(rules);
  const generic: Record<string, GenericRule> = {};
  for (const { name, body } of rules) {
    const arity = arityOf(body);
    const hasAction = Object.hasOwn(actions, name);
    if (hasAction && actions[name].length === arity) continue;
    if (!trees.has(name)) generic[name] = { form: 'token', arity };
    else if (hasAction || arity !== 1 || !onlyChooses(body)) generic[name] = { form: 'tree', arity };
  }
  return generic;
}

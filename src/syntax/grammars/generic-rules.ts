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
import { mayBeList, type RuleLookup, treeRuleOf } from './generic-columns.js';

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

export function rulesWithoutActions(rules: ReadonlyMap<string, Rule>, actions: Actions): RuleLookup {
  return (name) => (Object.hasOwn(actions, name) ? undefined : rules.get(name));
}

/** The rules that need a generic action: those with no action of the right arity, unless they only choose. */
export function genericRulesOf(grammar: Grammar, actions: Actions): Record<string, GenericRule> {
  const rules = rulesOf(grammar);
  const trees = treeRules([...rules.values()]);
  const lookup = rulesWithoutActions(rules, actions);
  const treeLookup: RuleLookup = (name) => (trees.has(name) ? lookup(name) : undefined);
  const generic: [string, GenericRule][] = [];
  for (const { name, body } of rules.values()) {
    const arity = arityOf(body);
    const hasAction = Object.hasOwn(actions, name);
    if (hasAction && actions[name].length === arity) continue;
    // A rule that hands on a list needs no action, but its field is wanted if a parse starts from it.
    const handsOnList = (): boolean =>
      mayBeList({ kind: 'apply', rule: name, arguments: [], range: body.range }, treeLookup);
    if (!trees.has(name)) generic.push([name, { form: 'token', arity }]);
    else if (hasAction || arity !== 1 || !onlyChooses(body) || handsOnList())
      generic.push([name, treeRuleOf(body, treeLookup)]);
  }
  return Object.fromEntries(generic);
}

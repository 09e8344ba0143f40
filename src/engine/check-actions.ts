import {
  arityOf,
  type Expression,
  type Grammar,
  isSyntactic,
  type Rule,
  rulesOf,
  subexpressionsOf,
} from './grammar.js';
import type { Actions } from './matcher.js';

const SPECIAL_ACTIONS = ['_terminal', '_iter', '_nonterminal'];

/** The rules whose nodes an expression gives as children. */
function childRules(expression: Expression): string[] {
  if (expression.kind === 'not') return [];
  const inner = subexpressionsOf(expression).flatMap(childRules);
  return expression.kind === 'apply' ? [expression.rule, ...inner] : inner;
}

/**
 * The rules on which `ast` can be called: the grammar's syntactic rules, and what these pass through to.
 * Other lexical rules are usually read as text by their parent's action.
 */
function evaluatedRules<Value>(rules: Map<string, Rule>, actions: Actions<Value>): Set<Rule> {
  const evaluated = new Set([...rules.values()].filter((rule) => isSyntactic(rule.name)));
  for (const rule of evaluated) {
    if (Object.hasOwn(actions, rule.name) || arityOf(rule.body) !== 1 || rule.parameters.length > 0) continue;
    for (const name of childRules(rule.body)) {
      const child = rules.get(name);
      if (child) evaluated.add(child);
    }
  }
  return evaluated;
}

/**
 * Lists what is wrong with an action dictionary: an action with no rule or the wrong number of parameters, and a rule
 * that needs an action and has none. `_nonterminal` does not count as a rule's action.
 */
export function checkActions<Value>(grammar: Grammar, actions: Actions<Value>): string[] {
  const rules = rulesOf(grammar);
  const problems: string[] = [];
  for (const [name, action] of Object.entries(actions)) {
    const rule = rules.get(name);
    const arity = rule ? arityOf(rule.body) : 0;
    if (!rule && !SPECIAL_ACTIONS.includes(name)) {
      problems.push(`the action '${name}' has no rule in ${grammar.name}`);
    } else if (action.length !== arity) {
      problems.push(`the action '${name}' takes ${action.length} parameters, but must take ${arity}`);
    }
  }
  for (const rule of evaluatedRules(rules, actions)) {
    const arity = arityOf(rule.body);
    if (arity !== 1 && rule.grammar !== 'BuiltInRules' && !Object.hasOwn(actions, rule.name)) {
      problems.push(`the rule '${rule.name}' has ${arity} children and no action`);
    }
  }
  return problems;
}

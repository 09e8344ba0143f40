import * as ohm from 'ohm-js';
import type { Expression, Grammar, Rule } from '../grammar.js';
import { ohmBuiltInRules } from './model.js';

declare module 'ohm-js' {
  function makeRecipe(recipe: readonly unknown[]): ohm.Grammar;
}

/** ohm-js's serialized form: a builder method's name, information about the source, then the method's arguments. */
type Recipe = readonly unknown[];

const BUILDER_METHODS = { '*': 'star', '+': 'plus', '?': 'opt', not: 'not', lookahead: 'lookahead', lexical: 'lex' };

function recipeOf(expression: Expression): Recipe {
  switch (expression.kind) {
    case 'terminal':
      return ['terminal', null, expression.text];
    case 'range':
      return ['range', null, expression.from, expression.to];
    case 'apply':
      return ['app', null, expression.rule, expression.arguments.map(recipeOf)];
    case 'parameter':
      return ['param', null, expression.index];
    case 'choice':
      return ['alt', null, ...expression.alternatives.map(recipeOf)];
    case 'sequence':
      return ['seq', null, ...expression.items.map(recipeOf)];
    case 'repeat':
      return [BUILDER_METHODS[expression.operator], null, recipeOf(expression.operand)];
    case 'not':
    case 'lookahead':
    case 'lexical':
      return [BUILDER_METHODS[expression.kind], null, recipeOf(expression.operand)];
    case 'inherited':
      return ['splice', null, [], []];
    case 'primitive':
      throw new Error(`The built-in rule '${expression.name}' cannot be declared again`);
  }
}

function ruleRecipe(rule: Rule): Recipe {
  const method = rule.operation === 'define' ? 'define' : 'override';
  return [method, null, rule.description, rule.parameters, recipeOf(rule.body)];
}

/** Makes a new ohm-js grammar from the model, which is much quicker than reading its text again. */
export function rebuild(grammar: Grammar): ohm.Grammar {
  if (!grammar.parent) return grammar.isIndentationSensitive ? ohm.ExperimentalIndentationSensitive : ohmBuiltInRules;
  const rules = Object.fromEntries(grammar.rules.map((rule) => [rule.name, ruleRecipe(rule)]));
  return ohm.makeRecipe(['grammar', null, grammar.name, rebuild(grammar.parent), grammar.defaultStartRule, rules]);
}

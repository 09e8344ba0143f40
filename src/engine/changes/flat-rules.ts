import { type Expression, type Grammar, type Rule, rulesOf } from '../index.js';
import { notationOf } from '../notation.js';

/** The rules in force by name, each with its parent's version written out in place of `...`. */
export type FlatRules = ReadonlyMap<string, Rule>;

export function flatRulesOf(grammar: Grammar): FlatRules {
  return new Map(Array.from(rulesOf(grammar), ([name, rule]) => [name, { ...rule, body: flatten(rule.body) }]));
}

function flatten(expression: Expression): Expression {
  return expression.kind === 'inherited' ? flatten(expression.rule.body) : mapSubexpressions(expression, flatten);
}

export function mapSubexpressions(expression: Expression, map: (inner: Expression) => Expression): Expression {
  switch (expression.kind) {
    case 'apply':
      return { ...expression, arguments: expression.arguments.map(map) };
    case 'choice':
      return { ...expression, alternatives: expression.alternatives.map(map) };
    case 'sequence':
      return { ...expression, items: expression.items.map(map) };
    case 'repeat':
    case 'not':
    case 'lookahead':
    case 'lexical':
      return { ...expression, operand: map(expression.operand) };
    default:
      return expression;
  }
}

/** The same for two expressions that differ only in layout, grouping and the names of parameters. */
export function fingerprintOf(expression: Expression, spellRule?: (name: string) => string): string {
  return notationOf(expression, { parameter: (index) => `$${index}`, rule: spellRule });
}

// What a failed op adds to the list of expected things, in the words of ohm-js.
import { type Rule, subexpressionsOf } from '../grammar.js';
import type { Atom, BoundExpression, Not } from '../ir/ops.js';
import type { Expectation } from '../matcher.js';
import { notationOf } from '../notation.js';

/** Other atoms occur only in built-in rules, whose descriptions speak for them. */
export function expectationOf(atom: Atom): Expectation | undefined {
  switch (atom.kind) {
    case 'literal':
      return { kind: 'string', text: atom.text };
    case 'caseless':
      return { kind: 'description', text: `${JSON.stringify(atom.text)} (case-insensitive)` };
    case 'range': {
      const bounds = [atom.from, atom.to].map((code) => JSON.stringify(String.fromCodePoint(code)));
      return { kind: 'code', text: bounds.join('..') };
    }
    default:
      return undefined;
  }
}

export function expectationOfNot({ source }: Not, rules: ReadonlyMap<string, Rule>): Expectation {
  return { kind: 'description', text: describe(source, rules) };
}

function describe({ expression, scope }: BoundExpression, rules: ReadonlyMap<string, Rule>): string {
  const parts = subexpressionsOf(expression).map((part) => describe({ expression: part, scope }, rules));
  switch (expression.kind) {
    case 'apply': {
      const article = /^[aeiou]/i.test(expression.rule) ? 'an' : 'a';
      return rules.get(expression.rule)?.description ?? `${article} ${expression.rule}`;
    }
    case 'parameter':
      return describe(scope[expression.index], rules);
    case 'choice':
      return `(${parts.join(' or ')})`;
    case 'sequence':
      return `(${parts.join(' ')})`;
    case 'repeat':
      return `(${parts[0]}${expression.operator})`;
    case 'not':
      return `not ${parts[0]}`;
    default:
      return parts[0] ?? notationOf(expression);
  }
}

import { type Expression, type Grammar, lineage, type Rule, rulesOf, subexpressionsOf } from '../../engine/index.js';

/** Something that an input can reach: a rule, or one alternative in it. */
export interface Point {
  /** The declaration in which the point is written. */
  readonly rule: Rule;
  readonly alternative?: Expression;
}

/** The points of the rules in force, but for Ohm's built-in ones. Equal grammars give them in the same order. */
export function pointsOf(grammar: Grammar): Point[] {
  const [builtIn] = lineage(grammar);
  const points = [...rulesOf(grammar).values()].flatMap((rule) => [{ rule }, ...alternativesIn(rule.body, rule)]);
  return points.filter(({ rule }) => rule.grammar !== builtIn.name);
}

function alternativesIn(expression: Expression, rule: Rule): Point[] {
  const owner = expression.kind === 'inherited' ? expression.rule : rule;
  return subexpressionsOf(expression).flatMap((inner) => {
    const isPoint = expression.kind === 'choice' && inner.kind !== 'inherited';
    return [...(isPoint ? [{ rule, alternative: inner }] : []), ...alternativesIn(inner, owner)];
  });
}

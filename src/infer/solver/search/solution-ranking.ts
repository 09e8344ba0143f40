import type { Decl } from '../../../lookup/declarations.js';
import type * as Ast from '../../../syntax/ast/index.js';
import type { ConstraintSystem } from '../constraint-system.js';
import type { Solution } from '../decision.js';
import { describeScore } from '../score.js';

/** `same`: the solutions chose the same declarations. `tie`: they differ, and neither is better. */
export type Verdict = 'better' | 'worse' | 'same' | 'tie';

/** One place at which two solutions chose different declarations. */
export interface Difference {
  readonly node: Ast.Expression;
  readonly left: Decl;
  readonly right: Decl;
}

/** How far the left of two solutions is ahead, summed over the places at which they differ. */
interface Balance {
  readonly differences: number;
  readonly byOverloads: number;
  readonly byTypes: number;
  /** The part of `byOverloads` that comes from subproblems. */
  readonly byInnerOverloads: number;
}

/** Cached, because the same subproblem solutions are compared again at every enclosing level. */
const balances = new WeakMap<Solution, WeakMap<Solution, Balance>>();

/** Ranks by score, then by more specialized overloads, then by narrower type, then by subproblems' overloads. */
export function compareSolutions(system: ConstraintSystem, left: Solution, right: Solution): Verdict {
  if (left.score !== right.score) return left.score < right.score ? 'better' : 'worse';
  const { differences, byOverloads, byTypes, byInnerOverloads } = balanceOf(system, left, right);
  if (differences === 0) return 'same';
  const lead = byOverloads || byTypes || byInnerOverloads;
  return lead === 0 ? 'tie' : lead > 0 ? 'better' : 'worse';
}

/** The verdict of `compareSolutions` on a new solution and an earlier one, with the rule that decides it. */
export function explainVerdict(
  system: ConstraintSystem,
  later: Solution,
  earlier: Solution,
  print: (decl: Decl) => string,
): string {
  const verdict = compareSolutions(system, later, earlier);
  if (verdict === 'same') return 'the same choices as an earlier solution';
  if (verdict === 'tie') return 'ties with an earlier solution';
  const outcome = `${verdict === 'better' ? 'beats' : 'loses to'} an earlier solution`;
  if (later.score !== earlier.score) return `${outcome}, which has ${describeScore(earlier.score)}`;
  const { byOverloads, byTypes } = balanceOf(system, later, earlier);
  if (byOverloads === 0 && byTypes !== 0) return `${outcome}: the narrower type wins`;
  const [winner, loser] = verdict === 'better' ? [later, earlier] : [earlier, later];
  const reasons = differencesBetween(winner, loser)
    .filter(({ left, right }) => system.context.ranking.compare(left, right) > 0)
    .map(({ left, right }) => `${print(left)} ranks above ${print(right)}`);
  return `${outcome}: ${reasons.join('; ')}`;
}

/** Sums the overload and type comparisons of two solutions, including those of their subproblems. */
function balanceOf(system: ConstraintSystem, left: Solution, right: Solution): Balance {
  const known = balances.get(left)?.get(right);
  if (known) return known;
  const { ranking } = system.context;
  const { own, nested } = pairUp(left, right);
  let differences = own.length;
  let byOverloads = own.reduce((sum, each) => sum + ranking.compare(each.left, each.right), 0);
  let byTypes =
    own.length > 0 && byOverloads === 0 ? ranking.compareTypes(left.type, right.type, system.environment) : 0;
  let byInnerOverloads = 0;
  for (const pair of nested) {
    const inner = balanceOf(system, ...pair);
    differences += inner.differences;
    byOverloads += inner.byOverloads;
    byInnerOverloads += inner.byOverloads;
    byTypes += inner.byTypes;
  }
  const balance = { differences, byOverloads, byTypes, byInnerOverloads };
  balances.set(left, (balances.get(left) ?? new WeakMap()).set(right, balance));
  return balance;
}

/** Every reference, in subproblems too, that the two solutions resolve differently. */
export function differencesBetween(left: Solution, right: Solution): Difference[] {
  const { own, nested } = pairUp(left, right);
  return [...own, ...nested.flatMap((pair) => differencesBetween(...pair))];
}

/** Where two solutions differ themselves, and the subproblems for which they took different solutions. */
function pairUp(left: Solution, right: Solution): { own: Difference[]; nested: [Solution, Solution][] } {
  const decls = new Map<Ast.Expression, Decl>();
  const solutions = new Map<Ast.Expression, Solution>();
  for (const decision of right.decisions) {
    if (decision.kind === 'reference') decls.set(decision.node, decision.reference.decl);
    else if (decision.kind === 'nested') solutions.set(decision.node, decision.solution);
  }
  const own: Difference[] = [];
  const nested: [Solution, Solution][] = [];
  for (const decision of left.decisions) {
    if (decision.kind === 'reference') {
      const other = decls.get(decision.node);
      if (other && other !== decision.reference.decl)
        own.push({ node: decision.node, left: decision.reference.decl, right: other });
    } else if (decision.kind === 'nested') {
      const other = solutions.get(decision.node);
      if (other && other !== decision.solution) nested.push([decision.solution, other]);
    }
  }
  return { own, nested };
}

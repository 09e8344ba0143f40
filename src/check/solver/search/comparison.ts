import { type Decl, describeKind, fullName, isOperatorName } from '../../../lookup/declarations.js';
import type * as Ast from '../../../syntax/ast/index.js';
import { sameType } from '../../../types/identity.js';
import { type Type, UNKNOWN } from '../../../types/type.js';
import { anchorOf } from '../../forms.js';
import type { Decision, Solution } from '../decision.js';
import { type Fault, fault, Weight } from '../faults.js';
import { Penalty } from '../score.js';
import type { System } from '../system.js';

/** One place at which two solutions chose different declarations. */
interface Difference {
  readonly node: Ast.Expression;
  readonly left: Decl;
  readonly right: Decl;
  /** The types that they give the innermost subproblem around the place. */
  readonly types: readonly [Type, Type];
}

/** The lower score wins; among equal scores, the solution with more of the more specific overloads; then the narrower type. */
export function compareSolutions(
  { context: { ranking }, environment }: System,
  left: Solution,
  right: Solution,
): 'better' | 'worse' | 'same' | 'tie' {
  if (left.score !== right.score) return left.score < right.score ? 'better' : 'worse';
  const differences = differencesBetween(left, right);
  if (differences.length === 0) return 'same';
  const byOverloads = differences.reduce(
    (sum, difference) => sum + ranking.compare(difference.left, difference.right),
    0,
  );
  const balance =
    byOverloads || differences.reduce((sum, { types }) => sum + ranking.compareTypes(...types, environment), 0);
  return balance === 0 ? 'tie' : balance > 0 ? 'better' : 'worse';
}

function differencesBetween(left: Solution, right: Solution): Difference[] {
  const byNode = (kind: Decision['kind']): Map<Ast.Expression, Decision> =>
    new Map(
      right.decisions.flatMap((decision) =>
        decision.kind === kind && 'node' in decision ? [[decision.node, decision]] : [],
      ),
    );
  const [references, nested] = [byNode('reference'), byNode('nested')];
  return left.decisions.flatMap((decision): Difference[] => {
    if (decision.kind === 'nested') {
      const other = nested.get(decision.node);
      return other?.kind === 'nested' && other.solution !== decision.solution
        ? differencesBetween(decision.solution, other.solution)
        : [];
    }
    const other = decision.kind === 'reference' ? references.get(decision.node) : undefined;
    if (
      decision.kind !== 'reference' ||
      other?.kind !== 'reference' ||
      other.reference.decl === decision.reference.decl
    )
      return [];
    return [
      {
        node: decision.node,
        left: decision.reference.decl,
        right: other.reference.decl,
        types: [left.type, right.type],
      },
    ];
  });
}

/** Makes one solution of several that are equally good. Usually that is an error, which the solution then carries. */
export function breakTie(system: System, tied: readonly Solution[]): Solution {
  const [first, ...others] = tied;
  const differences = others.flatMap((other) => differencesBetween(first, other));
  const agreeOnType = others.every(({ type }) => sameType(type, first.type));
  if (system.metUnknown) return agreeOnType ? first : { ...first, type: UNKNOWN };
  const [{ node }] = differences;
  const candidates = [
    ...new Set(differences.filter((each) => each.node === node).flatMap(({ left, right }) => [left, right])),
  ];
  const faults = first.decisions.filter((decision) => decision.kind === 'fault');
  if (first.score >= Penalty.fault && faults.length > 0)
    return isSameFault(tied) ? first : withFault(first, faults, noOverloadFits(node, candidates));
  // The library's declarations leave out some of what orders its overloads; between two of them it makes no difference.
  const isHarmless =
    agreeOnType &&
    differences.every(({ left, right }) => left.scope.file.module.isLibrary && right.scope.file.module.isLibrary);
  if (isHarmless || first.score >= Penalty.hole) return first;
  const name =
    new Set(candidates.map(fullName)).size === 1 &&
    candidates[0].kind !== 'variable' &&
    fullName(candidates[0]).endsWith('()')
      ? fullName(candidates[0])
      : candidates[0].name;
  return withFault(
    first,
    [],
    fault(Weight.slip, anchorOf(node), 'ambiguous-use', () => [name], candidates),
  );
}

function isSameFault(tied: readonly Solution[]): boolean {
  const placesOf = ({ decisions }: Solution): unknown[] =>
    decisions.flatMap((each) =>
      each.kind === 'fault' && each.fault.weight > 0 ? [each.fault.subject ?? each.fault] : [],
    );
  const [first, ...others] = tied.map(placesOf);
  return others.every(
    (places) => places.length === first.length && places.every((place, index) => place === first[index]),
  );
}

function noOverloadFits(node: Ast.Expression, candidates: readonly Decl[]): Fault {
  const [first] = candidates;
  const kind = isOperatorName(first.name) ? 'operator' : describeKind(first);
  return fault(Weight.argument, anchorOf(node), 'no-matching-overload', () => [kind, first.name], candidates);
}

function withFault(solution: Solution, replaced: readonly Decision[], fault: Fault): Solution {
  return {
    ...solution,
    decisions: [...solution.decisions.filter((decision) => !replaced.includes(decision)), { kind: 'fault', fault }],
  };
}

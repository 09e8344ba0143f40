import { type Decl, describeKind, fullName, isCallable } from '../../../lookup/declarations.js';
import type * as Ast from '../../../syntax/ast/index.js';
import { sameType } from '../../../types/identity.js';
import { anchorOf } from '../../pre-check.js';
import type { ConstraintSystem } from '../constraint-system.js';
import type { Solution } from '../decision.js';
import { type Fix, Impact, makeFix, show } from '../fixes.js';
import { hasFix } from '../score.js';
import { type Difference, differencesBetween } from './solution-ranking.js';

/** Makes one solution of several that are equally good. Usually that is an error, which the solution then carries. */
export function resolveAmbiguity(system: ConstraintSystem, tied: readonly Solution[]): Solution {
  const [first, ...others] = tied;
  const agreeOnType = others.every(({ type }) => sameType(type, first.type));
  if (system.unknown && !hasFix(first.score)) return agreeOnType ? first : { ...first, type: system.unknown };
  const differences = others.flatMap((other) => differencesBetween(first, other));
  const [{ node }] = differences;
  const atNode = differences.filter((each) => each.node === node);
  const candidates = [...new Set(atNode.flatMap(({ left, right }) => [left, right]))];
  if (hasFix(first.score)) {
    if (haveSameFixes(tied)) return first;
    return withOnlyFix(first, noneFits(first, node, candidates));
  }
  // Our library omits some attributes that rank its overloads, so a tie that changes no type is no error.
  if (agreeOnType && differences.every(isWithinLibrary)) return first;
  return withOnlyFix(
    first,
    makeFix(Impact.token, anchorOf(node), 'ambiguous-use', () => [sharedName(candidates)], candidates),
  );
}

/** The fix for overloads that each fail in a different way. */
function noneFits({ decisions }: Solution, node: Ast.Expression, candidates: readonly Decl[]): Fix {
  const [decl] = candidates;
  const use = decisions.find((each) => each.kind === 'reference' && each.node === node);
  const call = decisions.find(
    (each) => each.kind === 'call' && each.call.callee === (use?.kind === 'reference' && use.reference.decl),
  );
  const typeOf = (value: Ast.Expression): string => {
    const conversion = decisions.find((each) => each.kind === 'conversion' && each.node === value);
    return conversion?.kind === 'conversion' ? show(conversion.from) : '_';
  };
  const describe = (): string => {
    const base = use?.kind === 'reference' ? use.reference.base : null;
    const isNameless = decl.kind === 'initializer' || decl.kind === 'subscript';
    if (!isNameless || !base) return `${describeKind(decl)} '${decl.name}'`;
    return `${decl.kind} of '${show(base.kind === 'metatype' ? base.instance : base)}'`;
  };
  const argumentTypes = (): string[] =>
    call?.kind === 'call' ? call.call.arguments.map(({ value }) => typeOf(value)) : [];
  return makeFix(
    Impact.argument,
    anchorOf(node),
    'no-matching-overload',
    () => [describe(), argumentTypes()],
    candidates,
  );
}

function isWithinLibrary({ left, right }: Difference): boolean {
  return left.scope.file.module.isBuiltIn && right.scope.file.module.isBuiltIn;
}

/** The name to report: `f()` if no candidate has parameters, otherwise the base name. */
function sharedName(candidates: readonly Decl[]): string {
  const [first] = candidates;
  return candidates.every((decl) => isCallable(decl) && decl.parameters.length === 0) ? fullName(first) : first.name;
}

function haveSameFixes(tied: readonly Solution[]): boolean {
  const subjectsOf = ({ decisions }: Solution): object[] =>
    decisions.flatMap((each) => (each.kind === 'fix' && each.fix.impact > 0 ? [each.fix.subject ?? each.fix] : []));
  const [first, ...others] = tied.map(subjectsOf);
  return others.every(
    (subjects) => subjects.length === first.length && subjects.every((each, index) => each === first[index]),
  );
}

function withOnlyFix(solution: Solution, fix: Fix): Solution {
  const decisions = solution.decisions.filter(({ kind }) => kind !== 'fix');
  return { ...solution, decisions: [...decisions, { kind: 'fix', fix }] };
}

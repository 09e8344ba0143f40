import type { FixIt } from '../../../diagnostics/diagnostic.js';
import type { CallableDecl } from '../../../lookup/declarations.js';
import { substitute } from '../../../types/transform.js';
import type { Type } from '../../../types/type.js';
import { groupingAsTuple, spreadingTuple } from '../../fix-its/arguments.js';
import type { ArgumentMatch, ParameterInfo } from '../arguments.js';
import type { Application } from '../constraint.js';
import type { ConstraintSystem } from '../constraint-system.js';
import { type Fix, Impact, makeFix, withFixIts } from '../fixes.js';
import { resolved, shallowResolve } from '../type-variables.js';

/** A call whose only mistake is a pair of parentheses too few or too many: `f(1, 2)` for `f((1, 2))`, or the reverse. */
export function misgroupedArguments(
  system: ConstraintSystem,
  callee: CallableDecl,
  base: Type | null,
  { node, arguments: args }: Application,
  parameterInfo: readonly ParameterInfo[],
): { fix: Fix; match: ArgumentMatch } | null {
  if (
    args.length === 0 ||
    args.some(({ isTrailing }) => isTrailing) ||
    parameterInfo.some(({ takesMany }) => takesMany)
  )
    return null;
  const [first] = args;
  const misgrouped = (
    wantsTuple: boolean,
    count: number,
    fixIt: () => FixIt[],
  ): { fix: Fix; match: ArgumentMatch } => ({
    fix: withFixIts(
      makeFix(Impact.token, first.node, 'misgrouped-arguments', () => [callee.name, count, wantsTuple], [callee]),
      fixIt,
    ),
    // Match no argument, so that none is also reported as a type mismatch.
    match: { claims: parameterInfo.map(() => []), mislabeled: [], missing: [], extra: [...args.keys()] },
  });
  if (parameterInfo.length === 1 && args.length > 1) {
    const type = soleParameterType(system, callee, base);
    const fits = type.kind === 'tuple' && type.elements.length === args.length;
    return fits ? misgrouped(true, args.length, () => groupingAsTuple(node, parameterInfo[0].label)) : null;
  }
  const tuple = first.node;
  const isSpreadable = args.length === 1 && first.label === null && tuple.kind === 'TupleExpression';
  if (!isSpreadable || parameterInfo.length < 2 || tuple.elements.length !== parameterInfo.length) return null;
  return misgrouped(false, parameterInfo.length, () => [spreadingTuple(tuple)]);
}

function soleParameterType({ types, environment }: ConstraintSystem, callee: CallableDecl, base: Type | null): Type {
  const [{ type }] = types.declared.functionTypeOf(callee).parameters;
  if (!base || !callee.owner) return type;
  const whole = resolved(base);
  const instance = whole.kind === 'metatype' ? whole.instance : whole;
  const substituted = substitute(type, types.members.contextSubstitution(instance, callee.owner, environment));
  return shallowResolve(types.normalizer.normalize(substituted, environment));
}

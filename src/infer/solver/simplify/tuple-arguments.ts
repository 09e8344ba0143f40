import type { FixIt } from '../../../diagnostics/diagnostic.js';
import type { CallableDecl } from '../../../lookup/declarations.js';
import { substitute } from '../../../types/transform.js';
import type { Type } from '../../../types/type.js';
import { groupingAsTuple, spreadingTuple } from '../../fix-its/arguments.js';
import type { ArgumentMatch, Slot } from '../arguments.js';
import type { Application } from '../constraint.js';
import { type Fault, fault, Weight, withFixIts } from '../faults.js';
import type { System } from '../system.js';
import { head, resolved } from '../variables.js';

/** A call whose only fault is a pair of parentheses too few or too many: `f(1, 2)` for `f((1, 2))`, or the reverse. */
export function misgroupedArguments(
  system: System,
  callee: CallableDecl,
  base: Type | null,
  { node, arguments: args }: Application,
  slots: readonly Slot[],
): { fault: Fault; match: ArgumentMatch } | null {
  if (args.length === 0 || args.some(({ isTrailing }) => isTrailing) || slots.some(({ takesMany }) => takesMany))
    return null;
  const [first] = args;
  const misgrouped = (
    wantsTuple: boolean,
    count: number,
    fixIt: () => FixIt[],
  ): { fault: Fault; match: ArgumentMatch } => ({
    fault: withFixIts(
      fault(Weight.slip, first.node, 'misgrouped-arguments', () => [callee.name, count, wantsTuple], [callee]),
      fixIt,
    ),
    // No argument is held against a parameter that it was not meant for.
    match: { claims: slots.map(() => []), mislabeled: [], missing: [], extra: [...args.keys()] },
  });
  if (slots.length === 1 && args.length > 1) {
    const type = soleParameterType(system, callee, base);
    const fits = type.kind === 'tuple' && type.elements.length === args.length;
    return fits ? misgrouped(true, args.length, () => groupingAsTuple(node, slots[0].label)) : null;
  }
  const tuple = first.node;
  const isSpreadable = args.length === 1 && first.label === null && tuple.kind === 'TupleExpression';
  if (!isSpreadable || slots.length < 2 || tuple.elements.length !== slots.length) return null;
  return misgrouped(false, slots.length, () => [spreadingTuple(tuple)]);
}

function soleParameterType({ types, environment }: System, callee: CallableDecl, base: Type | null): Type {
  const [{ type }] = types.declared.functionTypeOf(callee).parameters;
  if (!base || !callee.owner) return type;
  const whole = resolved(base);
  const instance = whole.kind === 'metatype' ? whole.instance : whole;
  const substituted = substitute(type, types.members.contextSubstitution(instance, callee.owner, environment));
  return head(types.projector.normalize(substituted, environment));
}

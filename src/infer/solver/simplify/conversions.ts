import type * as Ast from '../../../syntax/ast/index.js';
import { requirementsOfBound } from '../../../types/generics/requirements.js';
import { isCollection } from '../../../types/join.js';
import { isCoreType, isKnown, POINTERS, withoutOptionals, wrappedType } from '../../../types/known.js';
import { type ExistentialType, isAny, type NominalType, nominalType, type Type } from '../../../types/type.js';
import type { DerivedConstraint, Locator, Relation } from '../constraint.js';
import type { ConstraintSystem } from '../constraint-system.js';
import { addRequirementAt, openRequirement, openType } from '../opening.js';
import { Penalty } from '../score.js';
import { resolved, shallowResolve } from '../type-variables.js';
import { doneIf, type Outcome } from './outcome.js';

/** Neither type is a variable. */
export function convertToNominal(
  system: ConstraintSystem,
  relation: Relation,
  from: Type,
  to: NominalType,
  locator: Locator,
): Outcome {
  if (wrappedType(to)) return convertToOptional(system, relation, from, to, locator);
  if (from.kind === 'nominal' && from.decl === to.decl) return matchArguments(system, from, to, locator);
  if (to.decl.flavor === 'class') {
    const ancestor = system.types.members.asInstanceOf(resolved(from), to.decl, system.environment);
    if (!ancestor) return doneIf(system.types.conformances.mayHaveUnknownAncestor(from, system.environment));
    // In `class Child<S>: Parent<S.Element>`, the argument is a member of what may still be a variable.
    const args = ancestor.args.map((argument) => openType(system, argument, null, locator.node));
    return matchArguments(system, nominalType(ancestor.decl, args), to, locator);
  }
  if (isKnown(to, 'AnyHashable')) {
    // Not for operands, or `==` would compare any two hashable values.
    if (relation === 'argument' && locator.role === 'operand') return 'failed';
    system.penalize(Penalty.toAnyHashable);
    system.add({
      kind: 'conforms',
      type: from,
      protocol: system.types.known.decl('Hashable'),
      opensExistential: true,
      locator,
    });
    return 'done';
  }
  if ((isKnown(from, 'Double') && isKnown(to, 'CGFloat')) || (isKnown(from, 'CGFloat') && isKnown(to, 'Double'))) {
    system.penalize(Penalty.numericBridge * (isKnown(to, 'Double') ? 2n : 3n));
    return 'done';
  }
  return relation === 'argument' && isPointer(to) ? convertToPointer(system, from, to, locator) : 'failed';
}

function convertToOptional(
  system: ConstraintSystem,
  relation: Relation,
  from: Type,
  to: NominalType,
  locator: Locator,
): Outcome {
  const inner = wrappedType(from);
  if (!inner) system.penalize(Penalty.valueToOptional);
  const keepsPointers = relation === 'argument' && (!inner || isPointer(shallowResolve(inner)));
  const plain = inner ? 'wrapped' : 'convert';
  system.relate(keepsPointers ? relation : plain, inner ?? from, to.args[0], locator);
  return 'done';
}

function matchArguments(system: ConstraintSystem, from: NominalType, to: NominalType, locator: Locator): Outcome {
  const relation = isCollection(to) ? 'element' : 'equal';
  for (const [index, argument] of from.args.entries()) system.relate(relation, argument, to.args[index], locator);
  return 'done';
}

export function convertToExistential(
  system: ConstraintSystem,
  from: Type,
  to: ExistentialType,
  locator: Locator,
): Outcome {
  if (isAny(to)) {
    if (!isAny(from)) system.penalize(Penalty.toAny);
    return 'done';
  }
  // In Objective-C a class is an object too.
  const isClassObject = from.kind === 'metatype' && to.protocols.length === 0 && !to.superclass;
  if (isClassObject && system.context.program.unresolved.isForApple) return 'done';
  for (const requirement of requirementsOfBound(resolved(from), to)) {
    addRequirementAt(system, openRequirement(system, requirement, null, locator.node), locator, true);
  }
  return 'done';
}

export function isPointer(type: Type): boolean {
  return type.kind === 'nominal' && POINTERS.some((name) => isCoreType(type.decl, name));
}

function isMutablePointer(type: Type): boolean {
  return isKnown(type, 'UnsafeMutablePointer') || isKnown(type, 'UnsafeMutableRawPointer');
}

/** An array, a string or a more specific pointer, as the argument for a pointer. */
function convertToPointer(system: ConstraintSystem, from: Type, to: NominalType, locator: Locator): Outcome {
  if (from.kind !== 'nominal' || (isMutablePointer(to) && !isMutablePointer(from))) return 'failed';
  system.penalize(Penalty.valueToPointer);
  const [pointee] = to.args;
  if (isKnown(from, 'String')) {
    const unit = pointee && shallowResolve(pointee);
    if (unit?.kind === 'variable') system.relate('equal', unit, system.types.known.type('Int8'), locator);
    return doneIf(!unit || unit.kind === 'variable' || isKnown(unit, 'Int8') || isKnown(unit, 'UInt8'));
  }
  if (!isKnown(from, 'Array') && !isPointer(from)) return 'failed';
  if (pointee && from.args.length === 0) return 'failed';
  if (pointee) system.relate('equal', from.args[0], pointee, locator);
  return 'done';
}

/** `&value` as the argument for a pointer. Returns false if the parameter is not one. */
export function passAddress(system: ConstraintSystem, value: Type, parameter: Type, node: Ast.Expression): boolean {
  const pointer = withoutOptionals(resolved(parameter));
  if (pointer.kind === 'unknown') {
    system.abandon(value, pointer);
    return true;
  }
  if (pointer.kind !== 'nominal' || !isPointer(pointer)) return false;
  system.penalize(Penalty.valueToPointer);
  const [pointee] = pointer.args;
  if (pointee) system.add({ kind: 'pointee', source: value, result: pointee, node });
  return true;
}

/** The address of an array is that of its elements, unless the pointer is to an array. */
export function simplifyPointee(system: ConstraintSystem, { source, result, node }: DerivedConstraint): Outcome {
  const stored = shallowResolve(source);
  if (stored.kind === 'variable') return 'waiting';
  const meansElements =
    stored.kind === 'nominal' && isKnown(stored, 'Array') && !isKnown(shallowResolve(result), 'Array');
  const pointee = meansElements ? stored.args[0] : stored;
  const [actual, expected] = [pointee, result].map((type) => system.types.known.type('UnsafeMutablePointer', type));
  system.relate('equal', pointee, result, { role: 'argument', node, actual, expected });
  return 'done';
}

import type * as Ast from '../../../syntax/ast/index.js';
import { requirementsOfBound } from '../../../types/generics.js';
import { isCollection } from '../../../types/join.js';
import { isKnown, withoutOptionals, wrappedType } from '../../../types/known.js';
import { type ExistentialType, isAny, type NominalType, nominalType, type Type } from '../../../types/type.js';
import type { DerivedConstraint, Relation, Site } from '../constraint.js';
import { addRequirementAt, openRequirement, openType } from '../opening.js';
import { Penalty } from '../score.js';
import type { System } from '../system.js';
import { head, resolved } from '../variables.js';
import { doneIf, type Outcome } from './outcome.js';

/** Neither type is a variable. */
export function convertToNominal(system: System, relation: Relation, from: Type, to: NominalType, site: Site): Outcome {
  if (wrappedType(to)) return convertToOptional(system, relation, from, to, site);
  if (from.kind === 'nominal' && from.decl === to.decl) return matchArguments(system, from, to, site);
  if (to.decl.flavor === 'class') {
    const ancestor = system.types.members.asInstanceOf(resolved(from), to.decl, system.environment);
    if (!ancestor) return doneIf(system.types.conformances.mayHaveUnknownAncestor(from, system.environment));
    // In `class Child<S>: Parent<S.Element>`, the argument is a member of what may still be a variable.
    const args = ancestor.args.map((argument) => openType(system, argument, null, site.node));
    return matchArguments(system, nominalType(ancestor.decl, args), to, site);
  }
  if (isKnown(to, 'AnyHashable')) {
    // Or else any two hashable values could be compared.
    if (relation === 'argument' && site.role === 'operand') return 'failed';
    system.penalize(Penalty.toAnyHashable);
    system.add({
      kind: 'conforms',
      type: from,
      protocol: system.types.known.decl('Hashable'),
      opensExistential: true,
      site,
    });
    return 'done';
  }
  if ((isKnown(from, 'Double') && isKnown(to, 'CGFloat')) || (isKnown(from, 'CGFloat') && isKnown(to, 'Double'))) {
    system.penalize(Penalty.numericBridge * (isKnown(to, 'Double') ? 2n : 3n));
    return 'done';
  }
  return relation === 'argument' && isPointer(to) ? convertToPointer(system, from, to, site) : 'failed';
}

function convertToOptional(system: System, relation: Relation, from: Type, to: NominalType, site: Site): Outcome {
  const inner = wrappedType(from);
  if (!inner) system.penalize(Penalty.valueToOptional);
  const keepsPointers = relation === 'argument' && (!inner || isPointer(head(inner)));
  system.relate(keepsPointers ? relation : 'convert', inner ?? from, to.args[0], site);
  return 'done';
}

function matchArguments(system: System, from: NominalType, to: NominalType, site: Site): Outcome {
  const isCovariant = isCollection(to);
  for (const [index, argument] of from.args.entries()) {
    const [narrow, wide] = [head(argument), head(to.args[index])];
    if (isCovariant && narrow.kind !== 'variable' && wide.kind === 'existential' && narrow.kind !== 'existential')
      system.penalize(Penalty.collectionUpcast);
    system.relate(isCovariant ? 'convert' : 'equal', narrow, wide, site);
  }
  return 'done';
}

export function convertToExistential(system: System, from: Type, to: ExistentialType, site: Site): Outcome {
  if (isAny(to)) {
    if (!isAny(from)) system.penalize(Penalty.toAny);
    return 'done';
  }
  for (const requirement of requirementsOfBound(resolved(from), to)) {
    addRequirementAt(system, openRequirement(system, requirement, null, site.node), site, true);
  }
  return 'done';
}

export function isPointer(type: Type): boolean {
  return (
    type.kind === 'nominal' &&
    (isTypedPointer(type) || isKnown(type, 'UnsafeRawPointer') || isKnown(type, 'UnsafeMutableRawPointer'))
  );
}

function isTypedPointer(type: Type): boolean {
  return isKnown(type, 'UnsafePointer') || isKnown(type, 'UnsafeMutablePointer');
}

function isMutablePointer(type: Type): boolean {
  return isKnown(type, 'UnsafeMutablePointer') || isKnown(type, 'UnsafeMutableRawPointer');
}

/** An array, a string or a more specific pointer, as the argument for a pointer. */
function convertToPointer(system: System, from: Type, to: NominalType, site: Site): Outcome {
  if (from.kind !== 'nominal' || (isMutablePointer(to) && !isMutablePointer(from))) return 'failed';
  system.penalize(Penalty.valueToPointer);
  const [pointee] = to.args;
  if (isKnown(from, 'String')) {
    const unit = pointee && head(pointee);
    if (unit?.kind === 'variable') system.relate('equal', unit, system.types.known.type('Int8'), site);
    return doneIf(!unit || unit.kind === 'variable' || isKnown(unit, 'Int8') || isKnown(unit, 'UInt8'));
  }
  if (!isKnown(from, 'Array') && !isPointer(from)) return 'failed';
  if (pointee && from.args.length === 0) return 'failed';
  if (pointee) system.relate('equal', from.args[0], pointee, site);
  return 'done';
}

/** `&value` as the argument for a pointer. Returns false if the parameter is not one. */
export function passAddress(system: System, value: Type, parameter: Type, node: Ast.Expression): boolean {
  const pointer = withoutOptionals(resolved(parameter));
  if (pointer.kind !== 'nominal' || !isPointer(pointer)) return false;
  system.penalize(Penalty.valueToPointer);
  const [pointee] = pointer.args;
  if (pointee) system.add({ kind: 'pointee', source: value, result: pointee, node });
  return true;
}

/** The address of an array is that of its elements, unless the pointer is to an array. */
export function simplifyPointee(system: System, { source, result, node }: DerivedConstraint): Outcome {
  const stored = head(source);
  if (stored.kind === 'variable') return 'waiting';
  const meansElements = stored.kind === 'nominal' && isKnown(stored, 'Array') && !isKnown(head(result), 'Array');
  const pointee = meansElements ? stored.args[0] : stored;
  const [actual, expected] = [pointee, result].map((type) => system.types.known.type('UnsafeMutablePointer', type));
  system.relate('equal', pointee, result, { role: 'argument', node, actual, expected });
  return 'done';
}

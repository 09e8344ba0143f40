import {
  type CallableDecl,
  isCallable,
  isProtocol,
  type NominalDecl,
  nominalOf,
} from '../../../lookup/declarations.js';
import { isKnown, wrappedType } from '../../../types/known.js';
import { isAbstract, type NominalType, type Parameter, type Type } from '../../../types/type.js';
import type { Argument, OverloadChoice, Use } from '../constraint.js';
import type { ConstraintSystem } from '../constraint-system.js';
import { shallowResolve } from '../type-variables.js';
import { isPointer } from './conversions.js';
import { acceptsLiteral } from './requirements.js';

/**
 * A quick look at the outermost types of the arguments and the result, without opening the declaration. It says no only
 * where trying the choice would fail.
 */
export function mayBeViable(system: ConstraintSystem, { decl, match }: OverloadChoice, use: Use): boolean {
  if (!match || !use.application || !isCallable(decl)) return true;
  const { parameters, result } = system.types.declared.functionTypeOf(decl);
  const args = use.application.arguments;
  for (const [index, claimed] of match.claims.entries()) {
    for (const argument of claimed) if (!mayPass(system, args[argument], parameters[index], decl)) return false;
  }
  return mayGive(system, result, shallowResolve(use.result), decl);
}

function mayGive(system: ConstraintSystem, declared: Type, wanted: Type, decl: CallableDecl): boolean {
  if (wanted.kind !== 'nominal' || system.types.declared.isImplicitlyUnwrapped(decl)) return true;
  if (declared.kind === 'nominal') return declared.decl === wanted.decl;
  return (
    declared.kind !== 'parameter' ||
    boundsOf(system, declared, decl).every((protocol) => mayConform(system, wanted.decl, protocol))
  );
}

function mayPass(system: ConstraintSystem, argument: Argument, parameter: Parameter, decl: CallableDecl): boolean {
  const wanted = parameter.isAutoclosure && parameter.type.kind === 'function' ? parameter.type.result : parameter.type;
  const given = shallowResolve(argument.type);
  if (argument.isInOut || given.kind === 'unknown' || argument.label?.startsWith('$')) return true;
  if (given.kind !== 'variable') return mayConvert(system, given, wanted, decl);
  const variableKind = system.kindOf(given);
  if (variableKind?.kind === 'nested' && variableKind.subproblem.isContextIndependent)
    return variableKind.subproblem.solutions.some(({ type }) => mayConvert(system, type, wanted, decl));
  if (wanted.kind !== 'nominal' || !isExactTarget(wanted)) return true;
  if (variableKind?.kind === 'literal') return acceptsLiteral(system, wanted, variableKind.protocol);
  return variableKind?.kind !== 'closure';
}

function mayConvert(system: ConstraintSystem, given: Type, wanted: Type, decl: CallableDecl): boolean {
  if (given.kind === 'unknown') return true;
  if (wanted.kind === 'function') return given.kind === 'function';
  if (wanted.kind === 'tuple')
    return given.kind === 'tuple' || wanted.elements.some(({ type }) => type.kind === 'expansion');
  if (wanted.kind === 'nominal') {
    if (wanted.decl.flavor === 'class') return given.kind !== 'nominal' || given.decl.flavor === 'class';
    if (!isExactTarget(wanted)) return true;
    return (
      given.kind === 'nominal' && (given.decl === wanted.decl || (isFloatingBridge(given) && isFloatingBridge(wanted)))
    );
  }
  if (wanted.kind !== 'parameter' || given.kind === 'existential') return true;
  return boundsOf(system, wanted, decl).every((protocol) => {
    if (given.kind === 'nominal') return mayConform(system, given.decl, protocol);
    return (
      !isAbstract(given) ||
      system.types.conformances.conditionsFor(given, protocol, system.environment) !== null ||
      wrapperMayConform(system, protocol)
    );
  });
}

/** Nothing but the type itself converts to it. */
export function isExactTarget(type: NominalType): boolean {
  return type.decl.flavor !== 'class' && !wrappedType(type) && !isPointer(type) && !isKnown(type, 'AnyHashable');
}

function isFloatingBridge(type: Type): boolean {
  return isKnown(type, 'Double') || isKnown(type, 'CGFloat');
}

function mayConform(system: ConstraintSystem, nominal: NominalDecl, protocol: NominalDecl): boolean {
  const { conformances } = system.types;
  return (
    system.context.program.hierarchy.descendsFrom(nominal, protocol) ||
    wrapperMayConform(system, protocol) ||
    conformances.hasUnknownAncestor(nominal)
  );
}

/** Whether a value could meet the protocol by being wrapped in an optional or an existential first. */
export function wrapperMayConform(system: ConstraintSystem, protocol: NominalDecl): boolean {
  const { known } = system.types;
  const { hierarchy } = system.context.program;
  const isMarker = protocol.attributes.some(({ type }) => type.kind === 'NamedType' && type.name === '_marker');
  return isMarker || protocol === known.decl('Error') || hierarchy.descendsFrom(known.decl('Optional'), protocol);
}

const parameterBounds = new WeakMap<CallableDecl, Map<object, NominalDecl[]>>();

/** The protocols that the declaration, or for an operator its protocol, asks of a generic parameter. */
function boundsOf(
  system: ConstraintSystem,
  parameter: Extract<Type, { kind: 'parameter' }>,
  decl: CallableDecl,
): readonly NominalDecl[] {
  let bounds = parameterBounds.get(decl);
  if (!bounds) {
    bounds = new Map();
    const { signatures } = system.types;
    const requirements = isProtocol(nominalOf(decl.owner))
      ? signatures.allRequirements(decl)
      : signatures.ownRequirements(decl);
    for (const requirement of requirements) {
      if (requirement.kind !== 'conforms' || requirement.subject.kind !== 'parameter') continue;
      bounds.set(requirement.subject.decl, [...(bounds.get(requirement.subject.decl) ?? []), requirement.protocol]);
    }
    parameterBounds.set(decl, bounds);
  }
  return bounds.get(parameter.decl) ?? [];
}

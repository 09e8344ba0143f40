// Bridging between Swift's values and Foundation's classes, which `as` does and nothing else.

import { isProtocol, type NominalDecl } from '../lookup/declarations.js';
import type { TypeContext } from './context.js';
import type { GenericEnvironment } from './generics/environment.js';
import { sameType } from './identity.js';
import { isKnown } from './known.js';
import { ANY_OBJECT, type NominalType, nominalType, type Type } from './type.js';

/** The class to which values of the type bridge. Null if there is none. */
function bridgedClassOf(types: TypeContext, type: Type, environment: GenericEnvironment): NominalType | null {
  const { hierarchy } = types.program;
  if (type.kind === 'nominal' && hierarchy.descendsFrom(type.decl, types.known.decl('_ObjectiveCBridgeable'))) {
    const bridged = types.normalizer.project(type, '_ObjectiveCType', environment);
    return bridged?.kind === 'nominal' ? bridged : null;
  }
  const errorClass = hierarchy.coreNominal('NSError');
  const isError = errorClass && types.conformances.conforms(type, types.known.decl('Error'), environment);
  return isError ? nominalType(errorClass, []) : null;
}

/** The class that `as` turns back into this type. A number may not fit, and an error may be of any type. */
function classBridgingTo(types: TypeContext, type: Type, environment: GenericEnvironment): NominalType | null {
  const bridged = type.kind === 'nominal' ? bridgedClassOf(types, type, environment) : null;
  const isShared =
    bridged && (['NSNumber', 'NSValue', 'NSError', 'NSObject'] as const).some((name) => isKnown(bridged, name));
  return isShared ? null : bridged;
}

/** Whether `as` may make the type from an unrelated one, or the elements of a collection from such. */
export function mayResultFromBridging(types: TypeContext, type: Type, environment: GenericEnvironment): boolean {
  if (type.kind !== 'nominal') return false;
  const root = types.program.hierarchy.coreNominal('NSObject');
  const isObject = (part: Type): boolean =>
    part.kind === 'nominal' &&
    part.decl.scope.file.module.isBuiltIn &&
    root !== undefined &&
    types.program.hierarchy.descendsFrom(part.decl, root);
  return (
    classBridgingTo(types, type, environment) !== null ||
    type.args.some((each) => isObject(each) || sameType(each, ANY_OBJECT))
  );
}

/** Whether `as` bridges the one type to the other. */
export function bridges(types: TypeContext, from: Type, to: Type, environment: GenericEnvironment): boolean {
  const { hierarchy } = types.program;
  // Any value can be boxed as an object.
  if (sameType(to, ANY_OBJECT)) return true;
  const wanted = to.kind === 'existential' ? to.protocols : to.kind === 'nominal' ? [to.decl] : [];
  // Any value can be boxed in an object, even without Foundation.
  if (wanted.length === 0) return to.kind === 'existential' && to.isClassBound && to.superclass === null;
  const bridged = bridgedClassOf(types, from, environment);
  // The root class stands for one that is not declared, and that may have any of Foundation's protocols.
  const mayAdopt = (each: NominalDecl): boolean =>
    bridged !== null &&
    isKnown(bridged, 'NSObject') &&
    isProtocol(each) &&
    each.scope.file.module === bridged.decl.scope.file.module;
  if (bridged) return wanted.every((each) => hierarchy.descendsFrom(bridged.decl, each) || mayAdopt(each));
  const source = classBridgingTo(types, to, environment);
  return source !== null && from.kind === 'nominal' && hierarchy.descendsFrom(from.decl, source.decl);
}

/** Whether a checked cast between a value and a class may succeed by bridging. */
export function mayBridge(types: TypeContext, one: Type, other: Type, environment: GenericEnvironment): boolean {
  const { hierarchy } = types.program;
  const relates = (value: Type, object: Type): boolean => {
    const bridged = bridgedClassOf(types, value, environment)?.decl;
    if (!bridged || object.kind !== 'nominal') return false;
    return hierarchy.descendsFrom(bridged, object.decl) || hierarchy.descendsFrom(object.decl, bridged);
  };
  return relates(one, other) || relates(other, one);
}

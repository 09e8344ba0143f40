import type { GenericParameterDecl } from '../lookup/declarations.js';
import type { UnknownType } from './type.js';
import {
  Contains,
  dynamicSelfType,
  existentialType,
  expansionType,
  functionType,
  has,
  memberType,
  metatypeOf,
  nominalType,
  opaqueType,
  packType,
  type Type,
  tupleType,
} from './type.js';

export type Substitution = ReadonlyMap<GenericParameterDecl, Type>;

export function childrenOf(type: Type): readonly Type[] {
  switch (type.kind) {
    case 'nominal':
    case 'opaque':
      return type.args;
    case 'tuple':
      return type.elements.map((element) => element.type);
    case 'function':
      return [
        ...type.parameters.map((parameter) => parameter.type),
        type.result,
        ...(type.thrown ? [type.thrown] : []),
      ];
    case 'metatype':
      return [type.instance];
    case 'existential':
      return [...(type.superclass ? [type.superclass] : []), ...type.pinned.map((pin) => pin.type)];
    case 'member':
    case 'dynamic-self':
      return [type.base];
    case 'pack':
      return type.elements;
    case 'expansion':
      return [type.pattern];
    case 'parameter':
    case 'integer':
    case 'module':
    case 'placeholder':
    case 'variable':
    case 'unknown':
      return [];
  }
}

/** The same type with each child replaced. An expansion whose packs have become known is spread out. */
export function mapChildren(type: Type, map: (child: Type) => Type): Type {
  const mapParts = <Part extends { type: Type }>(parts: readonly Part[]): Part[] => {
    const mapped: Part[] = [];
    for (const part of parts) {
      for (const each of spread(map(part.type))) mapped.push(each === part.type ? part : { ...part, type: each });
    }
    return mapped;
  };
  switch (type.kind) {
    case 'nominal':
      return nominalType(type.decl, type.args.map(map));
    case 'opaque':
      return opaqueType(type.decl, type.args.map(map));
    case 'tuple':
      return tupleType(mapParts(type.elements));
    case 'function':
      return functionType(
        mapParts(type.parameters),
        map(type.result),
        type.thrown ? { ...type, thrown: map(type.thrown) } : type,
      );
    case 'metatype': {
      const instance = map(type.instance);
      return metatypeOf(instance, type.isExistential);
    }
    case 'existential':
      return existentialType({ ...type, superclass: type.superclass && map(type.superclass) }, mapParts(type.pinned));
    case 'member':
      return memberType(map(type.base), type.name);
    case 'dynamic-self':
      return dynamicSelfType(map(type.base));
    case 'pack':
      return packType(type.elements.flatMap((element) => spread(map(element))));
    case 'expansion':
      return expansionType(map(type.pattern));
    case 'parameter':
    case 'integer':
    case 'module':
    case 'placeholder':
    case 'variable':
    case 'unknown':
      return type;
  }
}

/** The elements of `repeat Pattern` if the packs in its pattern are known; any other type stays one element. */
export function spread(type: Type): readonly Type[] {
  const pack = type.kind === 'expansion' ? packInPattern(type.pattern) : undefined;
  if (type.kind !== 'expansion' || pack?.kind !== 'pack') return [type];
  return pack.elements.map((shape, index) => {
    const element = elementOfPattern(type.pattern, index);
    return shape.kind === 'expansion' ? expansionType(element) : element;
  });
}

/** A pack that is the generic argument of a variadic type is whole, not a part of the pattern around it. */
function isGenericArgumentList(parent: Type, child: Type): boolean {
  return (
    parent.kind === 'nominal' && child.kind === 'pack' && parent.decl.genericParameters.some(({ isPack }) => isPack)
  );
}

function packInPattern(pattern: Type): Type | undefined {
  if (pattern.kind === 'pack') return pattern;
  const children = childrenOf(pattern).filter((child) => !isGenericArgumentList(pattern, child));
  return children.map(packInPattern).find((pack) => pack !== undefined);
}

function elementOfPattern(pattern: Type, index: number): Type {
  if (pattern.kind !== 'pack')
    return mapChildren(pattern, (child) =>
      isGenericArgumentList(pattern, child) ? child : elementOfPattern(child, index),
    );
  const element = pattern.elements[Math.min(index, pattern.elements.length - 1)] ?? pattern;
  return element.kind === 'expansion' ? element.pattern : element;
}

/** Replaces parts of a type, outermost first. It enters only what contains one of the `Contains` bits in `where`. */
export function replace(type: Type, where: number, replacement: (part: Type) => Type | undefined): Type {
  const visit = (part: Type): Type => (has(part, where) ? (replacement(part) ?? mapChildren(part, visit)) : part);
  return visit(type);
}

export function substitute(type: Type, substitution: Substitution): Type {
  if (substitution.size === 0) return type;
  return replace(type, Contains.dependent, (part) =>
    part.kind === 'parameter' ? (substitution.get(part.decl) ?? part) : undefined,
  );
}

export function zipSubstitution(
  parameters: readonly GenericParameterDecl[],
  args: readonly Type[],
): Map<GenericParameterDecl, Type> {
  return new Map(parameters.map((parameter, index) => [parameter, args[index]]));
}

/** Replaces a class's `Self` with the given type, or else with the class. */
export function withoutDynamicSelf(type: Type, self?: Type): Type {
  return replace(type, Contains.dynamicSelf, (part) =>
    part.kind === 'dynamic-self' ? (self ?? part.base) : undefined,
  );
}

export function someType(type: Type, test: (part: Type) => boolean): boolean {
  return test(type) || childrenOf(type).some((child) => someType(child, test));
}

export function forEachType(type: Type, visit: (part: Type) => void): void {
  visit(type);
  for (const child of childrenOf(type)) forEachType(child, visit);
}

/** The first part of the type that is unknown. */
export function unknownIn(type: Type): UnknownType | null {
  if (type.kind === 'unknown') return type;
  const child = has(type, Contains.unknown) ? childrenOf(type).find((each) => has(each, Contains.unknown)) : undefined;
  return child ? unknownIn(child) : null;
}

export function mentionsPack(type: Type): boolean {
  return someType(type, (part) => part.kind === 'pack' || (part.kind === 'parameter' && part.decl.isPack));
}

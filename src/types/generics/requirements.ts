import {
  type Container,
  type GenericDecl,
  type GenericParameterDecl,
  isProtocol,
  type NominalDecl,
  nominalOf,
} from '../../lookup/declarations.js';
import { partlyKnownModules } from '../../lookup/imports.js';
import { printType } from '../print.js';
import { type Substitution, substitute, zipSubstitution } from '../transform.js';
import type { UnknownType } from '../type.js';
import {
  ERROR_TYPE,
  expansionType,
  memberType,
  type NominalType,
  nominalType,
  packType,
  parameterType,
  type Type,
  unresolvedType,
} from '../type.js';

export type Requirement =
  | { readonly kind: 'conforms'; readonly subject: Type; readonly protocol: NominalDecl }
  | { readonly kind: 'superclass' | 'same'; readonly subject: Type; readonly type: Type }
  | { readonly kind: 'class'; readonly subject: Type }
  /** A bound that did not resolve, which may then mean anything. */
  | { readonly kind: 'unknown'; readonly subject: Type; readonly bound: UnknownType };

/** The generic context that a declaration adds to: for an extension, the extended type. */
export function outerGenericDecl(decl: GenericDecl): GenericDecl | null {
  if (decl.kind === 'extension') return decl.extended;
  return isProtocol(decl) ? null : decl.scope.generic;
}

const parameterLists = new WeakMap<GenericDecl, readonly GenericParameterDecl[]>();

/** A declaration's generic parameters after those of the declarations around it. */
export function allGenericParameters(decl: GenericDecl | null): readonly GenericParameterDecl[] {
  if (!decl) return [];
  let parameters = parameterLists.get(decl);
  if (!parameters) {
    parameters = [...allGenericParameters(outerGenericDecl(decl)), ...decl.genericParameters];
    parameterLists.set(decl, parameters);
  }
  return parameters;
}

/** A generic parameter as an argument for itself. */
export function asArgument(parameter: GenericParameterDecl): Type {
  return parameter.isPack ? packType([expansionType(parameterType(parameter))]) : parameterType(parameter);
}

/** The type of `self` inside a type or extension: `Array<Element>`, or a protocol's `Self`. */
export function selfTypeOf(container: Container): Type {
  const nominal = nominalOf(container);
  if (!nominal) return unknownExtendedType(container);
  if (isProtocol(nominal)) return parameterType(nominal.genericParameters[0]);
  return nominalType(nominal, allGenericParameters(nominal).map(asArgument));
}

/** An extension of a type that is not found has had an error, unless an import may declare that type. */
function unknownExtendedType({ scope }: Container): UnknownType {
  const modules = partlyKnownModules(scope.file.module);
  return modules.length > 0 ? unresolvedType(modules) : ERROR_TYPE;
}

export function substitutionOf({ decl, args }: NominalType): Map<GenericParameterDecl, Type> {
  return zipSubstitution(allGenericParameters(decl), args);
}

export function mapRequirement(requirement: Requirement, map: (type: Type) => Type): Requirement {
  const subject = map(requirement.subject);
  return 'type' in requirement ? { ...requirement, subject, type: map(requirement.type) } : { ...requirement, subject };
}

export function substituteRequirement(requirement: Requirement, substitution: Substitution): Requirement {
  return mapRequirement(requirement, (type) => substitute(type, substitution));
}

/** What `subject: bound` asks for. A bound that is neither a protocol nor a class asks for nothing. */
export function requirementsOfBound(subject: Type, bound: Type): Requirement[] {
  if (bound.kind === 'unknown') return [{ kind: 'unknown', subject, bound }];
  if (bound.kind === 'nominal' && bound.decl.flavor === 'class') return [{ kind: 'superclass', subject, type: bound }];
  if (bound.kind !== 'existential') return [];
  const requirements: Requirement[] = bound.protocols.map((protocol) => ({ kind: 'conforms', subject, protocol }));
  if (bound.superclass) requirements.push({ kind: 'superclass', subject, type: bound.superclass });
  if (bound.isClassBound) requirements.push({ kind: 'class', subject });
  for (const { label, type } of bound.pinned)
    requirements.push({ kind: 'same', subject: memberType(subject, label), type });
  return requirements;
}

export function printRequirement(requirement: Requirement): string {
  const subject = printType(requirement.subject);
  switch (requirement.kind) {
    case 'conforms':
      return `${subject}: ${requirement.protocol.name}`;
    case 'superclass':
      return `${subject}: ${printType(requirement.type)}`;
    case 'same':
      return `${subject} == ${printType(requirement.type)}`;
    case 'class':
      return `${subject}: AnyObject`;
    case 'unknown':
      return `${subject}: _`;
  }
}

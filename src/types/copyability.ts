// Which types can be copied. `Copyable` is the one requirement that holds unless it is suppressed, so signatures and
// conformance lookup leave it out, and the checks ask here. In the Swift compiler this is `lib/Sema/TypeCheckInvertible.cpp`.

import {
  type GenericDecl,
  type GenericParameterDecl,
  isClassLike,
  isProtocol,
  type NominalDecl,
} from '../lookup/declarations.js';
import type { Scope } from '../lookup/scope.js';
import type * as Ast from '../syntax/ast/index.js';
import { isMarkerProtocol } from './conformance/lookup.js';
import type { TypeContext } from './context.js';
import { outerGenericDecl, substitutionOf } from './generics/requirements.js';
import { isCoreType } from './known.js';
import { type Substitution, substitute } from './transform.js';
import type { NominalType, Type } from './type.js';

/** A noncopyable type that is given for a generic parameter that does not say `~Copyable`. */
export interface CopyabilityFailure {
  readonly parameter: GenericParameterDecl;
  readonly argument: Type;
}

/** Whether values of the type surely cannot be copied in code at this scope. */
export function isNoncopyable(types: TypeContext, written: Type, scope: Scope): boolean {
  // The library's text does not spell every `~Copyable`, so its own declarations are not judged.
  if (scope.file.module.isBuiltIn) return false;
  const isDependent = written.kind === 'parameter' || written.kind === 'member';
  const type = isDependent ? types.normalizer.normalize(written, types.signatures.environmentAt(scope)) : written;
  switch (type.kind) {
    case 'nominal':
      return isNoncopyableNominal(types, type, scope);
    case 'existential':
      return type.suppressesCopyable && !type.protocols.some((protocol) => requiresCopyable(types, protocol));
    case 'parameter': {
      if (!mayBeNoncopyable(types, type.decl, scope.generic)) return false;
      const { protocols, isClassBound, unknownBound } = types.signatures.environmentAt(scope).boundsOf(type);
      return !isClassBound && !unknownBound && !protocols.some((protocol) => requiresCopyable(types, protocol));
    }
    default:
      return false;
  }
}

/** A type that says `~Copyable` is copyable again under the conditions of a conformance to `Copyable`. */
function isNoncopyableNominal(types: TypeContext, type: NominalType, scope: Scope): boolean {
  if (isClassLike(type.decl) || !suppressesCopyable(types, type.decl)) return false;
  const copyable = types.known.decl('Copyable');
  const source = types.conformances.sourceOf(type.decl, copyable);
  if (!source) return true;
  return types.signatures
    .ownRequirements(source)
    .some(
      (condition) =>
        condition.kind === 'conforms' &&
        condition.subject.kind === 'parameter' &&
        condition.protocol === copyable &&
        isNoncopyable(types, substitute(condition.subject, substitutionOf(type)), scope),
    );
}

/** Whether the inheritance clause says `~Copyable`. */
export function suppressesCopyable(types: TypeContext, { node, signatureScope }: NominalDecl): boolean {
  return node.inherited.some(
    (syntax) =>
      (syntax.kind === 'SuppressedType' || syntax.kind === 'CompositionType') &&
      isSuppression(types, syntax, signatureScope),
  );
}

/** Whether only copyable types can conform to the protocol. */
export function requiresCopyable(types: TypeContext, protocol: NominalDecl): boolean {
  return types.program.hierarchy
    .lineageOf(protocol)
    .some((each) =>
      isProtocol(each) && !isMarkerProtocol(each)
        ? !mayBeNoncopyable(types, each.genericParameters[0], each)
        : !isCoreType(each, 'Sendable') && !isCoreType(each, 'Escapable'),
    );
}

/** The first of the arguments that `user`, a declaration in whose scope the parameters are, needs to be copyable. */
export function copyabilityFailure(
  types: TypeContext,
  user: GenericDecl,
  args: Substitution,
  scope: Scope,
): CopyabilityFailure | null {
  for (const [parameter, argument] of args) {
    if (isNoncopyable(types, argument, scope) && !mayBeNoncopyable(types, parameter, user))
      return { parameter, argument };
  }
  return null;
}

/** Whether the parameter says `~Copyable` where it is declared, and again in each extension on the way to `user`. */
function mayBeNoncopyable(types: TypeContext, parameter: GenericParameterDecl, user: GenericDecl | null): boolean {
  for (let decl = user; decl; decl = outerGenericDecl(decl)) {
    if (decl.kind === 'extension' && !isSuppressedByWhereClause(types, parameter, decl)) return false;
    if (!decl.genericParameters.includes(parameter)) continue;
    if (decl.kind === 'nominal' && isProtocol(decl) && suppressesCopyable(types, decl)) return true;
    const { constraint, scope } = parameter;
    return (
      (constraint !== null && isSuppression(types, constraint, scope)) ||
      isSuppressedByWhereClause(types, parameter, decl)
    );
  }
  return false;
}

function isSuppressedByWhereClause(types: TypeContext, parameter: GenericParameterDecl, decl: GenericDecl): boolean {
  const scope = 'memberScope' in decl ? decl.memberScope : decl.signatureScope;
  return decl.requirements.some(
    ({ left, relation, right }) =>
      relation === ':' &&
      left.kind === 'NamedType' &&
      left.name === parameter.name &&
      isSuppression(types, right, scope),
  );
}

function isSuppression({ resolver }: TypeContext, syntax: Ast.TypeSyntax, scope: Scope): boolean {
  const bound = resolver.resolve(syntax, scope);
  if (bound.kind === 'existential') return bound.suppressesCopyable;
  // A composition with a protocol that we cannot see is unknown as a whole.
  return syntax.kind === 'CompositionType' && syntax.members.some(({ kind }) => kind === 'SuppressedType');
}

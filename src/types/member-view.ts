import {
  type CallableDecl,
  type Container,
  type GenericParameterDecl,
  isCallable,
  type ValueDecl,
} from '../lookup/declarations.js';
import { getterOf } from '../lookup/storage.js';
import type { TypeContext } from './context.js';
import { GenericEnvironment } from './generics/environment.js';
import { allGenericParameters, selfTypeOf, substituteRequirement } from './generics/requirements.js';
import { isKnown } from './known.js';
import { type Substitution, substitute, withoutDynamicSelf } from './transform.js';
import type { Type } from './type.js';

/** A protocol's or superclass's member as a conforming type or subclass sees it: what a witness or override must fit. */
export interface MemberView {
  readonly decl: ValueDecl;
  readonly self: Type;
  readonly type: Type;
  readonly thrown: Type | null;
  /** That of the viewer, with the member's own generic parameters and requirements added. */
  readonly environment: GenericEnvironment;
}

export function viewMember(types: TypeContext, decl: ValueDecl, viewer: Container): MemberView {
  const { declared, members, normalizer, signatures } = types;
  const outer = signatures.environmentOf(viewer);
  const self = selfTypeOf(viewer);
  const substitution: Substitution = decl.owner ? members.contextSubstitution(self, decl.owner, outer) : new Map();
  const isGeneric = isCallable(decl) && decl.genericParameters.length + decl.requirements.length > 0;
  const environment = isGeneric
    ? new GenericEnvironment(types, [...allGenericParameters(viewer), ...decl.genericParameters], () => [
        ...signatures.allRequirements(viewer),
        ...signatures.ownRequirements(decl).map((requirement) => substituteRequirement(requirement, substitution)),
      ])
    : outer;
  const seen = (type: Type): Type =>
    normalizer.normalize(substitute(withoutDynamicSelf(type), substitution), environment);
  const thrown = thrownBy(types, decl);
  return { decl, self: seen(self), type: seen(declared.typeOf(decl)), thrown: thrown && seen(thrown), environment };
}

export function ownGenericParameters(decl: ValueDecl): readonly GenericParameterDecl[] {
  return isCallable(decl) ? decl.genericParameters : [];
}

/** What carries the effects of a member: itself, or the getter of a property or subscript. */
function effectful(decl: ValueDecl): CallableDecl | undefined {
  return decl.kind === 'variable' || decl.kind === 'subscript' ? getterOf(decl) : decl;
}

export function isAsync(decl: ValueDecl): boolean {
  return Boolean(effectful(decl)?.effects?.async);
}

export function rethrows(decl: ValueDecl): boolean {
  return effectful(decl)?.effects?.throws === 'rethrows';
}

export function thrownBy({ resolver }: TypeContext, decl: ValueDecl): Type | null {
  const callable = effectful(decl);
  return callable ? resolver.resolveEffects(callable.effects, callable.signatureScope).thrown : null;
}

export function isNothingThrown(thrown: Type | null): boolean {
  return thrown === null || isKnown(thrown, 'Never');
}

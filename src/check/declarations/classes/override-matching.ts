import { isAccessible } from '../../../lookup/access.js';
import {
  type Container,
  hasModifier,
  isCallable,
  isProtocol,
  isStatic,
  isTypeDecl,
  labelsOf,
  type NominalDecl,
  nominalOf,
  type ValueDecl,
} from '../../../lookup/declarations.js';
import type { TypeContext } from '../../../types/context.js';
import type { GenericEnvironment } from '../../../types/generics/environment.js';
import { selfTypeOf, substituteRequirement } from '../../../types/generics/requirements.js';
import { sameType } from '../../../types/identity.js';
import { wrappedType } from '../../../types/known.js';
import { isAsync, isNothingThrown, ownGenericParameters, viewMember } from '../../../types/member-view.js';
import { substitute, withoutDynamicSelf, zipSubstitution } from '../../../types/transform.js';
import { Contains, type FunctionType, has, parameterType, type Type } from '../../../types/type.js';

/** How a member's type relates to that of an inherited one. `uncertain` means that an unknown type is involved. */
export type OverrideMatch = 'exact' | 'narrower' | 'uncertain' | 'none';

export interface Comparison {
  readonly inherited: ValueDecl;
  readonly fit: OverrideMatch;
  readonly hasSameLabels: boolean;
  readonly ownType: Type;
  readonly inheritedType: Type;
}

/** The member compared with each inherited one of its name and kind, the nearest superclass first. */
export function compareWithInherited(types: TypeContext, member: ValueDecl, owner: Container): Comparison[] {
  const nominal = nominalOf(owner);
  if (!nominal) return [];
  const { hierarchy } = types.program;
  const candidates =
    member.kind === 'initializer'
      ? inheritedInitializers(types, nominal)
      : hierarchy.superclassesOf(nominal).flatMap((superclass) => hierarchy.ownMembers(superclass, member.name));
  return (
    candidates
      .filter((other): other is ValueDecl => !isTypeDecl(other) && other.kind === member.kind)
      .filter((other) => isStatic(other) === isStatic(member) && isAccessible(other, member.scope))
      // A member of a constrained extension is only hidden.
      .filter(
        (other) => other.owner?.kind !== 'extension' || types.signatures.ownRequirements(other.owner).length === 0,
      )
      .map((other) => compare(types, member, owner, other))
  );
}

/** The initializers that the direct superclass has, its own or inherited. */
export function inheritedInitializers(types: TypeContext, nominal: NominalDecl): ValueDecl[] {
  const self = selfTypeOf(nominal);
  const superclass = self.kind === 'nominal' ? types.members.superclassOf(self) : null;
  if (!superclass) return [];
  return types.members
    .lookUp(superclass, 'init', types.signatures.environmentOf(nominal))
    .filter((decl): decl is ValueDecl => decl.kind === 'initializer' && !isProtocol(nominalOf(decl.owner)));
}

/** A convenience initializer is not overridden, only hidden, unless it is `required`. */
export function isOverridable(decl: ValueDecl): boolean {
  return !hasModifier(decl, 'convenience') || hasModifier(decl, 'required');
}

function compare(types: TypeContext, member: ValueDecl, owner: Container, inherited: ValueDecl): Comparison {
  const view = viewMember(types, inherited, owner);
  const { environment } = view;
  const [ownParameters, inheritedParameters] = [member, inherited].map(ownGenericParameters);
  const isEquallyGeneric = ownParameters.length === inheritedParameters.length;
  const renaming = zipSubstitution(isEquallyGeneric ? ownParameters : [], inheritedParameters.map(parameterType));
  const ownType = types.normalizer.normalize(
    substitute(withoutDynamicSelf(types.declared.typeOf(member)), renaming),
    environment,
  );
  const labels = [member, inherited].map((decl) =>
    isCallable(decl)
      ? labelsOf(decl)
          .map((label) => `${label}:`)
          .join('')
      : '',
  );
  const asksNoMore = (): boolean =>
    !isCallable(member) ||
    types.signatures
      .ownRequirements(member)
      .every((each) => types.conformances.holds(substituteRequirement(each, renaming), environment));
  const isComparable =
    isEquallyGeneric &&
    (member.kind === 'variable' || member.kind === 'subscript' || isAsync(member) === isAsync(inherited));
  const fit = isComparable && asksNoMore() ? matchTypes(types, member, ownType, view.type, environment) : 'none';
  return { inherited, fit, hasSameLabels: labels[0] === labels[1], ownType, inheritedType: view.type };
}

function matchTypes(
  types: TypeContext,
  member: ValueDecl,
  own: Type,
  inherited: Type,
  environment: GenericEnvironment,
): OverrideMatch {
  const subtyping = new Subtyping(types, environment);
  let fits: boolean;
  let isExact: boolean;
  if (isCallable(member) && own.kind === 'function' && inherited.kind === 'function') {
    const hasResult = member.kind !== 'initializer';
    fits =
      subtyping.acceptsParametersOf(own, inherited) && (!hasResult || subtyping.holds(own.result, inherited.result));
    isExact =
      fits &&
      subtyping.acceptsParametersOf(inherited, own) &&
      (!hasResult || subtyping.holds(inherited.result, own.result));
  } else {
    fits = subtyping.holds(own, inherited);
    isExact = subtyping.holds(inherited, own);
  }
  if (!fits) return 'none';
  if (has(own, Contains.unknown) || has(inherited, Contains.unknown)) return 'uncertain';
  return isExact ? 'exact' : 'narrower';
}

/** The conversions that an override may rely on. There are fewer than in expressions: none boxes a value. */
class Subtyping {
  constructor(
    private readonly types: TypeContext,
    private readonly environment: GenericEnvironment,
  ) {}

  holds(sub: Type, base: Type): boolean {
    const wrapped = wrappedType(base);
    if (wrapped) return this.holds(wrappedType(sub) ?? sub, wrapped);
    if (sub.kind === 'function' && base.kind === 'function') {
      const hasNoMoreEffects =
        (base.isAsync || !sub.isAsync) && (isNothingThrown(sub.thrown) || !isNothingThrown(base.thrown));
      return hasNoMoreEffects && this.acceptsParametersOf(sub, base) && this.holds(sub.result, base.result);
    }
    if (sub.kind === 'tuple' && base.kind === 'tuple' && sub.elements.length === base.elements.length) {
      return sub.elements.every(({ type }, index) => this.holds(type, base.elements[index].type));
    }
    if (sub.kind === 'metatype' && base.kind === 'metatype') return this.holds(sub.instance, base.instance);
    if (
      has(sub, Contains.unknown | Contains.opaque) ||
      has(base, Contains.unknown | Contains.opaque) ||
      sameType(sub, base)
    )
      return true;
    const ancestor = base.kind === 'nominal' ? this.types.members.asInstanceOf(sub, base.decl, this.environment) : null;
    return ancestor !== null && sameType(this.types.normalizer.normalize(ancestor, this.environment), base);
  }

  acceptsParametersOf(sub: FunctionType, base: FunctionType): boolean {
    if (sub.parameters.length !== base.parameters.length) return false;
    return sub.parameters.every(({ type, isInOut, isVariadic }, index) => {
      const given = base.parameters[index];
      const escapesDifferently =
        type.kind === 'function' && given.type.kind === 'function' && type.isEscaping !== given.type.isEscaping;
      if (escapesDifferently || isInOut !== given.isInOut || isVariadic !== given.isVariadic) return false;
      return this.holds(given.type, type) && (!isInOut || this.holds(type, given.type));
    });
  }
}

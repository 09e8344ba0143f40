import {
  type Container,
  type Decl,
  findAttribute,
  fullName,
  hasModifier,
  hasSpecifier,
  isCallable,
  isGlobal,
  isProtocol,
  isRequirement,
  isStatic,
  isTypeDecl,
  type NominalDecl,
  nominalOf,
  type VariableDecl,
} from '../lookup/declarations.js';
import { Memo } from '../lookup/memo.js';

import type { Scope } from '../lookup/scope.js';
import { SourceModule } from '../lookup/source-module.js';
import type * as Ast from '../syntax/ast/index.js';
import type { TypeContext } from './context.js';
import { isCoreType } from './known.js';

/** The actor on which a declaration's code runs, and on which its state may be touched. */
export type Isolation =
  | { readonly kind: 'none' }
  | { readonly kind: 'global'; readonly actor: NominalDecl }
  /** The actor is a value: that of an `isolated` parameter, or else `self`. */
  | { readonly kind: 'instance'; readonly parameter: VariableDecl | null }
  /** An attribute or an ancestor that we cannot see may bring a global actor. */
  | { readonly kind: 'unknown' };

export const NOT_ISOLATED: Isolation = { kind: 'none' };
export const UNKNOWN_ISOLATION: Isolation = { kind: 'unknown' };

/** Built-in attributes that are spelt like the name of a type. */
const CAPITALIZED_ATTRIBUTES = /^(Sendable|IB|NS|GK|UIApplicationMain)/;

/** Works out the isolation of declarations, written or inherited. That of local code depends on its place as well. */
export class Isolations {
  private readonly isolations = new Memo<Decl | Container, Isolation>();

  constructor(private readonly types: TypeContext) {}

  of(decl: Decl | Container): Isolation {
    return this.isolations.get(decl, () => this.written(decl) ?? this.implied(decl), NOT_ISOLATED);
  }

  /** What the declaration itself says, if anything. */
  written(decl: Decl | Container): Isolation | null {
    if (hasModifier(decl, 'nonisolated') || findAttribute(decl, 'concurrent')) return NOT_ISOLATED;
    const parameter = isCallable(decl) ? decl.parameters.find((each) => hasSpecifier(each, 'isolated')) : undefined;
    return parameter ? { kind: 'instance', parameter } : this.ofAttributes(decl.attributes, decl.scope);
  }

  ofAttributes(attributes: readonly Ast.Attribute[], scope: Scope): Isolation | null {
    if (attributes.length === 0) return null;
    const { hierarchy } = this.types.program;
    const [named] = hierarchy.implicit.customAttributes({ attributes, scope }, 'globalActor');
    if (named) return { kind: 'global', actor: named.nominal };
    const isUnknown = ({ type }: Ast.Attribute): boolean =>
      (type.kind !== 'NamedType' || (/^[A-Z]/.test(type.name) && !CAPITALIZED_ATTRIBUTES.test(type.name))) &&
      hierarchy.nominalsNamedBy(type, scope).length === 0;
    return attributes.some(isUnknown) ? UNKNOWN_ISOLATION : null;
  }

  private implied(decl: Decl | Container): Isolation {
    if (decl.kind === 'nominal') return this.orDefault(this.ofAncestors(decl), decl);
    if (decl.kind === 'extension')
      return decl.extended ? this.orDefault(this.of(decl.extended), decl) : UNKNOWN_ISOLATION;
    if (decl.kind === 'accessor' && decl.storage) return this.of(decl.storage);
    if (decl.kind === 'variable' && 'wrapped' in decl.origin) return this.of(decl.origin.wrapped);
    const { owner } = decl;
    if (isTypeDecl(decl) || decl.kind === 'case') return NOT_ISOLATED;
    if (decl.kind === 'deinitializer' && !hasModifier(decl, 'isolated')) return NOT_ISOLATED;
    if (!owner) return isGlobal(decl) ? this.orDefault(NOT_ISOLATED, decl) : NOT_ISOLATED;
    const ofExtension = owner.kind === 'extension' ? this.written(owner) : null;
    if (!ofExtension && this.isActor(nominalOf(owner))) {
      const startsOutside = decl.kind === 'initializer' && !decl.effects?.async;
      return isStatic(decl) || startsOutside ? NOT_ISOLATED : { kind: 'instance', parameter: null };
    }
    return this.ofCounterpart(decl, owner) ?? this.of(owner);
  }

  /** A module can be built so that what has no isolation is on the main actor. */
  private orDefault(isolation: Isolation, decl: Decl | Container): Isolation {
    const { module } = decl.scope.file;
    const isDefault =
      isolation.kind === 'none' && module instanceof SourceModule && module.configuration.isMainActorByDefault;
    if (!isDefault || this.staysOffMainActor(decl)) return isolation;
    return { kind: 'global', actor: this.types.known.decl('MainActor') };
  }

  /** An actor does, and so do a type in a nonisolated one, and one whose protocols need it to be used from anywhere. */
  private staysOffMainActor(decl: Decl | Container): boolean {
    const nominal = decl.kind === 'extension' ? decl.extended : decl.kind === 'nominal' ? decl : null;
    if (!nominal) return false;
    if (this.isActor(nominal)) return true;
    if (nominal.scope.file.module !== decl.scope.file.module) return false;
    if (decl === nominal && nominal.owner && this.of(nominal.owner).kind === 'none') return true;
    const { hierarchy } = this.types.program;
    const isMarker = (each: NominalDecl): boolean =>
      each.scope.file.module.isBuiltIn && /^Sendable(Metatype)?$/.test(each.name);
    const needsAnyActor = (each: NominalDecl): boolean =>
      hasModifier(each, 'nonisolated') ||
      (isProtocol(each) && !isMarker(each) && hierarchy.lineageOf(each).some(isMarker));
    return hierarchy
      .inheritanceOf(nominal)
      .some(({ container, inherited }) => container === nominal && needsAnyActor(inherited));
  }

  /** A type takes the global actor of its superclass, or of a protocol that its own declaration lists. */
  private ofAncestors(nominal: NominalDecl): Isolation {
    if (nominal.flavor === 'actor' || nominal.scope.file.module.isBuiltIn) return NOT_ISOLATED;
    const { conformances, program } = this.types;
    const inherited = program.hierarchy
      .inheritanceOf(nominal)
      .filter(({ container }) => container === nominal)
      .map(({ inherited }) => this.of(inherited))
      .find(({ kind }) => kind !== 'none');
    return inherited ?? (conformances.hasUnknownAncestor(nominal) ? UNKNOWN_ISOLATION : NOT_ISOLATED);
  }

  /** A member follows the one that it overrides, or the isolated requirement that it is declared to meet. */
  private ofCounterpart(member: Decl, owner: Container): Isolation | null {
    const nominal = nominalOf(owner);
    if (!nominal || isProtocol(nominal) || owner.scope.file.module.isBuiltIn) return null;
    const { hierarchy } = this.types.program;
    const namesakesIn = (ancestors: readonly NominalDecl[]): Decl[] =>
      hierarchy
        .members(ancestors, member.name)
        .filter((other) => fullName(other) === fullName(member) && isStatic(other) === isStatic(member));
    if (hasModifier(member, 'override')) {
      const [overridden] = namesakesIn(hierarchy.superclassesOf(nominal));
      if (!overridden) return null;
      const isolation = this.of(overridden);
      return isolation.kind === 'none' && member.kind === 'initializer' ? null : isolation;
    }
    const adopted = hierarchy.inheritanceOf(nominal).filter(({ container }) => container === owner);
    const requirements = namesakesIn(adopted.map(({ inherited }) => inherited)).filter(isRequirement);
    return requirements.map((each) => this.of(each)).find(({ kind }) => kind === 'global') ?? null;
  }

  private isActor(nominal: NominalDecl | null): boolean {
    if (!nominal || !isProtocol(nominal)) return nominal?.flavor === 'actor';
    return this.types.program.hierarchy.lineageOf(nominal).some((each) => isCoreType(each, 'Actor'));
  }
}

import {
  type AssociatedTypeDecl,
  type Decl,
  isCallable,
  isInProtocolExtension,
  isProtocol,
  isTypeDecl,
  type NominalDecl,
  type ValueDecl,
} from '../../lookup/declarations.js';
import type { TypeContext } from '../context.js';
import { allGenericParameters, type Requirement, selfTypeOf, substituteRequirement } from '../generics/requirements.js';
import { sameType } from '../identity.js';
import { isCoreType } from '../known.js';
import { someType, substitute, withoutDynamicSelf } from '../transform.js';
import { Contains, has, parameterType, type Type } from '../type.js';
import { hasSameLabels, hasSameStaticness, isSameSort, TypeMatcher } from './witness-matching.js';

/** One associated type of one conforming type. */
interface AssociatedType {
  readonly nominal: NominalDecl;
  readonly name: string;
  readonly protocols: readonly NominalDecl[];
}

/** Infers the associated types that a conforming type does not declare. */
export class TypeWitnesses {
  private readonly found = new Map<NominalDecl, Map<string, Type | null>>();
  private depth = 0;

  constructor(private readonly types: TypeContext) {}

  /** The witness in terms of the type's generic parameters. Null if there is none, or while it is being inferred. */
  inferred(nominal: NominalDecl, name: string): Type | null {
    const known = this.found.get(nominal) ?? new Map<string, Type | null>();
    this.found.set(nominal, known);
    if (known.has(name)) return known.get(name) ?? null;
    known.set(name, null);
    this.depth++;
    try {
      const protocols = [...this.types.conformances.sourcesOf(nominal).keys()];
      const witness = this.infer({ nominal, name, protocols }, known);
      // A failure inside another inference may be only because that one is not finished.
      if (witness || this.depth === 1) known.set(name, witness);
      else known.delete(name);
      return witness;
    } finally {
      this.depth--;
    }
  }

  /** Tries the sources of a type witness in order: own members, a generic parameter of that name, then defaults. */
  private infer(associated: AssociatedType, known: Map<string, Type | null>): Type | null {
    const declarations = associated.protocols
      .flatMap(({ members }) => members.named(associated.name))
      .filter((decl) => decl.kind === 'associated-type');
    if (declarations.length === 0) return null;
    const fromMembers = this.fromOwnMembers(associated);
    const parameter = allGenericParameters(associated.nominal).findLast(({ name }) => name === associated.name);
    const namesake = parameter && parameterType(parameter);
    if (namesake && fromMembers.length === 0) {
      const isOwnProtocol = declarations.every(({ scope }) => !scope.file.module.isLibrary);
      return (isOwnProtocol ? this.fromProtocolExtensions(associated, known) : null) ?? namesake;
    }
    if (namesake && fromMembers.some((type) => sameType(type, namesake))) return namesake;
    if (fromMembers.length > 1) return fromMembers.find((type) => this.meetsBounds(associated, type)) ?? fromMembers[0];
    if (fromMembers.length > 0) return fromMembers[0];
    return (
      this.derived(associated) ??
      this.fromEnclosingScope(associated) ??
      this.fromSameTypeRequirements(associated) ??
      this.fromProtocolExtensions(associated, known) ??
      this.fromDefaultMembers(associated, false) ??
      this.fromDefault(associated, declarations) ??
      this.fromDefaultMembers(associated, true)
    );
  }

  /** The types that the type's own members imply, narrowed to those on which the requirements agree. */
  private fromOwnMembers(associated: AssociatedType): Type[] {
    const { hierarchy } = this.types.program;
    const owners = [associated.nominal, ...hierarchy.superclassesOf(associated.nominal)];
    let agreed: Type[] = [];
    for (const requirement of this.requirementsMentioning(associated, (name) =>
      owners.some((owner) => hierarchy.ownMembers(owner, name).length > 0),
    )) {
      const candidates = owners.flatMap((owner) => hierarchy.ownMembers(owner, requirement.name));
      const suggested = candidates.flatMap((candidate) => this.suggestion(associated, requirement, candidate) ?? []);
      const common = agreed.filter((type) => suggested.some((other) => sameType(type, other)));
      if (common.length > 0) agreed = common;
      else if (agreed.length === 0) agreed = suggested;
    }
    return agreed;
  }

  /** The requirements with a wanted name whose types mention the associated type. */
  private requirementsMentioning(associated: AssociatedType, isWanted: (name: string) => boolean): ValueDecl[] {
    const mentionsIt = (decl: Decl): decl is ValueDecl =>
      !isTypeDecl(decl) &&
      someType(this.types.declared.typeOf(decl), (part) => selfMemberName(part) === associated.name);
    return associated.protocols
      .flatMap(({ members }) =>
        members
          .names()
          .filter(isWanted)
          .flatMap((name) => members.named(name)),
      )
      .filter(mentionsIt);
  }

  /** What the associated type would be if `candidate` were the witness of `requirement`. */
  private suggestion(associated: AssociatedType, requirement: ValueDecl, candidate: Decl): Type | null {
    if (!isSameSort(candidate, requirement) || !candidate.owner) return null;
    if (!hasSameLabels(candidate, requirement) || !hasSameStaticness(candidate, requirement)) return null;
    const { declared, members, normalizer, signatures } = this.types;
    const self = selfTypeOf(associated.nominal);
    const environment = signatures.environmentOf(
      isInProtocolExtension(candidate) ? associated.nominal : candidate.owner,
    );
    const actual = withoutDynamicSelf(
      substitute(declared.typeOf(candidate), members.contextSubstitution(self, candidate.owner)),
    );
    const suggestions: Type[] = [];
    const matcher = new TypeMatcher(this.types, (pattern, part) => {
      const name = selfMemberName(pattern);
      if (name === associated.name) return suggestions.push(normalizer.normalize(part, null)) > 0;
      if (name === null) return true;
      const other = normalizer.project(self, name, environment);
      const normalized = other && normalizer.normalize(part, environment);
      return !other || !normalized || has(normalized, Contains.unknown) || sameType(other, normalized);
    });
    const wanted = declared.typeOf(requirement);
    if (!matcher.matchesSignature(requirement, wanted, actual)) return null;
    // What a witness throws decides the `Failure` of `throws(Failure)`.
    if (wanted.kind === 'function' && actual.kind === 'function' && wanted.thrown?.kind === 'member')
      matcher.matchesThrown(wanted.thrown, actual.thrown);
    const inScope = allGenericParameters(associated.nominal);
    const isUsable = (type: Type): boolean =>
      !has(type, Contains.unknown) &&
      !someType(type, (part) => part.kind === 'parameter' && !inScope.includes(part.decl));
    return suggestions.find(isUsable) ?? null;
  }

  /** In a witness such as `next() -> Element?`, `Element` may name a type outside the conforming type. */
  private fromEnclosingScope(associated: AssociatedType): Type | null {
    const { declared, program, resolver } = this.types;
    const { nominal, name } = associated;
    if (nominal.scope.file.module.isLibrary) return null;
    const { decls, container } = program.names.types(name, nominal.scope);
    if (decls.length === 0) return null;
    const ownMembers = (wanted: string): readonly Decl[] => program.hierarchy.ownMembers(nominal, wanted);
    const isOwnName = (part: Type): boolean =>
      part.kind === 'member' && part.name === name && sameType(part.base, selfTypeOf(nominal));
    const isWrittenSo = this.requirementsMentioning(associated, (wanted) => ownMembers(wanted).length > 0)
      .flatMap((requirement) => ownMembers(requirement.name))
      .some((candidate) => !isTypeDecl(candidate) && someType(declared.typeOf(candidate), isOwnName));
    return isWrittenSo ? resolver.named.typeOfDecl(decls[0], container && selfTypeOf(container)) : null;
  }

  /** The witnesses that come with an enum's derived conformances. */
  private derived({ nominal, name, protocols }: AssociatedType): Type | null {
    const { known, program, resolver } = this.types;
    const rawType = program.hierarchy.implicit.rawTypeSyntax(nominal);
    if (name === 'RawValue' && rawType) return resolver.resolve(rawType, nominal.signatureScope);
    const isCaseIterable =
      nominal.flavor === 'enum' && protocols.some((protocol) => isCoreType(protocol, 'CaseIterable'));
    return name === 'AllCases' && isCaseIterable ? known.type('Array', selfTypeOf(nominal)) : null;
  }

  /** `Element` from `Iterator.Element == Element`. */
  private fromSameTypeRequirements({ nominal, name, protocols }: AssociatedType): Type | null {
    const { normalizer, signatures } = this.types;
    for (const protocol of protocols.toReversed()) {
      for (const requirement of signatures.protocolRequirements(protocol)) {
        if (requirement.kind !== 'same') continue;
        const sides = [requirement.subject, requirement.type];
        const position = sides.findIndex((side) => selfMemberName(side) === name);
        if (position < 0) continue;
        const witness = normalizer.normalize(withSelf(sides[1 - position], protocol, nominal), null);
        if (!has(witness, Contains.unknown)) return witness;
      }
    }
    return null;
  }

  /** A type alias in a protocol's extension, or a default implementation whose conditions hold if it is taken. */
  private fromProtocolExtensions(associated: AssociatedType, known: Map<string, Type | null>): Type | null {
    const { conformances, members, program, resolver, signatures } = this.types;
    const self = selfTypeOf(associated.nominal);
    const environment = signatures.environmentOf(associated.nominal);
    const alias = program.hierarchy
      .members([associated.nominal], associated.name)
      .find((decl) => decl.kind === 'alias' && members.appliesTo(decl, self, environment));
    if (alias?.kind === 'alias') return resolver.named.typeOfDecl(alias, self);
    const pinning = program.hierarchy
      .lineageOf(associated.nominal)
      .filter(isProtocol)
      .flatMap((protocol) => program.hierarchy.containersOf(protocol).slice(1));
    for (const extension of pinning) {
      const written = signatures.ownRequirements(extension).map((each) => withMemberFirst(each, associated.name));
      const conditions = written.map((each) =>
        substituteRequirement(each, members.contextSubstitution(self, extension)),
      );
      const pin = written.findIndex((each) => each.kind === 'same' && selfMemberName(each.subject) === associated.name);
      const pinned = conditions[pin];
      const isProvided = (name: string): boolean => extension.members.names().includes(name);
      if (pinned?.kind !== 'same' || this.requirementsMentioning(associated, isProvided).length === 0) continue;
      known.set(associated.name, pinned.type);
      const applies =
        conditions.every((condition) => conformances.holds(condition, environment)) &&
        this.meetsBounds(associated, pinned.type);
      known.set(associated.name, null);
      if (applies) return pinned.type;
    }
    return null;
  }

  /** What the members of protocol extensions suggest. The library's come last, as reading them costs most. */
  private fromDefaultMembers(associated: AssociatedType, inLibrary: boolean): Type | null {
    const defaultsNamed = (name: string): Decl[] =>
      this.types.program.hierarchy
        .members([associated.nominal], name)
        .filter((decl) => isInProtocolExtension(decl) && decl.scope.file.module.isLibrary === inLibrary)
        .filter((decl) => !isCallable(decl) || decl.genericParameters.length === 0);
    const suggestions = this.requirementsMentioning(associated, (name) => defaultsNamed(name).length > 0).flatMap(
      (requirement) =>
        defaultsNamed(requirement.name).flatMap((decl) => this.suggestion(associated, requirement, decl) ?? []),
    );
    return suggestions[0] ?? null;
  }

  /** Whether the witness conforms to the protocols that the associated type requires. */
  private meetsBounds({ nominal, name, protocols }: AssociatedType, witness: Type): boolean {
    const { conformances, normalizer, signatures } = this.types;
    const environment = signatures.environmentOf(nominal);
    const bounds = protocols
      .flatMap((protocol) => signatures.protocolRequirements(protocol))
      .filter(({ subject }) => selfMemberName(subject) === name);
    const type = normalizer.normalize(witness, environment);
    return bounds.every(
      (bound) =>
        bound.kind !== 'conforms' ||
        type.kind !== 'nominal' ||
        this.types.program.hierarchy.descendsFrom(type.decl, bound.protocol) ||
        conformances.conforms(type, bound.protocol, environment),
    );
  }

  /** The default in `associatedtype Name = Default`. */
  private fromDefault({ nominal }: AssociatedType, declarations: readonly AssociatedTypeDecl[]): Type | null {
    const decl = declarations.find(({ node }) => node.defaultType);
    if (!decl?.node.defaultType || decl.owner?.kind !== 'nominal') return null;
    return withSelf(this.types.resolver.resolve(decl.node.defaultType, decl.scope), decl.owner, nominal);
  }
}

/** The `Name` of a protocol's `Self.Name`. */
function selfMemberName(type: Type): string | null {
  return type.kind === 'member' && type.base.kind === 'parameter' && type.base.decl.node === null ? type.name : null;
}

/** Turns `Other == Self.Name` round. */
function withMemberFirst(requirement: Requirement, name: string): Requirement {
  if (requirement.kind !== 'same' || selfMemberName(requirement.type) !== name) return requirement;
  return { kind: 'same', subject: requirement.type, type: requirement.subject };
}

/** Replaces the protocol's `Self` with the conforming type. */
function withSelf(type: Type, protocol: NominalDecl, nominal: NominalDecl): Type {
  return substitute(type, new Map([[protocol.genericParameters[0], selfTypeOf(nominal)]]));
}

import {
  type AssociatedTypeDecl,
  type Decl,
  fullName,
  isCallable,
  isInProtocolExtension,
  isProtocol,
  isStatic,
  isTypeDecl,
  type NominalDecl,
  type ValueDecl,
} from '../../lookup/declarations.js';
import type { TypeContext } from '../context.js';
import { allGenericParameters, type Requirement, selfTypeOf, substituteRequirement } from '../generics/requirements.js';
import { sameHead, sameType } from '../identity.js';
import { isCoreType } from '../known.js';
import { childrenOf, someType, substitute, withoutDynamicSelf } from '../transform.js';
import { Contains, has, parameterType, type Type, withTraits } from '../type.js';

/** One associated type of one conforming type. */
interface Goal {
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

  private infer(goal: Goal, known: Map<string, Type | null>): Type | null {
    const declarations = goal.protocols
      .flatMap(({ members }) => members.named(goal.name))
      .filter((decl) => decl.kind === 'associated-type');
    if (declarations.length === 0) return null;
    const fromMembers = this.fromOwnMembers(goal);
    const parameter = allGenericParameters(goal.nominal).findLast(({ name }) => name === goal.name);
    const namesake = parameter && parameterType(parameter);
    if (namesake && fromMembers.length === 0) {
      const isOwnProtocol = declarations.every(({ scope }) => !scope.file.module.isLibrary);
      return (isOwnProtocol ? this.fromProtocolExtensions(goal, known) : null) ?? namesake;
    }
    if (namesake && fromMembers.some((type) => sameType(type, namesake))) return namesake;
    if (fromMembers.length > 1) return fromMembers.find((type) => this.meetsBounds(goal, type)) ?? fromMembers[0];
    if (fromMembers.length > 0) return fromMembers[0];
    return (
      this.derived(goal) ??
      this.fromEnclosingScope(goal) ??
      this.fromSameTypeRequirements(goal) ??
      this.fromProtocolExtensions(goal, known) ??
      this.fromDefaultMembers(goal, false) ??
      this.fromDefault(goal, declarations) ??
      this.fromDefaultMembers(goal, true)
    );
  }

  /** What each requirement's candidates suggest, narrowed to what they agree on, if they do. */
  private fromOwnMembers(goal: Goal): Type[] {
    const { hierarchy } = this.types.program;
    const owners = [goal.nominal, ...hierarchy.superclassesOf(goal.nominal)];
    let agreed: Type[] = [];
    for (const requirement of this.requirementsMentioning(goal, (name) =>
      owners.some((owner) => hierarchy.ownMembers(owner, name).length > 0),
    )) {
      const candidates = owners.flatMap((owner) => hierarchy.ownMembers(owner, requirement.name));
      const suggested = candidates.flatMap((candidate) => this.suggestion(goal, requirement, candidate) ?? []);
      const common = agreed.filter((type) => suggested.some((other) => sameType(type, other)));
      if (common.length > 0) agreed = common;
      else if (agreed.length === 0) agreed = suggested;
    }
    return agreed;
  }

  private requirementsMentioning(goal: Goal, isWanted: (name: string) => boolean): ValueDecl[] {
    const mentionsGoal = (decl: Decl): decl is ValueDecl =>
      !isTypeDecl(decl) && someType(this.types.declared.typeOf(decl), (part) => selfMemberName(part) === goal.name);
    return goal.protocols
      .flatMap(({ members }) =>
        members
          .names()
          .filter(isWanted)
          .flatMap((name) => members.named(name)),
      )
      .filter(mentionsGoal);
  }

  /** What the associated type would be if `candidate` were the witness of `requirement`. */
  private suggestion(goal: Goal, requirement: ValueDecl, candidate: Decl): Type | null {
    if (
      isTypeDecl(candidate) ||
      !candidate.owner ||
      fullName(candidate) !== fullName(requirement) ||
      isStatic(candidate) !== isStatic(requirement)
    )
      return null;
    const { declared, members, normalizer, signatures } = this.types;
    const self = selfTypeOf(goal.nominal);
    const environment = signatures.environmentOf(isInProtocolExtension(candidate) ? goal.nominal : candidate.owner);
    const actual = withoutDynamicSelf(
      substitute(declared.typeOf(candidate), members.contextSubstitution(self, candidate.owner)),
    );
    const suggestions: Type[] = [];
    const fits = (pattern: Type, part: Type): boolean => {
      const name = selfMemberName(pattern);
      if (name === goal.name) return suggestions.push(normalizer.normalize(part, null)) > 0;
      if (name === null) return this.fitsStructure(pattern, part, fits);
      const other = normalizer.project(self, name, environment);
      const normalized = other && normalizer.normalize(part, environment);
      return !other || !normalized || has(normalized, Contains.unknown) || sameType(other, normalized);
    };
    if (!fits(declared.typeOf(requirement), actual)) return null;
    const inScope = allGenericParameters(goal.nominal);
    const isUsable = (type: Type): boolean =>
      !has(type, Contains.unknown) &&
      !someType(type, (part) => part.kind === 'parameter' && !inScope.includes(part.decl));
    return suggestions.find(isUsable) ?? null;
  }

  private fitsStructure(pattern: Type, part: Type, fits: (pattern: Type, part: Type) => boolean): boolean {
    if (pattern.kind === 'parameter' || pattern.kind === 'member') return true;
    let actual = part.kind === 'member' ? this.types.normalizer.normalize(part, null) : part;
    if (actual.kind === 'unknown') return true;
    if (pattern.kind === 'function' && actual.kind === 'function') {
      // A witness may have fewer effects, and its parameters may be less demanding.
      const thrown = pattern.thrown && (actual.thrown ?? this.types.known.type('Never'));
      actual = withTraits(actual, { thrown: pattern.thrown?.kind === 'existential' ? pattern.thrown : thrown });
      if (pattern.parameters.length !== actual.parameters.length) return false;
    } else if (!sameHead(pattern, actual)) return false;
    const actualChildren = childrenOf(actual);
    return childrenOf(pattern).every((child, index) => fits(child, actualChildren[index]));
  }

  /** A witness that is written with the associated type's own name, as in `next() -> Element?`, means the one outside. */
  private fromEnclosingScope(goal: Goal): Type | null {
    const { declared, program, resolver } = this.types;
    const { nominal, name } = goal;
    if (nominal.scope.file.module.isLibrary) return null;
    const { decls, container } = program.names.types(name, nominal.scope);
    if (decls.length === 0) return null;
    const ownMembers = (wanted: string): readonly Decl[] => program.hierarchy.ownMembers(nominal, wanted);
    const isOwnName = (part: Type): boolean =>
      part.kind === 'member' && part.name === name && sameType(part.base, selfTypeOf(nominal));
    const isWrittenSo = this.requirementsMentioning(goal, (wanted) => ownMembers(wanted).length > 0)
      .flatMap((requirement) => ownMembers(requirement.name))
      .some((candidate) => !isTypeDecl(candidate) && someType(declared.typeOf(candidate), isOwnName));
    return isWrittenSo ? resolver.named.typeOfDecl(decls[0], container && selfTypeOf(container)) : null;
  }

  /** The witnesses that come with an enum's derived conformances. */
  private derived({ nominal, name, protocols }: Goal): Type | null {
    const { known, program, resolver } = this.types;
    const rawType = program.hierarchy.implicit.rawTypeSyntax(nominal);
    if (name === 'RawValue' && rawType) return resolver.resolve(rawType, nominal.signatureScope);
    const isCaseIterable =
      nominal.flavor === 'enum' && protocols.some((protocol) => isCoreType(protocol, 'CaseIterable'));
    return name === 'AllCases' && isCaseIterable ? known.type('Array', selfTypeOf(nominal)) : null;
  }

  /** `Element` from `Iterator.Element == Element`. */
  private fromSameTypeRequirements({ nominal, name, protocols }: Goal): Type | null {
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
  private fromProtocolExtensions(goal: Goal, known: Map<string, Type | null>): Type | null {
    const { conformances, members, program, resolver, signatures } = this.types;
    const self = selfTypeOf(goal.nominal);
    const environment = signatures.environmentOf(goal.nominal);
    const alias = program.hierarchy
      .members([goal.nominal], goal.name)
      .find((decl) => decl.kind === 'alias' && members.appliesTo(decl, self, environment));
    if (alias?.kind === 'alias') return resolver.named.typeOfDecl(alias, self);
    const pinning = program.hierarchy
      .lineageOf(goal.nominal)
      .filter(isProtocol)
      .flatMap((protocol) => program.hierarchy.containersOf(protocol).slice(1));
    for (const extension of pinning) {
      const written = signatures.ownRequirements(extension).map((each) => withMemberFirst(each, goal.name));
      const conditions = written.map((each) =>
        substituteRequirement(each, members.contextSubstitution(self, extension)),
      );
      const pin = written.findIndex((each) => each.kind === 'same' && selfMemberName(each.subject) === goal.name);
      const pinned = conditions[pin];
      const isProvided = (name: string): boolean => extension.members.names().includes(name);
      if (pinned?.kind !== 'same' || this.requirementsMentioning(goal, isProvided).length === 0) continue;
      known.set(goal.name, pinned.type);
      const applies =
        conditions.every((condition) => conformances.holds(condition, environment)) &&
        this.meetsBounds(goal, pinned.type);
      known.set(goal.name, null);
      if (applies) return pinned.type;
    }
    return null;
  }

  /** What the members of protocol extensions suggest. The library's come last, as reading them costs most. */
  private fromDefaultMembers(goal: Goal, inLibrary: boolean): Type | null {
    const defaultsNamed = (name: string): Decl[] =>
      this.types.program.hierarchy
        .members([goal.nominal], name)
        .filter((decl) => isInProtocolExtension(decl) && decl.scope.file.module.isLibrary === inLibrary)
        .filter((decl) => !isCallable(decl) || decl.genericParameters.length === 0);
    const suggestions = this.requirementsMentioning(goal, (name) => defaultsNamed(name).length > 0).flatMap(
      (requirement) =>
        defaultsNamed(requirement.name).flatMap((decl) => this.suggestion(goal, requirement, decl) ?? []),
    );
    return suggestions[0] ?? null;
  }

  private meetsBounds({ nominal, name, protocols }: Goal, witness: Type): boolean {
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

  private fromDefault({ nominal }: Goal, declarations: readonly AssociatedTypeDecl[]): Type | null {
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

function withSelf(type: Type, protocol: NominalDecl, nominal: NominalDecl): Type {
  return substitute(type, new Map([[protocol.genericParameters[0], selfTypeOf(nominal)]]));
}

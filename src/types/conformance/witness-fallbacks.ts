// Where an associated type comes from when none of the conforming type's own members suggests it.

import {
  type Decl,
  type ExtensionDecl,
  isCallable,
  isInProtocolExtension,
  isProtocol,
  isTypeDecl,
} from '../../lookup/declarations.js';
import type { TypeContext } from '../context.js';
import type { GenericEnvironment } from '../generics/environment.js';
import { allGenericParameters, type Requirement, selfTypeOf, substituteRequirement } from '../generics/requirements.js';
import { sameType } from '../identity.js';
import { isCoreType } from '../known.js';
import { someType } from '../transform.js';
import { Contains, has, parameterType, type Type } from '../type.js';
import { type ConformanceGroup, conformanceEnvironment, selfMemberName, withSelf } from './witness-groups.js';
import { type Clue, cluesTo, suggestionsOf } from './witness-suggestions.js';

/** Runs a test while the associated type is assumed to have this witness. */
type Trial = (witness: Type, test: () => boolean) => boolean;

export function fallbackWitness(types: TypeContext, group: ConformanceGroup, name: string, trial: Trial): Type | null {
  return new Fallbacks(types, group, name, trial).first();
}

class Fallbacks {
  private readonly self: Type;

  constructor(
    private readonly types: TypeContext,
    private readonly group: ConformanceGroup,
    private readonly name: string,
    private readonly trial: Trial,
  ) {
    this.self = selfTypeOf(group.nominal);
  }

  first(): Type | null {
    const namesake = allGenericParameters(this.group.nominal).findLast(({ name }) => name === this.name);
    if (namesake) {
      const isOwnProtocol = this.declarations().every(({ scope }) => !scope.file.module.isLibrary);
      return (isOwnProtocol ? this.fromProtocolExtensions() : null) ?? parameterType(namesake);
    }
    return (
      this.derived() ??
      this.fromEnclosingScope() ??
      this.fromSameTypeRequirements() ??
      this.fromProtocolExtensions() ??
      this.fromDefaultMembers(false) ??
      this.fromDefault() ??
      this.fromDefaultMembers(true)
    );
  }

  private declarations(): Decl[] {
    return this.group.protocols.flatMap(({ members }) => members.named(this.name));
  }

  private clues(isWanted: (name: string) => boolean): Clue[] {
    return cluesTo(this.types, this.group.protocols, [this.name], isWanted);
  }

  /** The witnesses that come with an enum's derived conformances. */
  private derived(): Type | null {
    const { known, program, resolver } = this.types;
    const { nominal, protocols } = this.group;
    const rawType = program.hierarchy.implicit.rawTypeSyntax(nominal);
    if (this.name === 'RawValue' && rawType) return resolver.resolve(rawType, nominal.signatureScope);
    const isCaseIterable =
      nominal.flavor === 'enum' && protocols.some((protocol) => isCoreType(protocol, 'CaseIterable'));
    return this.name === 'AllCases' && isCaseIterable ? known.type('Array', this.self) : null;
  }

  /** In a witness such as `next() -> Element?`, `Element` may name a type outside the conforming type. */
  private fromEnclosingScope(): Type | null {
    const { declared, program, resolver } = this.types;
    const { nominal } = this.group;
    if (nominal.scope.file.module.isLibrary) return null;
    const { decls, container } = program.names.types(this.name, nominal.scope);
    if (decls.length === 0) return null;
    const ownMembers = (wanted: string): readonly Decl[] => program.hierarchy.ownMembers(nominal, wanted);
    const isOwnName = (part: Type): boolean =>
      part.kind === 'member' && part.name === this.name && sameType(part.base, this.self);
    const isWrittenSo = this.clues((wanted) => ownMembers(wanted).length > 0)
      .flatMap(({ requirement }) => ownMembers(requirement.name))
      .some((candidate) => !isTypeDecl(candidate) && someType(declared.typeOf(candidate), isOwnName));
    return isWrittenSo ? resolver.named.typeOfDecl(decls[0], container && selfTypeOf(container)) : null;
  }

  /** `Element` from `Iterator.Element == Element`. */
  private fromSameTypeRequirements(): Type | null {
    const { normalizer, signatures } = this.types;
    for (const protocol of this.group.protocols.toReversed()) {
      for (const requirement of signatures.protocolRequirements(protocol)) {
        const other = this.equatedBy(requirement);
        const witness = other && normalizer.normalize(withSelf(other, protocol, this.group.nominal), null);
        if (witness && !has(witness, Contains.unknown)) return witness;
      }
    }
    return null;
  }

  /** What a requirement says that the associated type equals, if it does. */
  private equatedBy(requirement: Requirement): Type | null {
    if (requirement.kind !== 'same') return null;
    if (selfMemberName(requirement.subject) === this.name) return requirement.type;
    return selfMemberName(requirement.type) === this.name ? requirement.subject : null;
  }

  /** A type alias in a protocol's extension, or a default implementation whose conditions hold if it is taken. */
  private fromProtocolExtensions(): Type | null {
    const { members, program, resolver } = this.types;
    const { nominal } = this.group;
    const alias = program.hierarchy
      .members([nominal], this.name)
      .find((decl) => decl.kind === 'alias' && members.appliesTo(decl, this.self, this.environment()));
    if (alias?.kind === 'alias') return resolver.named.typeOfDecl(alias, this.self);
    for (const protocol of program.hierarchy.lineageOf(nominal).filter(isProtocol)) {
      for (const container of program.hierarchy.containersOf(protocol)) {
        const witness = container.kind === 'extension' && this.pinnedBy(container);
        if (witness) return witness;
      }
    }
    return null;
  }

  /** `Never` from `extension P where Body == Never`, if that extension has a default that mentions `Body`. */
  private pinnedBy(extension: ExtensionDecl): Type | null {
    const { conformances, members, signatures } = this.types;
    if (!extension.extended || !extension.requirements.some(({ relation }) => relation === '==')) return null;
    const conditions = signatures.ownRequirements(extension);
    const [pinned] = conditions.flatMap((condition) => this.equatedBy(condition) ?? []);
    if (!pinned || this.clues((name) => extension.members.names().includes(name)).length === 0) return null;
    const witness = withSelf(pinned, extension.extended, this.group.nominal);
    const substitution = members.contextSubstitution(this.self, extension);
    const holds = (condition: Requirement): boolean =>
      conformances.holds(substituteRequirement(condition, substitution), this.environment());
    return this.trial(witness, () => conditions.every(holds) && this.meetsBounds(witness)) ? witness : null;
  }

  /** What the members of protocol extensions suggest. The library's come last, as reading them costs most. */
  private fromDefaultMembers(inLibrary: boolean): Type | null {
    const { normalizer, program } = this.types;
    const defaultsNamed = (name: string): Decl[] =>
      program.hierarchy
        .members([this.group.nominal], name)
        .filter((decl) => isInProtocolExtension(decl) && decl.scope.file.module.isLibrary === inLibrary)
        .filter((decl) => !isCallable(decl) || decl.genericParameters.length === 0);
    const othersFixed = { ...this.group, names: [this.name] };
    for (const clue of this.clues((name) => defaultsNamed(name).length > 0)) {
      for (const member of defaultsNamed(clue.requirement.name)) {
        const suggestion = suggestionsOf(this.types, othersFixed, clue, member)?.get(this.name);
        if (suggestion?.key) return normalizer.normalize(suggestion.type, null);
      }
    }
    return null;
  }

  /** The default in `associatedtype Name = Default`. */
  private fromDefault(): Type | null {
    for (const decl of this.declarations()) {
      if (decl.kind !== 'associated-type' || !decl.node.defaultType || decl.owner?.kind !== 'nominal') continue;
      return withSelf(this.types.resolver.resolve(decl.node.defaultType, decl.scope), decl.owner, this.group.nominal);
    }
    return null;
  }

  /** Whether the witness conforms to the protocols that the associated type requires. */
  private meetsBounds(witness: Type): boolean {
    const { conformances, normalizer, program, signatures } = this.types;
    const environment = this.environment();
    const type = normalizer.normalize(witness, environment);
    return this.group.protocols
      .flatMap((protocol) => signatures.protocolRequirements(protocol))
      .every(
        (bound) =>
          bound.kind !== 'conforms' ||
          selfMemberName(bound.subject) !== this.name ||
          type.kind !== 'nominal' ||
          program.hierarchy.descendsFrom(type.decl, bound.protocol) ||
          conformances.conforms(type, bound.protocol, environment),
      );
  }

  /** That of the conformance to the protocol that declares the associated type. */
  private environment(): GenericEnvironment {
    const { nominal, protocols } = this.group;
    const declaring = protocols.findLast(({ members }) => members.named(this.name).length > 0);
    return conformanceEnvironment(this.types, nominal, declaring ?? protocols[0]);
  }
}

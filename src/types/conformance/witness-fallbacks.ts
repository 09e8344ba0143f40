// Where an associated type comes from when none of the conforming type's own members suggests it.

import {
  type Decl,
  type ExtensionDecl,
  fullName,
  isCallable,
  isInProtocolExtension,
  isProtocol,
  type NominalDecl,
} from '../../lookup/declarations.js';
import type { TypeContext } from '../context.js';
import type { GenericEnvironment } from '../generics/environment.js';
import { allGenericParameters, type Requirement, selfTypeOf, substituteRequirement } from '../generics/requirements.js';
import { sameType } from '../identity.js';
import { isCoreType } from '../known.js';
import { thrownBy } from '../member-view.js';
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
      this.thrownByNext() ??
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

  /** The `Failure` of an asynchronous iterator is what its `next()` throws. */
  private thrownByNext(): Type | null {
    const { known, program } = this.types;
    const { nominal, protocols } = this.group;
    if (this.name !== 'Failure' || !protocols.some((each) => isCoreType(each, 'AsyncIteratorProtocol'))) return null;
    const next = program.hierarchy.ownMembers(nominal, 'next').find((decl) => fullName(decl) === 'next()');
    return next?.kind === 'function' ? (thrownBy(this.types, next) ?? known.type('Never')) : null;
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
      .find(
        (decl) =>
          decl.kind === 'alias' &&
          resolver.named.isCompleteType(decl) &&
          members.appliesTo(decl, this.self, this.environment()),
      );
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

  /** What the members of protocol extensions suggest, the most constrained first. The library's come last, as reading them costs most. */
  private fromDefaultMembers(inLibrary: boolean): Type | null {
    const { normalizer, program } = this.types;
    const conditionCount = ({ owner }: Decl): number => owner?.requirements.length ?? 0;
    const defaultsNamed = (name: string): Decl[] =>
      program.hierarchy
        .members([this.group.nominal], name)
        .filter((decl) => isInProtocolExtension(decl) && decl.scope.file.module.isLibrary === inLibrary)
        .filter((decl) => !isCallable(decl) || decl.genericParameters.length === 0)
        .sort((one, other) => conditionCount(other) - conditionCount(one));
    const othersFixed = { ...this.group, names: [this.name] };
    for (const clue of this.clues((name) => defaultsNamed(name).length > 0)) {
      for (const member of defaultsNamed(clue.requirement.name)) {
        const suggestion = suggestionsOf(this.types, othersFixed, clue, member)?.get(this.name);
        if (suggestion?.key) return normalizer.normalize(suggestion.type, null);
      }
    }
    return null;
  }

  /** The default in `associatedtype Name = Default`, of the most refined protocol. Two that differ give none. */
  private fromDefault(): Type | null {
    const { program, resolver } = this.types;
    const defaults = this.declarations().flatMap((decl) =>
      decl.kind === 'associated-type' && decl.node.defaultType && decl.owner?.kind === 'nominal'
        ? [{ protocol: decl.owner, type: resolver.resolve(decl.node.defaultType, decl.scope) }]
        : [],
    );
    const isOverridden = (protocol: NominalDecl): boolean =>
      defaults.some((other) => other.protocol !== protocol && program.hierarchy.descendsFrom(other.protocol, protocol));
    const [first = null, ...others] = defaults
      .filter(({ protocol }) => !isOverridden(protocol))
      .map(({ protocol, type }) => withSelf(type, protocol, this.group.nominal));
    const isFixed = (type: Type): boolean => !has(type, Contains.dependent | Contains.unknown);
    return first && isFixed(first) && others.some((other) => isFixed(other) && !sameType(first, other)) ? null : first;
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

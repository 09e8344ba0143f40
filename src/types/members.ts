import {
  type Container,
  type Decl,
  fullName,
  type GenericParameterDecl,
  hasModifier,
  isCallable,
  isInProtocolExtension,
  isProtocol,
  isRequirement,
  isTypeDecl,
  type NominalDecl,
  nominalOf,
} from '../lookup/declarations.js';
import type { TypeContext } from './context.js';
import type { GenericEnvironment } from './generics/environment.js';
import { substituteRequirement, substitutionOf } from './generics/requirements.js';
import { isCoreType } from './known.js';
import { chooseTypeDecl } from './named-types.js';
import { substitute } from './transform.js';
import { isAbstract, type NominalType, type Type } from './type.js';

/** A type may conform to these with no witnesses written, so their requirements stand in as its members. */
const DERIVABLE = [
  'Equatable',
  'Hashable',
  'Comparable',
  'RawRepresentable',
  'CaseIterable',
  'Encodable',
  'Decodable',
  'CodingKey',
] as const;

export function isDerivable(protocol: NominalDecl): boolean {
  return DERIVABLE.some((name) => isCoreType(protocol, name));
}

/** Qualified lookup in a type, and the relation between a type and the declarations in which its members stand. */
export class Members {
  constructor(private readonly types: TypeContext) {}

  /** The members of that name, instance and static alike, the more specific first. Access is not checked. */
  lookUp(base: Type, name: string, environment: GenericEnvironment): readonly Decl[] {
    const nominals = this.nominalsOf(base, environment);
    let found = this.types.program.hierarchy.members(nominals, name);
    if (name === 'init' && nominals[0]?.flavor === 'class') found = this.withoutUninherited(found, nominals[0]);
    if (found.length < 2) return found;
    const typeDecls = found.filter(isTypeDecl);
    const values = found.filter((decl) => !isTypeDecl(decl));
    return [
      ...(typeDecls.length > 0 ? [chooseTypeDecl(typeDecls)] : []),
      ...(base.kind === 'nominal' ? withoutWitnessedRequirements(values) : values),
    ];
  }

  /** The types and protocols whose members a value of this type has, not counting their ancestors. */
  nominalsOf(type: Type, environment: GenericEnvironment): NominalDecl[] {
    if (type.kind === 'nominal') return [type.decl];
    if (type.kind === 'dynamic-self') return this.nominalsOf(type.base, environment);
    const bounds = isAbstract(type)
      ? this.types.normalizer.boundsOf(type, environment)
      : type.kind === 'existential'
        ? type
        : null;
    if (!bounds) return [];
    return bounds.superclass?.kind === 'nominal'
      ? [bounds.superclass.decl, ...bounds.protocols]
      : [...bounds.protocols];
  }

  superclassOf(type: NominalType): NominalType | null {
    const { program, resolver } = this.types;
    const entry = type.decl.flavor === 'class' ? program.hierarchy.superclassEntry(type.decl) : undefined;
    if (
      !entry ||
      program.hierarchy.superclassesOf(entry.inherited).includes(type.decl) ||
      entry.inherited === type.decl
    )
      return null;
    const written = resolver.resolve(entry.syntax, type.decl.signatureScope);
    const superclass = written.kind === 'existential' ? written.superclass : written;
    const substituted =
      superclass && this.types.normalizer.normalize(substitute(superclass, substitutionOf(type)), null);
    return substituted?.kind === 'nominal' ? substituted : null;
  }

  withSuperclasses(type: NominalType): NominalType[] {
    const superclass = this.superclassOf(type);
    return superclass ? [type, ...this.withSuperclasses(superclass)] : [type];
  }

  /** The nearest nominal type that values of this type are known to be instances of. */
  concreteBoundOf(type: Type, environment: GenericEnvironment | null): NominalType | null {
    if (type.kind === 'nominal') return type;
    let bound: Type | null = null;
    if (type.kind === 'dynamic-self') bound = type.base;
    else if (type.kind === 'existential') bound = type.superclass ?? this.superclassOfProtocols(type.protocols);
    else if (environment && isAbstract(type)) bound = this.types.normalizer.boundsOf(type, environment).superclass;
    return bound?.kind === 'nominal' ? bound : null;
  }

  private superclassOfProtocols(protocols: readonly NominalDecl[]): Type | null {
    const { program, resolver } = this.types;
    const [entry] = protocols
      .flatMap((each) => program.hierarchy.lineageOf(each))
      .filter(isProtocol)
      .flatMap((each) => program.hierarchy.superclassEntry(each) ?? []);
    return entry ? resolver.resolve(entry.syntax, entry.container.signatureScope) : null;
  }

  /** The type seen as itself or one of its superclasses, with that one's generic arguments. */
  asInstanceOf(type: Type, nominal: NominalDecl, environment: GenericEnvironment | null): NominalType | null {
    let current = this.concreteBoundOf(type, environment);
    while (current && current.decl !== nominal) current = this.superclassOf(current);
    return current;
  }

  /** What the generic parameters of a member's container stand for when the member is used on `base`. */
  contextSubstitution(
    base: Type,
    container: Container,
    environment: GenericEnvironment | null = null,
  ): Map<GenericParameterDecl, Type> {
    const nominal = nominalOf(container);
    if (nominal && isProtocol(nominal)) return new Map([[nominal.genericParameters[0], base]]);
    const instance = nominal && this.asInstanceOf(base, nominal, environment);
    return instance ? substitutionOf(instance) : new Map();
  }

  /** Whether `base` meets the conditions of the extension, and of the conformance, through which it has the member. */
  appliesTo({ owner }: Decl, base: Type, environment: GenericEnvironment): boolean {
    const { conformances, signatures } = this.types;
    const nominal = nominalOf(owner);
    if (!owner || !nominal) return true;
    if (isProtocol(nominal) && base.kind === 'nominal' && !conformances.conforms(base, nominal, environment))
      return false;
    if (owner.kind !== 'extension' || base.kind === 'existential') return true;
    const conditions = signatures.ownRequirements(owner);
    if (conditions.length === 0) return true;
    const substitution = this.contextSubstitution(base, owner, environment);
    return conditions.every((condition) =>
      conformances.holds(substituteRequirement(condition, substitution), environment),
    );
  }

  /**
   * A class that declares no designated initializer inherits them all. One that overrides every designated initializer
   * inherits the convenience ones.
   */
  private withoutUninherited(initializers: readonly Decl[], nominal: NominalDecl): Decl[] {
    const { hierarchy } = this.types.program;
    const ofClass = (owner: NominalDecl): Decl[] => initializers.filter((decl) => nominalOf(decl.owner) === owner);
    const available = (subclass: NominalDecl, [superclass, ...rest]: readonly NominalDecl[]): Decl[] => {
      const own = ofClass(subclass);
      if (!superclass) return own;
      const inherited = available(superclass, rest);
      if (!hierarchy.implicit.declaresDesignatedInitializer(subclass)) return [...own, ...inherited];
      const isConvenience = (decl: Decl): boolean => hasModifier(decl, 'convenience');
      const overridesAll = inherited.every(
        (decl) => isConvenience(decl) || own.some((other) => fullName(other) === fullName(decl)),
      );
      return overridesAll ? [...own, ...inherited.filter(isConvenience)] : own;
    };
    return [
      ...available(nominal, hierarchy.superclassesOf(nominal)),
      ...initializers.filter((decl) => isProtocol(nominalOf(decl.owner))),
    ];
  }
}

/** On a concrete type a requirement is reached through its witness, whose effects and mutability may be less. */
function withoutWitnessedRequirements(decls: readonly Decl[]): Decl[] {
  const mayWitness = (other: Decl, requirement: Decl): boolean => {
    if (isRequirement(other) || fullName(other) !== fullName(requirement)) return false;
    const isDerived = requirement.owner?.kind === 'nominal' && isDerivable(requirement.owner);
    return !isDerived || (!isInProtocolExtension(other) && !isCallable(other));
  };
  return decls.filter((decl) => !isRequirement(decl) || !decls.some((other) => mayWitness(other, decl)));
}

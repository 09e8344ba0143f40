import { type Container, isClassLike, type NominalDecl } from '../../lookup/declarations.js';
import { Memo } from '../../lookup/memo.js';
import type { TypeContext } from '../context.js';
import type { GenericEnvironment } from '../generics/environment.js';
import {
  mapRequirement,
  type Requirement,
  selfTypeOf,
  substituteRequirement,
  substitutionOf,
} from '../generics/requirements.js';
import { identityOf, sameType, typeKey } from '../identity.js';
import { isCoreType } from '../known.js';
import type { UnknownType } from '../type.js';
import { Contains, type ExistentialType, has, isAbstract, type NominalType, type Type } from '../type.js';

/** Every type has these, or lacks them with no more than a warning in Swift 5. */
const MARKER_PROTOCOLS = ['Sendable', 'SendableMetatype', 'Copyable', 'Escapable', 'BitwiseCopyable'] as const;

/** How often a condition may lead to another on a type that is no smaller. */
const CONDITION_DEPTH_LIMIT = 12;

export function isMarkerProtocol(protocol: NominalDecl): boolean {
  return MARKER_PROTOCOLS.some((name) => isCoreType(protocol, name));
}

/** Which types conform to which protocols, going by what is declared. Whether the witnesses exist is checked apart. */
export class Conformances {
  private readonly sources = new Memo<NominalDecl, Map<NominalDecl, Container>>();
  private readonly unknownAncestry = new Memo<NominalDecl, UnknownType | null>();

  constructor(private readonly types: TypeContext) {}

  /** The declaration or extension that gives the type itself, not a superclass, its conformance. */
  sourceOf(nominal: NominalDecl, protocol: NominalDecl): Container | undefined {
    return this.sourcesOf(nominal).get(protocol);
  }

  /** All of the type's own conformances. One that is written beats one that is implied; then the least conditional. */
  sourcesOf(nominal: NominalDecl): ReadonlyMap<NominalDecl, Container> {
    const compute = (): Map<NominalDecl, Container> => {
      const { hierarchy } = this.types.program;
      const implicit = hierarchy.implicit.protocols(nominal).map((inherited) => ({ container: nominal, inherited }));
      const conditionCount = ({ container }: { container: Container }): number =>
        container === nominal ? 0 : container.requirements.length;
      const entries = [...hierarchy.inheritanceOf(nominal), ...implicit]
        .filter(({ inherited }) => inherited.flavor === 'protocol')
        .sort((left, right) => conditionCount(left) - conditionCount(right));
      const sources = new Map<NominalDecl, Container>();
      for (const { container, inherited } of entries) if (!sources.has(inherited)) sources.set(inherited, container);
      for (const { container, inherited } of entries) {
        for (const implied of hierarchy.lineageOf(inherited))
          if (implied.flavor === 'protocol' && !sources.has(implied)) sources.set(implied, container);
      }
      return sources;
    };
    return this.sources.get(nominal, compute);
  }

  /** What must hold for the type to conform: nothing, or the conditions of a conditional conformance. Null if it never does. */
  conditionsFor(type: Type, protocol: NominalDecl, environment: GenericEnvironment): readonly Requirement[] | null {
    if (isMarkerProtocol(protocol) || type.kind === 'unknown') return [];
    if (isAbstract(type)) {
      const { protocols, superclass, unknownBound } = this.types.normalizer.boundsOf(type, environment);
      if (unknownBound || protocols.includes(protocol)) return [];
      return superclass && this.conditionsFor(superclass, protocol, environment);
    }
    switch (type.kind) {
      case 'nominal':
        return this.conditionsForNominal(type, protocol, environment);
      case 'existential':
        if (isCoreType(protocol, 'Error') && this.existentialHas(type, protocol, environment)) return [];
        return type.superclass && this.conditionsFor(type.superclass, protocol, environment);
      case 'dynamic-self':
        return this.conditionsFor(type.base, protocol, environment);
      case 'pack':
        return type.elements.map((subject) => ({ kind: 'conforms', subject, protocol }));
      case 'expansion':
        return this.conditionsFor(type.pattern, protocol, environment);
      default:
        return null;
    }
  }

  /** Conditions that lead back to the conformance itself are taken to hold. With ever new ones, it does not. */
  conditionsForNominal(
    type: NominalType,
    protocol: NominalDecl,
    environment: GenericEnvironment | null,
  ): readonly Requirement[] | null {
    const written = this.writtenConditions(type, protocol);
    // A condition on a generic argument is about a smaller type, so only the others can go on for ever.
    const isSmaller = (outer: NominalType, { subject }: Requirement): boolean => outer.args.includes(subject);
    if (!written || written.every((each) => each.kind !== 'conforms' || isSmaller(type, each))) return written;
    const seen = new Set([`${typeKey(type)}:${identityOf(protocol)}`]);
    const leaves: Requirement[] = [];
    const unfold = (outer: NominalType, condition: Requirement, depth: number): boolean => {
      if (depth > CONDITION_DEPTH_LIMIT) return false;
      const subject = this.types.normalizer.normalize(condition.subject, environment);
      const next =
        condition.kind === 'conforms' &&
        subject.kind === 'nominal' &&
        this.writtenConditions(subject, condition.protocol);
      if (!next) {
        leaves.push(condition);
        return true;
      }
      const key = `${typeKey(subject)}:${identityOf(condition.protocol)}`;
      if (seen.has(key)) return true;
      seen.add(key);
      return next.every((each) => unfold(subject, each, isSmaller(outer, condition) ? depth : depth + 1));
    };
    return written.every((condition) => unfold(type, condition, 0)) ? leaves : null;
  }

  /** Finds the conformance in the type or a superclass, and substitutes its conditions. */
  private writtenConditions(type: NominalType, protocol: NominalDecl): readonly Requirement[] | null {
    const { members, program, signatures } = this.types;
    if (!program.hierarchy.descendsFrom(type.decl, protocol)) return this.hasUnknownAncestor(type.decl) ? [] : null;
    for (const each of members.withSuperclasses(type)) {
      const source = this.sourceOf(each.decl, protocol);
      if (!source) continue;
      if (source.kind === 'nominal' || each.args.length === 0) return [];
      const substitution = substitutionOf(each);
      return signatures.ownRequirements(source).map((requirement) => substituteRequirement(requirement, substitution));
    }
    return null;
  }

  /** Whether the type conforms and the conditions hold. A type that is still undecided is taken to conform. */
  conforms(type: Type, protocol: NominalDecl, environment: GenericEnvironment): boolean {
    if (isUndecided(type)) return true;
    return (
      this.conditionsFor(type, protocol, environment)?.every((condition) => this.holds(condition, environment)) ?? false
    );
  }

  /** Whether a generic requirement is met. One about a type that is still undecided is taken to be. */
  holds(written: Requirement, environment: GenericEnvironment): boolean {
    const requirement = mapRequirement(written, (type) => this.types.normalizer.normalize(type, environment));
    const { subject } = requirement;
    if (isUndecided(subject)) return true;
    switch (requirement.kind) {
      case 'conforms':
        return this.conforms(subject, requirement.protocol, environment);
      case 'class':
        return this.isClass(subject, environment);
      case 'superclass': {
        const { type } = requirement;
        const ancestor =
          type.kind === 'nominal' ? this.types.members.asInstanceOf(subject, type.decl, environment) : null;
        return ancestor ? couldBeSame(ancestor, type) : this.mayHaveUnknownAncestor(subject, environment);
      }
      case 'same':
        return couldBeSame(subject, requirement.type);
      case 'unknown':
        return true;
    }
  }

  /** Whether the value inside an existential conforms, which the existential itself mostly does not. */
  existentialHas(type: ExistentialType, protocol: NominalDecl, environment: GenericEnvironment): boolean {
    if (
      isMarkerProtocol(protocol) ||
      type.protocols.some((own) => this.types.program.hierarchy.descendsFrom(own, protocol))
    )
      return true;
    if (type.protocols.some((own) => this.hasUnknownAncestor(own))) return true;
    return type.superclass !== null && this.conforms(type.superclass, protocol, environment);
  }

  /** Whether every value of the type is a reference to an object. */
  isClass(type: Type, environment: GenericEnvironment): boolean {
    if (isAbstract(type)) {
      const { isClassBound, unknownBound } = this.types.normalizer.boundsOf(type, environment);
      return isClassBound || unknownBound !== null;
    }
    if (type.kind === 'nominal') return isClassLike(type.decl);
    if (type.kind !== 'existential') return type.kind === 'unknown' || type.kind === 'dynamic-self';
    const isClassProtocol = (protocol: NominalDecl): boolean =>
      this.isClass(selfTypeOf(protocol), this.types.signatures.environmentOf(protocol));
    return type.isClassBound || type.superclass !== null || type.protocols.some(isClassProtocol);
  }

  mayHaveUnknownAncestor(type: Type, environment: GenericEnvironment): boolean {
    return this.unknownSupertypeOf(type, environment) !== null;
  }

  hasUnknownAncestor(nominal: NominalDecl): boolean {
    return this.unknownAncestorOf(nominal) !== null;
  }

  /** The type itself if it is unknown, or else a bound or an ancestor that is. It may then have any member or conformance. */
  unknownSupertypeOf(type: Type, environment: GenericEnvironment): UnknownType | null {
    if (type.kind === 'unknown') return type;
    let unknown = isAbstract(type) ? this.types.normalizer.boundsOf(type, environment).unknownBound : null;
    for (const nominal of this.types.members.nominalsOf(type, environment)) unknown ??= this.unknownAncestorOf(nominal);
    return unknown;
  }

  /** Something in the type's inheritance that did not resolve, or that a macro on it may add. */
  unknownAncestorOf(nominal: NominalDecl): UnknownType | null {
    return this.unknownAncestry.get(nominal, () => this.findUnknownAncestor(nominal), null);
  }

  private findUnknownAncestor(nominal: NominalDecl): UnknownType | null {
    const { program, resolver, unresolved } = this.types;
    if (program.macros.mayAddConformances(nominal)) return unresolved;
    // An extension can add conformances to a built-in type, but none to a protocol or class that we know it to lack.
    if (nominal.scope.file.module.isBuiltIn) return null;
    const containers = program.hierarchy.lineageOf(nominal).flatMap((each) => program.hierarchy.containersOf(each));
    for (const container of containers.filter(({ scope }) => !scope.file.module.isBuiltIn)) {
      if (program.unresolved.hasUnknownAttribute(container)) return unresolved;
      for (const syntax of container.node.inherited) {
        const inherited = resolver.resolve(syntax, container.signatureScope);
        if (inherited.kind === 'unknown') return inherited;
      }
    }
    return null;
  }
}

/** Whether the type is a variable, a placeholder, unknown, or a member type that is not projected yet. */
function isUndecided(type: Type): boolean {
  return (
    type.kind === 'variable' ||
    type.kind === 'placeholder' ||
    type.kind === 'unknown' ||
    (type.kind === 'member' && !isAbstract(type))
  );
}

function couldBeSame(left: Type, right: Type): boolean {
  const open = Contains.variable | Contains.placeholder | Contains.unknown;
  return has(left, open) || has(right, open) || sameType(left, right);
}

import { type GenericParameterDecl, isProtocol, isTypeDecl, type NominalDecl } from '../../lookup/declarations.js';
import type { TypeContext } from '../context.js';
import { sameHead } from '../identity.js';
import { childrenOf } from '../transform.js';
import type { UnknownType } from '../type.js';
import { type Bounds, ERROR_TYPE, memberType, parameterType, rootOf, type Type } from '../type.js';
import { type Requirement, substituteRequirement } from './requirements.js';

/** How deep a concrete type may nest, and how many parts it may have, before the requirements count as endless. */
const CONCRETE_NESTING_LIMIT = 30;
const CONCRETE_SIZE_LIMIT = 4000;

/** A set of generic parameters and dependent members that the requirements make equal. */
class EquivalenceClass {
  mergedInto: EquivalenceClass | null = null;
  readonly members = new Map<string, EquivalenceClass>();
  readonly protocols = new Set<NominalDecl>();
  /** The protocols whose own requirements have not been applied yet. */
  readonly unexpanded: NominalDecl[] = [];
  concrete: Type | null = null;
  superclass: Type | null = null;
  isClassBound = false;
  unknownBound: UnknownType | null = null;
  isExplored = false;

  /** `path` is the shortest spelling found so far. */
  constructor(public path: Type) {}

  get root(): EquivalenceClass {
    return this.mergedInto ? this.mergedInto.root : this;
  }
}

export interface AbstractBounds extends Bounds {
  /** A bound that did not resolve. */
  readonly unknownBound: UnknownType | null;
}

/**
 * What follows from a generic signature: which types are equal, and what each conforms to.
 *
 * Protocols may be recursive (`SubSequence: Collection`), so the graph of equivalence classes is endless. It is built
 * as far as questions lead, and one level further, since a member's protocol may say something about its sibling.
 */
export class GenericEnvironment {
  /** Set when a type is required to equal something that contains it, as in `T == [T]`. */
  isEndless = false;
  /** Pairs of concrete types that the requirements make equal although they cannot be. */
  readonly conflicts: [Type, Type][] = [];
  private readonly roots = new Map<GenericParameterDecl, EquivalenceClass>();
  private isBuilt = false;
  private nesting = 0;
  private size = 0;

  constructor(
    private readonly types: TypeContext,
    readonly parameters: readonly GenericParameterDecl[],
    private readonly requirements: () => readonly Requirement[],
  ) {}

  /** The one spelling of a generic parameter or dependent member, or the concrete type that it equals. */
  reduce(type: Type): Type {
    const found = this.explore(type);
    if (!found.concrete) return found.path;
    if (this.nesting === 0) this.size = 0;
    if (this.nesting > CONCRETE_NESTING_LIMIT || this.size++ > CONCRETE_SIZE_LIMIT) this.isEndless = true;
    if (this.isEndless) return ERROR_TYPE;
    this.nesting++;
    try {
      const concrete = this.types.normalizer.normalize(found.concrete, this);
      return this.isEndless ? ERROR_TYPE : concrete;
    } finally {
      this.nesting--;
    }
  }

  /** Whether the bounds of a type give it a member type of this name. */
  hasMemberType(base: Type, name: string): boolean {
    const found = this.explore(base);
    return this.types.program.hierarchy.members(nominalBounds(found), name).some(isTypeDecl);
  }

  boundsOf(type: Type): AbstractBounds {
    const { protocols, superclass, isClassBound, unknownBound } = this.explore(type);
    return {
      protocols: [...protocols],
      superclass,
      isClassBound: isClassBound || superclass !== null,
      unknownBound,
    };
  }

  private explore(type: Type): EquivalenceClass {
    this.build();
    if (type.kind === 'member') this.explore(type.base);
    const found = this.classOf(type);
    if (!found.isExplored) {
      found.isExplored = true;
      this.expand(found);
      for (const member of [...found.root.members.values()]) this.expand(member.root);
    }
    if (type.kind === 'member') this.linkMember(this.classOf(type.base), type.name);
    this.expand(found.root);
    return found.root;
  }

  private build(): void {
    if (this.isBuilt) return;
    this.isBuilt = true;
    const requirements = this.requirements();
    for (const requirement of requirements) this.apply(requirement);
    const mentioned = requirements.flatMap((requirement) =>
      'type' in requirement ? [requirement.subject, requirement.type] : [requirement.subject],
    );
    for (const type of [...this.parameters.map(parameterType), ...mentioned.filter(isDependent)]) this.explore(type);
  }

  private classOf(type: Type): EquivalenceClass {
    if (type.kind === 'member') return this.memberOf(this.classOf(type.base), type.name);
    if (type.kind !== 'parameter') throw new Error('not a generic parameter or a member of one');
    const found = this.roots.get(type.decl) ?? new EquivalenceClass(type);
    this.roots.set(type.decl, found);
    return found.root;
  }

  private memberOf(base: EquivalenceClass, name: string): EquivalenceClass {
    let member = base.members.get(name);
    if (!member) {
      member = new EquivalenceClass(memberType(base.path, name));
      base.members.set(name, member);
      if (base.concrete) this.linkMember(base, name);
    }
    return member.root;
  }

  /** Equates `base.name` with what a concrete base, a superclass or a protocol's type alias says it is. */
  private linkMember(base: EquivalenceClass, name: string): void {
    const { program, normalizer, resolver } = this.types;
    const known = base.concrete ?? base.superclass;
    let type = known && normalizer.project(normalizer.normalize(known, null), name, null);
    if (!type && !base.concrete) {
      const decls = program.hierarchy.members([...base.protocols], name).filter(isTypeDecl);
      const isAssociated = decls.some(({ kind }) => kind === 'associated-type');
      const alias = decls.find((decl) => decl.kind === 'alias' && (isProtocol(decl.owner) || !isAssociated));
      if (alias) type = resolver.named.typeOfDecl(alias, base.path);
    }
    if (type) this.unify(memberType(base.path, name), type);
  }

  private expand(found: EquivalenceClass): void {
    while (found.root.unexpanded.length > 0 && !found.root.concrete) {
      const protocol = found.root.unexpanded.pop() as NominalDecl;
      const self = new Map([[protocol.genericParameters[0], found.root.path]]);
      for (const requirement of this.types.signatures.protocolRequirements(protocol))
        this.apply(substituteRequirement(requirement, self));
    }
  }

  private apply(requirement: Requirement): void {
    if (requirement.kind === 'same') {
      this.unify(requirement.subject, requirement.type);
      return;
    }
    const subject = this.withoutConcreteMembers(requirement.subject);
    if (!isDependent(subject)) return;
    const found = this.classOf(subject);
    if (requirement.kind === 'conforms')
      this.addProtocols(found, this.types.program.hierarchy.lineageOf(requirement.protocol));
    else if (requirement.kind === 'superclass') this.addSuperclass(found, requirement.type);
    else if (requirement.kind === 'class') found.isClassBound = true;
    else if (requirement.kind === 'unknown') found.unknownBound ??= requirement.bound;
  }

  private addProtocols(found: EquivalenceClass, protocols: Iterable<NominalDecl>): void {
    for (const protocol of protocols) {
      if (!isProtocol(protocol) || found.protocols.has(protocol)) continue;
      found.protocols.add(protocol);
      found.unexpanded.push(protocol);
      found.isExplored = false;
    }
  }

  private addSuperclass(found: EquivalenceClass, superclass: Type): void {
    const current = found.superclass;
    const isKnownAlready =
      current?.kind === 'nominal' &&
      superclass.kind === 'nominal' &&
      this.types.program.hierarchy.descendsFrom(current.decl, superclass.decl);
    if (!isKnownAlready) found.superclass = superclass;
  }

  private withoutConcreteMembers(type: Type): Type {
    return isDependent(type) ? type : this.types.normalizer.normalize(type, null);
  }

  private unify(written: Type, writtenOther: Type): void {
    const [left, right] = [written, writtenOther].map((type) => this.withoutConcreteMembers(type));
    if (isDependent(left) && isDependent(right)) this.merge(this.classOf(left), this.classOf(right));
    else if (isDependent(left)) this.makeConcrete(this.classOf(left), right);
    else if (isDependent(right)) this.makeConcrete(this.classOf(right), left);
    else if (sameHead(left, right)) {
      const rightChildren = childrenOf(right);
      for (const [index, child] of childrenOf(left).entries()) this.unify(child, rightChildren[index]);
    } else if (left.kind !== 'unknown' && right.kind !== 'unknown') this.conflicts.push([left, right]);
  }

  private makeConcrete(found: EquivalenceClass, type: Type): void {
    if (this.nesting > CONCRETE_NESTING_LIMIT) this.isEndless = true;
    if (this.isEndless) return;
    this.nesting++;
    if (found.concrete) {
      this.unify(found.concrete, type);
    } else {
      found.concrete = type;
      for (const name of [...found.members.keys()]) this.linkMember(found.root, name);
    }
    this.nesting--;
  }

  private merge(one: EquivalenceClass, other: EquivalenceClass): void {
    if (one.root === other.root) return;
    const [kept, gone] =
      this.comparePaths(one.root.path, other.root.path) <= 0 ? [one.root, other.root] : [other.root, one.root];
    gone.mergedInto = kept;
    this.addProtocols(kept, gone.protocols);
    if (gone.superclass) this.addSuperclass(kept, gone.superclass);
    kept.isClassBound ||= gone.isClassBound;
    kept.unknownBound ??= gone.unknownBound;
    for (const [name, member] of gone.members) this.merge(this.memberOf(kept.root, name), member);
    if (gone.concrete) this.makeConcrete(kept.root, gone.concrete);
  }

  /** Shorter paths first; then by the order of the generic parameters; then by name. */
  private comparePaths(left: Type, right: Type): number {
    const byLength = lengthOf(left) - lengthOf(right);
    if (byLength !== 0) return byLength;
    if (left.kind === 'member' && right.kind === 'member') {
      return (
        this.comparePaths(left.base, right.base) || Number(left.name > right.name) - Number(left.name < right.name)
      );
    }
    const positionOf = (type: Type): number => (type.kind === 'parameter' ? this.parameters.indexOf(type.decl) : 0);
    return positionOf(left) - positionOf(right);
  }
}

function isDependent(type: Type): boolean {
  return rootOf(type).kind === 'parameter';
}

function lengthOf(path: Type): number {
  return path.kind === 'member' ? lengthOf(path.base) + 1 : 0;
}

function nominalBounds({ protocols, superclass }: EquivalenceClass): NominalDecl[] {
  return superclass?.kind === 'nominal' ? [superclass.decl, ...protocols] : [...protocols];
}

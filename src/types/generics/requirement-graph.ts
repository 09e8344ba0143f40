// Congruence closure over generic parameters and their member types. The Swift compiler answers the same questions by
// term rewriting, in `lib/AST/RequirementMachine/`.

import { type GenericParameterDecl, isProtocol, isTypeDecl, type NominalDecl } from '../../lookup/declarations.js';
import type { TypeContext } from '../context.js';
import { sameHead } from '../identity.js';
import { childrenOf } from '../transform.js';
import { Contains, has, memberType, rootOf, type Type } from '../type.js';
import { EquivalenceClass } from './equivalence-class.js';
import { type Requirement, substituteRequirement } from './requirements.js';

/** How deep a concrete type may nest before the requirements count as endless. */
export const CONCRETE_NESTING_LIMIT = 30;
/** How many facts one question may add before the requirements count as endless. */
const STEP_LIMIT = 20_000;

/**
 * The equivalence classes of one signature, with an edge for each member type.
 *
 * Protocols may be recursive (`SubSequence: Collection`), so the graph is endless, and is built on demand. A protocol
 * speaks only of what can be reached from its `Self`. So all is known of a class once the protocols of every class that
 * leads to it have been expanded.
 */
export class RequirementGraph {
  /** Set when a type is required to equal something that contains it, as in `T == [T]`. */
  isEndless = false;
  /** Pairs of concrete types that the requirements make equal although they cannot be. */
  readonly conflicts: [Type, Type][] = [];
  private readonly roots = new Map<GenericParameterDecl, EquivalenceClass>();
  /** Counts the facts that have been added. */
  private version = 0;
  private expanding: EquivalenceClass | null = null;
  private nesting = 0;

  constructor(
    private readonly types: TypeContext,
    private readonly parameters: readonly GenericParameterDecl[],
  ) {}

  add(requirements: readonly Requirement[]): void {
    for (const requirement of requirements) this.apply(requirement);
    // A type that a requirement names may be an alias of one that it does not name.
    for (const requirement of requirements) {
      const sides = 'type' in requirement ? [requirement.subject, requirement.type] : [requirement.subject];
      for (const side of sides) if (side.kind === 'member' && isDependent(side)) this.find(side);
    }
  }

  /** The class of a generic parameter or dependent member, with all that follows about it. */
  find(type: Type): EquivalenceClass {
    const found = type.kind === 'member' ? this.memberOf(this.find(type.base), type.name) : this.classOf(type);
    if (found.saturatedAt !== this.version) {
      found.creator = null;
      this.saturate(found);
    }
    return found.root;
  }

  private saturate(found: EquivalenceClass): void {
    const lastVersion = this.version + STEP_LIMIT;
    for (let before = -1; before !== this.version && !this.isEndless; ) {
      before = this.version;
      const ancestors = new Set([found.root]);
      for (const ancestor of ancestors) {
        if (!ancestor.root.isRepetition) this.expand(ancestor);
        for (const parent of ancestor.root.parents) ancestors.add(parent.root);
        this.isEndless ||= this.version > lastVersion;
        if (this.isEndless) break;
      }
    }
    found.root.saturatedAt = this.version;
  }

  /** Draws the consequences of the class's own bounds. */
  private expand(found: EquivalenceClass): void {
    const outer = this.expanding;
    this.expanding = found.root;
    for (let protocol = found.root.unexpanded.pop(); protocol; protocol = found.root.unexpanded.pop())
      this.applyProtocol(found.root, protocol);
    for (const name of found.root.unlinked.splice(0)) this.linkMember(found.root, name);
    this.expanding = outer;
  }

  private applyProtocol({ concrete, superclass, path }: EquivalenceClass, protocol: NominalDecl): void {
    const known = concrete ?? superclass;
    if (known) this.apply({ kind: 'conforms', subject: known, protocol });
    if (concrete) return;
    const self = new Map([[protocol.genericParameters[0], path]]);
    for (const requirement of this.types.signatures.protocolRequirements(protocol))
      this.apply(substituteRequirement(requirement, self));
  }

  /** Equates `base.name` with what a concrete base, a superclass or a protocol's type alias says it is. */
  private linkMember(base: EquivalenceClass, name: string): void {
    const { program, normalizer, resolver } = this.types;
    const known = base.concrete ?? base.superclass;
    const witness = known && normalizer.project(normalizer.normalize(known, null), name, null);
    if (witness) this.unify(memberType(base.path, name), witness);
    if (witness || base.concrete) return;
    const decls = program.hierarchy.members([...base.protocols], name).filter(isTypeDecl);
    // An alias in a protocol's body is a same-type requirement; one in an extension is only a last resort.
    const aliases = decls.filter((decl) => decl.kind === 'alias' && isProtocol(decl.owner));
    if (aliases.length === 0 && decls.every(({ kind }) => kind === 'alias')) aliases.push(...decls.slice(0, 1));
    for (const alias of aliases.filter((each, index) => index === 0 || resolver.named.isCompleteType(each)))
      this.unify(memberType(base.path, name), resolver.named.typeOfDecl(alias, base.path));
  }

  private classOf(type: Type): EquivalenceClass {
    if (type.kind === 'member') return this.memberOf(this.classOf(type.base), type.name);
    if (type.kind !== 'parameter') throw new Error('not a generic parameter or a member of one');
    let found = this.roots.get(type.decl);
    if (!found) {
      found = new EquivalenceClass(type, null);
      this.roots.set(type.decl, found);
    }
    return found.root;
  }

  private memberOf(base: EquivalenceClass, name: string): EquivalenceClass {
    let member = base.members.get(name);
    if (!member) {
      member = new EquivalenceClass(memberType(base.path, name), this.expanding);
      member.parents.add(base);
      base.members.set(name, member);
      base.unlinked.push(name);
      this.version++;
    }
    return member.root;
  }

  private apply(requirement: Requirement): void {
    if (requirement.kind === 'same') {
      this.unify(requirement.subject, requirement.type);
      return;
    }
    const subject = this.withoutConcreteMembers(requirement.subject);
    if (!isDependent(subject)) {
      this.applyToConcrete(subject, requirement);
      return;
    }
    const found = this.classOf(subject);
    if (requirement.kind === 'conforms')
      this.addProtocols(found, this.types.program.hierarchy.lineageOf(requirement.protocol));
    else if (requirement.kind === 'superclass') this.addSuperclass(found, requirement.type);
    else if (requirement.kind === 'class') found.isClassBound = true;
    else if (requirement.kind === 'unknown') found.unknownBound ??= requirement.bound;
  }

  /** `[T]: Hashable` means `T: Hashable`, and `Derived: Base<T>` says what `T` is. */
  private applyToConcrete(subject: Type, requirement: Requirement): void {
    if (requirement.kind === 'superclass') this.unifyAsInstance(subject, requirement.type);
    if (requirement.kind !== 'conforms' || subject.kind !== 'nominal' || !has(subject, Contains.dependent)) return;
    const conditions = this.types.conformances.conditionsForNominal(subject, requirement.protocol, null);
    for (const condition of conditions ?? []) this.apply(condition);
  }

  /** Equates a class's arguments with those that its subclass gives it. False if `subclass` is none. */
  private unifyAsInstance(subclass: Type, superclass: Type): boolean {
    const instance = superclass.kind === 'nominal' && this.types.members.asInstanceOf(subclass, superclass.decl, null);
    if (instance) this.unify(instance, superclass);
    return Boolean(instance);
  }

  private addProtocols(found: EquivalenceClass, protocols: Iterable<NominalDecl>): void {
    const before = found.protocols.size;
    for (const protocol of protocols) {
      if (!isProtocol(protocol) || found.protocols.has(protocol)) continue;
      found.protocols.add(protocol);
      found.unexpanded.push(protocol);
    }
    if (found.protocols.size === before) return;
    found.unlinked = [...found.members.keys()];
    this.version++;
  }

  /** Keeps the more derived of two superclasses. Of two unrelated ones the first goes unmet, and is reported. */
  private addSuperclass(found: EquivalenceClass, superclass: Type): void {
    const current = found.superclass;
    if (current && this.unifyAsInstance(current, superclass)) return;
    found.superclass = superclass;
    if (current && !this.unifyAsInstance(superclass, current)) return;
    this.noteKnownType(found.root, superclass);
    if (found.concrete) this.unifyAsInstance(found.concrete, superclass);
  }

  /** The class has a new concrete type or superclass, through which its protocols and members now bear on others. */
  private noteKnownType(found: EquivalenceClass, known: Type): void {
    const visit = (part: Type): void => {
      if (isDependent(part)) this.classOf(part).parents.add(found);
      else if (has(part, Contains.dependent)) childrenOf(part).forEach(visit);
    };
    visit(known);
    found.unexpanded = [...found.protocols];
    found.unlinked = [...found.members.keys()];
    this.version++;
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
      this.noteKnownType(found, type);
      if (found.superclass) this.unifyAsInstance(type, found.superclass);
    }
    this.nesting--;
  }

  private merge(one: EquivalenceClass, other: EquivalenceClass): void {
    if (one.root === other.root) return;
    const [kept, gone] =
      this.comparePaths(one.root.path, other.root.path) <= 0 ? [one.root, other.root] : [other.root, one.root];
    gone.mergedInto = kept;
    this.version++;
    if (gone.generation < kept.generation) kept.creator = gone.creator;
    for (const parent of gone.parents) kept.parents.add(parent);
    this.addProtocols(kept, gone.protocols);
    kept.isClassBound ||= gone.isClassBound;
    kept.unknownBound ??= gone.unknownBound;
    for (const [name, member] of gone.members) this.merge(this.memberOf(kept.root, name), member);
    if (gone.superclass) this.addSuperclass(kept.root, gone.superclass);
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

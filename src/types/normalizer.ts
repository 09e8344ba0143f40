import type { TypeContext } from './context.js';
import type { AbstractBounds, GenericEnvironment } from './generics/environment.js';
import { selfTypeOf, substitutionOf } from './generics/requirements.js';
import { mapChildren, substitute, zipSubstitution } from './transform.js';
import {
  ANY,
  Contains,
  type ExistentialType,
  existentialType,
  expansionType,
  has,
  memberType,
  type NominalType,
  type OpaqueType,
  packType,
  parameterType,
  rootOf,
  type Type,
} from './type.js';
import { missingMemberType } from './unresolved.js';

/** Past this depth a type witness is taken to be defined in terms of itself. */
const PROJECTION_DEPTH_LIMIT = 64;

/**
 * Works out member types. Where an environment is null, generic parameters and their members stay as they are; an
 * environment that is being built uses that.
 */
export class TypeNormalizer {
  private depth = 0;

  constructor(private readonly types: TypeContext) {}

  /** The canonical form of a type: every member type projected or reduced. Two equal types then look the same. */
  normalize(type: Type, environment: GenericEnvironment | null): Type {
    if (!has(type, Contains.dependent)) return type;
    if (type.kind === 'parameter') return environment ? environment.reduce(type) : type;
    if (type.kind === 'member')
      return this.projectOrUnknown(this.normalize(type.base, environment), type.name, environment);
    return mapChildren(type, (child) => this.normalize(child, environment));
  }

  /** `base.name` for a base in canonical form, or null if it has no such member type. */
  project(base: Type, name: string, environment: GenericEnvironment | null): Type | null {
    if (this.depth > PROJECTION_DEPTH_LIMIT) return null;
    this.depth++;
    try {
      return this.projectFrom(rootOf(base), base, name, environment);
    } finally {
      this.depth--;
    }
  }

  private projectOrUnknown(base: Type, name: string, environment: GenericEnvironment | null): Type {
    return this.project(base, name, environment) ?? missingMemberType(this.types, base);
  }

  private projectFrom(root: Type, base: Type, name: string, environment: GenericEnvironment | null): Type | null {
    switch (root.kind) {
      case 'parameter':
        if (!environment) return memberType(base, name);
        if (environment.hasMemberType(base, name)) return environment.reduce(memberType(base, name));
        return environment.boundsOf(base).unknownBound;
      case 'opaque': {
        const member = this.project(
          withRoot(base, parameterType(root.decl)),
          name,
          this.types.signatures.environmentOfOpaque(root.decl),
        );
        return member && this.outOfOpaque(member, root, environment);
      }
      case 'nominal':
        return this.projectNominal(root, name, environment);
      case 'existential':
        return this.projectExistential(root, name, environment);
      case 'dynamic-self':
        return this.project(root.base, name, environment);
      case 'pack':
        return packType(root.elements.map((element) => this.projectOrUnknown(element, name, environment)));
      case 'expansion':
        return expansionType(this.projectOrUnknown(root.pattern, name, environment));
      case 'variable':
      case 'placeholder':
        return memberType(base, name);
      case 'unknown':
        return root;
      default:
        return null;
    }
  }

  /** What the requirements say of a generic parameter, an opaque type, or a member of either. */
  boundsOf(type: Type, environment: GenericEnvironment): AbstractBounds {
    const root = rootOf(type);
    const inner = root.kind === 'opaque' ? this.types.signatures.environmentOfOpaque(root.decl) : environment;
    const bounds = inner.boundsOf(root.kind === 'opaque' ? withRoot(type, parameterType(root.decl)) : type);
    if (!bounds.superclass) return bounds;
    const superclass =
      root.kind === 'opaque'
        ? this.outOfOpaque(bounds.superclass, root, environment)
        : this.normalize(bounds.superclass, environment);
    return { ...bounds, superclass };
  }

  /** Takes a type from the opaque type's own environment to the place where it is used. */
  private outOfOpaque(type: Type, opaque: OpaqueType, environment: GenericEnvironment | null): Type {
    const { parameters } = this.types.signatures.environmentOfOpaque(opaque.decl);
    const substitution = zipSubstitution(parameters, [...opaque.args, opaque]);
    const root = rootOf(type);
    const isOwnMember = root.kind === 'parameter' && root.decl === opaque.decl;
    return isOwnMember ? withRoot(type, opaque) : this.normalize(substitute(type, substitution), environment);
  }

  private projectNominal(base: NominalType, name: string, environment: GenericEnvironment | null): Type | null {
    const { members, resolver, program } = this.types;
    const chain = members.withSuperclasses(base);
    for (const type of chain) {
      const decls = program.hierarchy.ownMembers(type.decl, name).filter((each) => resolver.named.isCompleteType(each));
      const decl =
        decls.length > 1 && environment
          ? (decls.find((each) => members.appliesTo(each, type, environment)) ?? decls[0])
          : decls[0];
      if (decl) return this.normalize(resolver.named.typeOfDecl(decl, type), environment);
      const argument = [...substitutionOf(type)].findLast(([parameter]) => parameter.name === name);
      if (!argument) continue;
      return (base.decl.scope.file.module.isLibrary ? null : this.inferredIn(chain, name, environment)) ?? argument[1];
    }
    const witness = this.inferredIn(chain, name, environment);
    if (witness) return witness;
    const alias = program.hierarchy
      .members([base.decl], name)
      .find((each) => each.kind === 'alias' && resolver.named.isCompleteType(each));
    return alias?.kind === 'alias' ? this.normalize(resolver.named.typeOfDecl(alias, base), environment) : null;
  }

  /** The inferred witness, from the most basic of the classes that conforms. */
  private inferredIn(chain: readonly NominalType[], name: string, environment: GenericEnvironment | null): Type | null {
    for (const type of chain.toReversed()) {
      const witness = this.types.witnesses.inferred(type.decl, name);
      if (witness) return this.normalize(substitute(witness, substitutionOf(type)), environment);
    }
    return null;
  }

  /** An associated type of `any P` is known only by its bounds, unless the existential pins it. */
  private projectExistential(base: ExistentialType, name: string, environment: GenericEnvironment | null): Type | null {
    const pin = base.pinned.find(({ label }) => label === name);
    if (pin) return pin.type;
    for (const protocol of base.protocols) {
      const inner = this.types.signatures.environmentOf(protocol);
      const member = this.project(selfTypeOf(protocol), name, inner);
      if (member) return this.erase(member, base, inner, environment);
    }
    return base.superclass && this.project(base.superclass, name, environment);
  }

  private erase(
    type: Type,
    self: ExistentialType,
    inner: GenericEnvironment,
    environment: GenericEnvironment | null,
  ): Type {
    if (type.kind === 'parameter') return self;
    if (type.kind !== 'member') return mapChildren(type, (child) => this.erase(child, self, inner, environment));
    const pin = type.base.kind === 'parameter' ? self.pinned.find(({ label }) => label === type.name) : undefined;
    if (pin) return pin.type;
    const bounds = inner.boundsOf(type);
    const parts = [existentialType({ ...bounds, superclass: null }), bounds.superclass ?? ANY];
    return this.types.resolver.composition(parts);
  }
}

function withRoot(path: Type, root: Type): Type {
  return path.kind === 'member' ? memberType(withRoot(path.base, root), path.name) : root;
}

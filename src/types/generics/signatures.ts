import type { Decl } from '../../lookup/declarations.js';
import {
  type AssociatedTypeDecl,
  type CallableDecl,
  type ExtensionDecl,
  type GenericDecl,
  type GenericParameterDecl,
  isCallable,
  isProtocol,
  type NominalDecl,
} from '../../lookup/declarations.js';
import { Memo } from '../../lookup/memo.js';
import type { Scope } from '../../lookup/scope.js';
import type * as Ast from '../../syntax/ast/index.js';
import { walk } from '../../syntax/walk.js';
import type { TypeContext } from '../context.js';
import { sameType } from '../identity.js';
import { forEachType, someType, unknownIn } from '../transform.js';
import { Contains, has, isAbstract, memberType, parameterType, type Type } from '../type.js';
import { GenericEnvironment } from './environment.js';
import {
  allGenericParameters,
  outerGenericDecl,
  type Requirement,
  requirementsOfBound,
  selfTypeOf,
  substituteRequirement,
  substitutionOf,
} from './requirements.js';

/** The requirements of generic declarations and protocols, and the environments that draw conclusions from them. */
export class Signatures {
  private readonly own = new Memo<GenericDecl, Requirement[]>();
  private readonly ofProtocols = new Memo<NominalDecl, Requirement[]>();
  private readonly associatedTypes = new Memo<NominalDecl, AssociatedTypeDecl[]>();
  private readonly environments = new Memo<GenericDecl | GenericParameterDecl | null, GenericEnvironment>();

  constructor(private readonly types: TypeContext) {}

  /** What a declaration requires beyond its context. For an extension, the conditions under which it applies. */
  ownRequirements(decl: GenericDecl): readonly Requirement[] {
    return this.own.get(decl, () => this.collectOwn(decl), []);
  }

  allRequirements(decl: GenericDecl | null): readonly Requirement[] {
    return decl ? [...this.allRequirements(outerGenericDecl(decl)), ...this.ownRequirements(decl)] : [];
  }

  /** What a protocol says about `Self` and its associated types. */
  protocolRequirements(protocol: NominalDecl): readonly Requirement[] {
    const collect = (): Requirement[] => {
      const self = selfTypeOf(protocol);
      const requirements = [
        ...this.bounds(self, protocol.node.inherited, protocol.signatureScope),
        ...this.whereClause(protocol.requirements, protocol.memberScope),
      ];
      for (const member of this.associatedTypesOf(protocol)) {
        requirements.push(...this.bounds(memberType(self, member.name), member.node.inherited, member.scope));
        requirements.push(...this.whereClause(member.node.requirements, member.scope));
      }
      return requirements;
    };
    return this.ofProtocols.get(protocol, collect, []);
  }

  /** The associated types that the protocol itself declares. */
  associatedTypesOf(protocol: NominalDecl): readonly AssociatedTypeDecl[] {
    // Only type names can be associated types, and reading every member of a library protocol would be slow.
    const mayBeType = (name: string): boolean => !protocol.scope.file.module.isBuiltIn || /^_*[A-Z]/.test(name);
    return this.associatedTypes.get(protocol, () =>
      protocol.members
        .names()
        .filter(mayBeType)
        .flatMap((name) => protocol.members.named(name))
        .filter((member) => member.kind === 'associated-type'),
    );
  }

  environmentAt(scope: Scope): GenericEnvironment {
    return this.environmentOf(scope.generic);
  }

  environmentOf(decl: GenericDecl | null): GenericEnvironment {
    const addsNothing =
      decl && decl.genericParameters.length === 0 && decl.requirements.length === 0 && decl.kind !== 'extension';
    if (addsNothing) return this.environmentOf(outerGenericDecl(decl));
    return this.environments.get(
      decl,
      () => new GenericEnvironment(this.types, allGenericParameters(decl), () => this.allRequirements(decl)),
    );
  }

  /** The environment in which an opaque type is one more generic parameter. */
  environmentOfOpaque(opaque: GenericParameterDecl): GenericEnvironment {
    const { generic } = opaque.scope;
    const requirements = (): Requirement[] => [...this.allRequirements(generic), ...this.parameterBounds(opaque)];
    return this.environments.get(
      opaque,
      () => new GenericEnvironment(this.types, [...allGenericParameters(generic), opaque], requirements),
    );
  }

  parameterBounds(parameter: GenericParameterDecl): Requirement[] {
    return parameter.constraint ? this.bounds(parameterType(parameter), [parameter.constraint], parameter.scope) : [];
  }

  private collectOwn(decl: GenericDecl): Requirement[] {
    if (decl.kind === 'nominal' && isProtocol(decl))
      return [{ kind: 'conforms', subject: selfTypeOf(decl), protocol: decl }];
    const written = [
      ...decl.genericParameters.flatMap((parameter) => this.parameterBounds(parameter)),
      ...this.whereClause(decl.requirements, 'memberScope' in decl ? decl.memberScope : decl.signatureScope),
      ...(decl.kind === 'extension' ? [...this.extendedTypeArguments(decl), ...this.ofExtendedAlias(decl)] : []),
    ];
    // A type that we cannot see may imply anything about the generic parameters that it is given.
    const [bound] = written.flatMap((each) => ('type' in each && unknownIn(each.type)) || []);
    const unknown = bound
      ? decl.genericParameters.map((each) => ({ kind: 'unknown', subject: parameterType(each), bound }) as const)
      : [];
    return [...written, ...unknown, ...this.inferred(decl, written)];
  }

  private bounds(subject: Type, written: readonly Ast.TypeSyntax[], scope: Scope): Requirement[] {
    return written.flatMap((syntax) => requirementsOfBound(subject, this.types.resolver.resolve(syntax, scope)));
  }

  private whereClause(written: readonly Ast.Requirement[], scope: Scope): Requirement[] {
    return written.flatMap(({ left, relation, right }) => {
      const [subject, type] = [left, right].map((syntax) => patternOf(this.types.resolver.resolve(syntax, scope)));
      return relation === ':' ? requirementsOfBound(subject, type) : [{ kind: 'same', subject, type }];
    });
  }

  /** An extension of `CountableRange` has the conditions that the alias puts on the parameters it passes on. */
  private ofExtendedAlias({ node, scope, extended }: ExtensionDecl): Requirement[] {
    if (node.type.kind !== 'NamedType' || node.type.name === extended?.name) return [];
    const [alias] = this.types.program.names.types(node.type.name, scope).decls;
    const aliased = alias?.kind === 'alias' ? this.types.resolver.named.aliasedType(alias) : null;
    if (alias?.kind !== 'alias' || aliased?.kind !== 'nominal') return [];
    const passedOn = [...substitutionOf(aliased)].flatMap(([parameter, argument]) =>
      argument.kind === 'parameter' ? [[argument.decl, parameterType(parameter)] as const] : [],
    );
    if (passedOn.length !== alias.genericParameters.length) return [];
    return this.ownRequirements(alias).map((requirement) => substituteRequirement(requirement, new Map(passedOn)));
  }

  /** `extension Array<Int>` and `extension [Int]` mean `where Element == Int`. */
  private extendedTypeArguments(extension: ExtensionDecl): Requirement[] {
    const syntax = extension.node.type;
    const isBareName =
      syntax.kind === 'NamedType' && !syntax.genericArguments && syntax.name === extension.extended?.name;
    if (isBareName || !extension.extended) return [];
    const written = this.types.resolver.resolve(syntax, extension.scope);
    if (written.kind === 'existential')
      return requirementsOfBound(selfTypeOf(extension), written).filter(({ kind }) => kind === 'same');
    if (written.kind !== 'nominal') return [];
    return [...substitutionOf(written)]
      .filter(([, type]) => !has(type, Contains.placeholder | Contains.dependent))
      .map(([parameter, type]) => ({ kind: 'same', subject: parameterType(parameter), type }));
  }

  /** A signature that mentions `Set<T>` requires `T: Hashable` without saying so. */
  private inferred(decl: GenericDecl, written: readonly Requirement[]): Requirement[] {
    const mayConstrainOuter = (isCallable(decl) || decl.kind === 'extension') && !decl.scope.file.module.isLibrary;
    if (decl.genericParameters.length === 0 && !(mayConstrainOuter && written.length > 0)) return [];
    const mentioned = written.flatMap((requirement) => ('type' in requirement ? [requirement.type] : []));
    if (isCallable(decl)) mentioned.push(this.types.declared.functionTypeOf(decl));
    const isOwn = (type: Type): boolean =>
      someType(type, (part) => part.kind === 'parameter' && decl.genericParameters.includes(part.decl));

    const requirements: Requirement[] = [];
    const visit = (part: Type): void => {
      if (part.kind === 'function' && part.thrown && isAbstract(part.thrown) && isOwn(part.thrown)) {
        requirements.push({ kind: 'conforms', subject: part.thrown, protocol: this.types.known.decl('Error') });
      }
      if (part.kind !== 'nominal' || !(isOwn(part) || mayConstrainOuter)) return;
      const substitution = substitutionOf(part);
      const implied = this.allRequirements(part.decl).flatMap((requirement) =>
        this.onAbstractTypes(substituteRequirement(requirement, substitution)),
      );
      const constrainsOwn = (each: Requirement): boolean =>
        (isAbstract(each.subject) && isOwn(each.subject)) ||
        ('type' in each && isOwn(each.type)) ||
        (each.kind === 'same' && isOwn(each.subject));
      const addsToOuter = (each: Requirement): boolean =>
        mayConstrainOuter &&
        isAbstract(each.subject) &&
        !this.types.conformances.holds(each, this.environmentOf(outerGenericDecl(decl)));
      requirements.push(...implied.filter((each) => constrainsOwn(each) || addsToOuter(each)));
    };
    for (const type of mentioned) forEachType(type, visit);
    if (isCallable(decl) && mentioned.some((type) => has(type, Contains.unknown)))
      requirements.push(...this.impliedByUnknownTypes(decl));
    return requirements.filter((requirement) => !written.some((other) => isSameConformance(requirement, other)));
  }

  /** `[T]: Hashable` comes to `T: Hashable`. */
  private onAbstractTypes(requirement: Requirement): readonly Requirement[] {
    const { subject } = requirement;
    if (requirement.kind !== 'conforms' || subject.kind !== 'nominal') return [requirement];
    const conditions = this.types.conformances.conditionsForNominal(subject, requirement.protocol, null) ?? [];
    return conditions.flatMap((condition) => this.onAbstractTypes(condition));
  }

  /** A generic type that we cannot see may require anything of its arguments. */
  private impliedByUnknownTypes({ node, signatureScope }: CallableDecl): Requirement[] {
    const typeOf = (syntax: Ast.TypeSyntax): Type | undefined =>
      this.types.resolver.recall(syntax, signatureScope)?.type;
    const requirements: Requirement[] = [];
    const visit = (part: Ast.Node): boolean => {
      if (part.kind === 'NamedType' || part.kind === 'MemberType') {
        const bound = typeOf(part);
        for (const subject of (part.genericArguments ?? []).map(typeOf)) {
          if (bound?.kind === 'unknown' && subject && isAbstract(subject))
            requirements.push({ kind: 'unknown', subject, bound });
        }
      }
      return part.kind !== 'Block';
    };
    if (node) walk(node, visit);
    return requirements;
  }
}

function patternOf(type: Type): Type {
  return type.kind === 'expansion' ? type.pattern : type;
}

function isSameConformance(left: Requirement, right: Requirement): boolean {
  return (
    left.kind === 'conforms' &&
    right.kind === 'conforms' &&
    left.protocol === right.protocol &&
    sameType(left.subject, right.subject)
  );
}

/** Whether the member is in an extension that has `where Self == SomeType`. */
export function pinsSelf({ signatures }: TypeContext, { owner }: Decl): boolean {
  const requirements = owner ? signatures.ownRequirements(owner) : [];
  return requirements.some(({ kind, subject }) => kind === 'same' && subject.kind === 'parameter');
}

import { type Decl, isInProtocolExtension, isTypeDecl, type NominalDecl } from '../../lookup/declarations.js';
import type { TypeContext } from '../context.js';
import type { GenericEnvironment } from '../generics/environment.js';
import { allGenericParameters, selfTypeOf } from '../generics/requirements.js';
import { substitute } from '../transform.js';
import { Contains, has, type Type } from '../type.js';

/** The conformances of one type that share associated types, and so are solved together. */
export interface ConformanceGroup {
  readonly nominal: NominalDecl;
  readonly protocols: readonly NominalDecl[];
  /** The associated types that are left to infer. */
  readonly names: readonly string[];
}

/** The group that has to infer `name`. Null if it is no associated type of the type's own conformances, or is declared. */
export function groupOf(types: TypeContext, nominal: NominalDecl, name: string): ConformanceGroup | null {
  const all = [...types.conformances.sourcesOf(nominal).keys()];
  const declaresIt = ({ members }: NominalDecl): boolean =>
    members.named(name).some(({ kind }) => kind === 'associated-type');
  if (!all.some(declaresIt) || isDeclared(types, nominal, name)) return null;
  const namesOf = (protocol: NominalDecl): string[] =>
    types.program.hierarchy
      .lineageOf(protocol)
      .flatMap((each) => types.signatures.associatedTypesOf(each).map((decl) => decl.name));
  const namesByProtocol = all.map(namesOf);
  const shared = new Set([name]);
  for (const each of shared)
    for (const other of namesByProtocol.filter((names) => names.includes(each)).flat()) shared.add(other);
  const protocols = all.filter((_, index) => namesByProtocol[index].some((each) => shared.has(each)));
  const names = [...new Set(protocols.flatMap(namesOf))].filter((each) => !isDeclared(types, nominal, each));
  return { nominal, protocols, names };
}

/** Whether the type, a superclass or an unconditional alias of a protocol says what the associated type is. */
function isDeclared({ program, resolver }: TypeContext, nominal: NominalDecl, name: string): boolean {
  const { hierarchy } = program;
  if (nominal.scope.file.module.isLibrary && allGenericParameters(nominal).some((each) => each.name === name))
    return true;
  const [superclass] = hierarchy.superclassesOf(nominal);
  if (superclass && hierarchy.members([superclass], name).some(isTypeDecl)) return true;
  const isFixedAlias = (decl: Decl): boolean =>
    decl.kind === 'alias' &&
    isInProtocolExtension(decl) &&
    decl.owner?.requirements.length === 0 &&
    !has(resolver.named.aliasedType(decl), Contains.dependent | Contains.placeholder);
  return (
    hierarchy.ownMembers(nominal, name).some((decl) => resolver.named.isCompleteType(decl)) ||
    hierarchy.members([nominal], name).some(isFixedAlias)
  );
}

/** The environment in which the type conforms, with the conditions of a conditional conformance. */
export function conformanceEnvironment(
  { conformances, signatures }: TypeContext,
  nominal: NominalDecl,
  protocol: NominalDecl,
): GenericEnvironment {
  return signatures.environmentOf(conformances.sourceOf(nominal, protocol) ?? nominal);
}

/** The `Name` of a protocol's `Self.Name`. */
export function selfMemberName(type: Type): string | null {
  return type.kind === 'member' && type.base.kind === 'parameter' && type.base.decl.node === null ? type.name : null;
}

/** Replaces the protocol's `Self` with the conforming type. */
export function withSelf(type: Type, protocol: NominalDecl, nominal: NominalDecl): Type {
  return substitute(type, new Map([[protocol.genericParameters[0], selfTypeOf(nominal)]]));
}

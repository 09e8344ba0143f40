import type { CallableDecl, Decl } from '../lookup/declarations.js';
import { fullName, isProtocol, isRequirement, nominalOf } from '../lookup/declarations.js';
import type { Program } from '../lookup/program.js';
import type { Type } from '../types/type.js';
import { Contains, has } from '../types/type.js';
import type { CodeContext } from './context.js';

/** The result builder that an attribute of the declaration names. Generic arguments that depend on the use are left open. */
export function builderOf({ program, types }: Pick<CodeContext, 'program' | 'types'>, decl: Decl): Type | null {
  const [builder] = program.hierarchy.implicit.customAttributes(decl, 'resultBuilder');
  if (!builder) return null;
  const type = types.resolver.resolve(builder.attribute.type, decl.scope);
  return has(type, Contains.dependent) ? types.resolver.named.typeOfDecl(builder.nominal, null) : type;
}

/** The builder of a function or getter: its own, its property's, or that of a requirement which it witnesses. */
export function builderOfBody(context: Pick<CodeContext, 'program' | 'types'>, decl: CallableDecl): Type | null {
  return builderSourcesOf(context.program, decl).flatMap((each) => builderOf(context, each) ?? [])[0] ?? null;
}

/** Whether an unresolved attribute, or a requirement of an unresolved protocol, may give the body a builder. */
export function mayHaveUnresolvedBuilder(
  { program, types }: Pick<CodeContext, 'program' | 'types'>,
  decl: CallableDecl,
): boolean {
  if (builderSourcesOf(program, decl).some((each) => program.unresolved.hasUnknownAttribute(each))) return true;
  const nominal = nominalOf(decl.owner);
  return decl.owner !== null && (!nominal || types.conformances.hasUnknownAncestor(nominal));
}

function builderSourcesOf({ hierarchy }: Program, decl: CallableDecl): Decl[] {
  const member = decl.storage ?? decl;
  const nominal = nominalOf(member.owner);
  // A default in a protocol's extension is no witness of its own type, so it gets no builder.
  const namesakes = nominal && !isProtocol(nominal) ? hierarchy.members([nominal], member.name) : [];
  const requirements = namesakes.filter(
    (other) => isRequirement(other) && other.attributes.length > 0 && fullName(other) === fullName(member),
  );
  return [decl, member, ...requirements];
}

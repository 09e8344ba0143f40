import type { CallableDecl, Decl } from '../lookup/declarations.js';
import { fullName, isProtocol, isRequirement, nominalOf } from '../lookup/declarations.js';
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
  const member = decl.storage ?? decl;
  const nominal = nominalOf(member.owner);
  // A default in a protocol's extension is no witness of its own type, so it gets no builder.
  const namesakes = nominal && !isProtocol(nominal) ? context.program.hierarchy.members([nominal], member.name) : [];
  const requirements = namesakes.filter(
    (other) => isRequirement(other) && other.attributes.length > 0 && fullName(other) === fullName(member),
  );
  return [decl, member, ...requirements].flatMap((each) => builderOf(context, each) ?? [])[0] ?? null;
}

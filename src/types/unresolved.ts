// Whether what lookup did not find may exist all the same: in a module, a supertype or an expansion that we cannot see.

import { type NominalDecl, nominalOf } from '../lookup/declarations.js';
import { moduleNamed } from '../lookup/imports.js';
import type { Scope } from '../lookup/scope.js';
import type { Range } from '../source/source-text.js';
import type { TypeContext } from './context.js';
import type { GenericEnvironment } from './generics/environment.js';
import { selfTypeOf } from './generics/requirements.js';
import { sameType } from './identity.js';
import { unknownIn } from './transform.js';
import type { Type, UnknownType } from './type.js';
import { ANY_OBJECT, ERROR_TYPE, unresolvedType } from './type.js';

/** The type of a bare name that may be a member of an enclosing type, or stand at the top level of a module. Else null. */
export function unresolvedName(types: TypeContext, name: string, scope: Scope): UnknownType | null {
  const { macros, unresolved } = types.program;
  if (unresolved.mayDeclare(name, scope.file) || unresolved.isForOtherPlatform(name) || macros.mayDeclare(name, scope))
    return types.unresolved;
  for (let container = scope.container; container; container = container.scope.container) {
    const nominal = nominalOf(container);
    const unknown = nominal ? unresolvedMemberOf(types, nominal, name) : unknownIn(selfTypeOf(container));
    if (unknown) return unknown;
    // `where Self: Unknown` brings members too.
    const requirement = types.signatures.ownRequirements(container).find((each) => each.kind === 'unknown');
    if (requirement) return requirement.bound;
  }
  return null;
}

/** The type of a member that may exist though lookup does not find it. Null if it surely does not. */
export function unresolvedMember(
  types: TypeContext,
  type: Type,
  name: string,
  environment: GenericEnvironment,
): UnknownType | null {
  if (type.kind === 'module')
    return types.program.unresolved.mayDeclareIn(type.module, name) ? unresolvedType([type.module.name]) : null;
  // Objective-C lets `AnyObject` have the members of every class.
  if (sameType(type, ANY_OBJECT) && types.program.hasUnresolvedImports) return types.unresolved;
  let unknown = types.conformances.unknownSupertypeOf(type, environment);
  for (const nominal of types.members.nominalsOf(type, environment))
    unknown ??= unresolvedMemberOf(types, nominal, name);
  return unknown;
}

/**
 * Stands for an associated type that `base` has no witness for. Unless what we cannot see may supply or decide it, the
 * conformance or the requirement that needs it has had an error.
 */
export function missingMemberType(types: TypeContext, base: Type): UnknownType {
  const inherited = base.kind === 'nominal' ? types.conformances.unknownAncestorOf(base.decl) : null;
  return inherited ?? (types.program.hasUnresolvedImports ? types.unresolved : ERROR_TYPE);
}

/** The type of a `Module::name` that lookup did not find. It is reported, unless the module may have it. */
export function missingInModule(
  types: TypeContext,
  selector: string,
  name: string,
  scope: Scope,
  at: Range,
): UnknownType {
  const { unresolved } = types.program;
  const module = moduleNamed(selector, scope.file);
  if (module ? unresolved.mayDeclareIn(module, name) : unresolved.seesForeignNames(scope.file))
    return unresolvedType([selector]);
  if (module) types.reporterAt(scope).report(scope, at, 'missing-in-module', name, selector);
  else types.reporterAt(scope).report(scope, at, 'unknown-module', selector);
  return ERROR_TYPE;
}

function unresolvedMemberOf(types: TypeContext, nominal: NominalDecl, name: string): UnknownType | null {
  const { macros, unresolved } = types.program;
  const inherited = types.conformances.unknownAncestorOf(nominal);
  if (inherited) return inherited;
  return macros.mayAddMember(nominal, name) || unresolved.mayAddMember(nominal, name) ? types.unresolved : null;
}

// Whether what lookup did not find may exist all the same: in a module, a supertype or an expansion that we cannot see.
import { type NominalDecl, nominalOf } from '../lookup/declarations.js';
import { moduleNamed } from '../lookup/imports.js';
import type { Scope } from '../lookup/scope.js';
import type { Range } from '../source/source-text.js';
import type { TypeContext } from './context.js';
import type { GenericEnvironment } from './generics/environment.js';
import type { Type } from './type.js';

/** A bare name may be a member of an enclosing type, or stand at the top level of a module. */
export function mayBeUnseenName(types: TypeContext, name: string, scope: Scope): boolean {
  const { macros, unresolved } = types.program;
  if (unresolved.mayDeclareNames(scope.file) || unresolved.isForOtherPlatform(name) || macros.mayDeclare(name, scope))
    return true;
  for (let container = scope.container; container; container = container.scope.container) {
    const nominal = nominalOf(container);
    if (!nominal || mayHaveUnseenMember(types, nominal, name)) return true;
    // `where Self: Unknown` brings members too.
    if (types.signatures.ownRequirements(container).some(({ kind }) => kind === 'unknown')) return true;
  }
  return false;
}

export function mayBeUnseenMember(
  types: TypeContext,
  type: Type,
  name: string,
  environment: GenericEnvironment,
): boolean {
  if (type.kind === 'module') return types.program.unresolved.mayDeclareIn(type.module);
  return (
    types.conformances.mayHaveUnknownAncestor(type, environment) ||
    types.members.nominalsOf(type, environment).some((nominal) => mayHaveUnseenMember(types, nominal, name))
  );
}

/** Reports a `Module::name` that lookup did not find, unless the module may have it. */
export function reportSelected(
  { program, reporter }: TypeContext,
  selector: string,
  name: string,
  scope: Scope,
  at: Range,
): void {
  const module = moduleNamed(selector, scope.file);
  if (!module) {
    if (!program.unresolved.mayDeclareNames(scope.file)) reporter.report(scope, at, 'unknown-module', selector);
  } else if (!program.unresolved.mayDeclareIn(module)) {
    reporter.report(scope, at, 'missing-in-module', name, selector);
  }
}

function mayHaveUnseenMember({ conformances, program }: TypeContext, nominal: NominalDecl, name: string): boolean {
  return (
    conformances.hasUnknownAncestor(nominal) ||
    program.macros.mayAddMember(nominal, name) ||
    program.unresolved.mayAddMember(nominal, name)
  );
}

// Lists the names that may be visible, for suggestions and completion. Lookup decides what each means.
import { type NominalDecl, nominalOf } from './declarations.js';
import type { Hierarchy } from './hierarchy.js';
import { visibleImports } from './imports.js';
import type { Scope } from './scope.js';

/** The nearest first: locals, the members of the types around, then the top level of the module and of its imports. */
export function namesInScope(hierarchy: Hierarchy, from: Scope): Set<string> {
  const lists: (readonly string[])[] = [];
  for (let scope: Scope | null = from; scope; scope = scope.parent) {
    lists.push(scope.names());
    const nominal = nominalOf(scope.membersOf);
    if (!nominal) continue;
    lists.push(
      nominal.genericParameters.map(({ name }) => name),
      [...memberNames(hierarchy, [nominal])],
    );
  }
  const modules = [from.file.module, ...visibleImports(from.file).map(({ module }) => module)];
  return new Set([...lists, ...modules.map(({ declarations }) => declarations.names())].flat());
}

/** The names of the members of these types, their extensions and their ancestors. */
export function memberNames(hierarchy: Hierarchy, nominals: readonly NominalDecl[]): Set<string> {
  const containers = nominals
    .flatMap((nominal) => hierarchy.lineageOf(nominal))
    .flatMap((nominal) => hierarchy.containersOf(nominal));
  return new Set(containers.flatMap(({ members }) => members.names()));
}

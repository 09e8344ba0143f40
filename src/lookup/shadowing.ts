// Which declaration wins where several modules declare one name.
import { reachesModuleOf } from './access.js';
import type { Decl } from './declarations.js';
import { exportsOf, isVisibleWithout, moduleNamed, visibleImports, withDependencies } from './imports.js';
import type { FileUnit, Module } from './module.js';

export const IMPLICIT_IMPORTS: readonly string[] = ['Swift', '_Concurrency', '_StringProcessing'];

export function isOverloadable({ kind }: Decl): boolean {
  return kind === 'function' || kind === 'macro';
}

/** The top-level declarations that a file gets from its imports. Several types or variables are an ambiguity. */
export function importedDecls(name: string, file: FileUnit): readonly Decl[] {
  const found: Decl[] = [];
  for (const { module, only } of visibleImports(file)) {
    if (only !== null && only !== name) continue;
    // What is imported by name wins, even if we cannot see it.
    if (only === name && module.extent === 'nothing') return [];
    for (const decl of module.declarations.named(name)) {
      if (reachesModuleOf(file, decl) && !found.includes(decl)) found.push(decl);
    }
  }
  if (found.length < 2 || found.every(isOverloadable)) return found;
  const isShadowed = (decl: Decl): boolean =>
    found.some((other) => !(isOverloadable(decl) && isOverloadable(other)) && shadowsAtTopLevel(other, decl, file));
  return found.filter((decl) => !isShadowed(decl));
}

/**
 * Between two members or overloads that are otherwise alike: a module goes before those that it builds on, and any
 * module before the standard library.
 */
export function takesPrecedence(module: Module, over: Module): boolean {
  if (module === over || module.isBuiltIn) return false;
  return isStandard(over) || (withDependencies(module).includes(over) && !withDependencies(over).includes(module));
}

/** The members that `Module::name` allows, and of those the ones that the file can use, if there are any. */
export function usableMembers<Member extends Decl>(
  members: readonly Member[],
  selector: string | null,
  file: FileUnit,
): readonly Member[] {
  const selected = selector ? members.filter((member) => isSelected(member, selector, file)) : members;
  const reached = selected.length > 1 ? selected.filter((member) => reachesModuleOf(file, member)) : selected;
  return reached.length > 0 ? reached : selected;
}

export function isSelected(member: Decl, selector: string, file: FileUnit): boolean {
  const module = moduleNamed(selector, file);
  const home = member.scope.file.module;
  return module !== undefined && (module === home || exportsOf(module).includes(home));
}

function isStandard(module: Module): boolean {
  return module.isBuiltIn && IMPLICIT_IMPORTS.includes(module.name);
}

function shadowsAtTopLevel(one: Decl, other: Decl, file: FileUnit): boolean {
  const [module, otherModule] = [one.scope.file.module, other.scope.file.module];
  if (module === otherModule) return false;
  const isNamedInImport = (home: Module): boolean =>
    visibleImports(file).some((each) => each.module === home && each.only === one.name);
  if (isNamedInImport(module) !== isNamedInImport(otherModule)) return isNamedInImport(module);
  if (isStandard(module) || isStandard(otherModule)) return !isStandard(module);
  return !isVisibleWithout(module, otherModule, file);
}

import type * as Ast from '../syntax/ast/index.js';
import type { FileUnit, Import, Module } from './module.js';

/** What an `import` declaration asks for. */
export interface ImportRequest extends Omit<Import, 'module'> {
  readonly name: string;
}

export function requestOf({ attributes, keyword, path }: Ast.ImportDeclaration): ImportRequest {
  const isMarked = (name: string): boolean =>
    attributes.some((each) => each.kind === 'Attribute' && each.type.kind === 'NamedType' && each.type.name === name);
  return {
    name: path[0].name,
    isExported: isMarked('_exported'),
    isTestable: isMarked('testable'),
    only: keyword && path.length > 1 ? path[path.length - 1].name : null,
  };
}

/** Lookup starts once every import is resolved, so the answers stay true. */
const visibleImportCache = new WeakMap<FileUnit | Module, readonly Import[]>();

/** The imports whose top-level names a file sees: its own, its module's, and all that those export. */
export function visibleImports(file: FileUnit): readonly Import[] {
  const key = file.imports.length > 0 ? file : file.module;
  let imports = visibleImportCache.get(key);
  if (!imports) {
    imports = withExports([...file.imports, ...file.module.imports], file.module);
    visibleImportCache.set(key, imports);
  }
  return imports;
}

/** Whether the file has a way to `module` that does not lead through `avoided`. */
export function isVisibleWithout(avoided: Module, module: Module, file: FileUnit): boolean {
  return withExports([...file.imports, ...file.module.imports], avoided).some((each) => each.module === module);
}

/** The modules that come with an import of this one. */
export function exportsOf(module: Module): Module[] {
  const exported = module.imports.filter(({ isExported }) => isExported);
  return [...new Set(withExports(exported, module).map((each) => each.module))];
}

export function isImported(module: Module, file: FileUnit): boolean {
  return module === file.module || visibleImports(file).some((each) => each.module === module);
}

export function importsTestably(file: FileUnit, module: Module): boolean {
  return !module.isLibrary && file.imports.some((each) => each.isTestable && each.module === module);
}

/** The file's own module, or one that it sees. */
export function moduleNamed(name: string, file: FileUnit): Module | undefined {
  if (file.module.name === name) return file.module;
  return visibleImports(file).find(({ module }) => module.name === name)?.module;
}

/** The module, then all that it imports, the nearest first. */
export function withDependencies(module: Module): Module[] {
  const reached = new Set([module]);
  for (const each of reached) for (const dependency of each.dependencies) reached.add(dependency);
  return [...reached];
}

function withExports(direct: readonly Import[], avoided: Module): Import[] {
  const found: Import[] = [];
  const add = (candidate: Import): void => {
    const { module, only } = candidate;
    if (module === avoided || found.some((each) => each.module === module && each.only === only)) return;
    found.push(candidate);
    for (const next of module.imports) {
      if (next.isExported && (!only || !next.only || only === next.only)) add({ ...next, only: only ?? next.only });
    }
  };
  for (const each of direct) add(each);
  return found;
}

/** The names of the modules that this one depends on, of which we know a part or nothing. */
export function partlyKnownModules(module: Module): string[] {
  return withDependencies(module).flatMap(({ name, extent }) => (extent === 'whole' ? [] : name));
}

import type { Reporter } from '../diagnostics/reporter.js';
import { withDependencies } from '../lookup/imports.js';
import type { Module } from '../lookup/module.js';
import type { WrittenImport } from '../lookup/module-graph.js';
import type { Program } from '../lookup/program.js';
import type { Scope } from '../lookup/scope.js';

interface Context {
  readonly program: Program;
  readonly reporter: Reporter;
}

export function checkImports(context: Context): void {
  const reported = new Set<Module>();
  for (const written of context.program.files.flatMap(({ imports }) => imports)) {
    const scope = context.program.declarations.scopeOf(written.node);
    checkTestableAndScopedImport(context, written, scope);
    if (!reported.has(written.module)) checkCycle(context, written, scope);
    for (const module of withDependencies(written.module)) {
      if (!reported.has(module)) checkInterface(context, module, written, scope);
    }
    for (const module of withDependencies(written.module)) if (module.isLibrary) reported.add(module);
    reported.add(written.module);
  }
}

/**
 * One warning at the first import that we cannot follow. `others` are the unknown modules of the rest of the run.
 * Returns whether there was such an import.
 */
export function warnOfUnknownImports({ program, reporter }: Context, others: readonly string[]): boolean {
  const foreign = program.unresolved.imports.filter(
    ({ module }) => module.extent === 'nothing' && !program.brokenModules.has(module),
  );
  const [first] = foreign;
  if (!first) return false;
  const names = new Set([...foreign.map(({ module }) => module.name), ...others]);
  reporter.report(program.declarations.scopeOf(first.node), first.node.path[0], 'unknown-import', [...names]);
  return true;
}

function checkTestableAndScopedImport(
  { program, reporter }: Context,
  { module, node, only, isTestable }: WrittenImport,
  scope: Scope,
): void {
  if (module.extent === 'nothing') return;
  if (isTestable && module.isLibrary) reporter.report(scope, node.path[0], 'not-testable', module.name);
  const isMissing =
    only !== null && node.path.length === 2 && program.names.inModule(only, module, scope.file).length === 0;
  if (isMissing && !program.unresolved.mayDeclareIn(module, only))
    reporter.report(scope, node.path[1], 'missing-in-module', only, module.name);
}

function checkInterface({ program, reporter }: Context, module: Module, { node }: WrittenImport, scope: Scope): void {
  const broken = program.brokenModules.get(module);
  if (!broken) return;
  const diagnostic = reporter.report(scope, node.path[0], 'broken-interface', module.name, broken.cause);
  if (broken.place) diagnostic.notes.push(broken.place.note);
}

function checkCycle({ program, reporter }: Context, { module, node }: WrittenImport, scope: Scope): void {
  const path = shortestPath(module, program.module);
  if (path)
    reporter.report(
      scope,
      node.path[0],
      'import-cycle',
      [program.module, ...path].map(({ name }) => name),
    );
}

function shortestPath(from: Module, to: Module): Module[] | undefined {
  const paths = new Map([[from, [from]]]);
  for (const [module, path] of paths) {
    for (const next of module.dependencies) if (!paths.has(next)) paths.set(next, [...path, next]);
  }
  return paths.get(to);
}

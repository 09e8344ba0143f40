// From files to results: parses and expands the files, groups them into modules, and checks each body of each module.
//
// - Modules are checked in import order. Each is parsed once, and bound afresh for every module that imports it.
// - There is no I/O here: the caller supplies the files and the interfaces of imported modules.
// - Results have positions in the text that the user wrote, not in the text after macro expansion.
//
// In the Swift compiler this is `lib/Frontend/Frontend.cpp`, with the module loading of `lib/Sema/ImportResolution.cpp`.

import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { ExpressionCount } from '../infer/type-coverage.js';
import type { InputFile, MacroOptions } from '../macros/module.js';
import type { SourceText } from '../source/source-text.js';
import type * as Ast from '../syntax/ast/index.js';
import type { InterfaceReader } from './libraries.js';
import { Run } from './run.js';
import type { BuildSettings, ModuleSettings } from './target.js';
import type { TraceRequest } from './tracing.js';

export type { ExpressionCount, InputFile, InterfaceReader };

export interface CheckOptions extends MacroOptions, BuildSettings {
  /** The name by which the module's code can qualify its own declarations. With it, the files count as all of the module. */
  readonly moduleName?: string;
  /** Asked once for each module that is imported and not built in. */
  readonly interfaceOf?: InterfaceReader;
  /** @internal Asked for each module that is imported and is neither built in nor in the run. */
  readonly dependencyOf?: (module: string) => DependencyModule | undefined;
  /** Lets a file use only the members of the modules that it imports itself. */
  readonly memberImportVisibility?: boolean;
  /** False stops after type checking, before the flow analyses. */
  readonly flow?: boolean;
  /** @internal Prints how the expressions on one line are solved. */
  readonly debugConstraints?: TraceRequest;
}

export interface InferredVariable {
  readonly name: string;
  readonly line: number;
  readonly column: number;
  readonly type: string;
}

/** What the checker found out about an expression. */
export interface Annotation {
  readonly type?: string;
  /** The declaration that it refers to, such as `Array.append(_:)`. */
  readonly declaration?: string;
}

export interface CheckedFile {
  readonly source: SourceText;
  /** After macros, it is the expanded tree, in which generated nodes have the range of the use that they come from. */
  readonly ast: Ast.SourceFile;
  /** Those of the parser too, in the order of the text. */
  readonly diagnostics: Diagnostic[];
  readonly variables: InferredVariable[];
  countExpressions(): ExpressionCount;
  annotationOf(node: Ast.Node): Annotation | undefined;
  /** A `SequenceExpression` as a tree of operators, by the precedences in scope. Any other node is itself. */
  foldedForm(node: Ast.Node): Ast.Node;
}

export interface CheckResult {
  readonly files: CheckedFile[];
  /** The imported modules that we have in part or not at all. With none, nothing has gone unchecked. */
  readonly unknownModules: string[];
  /** The text that a diagnostic or a note names: a file, or a declaration of the library. */
  sourceNamed(name: string): SourceText | undefined;
}

export interface InputModule extends ModuleSettings {
  readonly name: string;
  readonly files: readonly InputFile[];
  /** @internal The modules that `canImport` finds, with theirs. Without it, all of the run's. */
  readonly dependencies?: readonly string[];
  /** @internal Declarations that the build adds. They are not checked. */
  readonly generatedFile?: InputFile;
}

/** @internal A module of another package. Only its declarations are used. */
export interface DependencyModule extends InputModule {
  readonly packageName: string;
}

export interface CheckedModule extends CheckResult {
  readonly name: string;
}

/** Checks the files as one module. Throws a `RangeError` if the target is no platform or the grammar no dialect of Swift. */
export function check(files: readonly InputFile[], options: CheckOptions = {}): CheckResult {
  const run = new Run([{ name: options.moduleName ?? null, files }], null, options);
  const [only] = run.inImportOrder();
  return run.check(only);
}

/**
 * Checks the modules of one package in import order, each when the iteration comes to it. Throws a `RangeError` as
 * `check` does, and if two modules or two files have one name.
 */
export function checkPackage(
  modules: readonly InputModule[],
  options: Omit<CheckOptions, 'moduleName'> = {},
): IterableIterator<CheckedModule> {
  requireDistinct('modules', modules);
  requireDistinct(
    'files',
    modules.flatMap(({ files }) => files),
  );
  return checkInOrder(new Run(modules, 'package', options));
}

function* checkInOrder(run: Run): IterableIterator<CheckedModule> {
  for (const member of run.inImportOrder()) yield { name: member.definition.name ?? '', ...run.check(member) };
}

function requireDistinct(what: string, named: readonly { readonly name: string }[]): void {
  const seen = new Set<string>();
  for (const { name } of named) {
    if (seen.has(name)) throw new RangeError(`two ${what} of the package are named '${name}'`);
    seen.add(name);
  }
}

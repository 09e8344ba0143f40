// Runs macros and the rewrites of dialects on modules, and maps diagnostics back to the user's text. In the Swift
// compiler this is lib/Sema/TypeCheckMacros.cpp with SwiftSyntaxMacroExpansion.
// Macros change a copy of the tree. The copy is printed and parsed again, so the checker sees exactly what `expand`
// prints. A macro that throws, gives the wrong kind of node or expands without end gets a diagnostic at its use.
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { SourceText } from '../source/source-text.js';
import { isGenericNode } from '../syntax/ast/categories.js';
import type * as Ast from '../syntax/ast/index.js';
import { type LoadedGrammar, parse, swiftGrammar, walk } from '../syntax/index.js';
import type { MacroModule } from './api.js';
import { rewritesOfDialect } from './dialects/index.js';
import { ModuleExpansion } from './module-expansion.js';
import { Registry } from './registry.js';
import type { BoundSnapshot } from './snapshot.js';
import type { SourceMap } from './source-map.js';

export interface InputFile {
  readonly name: string;
  readonly text: string;
}

export interface MacroOptions {
  readonly grammar?: LoadedGrammar;
  /** What the macro files export. The rewrites of earlier ones run first, and all before those of a built-in dialect. */
  readonly macros?: readonly MacroModule[];
}

/** A text with its tree and its syntax errors. */
export interface Parsed {
  readonly source: SourceText;
  readonly ast: Ast.SourceFile;
  readonly diagnostics: readonly Diagnostic[];
}

export type ParseCache = WeakMap<InputFile, Parsed>;

export interface PreparedFile {
  readonly source: SourceText;
  /** Those of parsing and of expanding, located in the user's text. */
  readonly diagnostics: readonly Diagnostic[];
  /** What the checker is to read. */
  readonly swift: Parsed;
  /** Absent if `swift` is the user's file itself. */
  readonly map?: SourceMap;
  /** The diagnostics of declared macros that failed. The cause may be a use that does not fit the declaration. */
  readonly failuresOfUses?: ReadonlySet<Diagnostic>;
}

export interface PreparedModule {
  readonly files: readonly PreparedFile[];
  /** The declared macros whose uses have been expanded. */
  readonly expandedMacros: ReadonlySet<string>;
  /** Whether code that might have declared something is missing because its expansion failed. */
  readonly mayLackDeclarations: boolean;
}

/** A dialect that gives the rule another shape gets a generic node of the same kind. */
export function isSwiftFile(ast: Ast.Node): ast is Ast.SourceFile {
  return ast.kind === 'SourceFile' && 'statements' in ast;
}

function parseFile({ name, text }: InputFile, grammar: LoadedGrammar): Parsed {
  const source = new SourceText(name, text);
  const { ast, diagnostics } = parse(source, { grammar });
  if (!grammar.isSwift) throw new RangeError('only Swift and its dialects can be checked or expanded');
  if (!isSwiftFile(ast)) {
    throw new RangeError(`only Swift's SourceFile can be checked or expanded, and ${grammar.name} starts otherwise`);
  }
  return { source, ast, diagnostics };
}

function parseOnce(input: InputFile, grammar: LoadedGrammar, cache: ParseCache | undefined): Parsed {
  const parsed = cache?.get(input) ?? parseFile(input, grammar);
  cache?.set(input, parsed);
  return parsed;
}

function hasDialectNodes({ ast }: Parsed): boolean {
  let isFound = false;
  walk(ast, (node) => {
    isFound ||= isGenericNode(node);
    return !isFound;
  });
  return isFound;
}

function unexpanded(files: readonly Parsed[]): PreparedModule {
  const prepared = files.map((file) => ({ source: file.source, diagnostics: file.diagnostics, swift: file }));
  return { files: prepared, expandedMacros: new Set(), mayLackDeclarations: false };
}

/** Plain Swift, on which no macro runs. */
export function parseModule(files: readonly InputFile[], cache?: ParseCache): PreparedModule {
  return unexpanded(files.map((file) => parseOnce(file, swiftGrammar, cache)));
}

/** Binds the declarations of the module that has the file. The driver supplies it, since lookup comes after macros. */
export type SnapshotBinder = (modules: readonly PreparedModule[], file: PreparedFile) => BoundSnapshot;

export interface PrepareOptions extends MacroOptions {
  /** Turns a dialect into Swift even if its tree already is. */
  readonly needsText?: boolean;
}

/** Parses modules and runs their macros, which one of them may declare for the others. */
export function prepareModules(
  inputs: readonly (readonly InputFile[])[],
  options: PrepareOptions,
  bind: SnapshotBinder,
  cache?: ParseCache,
): PreparedModule[] {
  const { grammar = swiftGrammar, macros = [], needsText } = options;
  const registry = new Registry([...macros, ...rewritesOfDialect(grammar)]);
  // A rewrite may change a tree in place, so only those of plain Swift can be used again.
  const reusable = grammar === swiftGrammar && !registry.changesCode ? cache : undefined;
  const modules = inputs.map((files) => files.map((file) => parseOnce(file, grammar, reusable)));
  const isSwift = grammar === swiftGrammar || !(needsText || modules.flat().some(hasDialectNodes));
  if (!registry.changesCode && isSwift) return modules.map(unexpanded);
  return new ModuleExpansion(modules, grammar, registry, bind).run();
}

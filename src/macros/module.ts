import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { isStackOverflow } from '../engine/index.js';
import { SourceText } from '../source/source-text.js';
import { isGenericNode } from '../syntax/ast/categories.js';
import type * as Ast from '../syntax/ast/index.js';
import { type LoadedGrammar, parse, swiftGrammar, walk } from '../syntax/index.js';
import type { MacroModule } from './api.js';
import { DeclaredMacros } from './declared/table.js';
import { rewritesOfDialect } from './dialects/index.js';
import { Expander } from './expander.js';
import { FileExpansionState } from './expansion-state.js';
import { FreshNames } from './fresh-names.js';
import { withLostComments } from './print/comments.js';
import { Printer } from './print/printer.js';
import { fieldsOf, NOWHERE, userRangeOf } from './provenance.js';
import { Registry } from './registry.js';
import { causeOf, Runner } from './runner.js';
import { SourceMap } from './source-map.js';

export interface InputFile {
  readonly name: string;
  readonly text: string;
}

export interface ExpandOptions {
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

function hasDialectNodes({ ast }: Parsed): boolean {
  let isFound = false;
  walk(ast, (node) => {
    isFound ||= isGenericNode(node);
    return !isFound;
  });
  return isFound;
}

/** Turns each `(use, expansion)` of the checked text into the use, with its expansion as a child. */
function joinPairs(ast: Ast.SourceFile, offsets: ReadonlySet<number>): void {
  if (offsets.size === 0) return;
  walk(ast, (node) => {
    if (node.kind !== 'TupleExpression' || !offsets.has(node.start) || node.elements.length !== 2) return;
    const [use, expansion] = node.elements.map(({ value }) => value);
    const fields = fieldsOf(node);
    delete fields.elements;
    Object.assign(fields, use, { start: node.start, end: node.end, expansion });
  });
}

function print(runner: Runner): SourceMap {
  const { state } = runner;
  const printer = new Printer(state.fragment, (node, expansion, cause) => {
    const reason = `it made a malformed '${node.kind}': ${causeOf(cause)}`;
    if (expansion) runner.fail(expansion, 'macro-failed', expansion.macro, reason);
    else state.report(userRangeOf(node) ?? NOWHERE, 'macro-failed', 'a macro', reason);
  });
  const pieces = printer.print(state.root);
  return new SourceMap(state.source, withLostComments(pieces, printer.lines, state.parsed.comments, state.source.text));
}

/** The expanded file is parsed as a whole, so that what is checked is exactly what `expand` prints. */
function expandFile(file: Parsed, runner: Runner, expander: Expander): PreparedFile {
  const { state } = runner;
  let map: SourceMap;
  try {
    expander.run();
    map = print(runner);
  } catch (error) {
    // A rewrite that changes the tree in place can leave anything behind.
    state.report(
      NOWHERE,
      'macro-failed',
      'a macro',
      isStackOverflow(error) ? 'its tree is nested too deeply' : causeOf(error),
    );
    state.mayLackDeclarations = true;
    map = new SourceMap(file.source, []);
  }
  const { ast, diagnostics } = parse(map.checked);
  joinPairs(ast, map.pairOffsets());
  const own = [...file.diagnostics, ...state.diagnostics];
  // After an error, further errors in the expanded text are likely to cascade from it.
  const later = own.some(({ severity }) => severity === 'error')
    ? []
    : diagnostics.map((found) => {
        return map.toUserDiagnostic({ ...found, notes: found.notes.map((note) => map.toUserNote(note)) });
      });
  return {
    source: file.source,
    diagnostics: inOrder([...own, ...later]),
    // Printing a recovered tree may remove its syntax errors, but the checker must still know where they were.
    swift: {
      source: map.checked,
      ast,
      diagnostics: [...diagnostics, ...state.syntaxErrors.map((each) => map.inCheckedText(each))],
    },
    map,
    failuresOfUses: state.failuresOfUses,
  };
}

/** Sorted by position. Code that a macro has repeated gives the same diagnostic again, which is kept once. */
export function inOrder(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const distinct = new Map(diagnostics.map((each) => [`${each.start} ${each.code} ${each.message}`, each]));
  return [...distinct.values()].sort((left, right) => left.start - right.start);
}

function unexpanded(files: readonly Parsed[]): PreparedModule {
  const prepared = files.map((file) => ({ source: file.source, diagnostics: file.diagnostics, swift: file }));
  return { files: prepared, expandedMacros: new Set(), mayLackDeclarations: false };
}

/**
 * Parses modules and runs their macros, which one of them may declare for the others.
 * With `needsText`, a dialect is turned into Swift even if its tree already is.
 */
export function prepareModules(
  inputs: readonly (readonly InputFile[])[],
  options: ExpandOptions,
  needsText: boolean,
  cache?: ParseCache,
): PreparedModule[] {
  const { grammar = swiftGrammar, macros = [] } = options;
  // A rewrite may change a tree in place, so only those of plain Swift can be used again.
  const reusable = grammar === swiftGrammar && macros.length === 0 ? cache : undefined;
  const parseOnce = (input: InputFile): Parsed => {
    const parsed = reusable?.get(input) ?? parseFile(input, grammar);
    reusable?.set(input, parsed);
    return parsed;
  };
  const modules = inputs.map((files) => files.map(parseOnce));
  const allFiles = modules.flat();
  const macroModules = [...macros, ...rewritesOfDialect(grammar)];
  const isSwift = grammar === swiftGrammar || !(needsText || allFiles.some(hasDialectNodes));
  if (macroModules.length === 0 && isSwift) return modules.map(unexpanded);

  const registry = new Registry(macroModules);
  const declared = new DeclaredMacros(
    allFiles.map(({ ast }) => ast),
    registry,
  );
  const names = new FreshNames(allFiles.map(({ source }) => source.text));
  return modules.map((files) => {
    let mayLackDeclarations = false;
    const expanded = files.map((file) => {
      const errors = file.diagnostics.filter(({ severity }) => severity === 'error');
      const runner = new Runner(new FileExpansionState(file.source, file.ast, errors, grammar), names);
      const prepared = expandFile(file, runner, new Expander(runner, registry, declared));
      mayLackDeclarations ||= runner.state.mayLackDeclarations;
      return prepared;
    });
    return { files: expanded, expandedMacros: declared.names, mayLackDeclarations };
  });
}

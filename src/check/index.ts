import { qualifiedName } from '../lookup/declarations.js';
import { libraryIndexes } from '../lookup/generated/library-index.js';
import { Program, type ProgramFile } from '../lookup/program.js';
import { sourceNamedIn } from '../macros/index.js';
import { type ExpandOptions, type InputFile, prepareModule } from '../macros/module.js';
import type { Diagnostic } from '../source/diagnostic.js';
import type { SourceText } from '../source/source-text.js';
import type * as Ast from '../syntax/ast/index.js';
import { printType } from '../types/print.js';
import { inferCodeOf, inferTopLevelCode } from './bodies.js';
import { CheckContext } from './context.js';
import { checkDeclarations } from './declarations/index.js';
import { inUsersTerms } from './expanded-files.js';
import { guarded } from './guarded.js';
import { type Inventory, takeInventory } from './inventory.js';
import { checkMacroUses } from './macro-uses.js';
import { reviewFile } from './review/index.js';
import { configurationFor } from './target.js';

export type { InputFile };

export interface CheckOptions extends ExpandOptions {
  /** The flags that `#if` finds set. */
  readonly defines?: readonly string[];
  /** The platform and its oldest supported version: `linux` (the default), `macos14`, `arm64-apple-ios17.0`. */
  readonly target?: string;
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
  annotationOf(node: Ast.Node): Annotation | undefined;
  /** A `SequenceExpression` as a tree of operators, by the precedences in scope. Any other node is itself. */
  foldedForm(node: Ast.Node): Ast.Node;
}

export interface CheckResult {
  readonly files: CheckedFile[];
  /** The text that a diagnostic or a note names: a file, or a declaration of the library. */
  sourceNamed(name: string): SourceText | undefined;
}

/** Checks the files as one module. Throws a `RangeError` if the target is no platform or the grammar no dialect of Swift. */
export function check(files: readonly InputFile[], options: CheckOptions = {}): CheckResult {
  const configuration = configurationFor(
    options.target ?? 'linux',
    options.defines ?? [],
    libraryIndexes.map(({ name }) => name),
  );
  const prepared = prepareModule(files, options, false);
  const parsed = prepared.files.map(({ swift }) => swift);
  const program = new Program(parsed, libraryIndexes, configuration, prepared);
  const context = new CheckContext(program);
  const inventories = takeInventory(program);
  const inventoryOf = (file: ProgramFile): Inventory => inventories.get(file) as Inventory;
  for (const file of program.files) inferTopLevelCode(context, file);
  const decls = program.files.flatMap((file) => inventoryOf(file).decls);
  for (const decl of decls) {
    if (decl.kind !== 'extension') guarded(context.reporter, decl.scope, decl.at, () => inferCodeOf(context, decl));
  }
  checkMacroUses(context, decls);
  const syntaxErrors = parsed.flatMap(({ diagnostics }) => diagnostics.filter(({ severity }) => severity === 'error'));
  checkDeclarations(context, decls, syntaxErrors);
  for (const [index, file] of program.files.entries())
    reviewFile(context, file, inventoryOf(file), parsed[index].diagnostics);
  return {
    files: program.files.map((file, index) =>
      inUsersTerms(checkedFile(context, file, inventoryOf(file)), prepared.files[index], prepared.files),
    ),
    sourceNamed: (name) => sourceNamedIn(prepared.files, name) ?? program.librarySource(name),
  };
}

function checkedFile(context: CheckContext, { source, ast }: ProgramFile, inventory: Inventory): CheckedFile {
  const { facts, forms, program, reporter, types } = context;
  const variables = inventory.variables.map((variable): InferredVariable => {
    const type = facts.variables.get(variable) ?? types.declared.typeOf(variable);
    const canonical = types.projector.normalize(type, types.signatures.environmentAt(variable.scope));
    return { name: variable.name, ...source.positionAt(variable.at.start), type: printType(canonical) };
  });
  const own = reporter.diagnostics.filter(({ file }) => file === source.name);
  return {
    source,
    ast,
    diagnostics: own,
    variables,
    annotationOf(node) {
      const [type, reference] = [facts.types.get(node as Ast.Expression), facts.references.get(node as Ast.Expression)];
      if (!type && !reference) return undefined;
      return {
        ...(type && { type: printType(type) }),
        ...(reference && { declaration: qualifiedName(reference.decl) }),
      };
    },
    foldedForm: (node) =>
      node.kind === 'SequenceExpression' && program.bindings.scopes.has(node) ? forms.folded(node) : node,
  };
}

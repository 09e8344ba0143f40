import type { SourceText } from '../source/source-text.js';
import type * as Ast from '../syntax/ast/index.js';
import type { DeclTable } from './decl-table.js';
import type { ExtensionDecl, NominalDecl } from './declarations.js';

/** Whether the operand at a position could be of the struct or enum with this dotted name. */
export type OperandTest = (position: number, path: string) => boolean;

/** The questions that lookup asks of a module, whether it is being checked or comes from the library's index. */
export interface Module {
  readonly name: string;
  readonly isLibrary: boolean;
  readonly declarations: DeclTable;
  /** The modules whose top-level names a file of this module sees without an import of its own. */
  readonly implicitImports: Module[];
  extensionsOf(nominal: NominalDecl): readonly ExtensionDecl[];
  /** The types and extensions in which an operator function of this name is a member, less some that cannot apply. */
  operatorContainers(name: string, mayBe: OperandTest): readonly (NominalDecl | ExtensionDecl)[];
  /** False only if no type that the module can see has a member type of this name. */
  mayHaveMemberType(name: string): boolean;
  operators(name: string): readonly Ast.OperatorDeclaration[];
  precedenceGroup(name: string): Ast.PrecedenceGroupDeclaration | undefined;
  /** The groups that may be above or below others; an order is written on one side only. */
  precedenceGroups(): readonly Ast.PrecedenceGroupDeclaration[];
}

export interface FileUnit {
  readonly source: SourceText;
  readonly module: Module;
  readonly imports: Module[];
}

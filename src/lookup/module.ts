import type { SourceText } from '../source/source-text.js';
import type * as Ast from '../syntax/ast/index.js';
import type { DeclTable } from './decl-table.js';
import type { ExtensionDecl, NominalDecl } from './declarations.js';
import type { NameList } from './library/name-list.js';

/** Whether the operand at a position could be of the struct or enum with this dotted name. */
export type OperandTest = (position: number, path: string) => boolean;

/** How much of what a module declares we have. Where it is a part, we have the names of the rest. */
export type Extent = 'whole' | 'part' | 'nothing';

export interface UndeclaredNames {
  readonly linux: NameList;
  /** What the module has besides on Apple's systems. */
  readonly apple: NameList;
}

export interface Import {
  readonly module: Module;
  /** Whether whoever imports the importer gets this module too. */
  readonly isExported: boolean;
  readonly isTestable: boolean;
  /** The one name that `import struct A.B` brings. */
  readonly only: string | null;
}

/** The questions that lookup asks of a module, whether it is made of source files or read from an index. */
export interface Module {
  readonly name: string;
  /** Whether it is read from an index: built in, or an interface. It then states everything, and nothing is derived. */
  readonly isLibrary: boolean;
  /** Whether it is one of the modules that Martlet itself declares. */
  readonly isBuiltIn: boolean;
  readonly extent: Extent;
  /** Null unless the extent is a part. */
  readonly undeclared: UndeclaredNames | null;
  /** The modules of one package share their `package` declarations. */
  readonly packageName: string | null;
  readonly declarations: DeclTable;
  /** What every file of the module has without an import of its own. */
  readonly imports: Import[];
  /** The modules that any of its files imports. */
  readonly dependencies: Set<Module>;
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
  /** Absent for a declaration of a library, which is a text of its own. */
  readonly ast?: Ast.SourceFile;
  readonly module: Module;
  readonly imports: readonly Import[];
}

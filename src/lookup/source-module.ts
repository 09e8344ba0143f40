import type * as Ast from '../syntax/ast/index.js';
import type { Configuration } from './configuration.js';
import { DeclTable } from './decl-table.js';
import type { Container, ExtensionDecl, NominalDecl } from './declarations.js';
import { Memo } from './memo.js';
import type { Import, Module } from './module.js';

/** A module whose files are all parsed, with their declarations bound. */
export class SourceModule implements Module {
  readonly isLibrary = false;
  readonly isBuiltIn = false;
  readonly extent = 'whole';
  readonly undeclared = null;
  readonly declarations = new DeclTable();
  readonly imports: Import[] = [];
  readonly dependencies = new Set<Module>();
  /** Every type and extension that is not local. */
  readonly containers: Container[] = [];
  readonly operatorDeclarations: Ast.OperatorDeclaration[] = [];
  readonly precedenceGroupDeclarations: Ast.PrecedenceGroupDeclaration[] = [];
  private readonly memberOwners = new Memo<string, Container[]>();
  private readonly extensions = new Map<NominalDecl, ExtensionDecl[]>();

  constructor(
    readonly name: string,
    readonly packageName: string | null,
    readonly configuration: Configuration,
  ) {}

  attach(extension: ExtensionDecl, nominal: NominalDecl): void {
    extension.extended = nominal;
    this.extensions.set(nominal, [...this.extensionsOf(nominal), extension]);
  }

  extensionsOf(nominal: NominalDecl): readonly ExtensionDecl[] {
    return this.extensions.get(nominal) ?? [];
  }

  operatorContainers(name: string): readonly Container[] {
    return this.containersWith(name);
  }

  /** The types and extensions that have a member of this name. */
  containersWith(name: string): readonly Container[] {
    return this.memberOwners.get(name, () => this.containers.filter(({ members }) => members.named(name).length > 0));
  }

  mayHaveMemberType(): boolean {
    return true;
  }

  operators(name: string): readonly Ast.OperatorDeclaration[] {
    return this.operatorDeclarations.filter((declaration) => declaration.name.name === name);
  }

  precedenceGroup(name: string): Ast.PrecedenceGroupDeclaration | undefined {
    return this.precedenceGroupDeclarations.find((declaration) => declaration.name.name === name);
  }

  precedenceGroups(): readonly Ast.PrecedenceGroupDeclaration[] {
    return this.precedenceGroupDeclarations;
  }
}

import type {
  AssociatedTypeDeclaration,
  Declaration,
  TypeAliasDeclaration,
  TypeDeclaration,
  TypeSyntax,
} from '../../src/syntax/ast/index.js';
import { componentsOf, declarationsIn, isTypeDeclaration } from './declarations.js';

export type NamedTypeDeclaration = TypeDeclaration | TypeAliasDeclaration | AssociatedTypeDeclaration;

export function joinPath(owner: string, name: string): string {
  return owner === '' ? name : `${owner}.${name}`;
}

/** The types and aliases that one library declares, by dotted path without a module name: `Dictionary.Keys`. */
export class TypeTable {
  private readonly types = new Map<string, NamedTypeDeclaration>();

  constructor(
    declarations: readonly Declaration[],
    private readonly modules: ReadonlySet<string>,
  ) {
    // An extension may name its type by an alias that is declared further down.
    const extensions = declarations.filter((declaration) => declaration.kind === 'ExtensionDeclaration');
    this.add(declarations, '');
    for (const extension of extensions) this.add(declarationsIn(extension.members), this.pathOf(extension.type));
  }

  get(path: string): NamedTypeDeclaration | undefined {
    return this.types.get(path);
  }

  isModule(type: TypeSyntax): boolean {
    return type.kind === 'NamedType' && this.modules.has(type.name);
  }

  /** The path of the type that a dotted name at the top level stands for. */
  pathOf(type: TypeSyntax): string {
    const path = this.spelledPathOf(type);
    const declaration = this.types.get(path);
    const aliased = declaration?.kind === 'TypeAliasDeclaration' ? this.spelledPathOf(declaration.type) : '';
    return aliased || path;
  }

  /** The protocols that an entry of an inheritance clause names, through compositions and aliases of them. */
  protocolsIn(type: TypeSyntax): string[] {
    if (type.kind === 'AttributedType') return this.protocolsIn(type.type);
    if (type.kind === 'CompositionType') return type.members.flatMap((member) => this.protocolsIn(member));
    const alias = this.types.get(this.spelledPathOf(type));
    const isComposition = alias?.kind === 'TypeAliasDeclaration' && alias.type.kind === 'CompositionType';
    if (isComposition) return this.protocolsIn(alias.type);
    const path = this.pathOf(type);
    return path === '' ? [] : [path];
  }

  /** A protocol and all that it refines. */
  lineageOf(protocol: string): Set<string> {
    const lineage = new Set([protocol]);
    for (const path of lineage) {
      const declaration = this.types.get(path);
      if (declaration?.kind !== 'ProtocolDeclaration') continue;
      for (const parent of declaration.inherited.flatMap((type) => this.protocolsIn(type))) lineage.add(parent);
    }
    return lineage;
  }

  private spelledPathOf(type: TypeSyntax): string {
    const components = componentsOf(type);
    const startsWithModule = components.length > 1 && this.modules.has(components[0]);
    return components.slice(startsWithModule ? 1 : 0).join('.');
  }

  private add(declarations: readonly Declaration[], owner: string): void {
    for (const declaration of declarations) {
      if (isTypeDeclaration(declaration)) {
        const path = joinPath(owner, declaration.name.name);
        this.types.set(path, declaration);
        this.add(declarationsIn(declaration.members), path);
      } else if (declaration.kind === 'AssociatedTypeDeclaration' || isOrdinaryAlias(declaration)) {
        this.types.set(joinPath(owner, declaration.name.name), declaration);
      }
    }
  }
}

/** `AnyObject` is an alias of a compiler built-in, which is no type to compare with. */
function isOrdinaryAlias(declaration: Declaration): declaration is TypeAliasDeclaration {
  return declaration.kind === 'TypeAliasDeclaration' && componentsOf(declaration.type)[0] !== 'Builtin';
}

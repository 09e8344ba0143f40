import type { Declaration, Requirement, TypeSyntax } from '../../src/syntax/ast/index.js';
import { declarationsIn, hasModifier, isRetired, isTypeDeclaration } from './declarations.js';
import { Requirements } from './requirements.js';
import { signaturesOf } from './signatures.js';
import { TypeScope } from './type-scope.js';
import { joinPath, type TypeTable } from './type-table.js';

/** The signatures under each full name: `Array.append(_:)`, or `Array: Equatable` for a conformance. */
export type Inventory = Map<string, Set<string>>;

/** An interface marks what is public; in the library everything is. */
export type Visibility = 'marked' | 'all-public';

const UNDERSCORED = /(^|[.( #])_\w/;

/** The public API of one module, without what is deprecated, underscored or about SIMD. */
export function takeInventory(declarations: Declaration[], table: TypeTable, visibility: Visibility): Inventory {
  const collector = new Collector(table, visibility);
  collector.addMembers(declarations, { path: '', conditions: [], isProtocol: false });
  return collector.inventory;
}

interface Owner {
  readonly path: string;
  readonly conditions: Requirement[];
  /** True in a protocol's own body, and not in its extensions. */
  readonly isProtocol: boolean;
}

class Collector {
  readonly inventory: Inventory = new Map();

  constructor(
    private readonly table: TypeTable,
    private readonly visibility: Visibility,
  ) {}

  addMembers(declarations: Declaration[], owner: Owner): void {
    for (const declaration of declarations) {
      if (declaration.kind === 'ExtensionDeclaration') {
        const path = this.table.pathOf(declaration.type);
        if (isRetired(declaration) || !this.isOffered(path)) continue;
        this.addConformances(path, declaration.inherited, declaration.requirements);
        const inner = { path, conditions: declaration.requirements, isProtocol: false };
        this.addMembers(declarationsIn(declaration.members), inner);
      } else if ((owner.isProtocol || this.isPublic(declaration)) && !isRetired(declaration)) {
        this.addDeclaration(declaration, owner);
      }
    }
  }

  private addDeclaration(declaration: Declaration, owner: Owner): void {
    const path = isTypeDeclaration(declaration) ? joinPath(owner.path, declaration.name.name) : owner.path;
    const role = owner.isProtocol ? 'required ' : '';
    for (const { name, text } of signaturesOf(declaration, TypeScope.inside(this.table, path), owner.conditions)) {
      this.add(joinPath(owner.path, name), role + text);
    }
    if (!isTypeDeclaration(declaration)) return;
    this.addConformances(path, declaration.inherited, []);
    const isProtocol = declaration.kind === 'ProtocolDeclaration';
    this.addMembers(declarationsIn(declaration.members), { path, conditions: [], isProtocol });
  }

  private addConformances(path: string, inherited: TypeSyntax[], conditions: Requirement[]): void {
    const clause = new Requirements(TypeScope.inside(this.table, path)).addClause(conditions).spell();
    const written = inherited.flatMap((type) => this.table.protocolsIn(type));
    // Conforming to Hashable implies conforming to Equatable, but only when there are no conditions.
    const protocols = clause === '' ? written.flatMap((protocol) => [...this.table.lineageOf(protocol)]) : written;
    for (const protocol of protocols.filter((name) => name !== 'Copyable')) {
      this.add(`${path}: ${protocol}`, `conforms${clause}`);
    }
  }

  private add(name: string, signature: string): void {
    if (UNDERSCORED.test(name) || `${name} ${signature}`.includes('SIMD')) return;
    this.inventory.set(name, (this.inventory.get(name) ?? new Set<string>()).add(signature));
  }

  private isOffered(path: string): boolean {
    const declaration = this.table.get(path);
    return !declaration || (this.isPublic(declaration) && !isRetired(declaration));
  }

  private isPublic(declaration: Declaration): boolean {
    const takesNoModifier = ['EnumCaseDeclaration', 'OperatorDeclaration', 'PrecedenceGroupDeclaration'];
    if (this.visibility === 'all-public' || takesNoModifier.includes(declaration.kind)) return true;
    return hasModifier(declaration, 'public') || hasModifier(declaration, 'open');
  }
}

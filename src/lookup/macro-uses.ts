import type * as Ast from '../syntax/ast/index.js';
import { attributeNameOf, type MacroRole, mayDeclare, rolesOf } from '../syntax/macro-roles.js';
import { type Container, type Decl, type ExtensionDecl, type NominalDecl, nominalOf } from './declarations.js';
import type { Program } from './program.js';
import type { Scope } from './scope.js';

/** What has become of a module's macros before it is checked. */
export interface ExpansionState {
  /** The declared macros whose uses have been expanded. */
  readonly expandedMacros: ReadonlySet<string>;
  /** Whether code that might have declared anything is missing because its expansion failed. */
  readonly mayLackDeclarations: boolean;
}

export const NOTHING_EXPANDED: ExpansionState = { expandedMacros: new Set(), mayLackDeclarations: false };

/** What one role of one unexpanded use may add. */
interface Addition {
  readonly role: MacroRole;
  /** The name of the declaration that the macro is attached to. */
  readonly attachedTo: readonly string[];
  /** The type that gets it, or null for a name outside any type. */
  readonly nominal: NominalDecl | null;
}

const INTO_THE_TYPE = new Set(['member', 'extension']);

/** A macro with no implementation is not expanded. What its declaration allows it to add is unknown, not missing. */
export class MacroUses {
  private found: Addition[] | undefined;

  constructor(
    private readonly program: Program,
    private readonly state: ExpansionState,
  ) {}

  /** The roles of all the macros of that name. */
  rolesNamed(name: string, scope: Scope): MacroRole[] {
    const decls = this.program.names.global(`#${name}`, scope.file);
    return decls.flatMap((decl) =>
      decl.kind === 'macro' && decl.node?.kind === 'MacroDeclaration' ? rolesOf(decl.node) : [],
    );
  }

  isExpanded(name: string): boolean {
    return this.state.expandedMacros.has(name) && !this.state.mayLackDeclarations;
  }

  /** Whether a name that lookup does not find from this scope might be a macro's. */
  mayDeclare(name: string, scope: Scope): boolean {
    if (this.state.mayLackDeclarations || this.additions().some((each) => !each.nominal && allows(each, name)))
      return true;
    for (let container = scope.container; container; container = container.scope.container) {
      const nominal = nominalOf(container);
      if (nominal && this.mayAddMember(nominal, name)) return true;
    }
    return false;
  }

  mayAddMember(nominal: NominalDecl, name: string): boolean {
    if (this.state.mayLackDeclarations && !nominal.scope.file.module.isLibrary) return true;
    // Accessors make a property computed, which changes the memberwise initializer.
    return this.additionsTo(nominal).some(
      (each) => allows(each, name) || (name === 'init' && each.role.name === 'accessor'),
    );
  }

  mayOverload({ name, scope }: Decl): boolean {
    return !scope.file.module.isLibrary && this.mayDeclare(name, scope);
  }

  mayAddConformances(nominal: NominalDecl): boolean {
    return this.additionsTo(nominal).some(({ role }) => role.name === 'extension' && role.addsConformances);
  }

  private additionsTo(nominal: NominalDecl): Addition[] {
    return this.additions().filter(
      (each) => each.nominal && this.program.hierarchy.descendsFrom(nominal, each.nominal),
    );
  }

  /** The built-in modules declare no macro that adds a name. */
  get isAnyDeclared(): boolean {
    return this.program.modules.some(
      ({ isBuiltIn, declarations }) => !isBuiltIn && declarations.names().some((name) => name.startsWith('#')),
    );
  }

  private additions(): Addition[] {
    if (this.found) return this.found;
    const { declared, scopes } = this.program.bindings;
    const isInSource = (scope: Scope): boolean => !scope.file.module.isLibrary;
    if (!this.isAnyDeclared) this.found = [];
    this.found ??= [
      ...[...new Set([...declared.values()].flat())].flatMap((decl) =>
        isInSource(decl.scope) ? this.attachedTo(decl) : [],
      ),
      ...[...scopes].flatMap(([node, scope]) =>
        node.kind === 'MacroExpansion' && isInSource(scope) ? this.freestanding(node, scope) : [],
      ),
    ];
    return this.found;
  }

  private unexpandedRoles(name: string, scope: Scope): MacroRole[] {
    return this.isExpanded(name) ? [] : this.rolesNamed(name, scope);
  }

  private attachedTo(decl: Decl | ExtensionDecl): Addition[] {
    const roles = decl.attributes.flatMap((attribute) => this.unexpandedRoles(attributeNameOf(attribute), decl.scope));
    return roles.map((role) => {
      const container = INTO_THE_TYPE.has(role.name) && 'members' in decl ? decl : ownerAt(decl.scope);
      return { role, attachedTo: [decl.name], nominal: nominalOf(container) };
    });
  }

  private freestanding({ name }: Ast.MacroExpansion, scope: Scope): Addition[] {
    return this.unexpandedRoles(name.name, scope).map((role) => ({
      role,
      attachedTo: [],
      nominal: nominalOf(ownerAt(scope)),
    }));
  }
}

function ownerAt({ local, container }: Scope): Container | null {
  return local ? null : container;
}

function allows({ role, attachedTo }: Addition, name: string): boolean {
  return mayDeclare(role, name, attachedTo);
}

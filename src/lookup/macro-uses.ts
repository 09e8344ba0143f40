import type * as Ast from '../syntax/ast/index.js';
import { attributeNameOf, type MacroRole, mayDeclare, rolesOf } from '../syntax/macro-roles.js';
import type { Bindings } from './binding/bindings.js';
import type { Body } from './body.js';
import { type Container, type Decl, type ExtensionDecl, type NominalDecl, nominalOf } from './declarations.js';
import type { FileUnit } from './module.js';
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
  private outsideBodies: Addition[] | undefined;
  private declaring: string[] | undefined;
  private readonly inBodies = new WeakMap<Bindings, Addition[]>();

  constructor(
    private readonly program: Program,
    private readonly bodies: ReadonlyMap<FileUnit, readonly Body[]>,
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
    if (
      this.state.mayLackDeclarations ||
      this.additionsSeenFrom(scope).some((each) => !each.nominal && allows(each, name))
    )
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
    return this.additionsSeenFrom(nominal.scope).filter(
      (each) => each.nominal && this.program.hierarchy.descendsFrom(nominal, each.nominal),
    );
  }

  /** The names of the modules that declare macros. The built-in ones declare none that adds a name. */
  get declaringModules(): readonly string[] {
    this.declaring ??= this.program.modules
      .filter(({ isBuiltIn, declarations }) => !isBuiltIn && declarations.names().some((name) => name.startsWith('#')))
      .map(({ name }) => name);
    return this.declaring;
  }

  get isAnyDeclared(): boolean {
    return this.declaringModules.length > 0;
  }

  /** What a macro adds inside a body is seen only in that body. */
  private additionsSeenFrom({ bindings }: Scope): readonly Addition[] {
    if (!this.isAnyDeclared) return [];
    this.outsideBodies ??= [...this.bodies.values()]
      .flat()
      .flatMap(({ node, scope, decls }) => this.additionsBy(node, scope, decls));
    if (!bindings.body) return this.outsideBodies;
    let additions = this.inBodies.get(bindings);
    if (!additions) {
      const local = [...bindings.scopes].flatMap(([node, scope]) =>
        this.additionsBy(node, scope, bindings.declared.get(node) ?? []),
      );
      additions = [...this.outsideBodies, ...local];
      this.inBodies.set(bindings, additions);
    }
    return additions;
  }

  private additionsBy(node: Ast.Node, scope: Scope, decls: readonly (Decl | ExtensionDecl)[]): Addition[] {
    if (node.kind === 'MacroExpansion') return this.freestanding(node, scope);
    return decls.flatMap((decl) => this.attachedTo(decl));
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

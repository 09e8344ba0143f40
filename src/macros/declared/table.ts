import { asSwift } from '../../syntax/ast/categories.js';
import type * as Ast from '../../syntax/ast/index.js';
import { type MacroRole, rolesOf } from '../../syntax/macro-roles.js';
import type { MacroImplementation } from '../api.js';
import type { Registry } from '../registry.js';

export interface DeclaredMacro {
  /** Those of all its overloads. */
  readonly roles: readonly MacroRole[];
  readonly implementation: MacroImplementation;
}

function macroDeclarationsIn(items: readonly Ast.Node[]): Ast.MacroDeclaration[] {
  return items.flatMap((item) => {
    const node = asSwift(item);
    if (node?.kind === 'ConditionalCompilation')
      return node.branches.flatMap(({ items }) => macroDeclarationsIn(items));
    return node?.kind === 'MacroDeclaration' ? node : [];
  });
}

/** The macros that are declared with `macro` and that have an implementation, by name. */
export class DeclaredMacros {
  private readonly macros = new Map<string, DeclaredMacro>();

  constructor(files: readonly Ast.SourceFile[], registry: Registry) {
    for (const declaration of files.flatMap(({ statements }) => macroDeclarationsIn(statements))) {
      const { name } = declaration.name;
      const implementation = registry.implementationOf(name);
      if (!implementation) continue;
      const earlier = this.macros.get(name)?.roles ?? [];
      this.macros.set(name, { roles: [...earlier, ...rolesOf(declaration)], implementation });
    }
  }

  get isEmpty(): boolean {
    return this.macros.size === 0;
  }

  get names(): ReadonlySet<string> {
    return new Set(this.macros.keys());
  }

  named(name: string): DeclaredMacro | undefined {
    return this.macros.get(name);
  }
}

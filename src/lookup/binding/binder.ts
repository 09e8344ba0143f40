import { isDeclaration } from '../../syntax/ast/categories.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Body } from '../body.js';
import type { Configuration } from '../configuration.js';
import { activeItems } from '../configuration.js';
import type { ProgramFile } from '../module-graph.js';
import { Scope } from '../scope.js';
import { Bindings } from './bindings.js';
import { CodeBinder } from './code-binder.js';
import { addDeclarations, DeclarationBinder } from './declaration-binder.js';

/** Binds declarations when a module is loaded, and the code of a body when it is asked for. It looks up no names. */
export class Binder {
  /** The table of the declarations outside all bodies. */
  readonly bindings = new Bindings(null);
  readonly declarations: DeclarationBinder;
  /** A top-level `guard` declares variables for the rest of its file, so it is bound once, with the file. */
  private readonly guards = new Map<Body, Bindings>();

  constructor(private readonly configuration: Configuration) {
    this.declarations = new DeclarationBinder(configuration);
  }

  /** Adds the file's declarations to its module, and returns its bodies in the order of the text. */
  bindFile(file: ProgramFile): Body[] {
    let scope = Scope.ofFile(file, this.bindings).nested({ local: { kind: 'top-level' } });
    return activeItems(file.ast.statements, this.configuration).flatMap((node) => {
      const body = isDeclaration(node) ? this.declarations.bind(node, scope) : { node, scope, decls: [] };
      addDeclarations(file.module.declarations, body.decls);
      if (isGuard(node)) {
        const code = new CodeBinder(body, this.configuration, this.declarations);
        scope = code.bind();
        this.guards.set(body, code.bindings);
      }
      return this.declarations.withMemberBodies(body);
    });
  }

  /** Each call makes new scopes and local declarations, which last as long as the caller keeps the table. */
  bindBody(body: Body): Bindings {
    const ofGuard = this.guards.get(body);
    if (ofGuard) return ofGuard;
    const code = new CodeBinder(body, this.configuration, this.declarations);
    code.bind();
    return code.bindings;
  }
}

export function isGuard(node: Ast.Statement): boolean {
  return node.kind === 'LabeledStatement' ? isGuard(node.statement) : node.kind === 'GuardStatement';
}

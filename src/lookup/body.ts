import type * as Ast from '../syntax/ast/index.js';
import { forEachChild, walk } from '../syntax/walk.js';
import type { Decl, ExtensionDecl } from './declarations.js';
import type { Scope } from './scope.js';

/**
 * The unit of checking: a top-level statement, or a declaration that is not local, with all the code in it. Closures
 * and local declarations belong to the body around them. The members of a type that is not local are bodies of their own.
 */
export interface Body {
  readonly node: Ast.Statement;
  /** The scope in which the node stands. */
  readonly scope: Scope;
  /** What the node itself declares: several for `var a, b`, none for a statement. */
  readonly decls: readonly (Decl | ExtensionDecl)[];
}

/** Visits the nodes of a body as `walk` does. The members of its type, if it declares one, are bodies of their own. */
export function walkBody({ node: root }: Body, visit: (node: Ast.Node) => unknown): void {
  if (!('members' in root)) walk(root, visit);
  else if (visit(root) !== false) forEachChild(root, (child) => child.kind === 'Attribute' && walk(child, visit));
}

/** The last of a file's bodies that starts at the offset or before it. Code at the offset can be in no other. */
export function bodyAt(bodies: readonly Body[], offset: number): Body | undefined {
  let [low, high] = [0, bodies.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (bodies[middle].node.start <= offset) low = middle + 1;
    else high = middle;
  }
  return bodies[low - 1];
}

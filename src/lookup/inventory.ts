import type { Bindings } from './binding/bindings.js';
import { variablesIn } from './binding/patterns.js';
import type { CallableDecl, Decl, ExtensionDecl, VariableDecl } from './declarations.js';
import { isCallable } from './declarations.js';

/** What one body declares, its own declaration and the local ones, in the order of the text. */
export interface Inventory {
  /** With accessors, and the variables of `let` and `var`; without parameters and what patterns bind. */
  readonly decls: readonly (Decl | ExtensionDecl)[];
  /** Every variable and parameter that has a name in the text. */
  readonly variables: readonly VariableDecl[];
}

export function takeInventory(bindings: Bindings): Inventory {
  const decls = new Set<Decl | ExtensionDecl>();
  const variables: VariableDecl[] = [];
  for (const declared of bindings.declared.values()) for (const decl of declared) decls.add(decl);
  for (const decl of decls) {
    if ('accessors' in decl) for (const accessor of decl.accessors) decls.add(accessor);
    if (isCallable(decl) && hasNamedParameters(decl)) variables.push(...decl.parameters);
  }
  for (const pattern of bindings.patterns.values()) variables.push(...variablesIn(pattern));
  for (const { parameters, captures } of bindings.closures.values())
    variables.push(...captures, ...parameters.filter(({ name }) => !name.startsWith('$')));
  return {
    decls: [...decls].sort(byPosition),
    variables: variables.filter(({ name }) => name !== '_').sort(byPosition),
  };
}

function byPosition(left: Decl | ExtensionDecl, right: Decl | ExtensionDecl): number {
  return left.at.start - right.at.start;
}

/** A case's labels name no variables, and an accessor's `newValue` is not in the text. */
function hasNamedParameters({ node }: CallableDecl): boolean {
  return node?.kind === 'Accessor' ? node.parameter !== null : node?.kind !== 'EnumCase';
}

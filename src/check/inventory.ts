import { variablesIn } from '../lookup/binding/patterns.js';
import {
  type CallableDecl,
  type Decl,
  type ExtensionDecl,
  isCallable,
  type VariableDecl,
} from '../lookup/declarations.js';
import type { FileUnit } from '../lookup/module.js';
import type { Program } from '../lookup/program.js';

/** What one file declares, at any depth, in the order of the text: so an outer declaration comes before those in it. */
export interface Inventory {
  /** With accessors, and the variables of `let` and `var`; without parameters and what patterns bind. */
  readonly decls: (Decl | ExtensionDecl)[];
  /** Every variable and parameter that has a name in the text. */
  readonly variables: VariableDecl[];
}

export function takeInventory({ bindings, files }: Program): Map<FileUnit, Inventory> {
  const declared = new Set([...bindings.declared.values()].flat());
  for (const decl of declared) if ('accessors' in decl) for (const accessor of decl.accessors) declared.add(accessor);
  const variables = new Set([
    ...[...bindings.patterns.values()].flatMap(variablesIn),
    ...[...bindings.closures.values()].flatMap(({ parameters, captures }) => [
      ...captures,
      ...parameters.filter(({ name }) => !name.startsWith('$')),
    ]),
    ...[...declared].flatMap((decl) => (isCallable(decl) && hasNamedParameters(decl) ? decl.parameters : [])),
  ]);
  const inventories = new Map<FileUnit, Inventory>(files.map((file) => [file, { decls: [], variables: [] }]));
  const inOrder = <Item extends Decl | ExtensionDecl>(items: Set<Item>): Item[] =>
    [...items].sort((left, right) => left.at.start - right.at.start);
  for (const decl of inOrder(declared)) inventories.get(decl.scope.file)?.decls.push(decl);
  for (const variable of inOrder(variables))
    if (variable.name !== '_') inventories.get(variable.scope.file)?.variables.push(variable);
  return inventories;
}

/** A case's labels name no variables, and an accessor's `newValue` is not in the text. */
function hasNamedParameters({ node }: CallableDecl): boolean {
  return node?.kind === 'Accessor' ? node.parameter !== null : node?.kind !== 'EnumCase';
}

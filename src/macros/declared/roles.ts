import { isDeclaration } from '../../syntax/ast/categories.js';
import type * as Ast from '../../syntax/ast/index.js';
import { mayDeclare, namesDeclaredBy, type RoleName } from '../../syntax/macro-roles.js';
import type { AnyNode, MacroContext, MacroImplementation } from '../api.js';
import { ACCESSOR, ATTRIBUTE, DECLARATION, EXPRESSION, EXTENSION, type Expectation } from '../cursor.js';
import type { Expansion } from '../provenance.js';
import type { Runner } from '../runner.js';
import type { DeclaredMacro } from './table.js';

const RESULTS: Readonly<Record<RoleName, Expectation>> = {
  expression: EXPRESSION,
  declaration: DECLARATION,
  accessor: ACCESSOR,
  member: DECLARATION,
  memberAttribute: ATTRIBUTE,
  peer: DECLARATION,
  extension: EXTENSION,
};

/** A use of a declared macro. */
export interface Use {
  readonly runner: Runner;
  readonly declared: DeclaredMacro;
  /** As messages name it. */
  readonly macro: string;
  readonly expansion: Expansion;
  readonly parent: AnyNode;
  readonly attachedTo?: Ast.Declaration;
}

export function hasRole({ roles }: DeclaredMacro, role: RoleName): boolean {
  return roles.some(({ name }) => name === role);
}

/** What the macro gives in one role, held to what its declaration says. Undefined if it has failed. */
export function expandRole(
  use: Use,
  role: RoleName,
  run: (implementation: Required<MacroImplementation>, context: MacroContext) => unknown,
): AnyNode[] | undefined {
  const { runner, declared, macro, expansion, parent } = use;
  if (expansion.hasFailed) return undefined;
  const implementation = declared.implementation[role];
  if (!implementation) {
    runner.fail(expansion, 'unimplemented-macro-role', macro, role);
    return undefined;
  }
  const reported = runner.state.diagnostics.length;
  const nodes = runner.call({
    macro,
    expansion,
    parent,
    wanted: RESULTS[role],
    allowsList: role !== 'expression',
    implementation,
    run: (context) => run(declared.implementation as Required<MacroImplementation>, context),
  });
  if (typeof nodes === 'string') {
    for (const diagnostic of runner.state.diagnostics.slice(reported)) runner.state.failuresOfUses.add(diagnostic);
    return undefined;
  }
  reportUndeclaredNames(use, role, nodes);
  return nodes;
}

function reportUndeclaredNames(
  { runner, declared, macro, expansion, attachedTo }: Use,
  role: RoleName,
  nodes: readonly AnyNode[],
): void {
  const ownNames = attachedTo ? namesDeclaredBy(attachedTo) : [];
  const roles = declared.roles.filter(({ name }) => name === role);
  const items =
    role === 'extension' ? nodes.flatMap((node): AnyNode[] => ('members' in node ? node.members : [])) : nodes;
  for (const name of new Set(items.filter(isDeclaration).flatMap(namesDeclaredBy))) {
    const isCovered = runner.names.has(name) || roles.some((each) => mayDeclare(each, name, ownNames));
    if (!isCovered) runner.state.report(expansion.use, 'undeclared-macro-name', macro, name);
  }
}

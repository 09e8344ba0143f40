import { isDeclaration } from '../../syntax/ast/categories.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { AnyNode } from '../api.js';
import { type Cursor, holdsDeclarations, outsideConditions } from '../cursor.js';
import { copyOf, expansionInfoOf, withExpansionInfo } from '../provenance.js';
import type { Runner } from '../runner.js';
import { expandRole, hasRole, type Use } from './roles.js';
import type { DeclaredMacros } from './table.js';

/** As in Swift, the attributes and modifiers of a use go to each declaration that it stands for. */
function withAttributesAndModifiersOf({ attributes, modifiers }: Ast.MacroExpansion, node: AnyNode): AnyNode {
  if (!isDeclaration(node)) return node;
  return { ...node, attributes: [...attributes, ...node.attributes], modifiers: [...modifiers, ...node.modifiers] };
}

/** The use stays beside its expansion, for the checker. A use in the wrong place is left for the checker to report. */
export function expandFreestanding(
  runner: Runner,
  macros: DeclaredMacros,
  node: Ast.MacroExpansion,
  cursor: Cursor,
): AnyNode[] | undefined {
  const declared = macros.named(node.name.name);
  if (!declared || node.expansion || expansionInfoOf(node).isScaffold) return undefined;
  const macro = `the macro '#${node.name.name}'`;
  const use: Use = {
    runner,
    declared,
    macro,
    expansion: runner.expansionOf(node, cursor, macro),
    parent: cursor.parent,
  };
  const failure = (): AnyNode[] => {
    runner.state.mayLackDeclarations ||= hasRole(declared, 'declaration');
    return [withExpansionInfo(node, { isScaffold: true })];
  };

  if (hasRole(declared, 'declaration') && holdsDeclarations(cursor)) {
    const nodes = expandRole(use, 'declaration', (own, context) => own.declaration(copyOf(node), context));
    const scaffold = withExpansionInfo(
      { ...node, attributes: [], modifiers: [] },
      { isScaffold: true, expansion: use.expansion },
    );
    return nodes ? [scaffold, ...nodes.map((each) => withAttributesAndModifiersOf(node, each))] : failure();
  }
  if (!hasRole(declared, 'expression') || outsideConditions(cursor).field === 'members') return undefined;
  const nodes = expandRole(use, 'expression', (own, context) => own.expression(copyOf(node), context));
  return nodes
    ? [withExpansionInfo({ ...node, expansion: nodes[0] as Ast.Expression }, { expansion: use.expansion })]
    : failure();
}

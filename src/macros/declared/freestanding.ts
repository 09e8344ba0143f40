import { isDeclaration } from '../../syntax/ast/categories.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { AnyNode } from '../api.js';
import { holdsDeclarations, outsideConditions, type Place } from '../places.js';
import { copyOf, traceOf, withTrace } from '../provenance.js';
import type { Runner } from '../runner.js';
import { expandRole, hasRole, type Use } from './roles.js';
import type { DeclaredMacros } from './table.js';

/** As in Swift, the attributes and modifiers of a use go to each declaration that it stands for. */
function withPreambleOf({ attributes, modifiers }: Ast.MacroExpansion, node: AnyNode): AnyNode {
  if (!isDeclaration(node)) return node;
  return { ...node, attributes: [...attributes, ...node.attributes], modifiers: [...modifiers, ...node.modifiers] };
}

/** The use stays beside its expansion, for the checker. A use in the wrong place is left for the checker to report. */
export function expandFreestanding(
  runner: Runner,
  macros: DeclaredMacros,
  node: Ast.MacroExpansion,
  place: Place,
): AnyNode[] | undefined {
  const declared = macros.named(node.name.name);
  if (!declared || node.expansion || traceOf(node).isScaffold) return undefined;
  const macro = `the macro '#${node.name.name}'`;
  const use: Use = { runner, declared, macro, expansion: runner.expansionOf(node, place, macro), parent: place.parent };
  const failure = (): AnyNode[] => {
    runner.work.mayLackDeclarations ||= hasRole(declared, 'declaration');
    return [withTrace(node, { isScaffold: true })];
  };

  if (hasRole(declared, 'declaration') && holdsDeclarations(place)) {
    const nodes = expandRole(use, 'declaration', (own, context) => own.declaration(copyOf(node), context));
    const scaffold = withTrace(
      { ...node, attributes: [], modifiers: [] },
      { isScaffold: true, expansion: use.expansion },
    );
    return nodes ? [scaffold, ...nodes.map((each) => withPreambleOf(node, each))] : failure();
  }
  if (!hasRole(declared, 'expression') || outsideConditions(place).field === 'members') return undefined;
  const nodes = expandRole(use, 'expression', (own, context) => own.expression(copyOf(node), context));
  return nodes
    ? [withTrace({ ...node, expansion: nodes[0] as Ast.Expression }, { expansion: use.expansion })]
    : failure();
}

import type { Call } from '../../infer/result.js';
import type { Scope } from '../../lookup/scope.js';
import { isExpression } from '../../syntax/ast/categories.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { RuleContext } from '../context.js';
import { type Child, childNodesOf } from './children.js';
import type { ArgumentBinding, Region, TypedNode } from './typed-node.js';

type Context = RuleContext;

const TOP_LEVEL: Region = { kind: 'top-level', outer: null };

/**
 * The typed nodes of a top-level statement or member, children before parents. Uses a work list rather than recursion,
 * since chains can be very deep.
 */
export function typedNodesOf(context: Context, root: Ast.Node, scope: Scope): TypedNode[] {
  const typedNodes: TypedNode[] = [];
  const waiting = [makeTypedNode(context, { node: root }, null, scope, undefined)];
  for (let typed = waiting.pop(); typed; typed = waiting.pop()) {
    typedNodes.push(typed);
    if (typed.isType) continue;
    const argumentBindings = typed.call && argumentBindingsOf(context, typed.call);
    for (const part of childNodesOf(context, typed)) {
      const child = makeTypedNode(context, part, typed, typed.scope, argumentBindings);
      typed.children.push(child);
      waiting.push(child);
    }
  }
  return typedNodes.reverse();
}

function makeTypedNode(
  { bindings, inferred, preCheck }: Context,
  part: Child,
  parent: TypedNode | null,
  outerScope: Scope,
  argumentBindings: ReadonlyMap<Ast.Node, ArgumentBinding> | undefined,
): TypedNode {
  const ownScope = bindings.scopes.get(part.node);
  const expression = ownScope && isExpression(part.node) ? preCheck.folded(part.node) : undefined;
  const argumentBinding = expression && argumentBindings?.get(expression);
  const outer = part.region ?? parent?.region ?? TOP_LEVEL;
  const type = expression && inferred.types.get(expression);
  return {
    node: expression ?? part.node,
    parent,
    children: [],
    scope: ownScope ?? outerScope,
    region: argumentBinding?.parameter.isAutoclosure ? { kind: 'autoclosure', outer, argumentBinding } : outer,
    fullExpression: parent?.fullExpression ?? expression ?? null,
    isType:
      expression !== undefined &&
      (!type || type.kind === 'metatype' || type.kind === 'unknown') &&
      preCheck.asType(expression) !== null,
    type,
    reference: expression && inferred.references.get(expression),
    call: expression && inferred.calls.get(expression),
    conversion: expression && inferred.conversions.get(expression),
    argumentBinding,
  };
}

function argumentBindingsOf({ types }: Context, call: Call): Map<Ast.Node, ArgumentBinding> {
  const { parameters } = call.callee ? types.declared.functionTypeOf(call.callee) : call.type;
  const argumentBindings = new Map<Ast.Node, ArgumentBinding>();
  for (const { value, parameter: index } of call.arguments) {
    const parameter = parameters[index] ?? call.type.parameters[index];
    if (parameter) argumentBindings.set(value, { call, parameter, variable: call.callee?.parameters[index] });
  }
  return argumentBindings;
}

import type { Call } from '../../infer/result.js';
import type { Scope } from '../../lookup/scope.js';
import { isExpression } from '../../syntax/ast/categories.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { RuleContext } from '../context.js';
import { type Part, partsOf } from './parts.js';
import type { Passing, Region, TypedNode } from './typed-node.js';

type Context = RuleContext;

const TOP_LEVEL: Region = { kind: 'top-level', outer: null };

/**
 * The spots of a top-level statement or a member, in the order in which they finish running: each after all that is
 * inside it. A work list rather than recursion, as chains can be very deep.
 */
export function typedNodesOf(context: Context, root: Ast.Node, scope: Scope): TypedNode[] {
  const nodes: TypedNode[] = [];
  const waiting = [makeTypedNode(context, { node: root }, null, scope, undefined)];
  for (let typed = waiting.pop(); typed; typed = waiting.pop()) {
    nodes.push(typed);
    if (typed.isType) continue;
    const passings = typed.call && passingsOf(context, typed.call);
    for (const part of partsOf(context, typed)) {
      const child = makeTypedNode(context, part, typed, typed.scope, passings);
      typed.children.push(child);
      waiting.push(child);
    }
  }
  return nodes.reverse();
}

function makeTypedNode(
  { bindings, inferred, preCheck }: Context,
  part: Part,
  parent: TypedNode | null,
  outerScope: Scope,
  passings: ReadonlyMap<Ast.Node, Passing> | undefined,
): TypedNode {
  const ownScope = bindings.scopes.get(part.node);
  const expression = ownScope && isExpression(part.node) ? preCheck.folded(part.node) : undefined;
  const passing = expression && passings?.get(expression);
  const outer = part.region ?? parent?.region ?? TOP_LEVEL;
  const type = expression && inferred.types.get(expression);
  return {
    node: expression ?? part.node,
    parent,
    children: [],
    scope: ownScope ?? outerScope,
    region: passing?.parameter.isAutoclosure ? { kind: 'autoclosure', outer, passing } : outer,
    whole: parent?.whole ?? expression ?? null,
    isType:
      expression !== undefined &&
      (!type || type.kind === 'metatype' || type.kind === 'unknown') &&
      preCheck.asType(expression) !== null,
    type,
    reference: expression && inferred.references.get(expression),
    call: expression && inferred.calls.get(expression),
    conversion: expression && inferred.conversions.get(expression),
    passing,
  };
}

function passingsOf({ types }: Context, call: Call): Map<Ast.Node, Passing> {
  const { parameters } = call.callee ? types.declared.functionTypeOf(call.callee) : call.type;
  const passings = new Map<Ast.Node, Passing>();
  for (const { value, parameter: index } of call.arguments) {
    const parameter = parameters[index] ?? call.type.parameters[index];
    if (parameter) passings.set(value, { call, parameter, variable: call.callee?.parameters[index] });
  }
  return passings;
}

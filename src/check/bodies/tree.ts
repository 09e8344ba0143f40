import type { CheckContext } from '../../infer/context.js';
import type { Call } from '../../infer/result.js';
import type { Scope } from '../../lookup/scope.js';
import type * as Ast from '../../syntax/ast/index.js';
import { type Part, partsOf } from './parts.js';
import { isExpression, type Passing, type Region, type Spot } from './typed-node.js';

type Context = Pick<CheckContext, 'program' | 'types' | 'facts' | 'forms'>;

const TOP_LEVEL: Region = { kind: 'top-level', outer: null };

/**
 * The spots of a top-level statement or a member, in the order in which they finish running: each after all that is
 * inside it. A work list rather than recursion, as chains can be very deep.
 */
export function spotsOf(context: Context, root: Ast.Node, scope: Scope): Spot[] {
  const spots: Spot[] = [];
  const waiting = [makeSpot(context, { node: root }, null, scope, undefined)];
  for (let spot = waiting.pop(); spot; spot = waiting.pop()) {
    spots.push(spot);
    if (spot.isType) continue;
    const passings = spot.call && passingsOf(context, spot.call);
    for (const part of partsOf(context, spot)) {
      const child = makeSpot(context, part, spot, spot.scope, passings);
      spot.children.push(child);
      waiting.push(child);
    }
  }
  return spots.reverse();
}

function makeSpot(
  { facts, forms, program }: Context,
  part: Part,
  parent: Spot | null,
  outerScope: Scope,
  passings: ReadonlyMap<Ast.Node, Passing> | undefined,
): Spot {
  const ownScope = program.bindings.scopes.get(part.node);
  const expression = ownScope && isExpression(part.node) ? forms.folded(part.node) : undefined;
  const passing = expression && passings?.get(expression);
  const outer = part.region ?? parent?.region ?? TOP_LEVEL;
  const type = expression && facts.types.get(expression);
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
      forms.asType(expression) !== null,
    type,
    reference: expression && facts.references.get(expression),
    call: expression && facts.calls.get(expression),
    conversion: expression && facts.conversions.get(expression),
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

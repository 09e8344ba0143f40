import type { VariableDecl } from '../../../lookup/declarations.js';
import type * as Ast from '../../../syntax/ast/index.js';
import { withoutDynamicSelf } from '../../../types/transform.js';
import {
  ERROR_TYPE,
  type FunctionType,
  functionType,
  type Parameter,
  plainParameter,
  type Type,
  unlabeledTuple,
} from '../../../types/type.js';
import { builderOf } from '../../builder-attributes.js';
import { closureEffects } from '../../closure-effects.js';
import type { Argument, ClosureConstraint, Locator } from '../constraint.js';
import type { ConstraintSystem } from '../constraint-system.js';
import { Impact, makeFix, mismatch, show } from '../fixes.js';
import { openWrittenType } from '../opening.js';
import { Penalty } from '../score.js';
import { resolved, shallowResolve } from '../type-variables.js';
import { openVariablesUsedBy } from './closure-bodies.js';
import type { Outcome } from './outcome.js';
import { relateThrown, shapePacks } from './structures.js';

/** Once the context has given the closure a function type, ties its signature to that, and queues its body. */
export function simplifyClosure(system: ConstraintSystem, constraint: ClosureConstraint): Outcome {
  if (shallowResolve(constraint.type).kind === 'variable') return 'waiting';
  const own = ownTypeOf(system, constraint.node);
  const context = withPacksShaped(system, shallowResolve(constraint.type), own);
  const locator: Locator = { role: 'closure-signature', node: constraint.node, actual: own, expected: context };
  if (context.kind !== 'function') {
    if (context.kind !== 'unknown' && !system.recordFix(mismatch(locator))) return 'failed';
    system.abandon(own, context.kind === 'unknown' ? context : ERROR_TYPE);
  } else if (
    !fitParameters(system, constraint.node, own, context, locator) ||
    !fitResultAndEffects(system, constraint.node, own, context, locator)
  ) {
    return 'failed';
  }
  addBody(system, constraint, own);
  return 'done';
}

/** For `(repeat each T) -> R`, the closure says how many parameters there are, unless something else has. */
function withPacksShaped(system: ConstraintSystem, context: Type, own: FunctionType): Type {
  if (context.kind !== 'function' || !context.parameters.some(({ type }) => type.kind === 'expansion')) return context;
  shapePacks(
    system,
    context.parameters.map(({ type }) => resolved(type)),
    own.parameters.map(({ type }) => type),
  );
  return resolved(context);
}

/** The closure's type from its signature alone, with a variable for each part that is not written. */
export function ownTypeOf(system: ConstraintSystem, node: Ast.ClosureExpression): FunctionType {
  const { bindings, program } = system.context;
  const { resolver } = system.types;
  const scope = bindings.scopeOf(node);
  const open = (type: Type): Type => openWrittenType(system, withoutDynamicSelf(type), node);
  const parameters = bindings.closureOf(node).parameters.map(({ name, origin }): Parameter => {
    const syntax = origin.kind === 'parameter' ? origin.node : null;
    if (!syntax?.type)
      return plainParameter(system.required(syntax ?? node, `the type of the closure's parameter '${name}'`));
    const parameter = resolver.resolveParameter(syntax.type, syntax.variadic, scope);
    return { ...parameter, type: open(parameter.type) };
  });
  const { signature } = node;
  const result = signature?.result ? open(resolver.resolve(signature.result, scope)) : system.fresh();
  const written = resolver.resolveEffects(signature?.effects ?? null, scope);
  const inferred = closureEffects(program, node, scope);
  const thrown = written.thrown ? open(written.thrown) : inferred.throws ? system.types.known.anyError : null;
  const attributes = resolver.traitsOfAttributes(signature?.attributes ?? [], scope);
  return functionType(parameters, result, { ...written, ...attributes, isAsync: inferred.isAsync, thrown });
}

/** Matches the closure's parameters to the context's, spreading a single tuple over several if need be. */
function fitParameters(
  system: ConstraintSystem,
  node: Ast.ClosureExpression,
  own: FunctionType,
  context: FunctionType,
  locator: Locator,
): boolean {
  const [taken, given] = [own.parameters, context.parameters];
  if (taken.length === given.length) {
    const declared = system.context.bindings.closureOf(node).parameters;
    return taken.every((parameter, index) => fitParameter(system, declared[index], parameter, given[index], locator));
  }
  const only = given.length === 1 && !given[0].isInOut ? shallowResolve(given[0].type) : null;
  const isSpread =
    only &&
    (only.kind === 'variable'
      ? taken.length > 1 || !system.isDiagnosticMode
      : only.kind === 'tuple' && only.elements.length === taken.length);
  if (isSpread) {
    system.relate('convert', only, unlabeledTuple(taken.map(({ type }) => type)), locator);
    if (only.kind === 'tuple')
      for (const [index, { type }] of only.elements.entries()) bindIfOpen(system, taken[index].type, type);
    return true;
  }
  if (only?.kind !== 'unknown' && !system.isDiagnosticMode) return false;
  for (const { type } of taken) system.abandon(type, only?.kind === 'unknown' ? only : ERROR_TYPE);
  if (only?.kind === 'unknown') return true;
  return system.recordFix(
    makeFix(Impact.argument, node.signature ?? node, 'closure-parameter-count', () => [
      show(context),
      given.length,
      taken.length,
    ]),
  );
}

/** An unannotated parameter takes the context's type; an annotated one must accept it. */
function fitParameter(
  system: ConstraintSystem,
  declared: VariableDecl,
  own: Parameter,
  given: Parameter,
  locator: Locator,
): boolean {
  const isAnnotated = declared.origin.kind === 'parameter' && Boolean(declared.origin.node?.type);
  if (!isAnnotated) {
    bindIfOpen(system, own.type, given.isVariadic ? system.types.known.type('Array', given.type) : given.type);
    return true;
  }
  system.relate(own.isInOut ? 'equal' : 'convert', given.type, own.type, locator);
  return own.isInOut === given.isInOut || system.recordFix(mismatch(locator));
}

function bindIfOpen(system: ConstraintSystem, variable: Type, type: Type): void {
  if (variable.kind === 'variable' && !variable.binding && shallowResolve(type) !== variable)
    system.bind(variable, shallowResolve(type));
}

/** Ties the closure's result to the context's, and checks `throws` and `async`. */
function fitResultAndEffects(
  system: ConstraintSystem,
  node: Ast.ClosureExpression,
  own: FunctionType,
  context: FunctionType,
  locator: Locator,
): boolean {
  const written = node.signature?.result;
  if (written)
    system.relate('convert', own.result, context.result, {
      role: 'closure-result',
      node: written,
      actual: own.result,
      expected: context.result,
    });
  else bindIfOpen(system, own.result, context.result);
  relateThrown(system, 'convert', own.thrown, context.thrown, locator);
  if (context.isAsync && !own.isAsync) system.penalize(Penalty.asyncMismatch);
  return !own.isAsync || context.isAsync || system.recordFix(mismatch(locator));
}

/** Queues the body, with the types of the parameters, captures and outer variables that it waits for. */
function addBody(system: ConstraintSystem, { node, frame, type }: ClosureConstraint, own: FunctionType): void {
  const { parameters, captures } = system.context.bindings.closureOf(node);
  const assumed = openVariablesUsedBy(system, node, frame);
  for (const [index, parameter] of parameters.entries()) {
    const { type, isVariadic } = own.parameters[index];
    assumed.set(parameter, isVariadic ? system.types.known.type('Array', type) : type);
  }
  for (const capture of captures) {
    if (capture.origin.kind !== 'capture') continue;
    const generator = system.context.generatorFor(system, frame);
    const value = generator.operand(capture.origin.value);
    const isWeak = capture.origin.node.ownership?.name === 'weak';
    assumed.set(capture, isWeak ? generator.flattenedOptional(capture.origin.value, value) : value);
  }
  const builder = system.decisions.findLast((decision) => decision.kind === 'builder' && decision.closure === type);
  system.add({
    kind: 'body',
    node,
    frame,
    assumed,
    result: own.result,
    builder: builder?.kind === 'builder' ? builder.type : null,
  });
}

/** Notes that a closure is the argument for a parameter with a result builder. */
export function attachBuilder(system: ConstraintSystem, argument: Argument, parameter: VariableDecl): void {
  if (
    parameter.attributes.length === 0 ||
    argument.type.kind !== 'variable' ||
    system.kindOf(argument.type)?.kind !== 'closure'
  )
    return;
  const type = builderOf(system.context, parameter);
  if (type) system.record({ kind: 'builder', closure: argument.type, type });
}

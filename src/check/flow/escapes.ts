import { createNote } from '../../diagnostics/diagnostic.js';
import { hasSpecifier, nominalOf, type VariableDecl } from '../../lookup/declarations.js';
import { acceptsNonEscaping } from '../../types/known.js';
import { isNonEscaping, isNonEscapingParameter } from '../bodies/captures/escaping.js';
import { isMemberOfValue } from '../bodies/mutability/access.js';
import {
  callerOf,
  hasReliableCallee,
  isKnownType,
  skipParentheses,
  type TypedNode,
  variableAt,
  withParentheses,
} from '../bodies/typed-node.js';
import type { RuleContext } from '../context.js';
import type { FlowFunctions } from './graph/functions.js';
import { type AccessEvent, type CaptureEvent, eventsOf, type FlowEvent, type FlowFunction } from './graph/graph.js';

/** What is only lent to a call must not be captured by a function that can outlive the call. */
export function checkCaptures(context: RuleContext, functions: FlowFunctions, checked: FlowFunction): void {
  for (const event of eventsOf(checked)) {
    if (event.kind !== 'capture' || !escapes(context, checked, event)) continue;
    const reported = new Set<VariableDecl>();
    for (const access of functions.capturesOf(event.callee)) {
      const { root } = access.path;
      const what = reported.has(root) ? null : describeLoan(context, access);
      if (!what) continue;
      reported.add(root);
      const { scope, node } = event.at;
      const diagnostic = context.reporter.report(scope, node, 'escaping-capture', what);
      diagnostic.notes.push(createNote(scope.file.source, access.at.node, `'${root.name}' is captured here`));
    }
  }
}

/** A non-escaping function must not get an argument that may call one again, since both could then change a variable. */
export function checkReentrantCall(context: RuleContext, functions: FlowFunctions, call: TypedNode): void {
  const [callee, ...args] = call.children;
  if (call.node.kind !== 'CallExpression' || !isNonEscapingParameter(context, skipParentheses(callee))) return;
  for (const argument of args.filter(({ argumentBinding }) => isNonEscaping(argumentBinding?.parameter.type))) {
    const value = skipParentheses(argument);
    const passed = functions.withBody(argument) ?? functions.ofClosure(value) ?? functions.namedBy(value);
    const uses = passed ? functions.capturesOf(passed).map(({ at }) => at) : [value];
    const parameter = uses.find((use) => isNonEscapingParameter(context, use));
    if (parameter) context.reporter.report(call.scope, call.node, 'reentrant-call', variableAt(parameter)?.name ?? '');
  }
}

/** Null if the variable is the function's own to keep. */
function describeLoan(context: RuleContext, { path: { root }, at }: AccessEvent): string | null {
  const { local } = root.scope;
  if (root.origin.kind === 'self') {
    const isMutating = root.isVar && local?.kind === 'callable' && isMemberOfValue(context, local.decl);
    return isMutating && nominalOf(local.decl.owner) ? "the mutating 'self'" : null;
  }
  if (root.origin.kind !== 'parameter') return null;
  const closure = local?.kind === 'closure' ? context.inferred.types.get(local.node) : undefined;
  const isInferredInOut =
    closure?.kind === 'function' &&
    local?.kind === 'closure' &&
    closure.parameters[local.parameters.indexOf(root)]?.isInOut;
  if (hasSpecifier(root, 'inout') || isInferredInOut) return `the 'inout' parameter '${root.name}'`;
  return isNonEscapingParameter(context, at) ? `the non-escaping parameter '${root.name}'` : null;
}

function escapes(context: RuleContext, checked: FlowFunction, { callee, at }: CaptureEvent): boolean {
  if (callee.kind === 'defer' || at.node.kind === 'FunctionDeclaration') return false;
  if (callee.kind === 'autoclosure') return at.region.kind === 'autoclosure' && isEscapingArgument(at);
  const value = withParentheses(at);
  if (callerOf(at)) return false;
  if (value.argumentBinding) return value.region.kind !== 'autoclosure' && isEscapingArgument(value);
  const holder = value.parent?.node;
  if (holder?.kind === 'CastExpression' || holder?.kind === 'TernaryExpression' || isArgumentOfUnknown(value))
    return false;
  if (holder?.kind !== 'VariableBinding') return isKnownType(value.conversion?.to);
  // A constant that is only ever lent on is no more than a name for the closure.
  const [variable] = context.bindings.variablesOf(holder);
  const isLent = (event: FlowEvent): boolean =>
    event.kind !== 'access' ||
    event.path.root !== variable ||
    isArgumentOfUnknown(event.at) ||
    (event.at.argumentBinding !== undefined && !isEscapingArgument(event.at));
  return variable !== undefined && !eventsOf(checked).every(isLent);
}

function isArgumentOfUnknown({ parent }: TypedNode): boolean {
  return parent?.node.kind === 'CallExpression' && !parent.call;
}

function isEscapingArgument({ argumentBinding, parent }: TypedNode): boolean {
  if (!argumentBinding || !parent || !hasReliableCallee(parent)) return false;
  const { call, parameter } = argumentBinding;
  if (parameter.type.kind === 'unknown' || isNonEscaping(parameter.type)) return false;
  return !call.callee || !acceptsNonEscaping(call.callee);
}

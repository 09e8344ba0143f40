import { correction, insertion } from '../../../diagnostics/fix-its.js';
import { noteAt } from '../../../diagnostics/reporter.js';
import type { VariableDecl } from '../../../lookup/declarations.js';
import { acceptsNonEscaping } from '../../../types/known.js';
import { printType } from '../../../types/print.js';
import type { Type } from '../../../types/type.js';
import type { RuleContext } from '../../context.js';
import type { TypingContext } from '../typed-node.js';
import {
  hasReliableOverload,
  isKnownType,
  isMarker,
  type TypedNode,
  variableAt,
  withParentheses,
} from '../typed-node.js';
import { conventionOf } from '../uses/c-functions.js';

/** A function parameter without `@escaping` may be called, or lent to another such parameter, but never kept. */
export function checkEscape(context: TypingContext, typed: TypedNode): void {
  const parameter = variableAt(typed);
  if (parameter?.origin.kind !== 'parameter' || !isNonEscapingParameter(context, typed)) return;
  const use = destinationOf(typed);
  const verb = escapeThrough(use);
  if (!verb) return;
  const { type } = parameter.origin.node ?? {};
  const { parent } = use;
  const at = parent?.node.kind === 'AssignmentExpression' ? parent.node.operator : typed.node;
  const diagnostic = context.reject(typed, at, 'parameter-escapes', parameter.name, verb);
  diagnostic.notes.push(noteAt(parameter, `'${parameter.name}' is declared here`));
  if (type) diagnostic.fixIts.push(correction("mark it '@escaping'", insertion(type.start, '@escaping ')));
}

export function isNonEscapingParameter(context: RuleContext, typed: TypedNode): boolean {
  const parameter = variableAt(typed);
  if (parameter?.origin.kind !== 'parameter' || !isNonEscaping(typed.reference?.type)) return false;
  const type = parameter.origin.node?.type;
  // A C function has no captures whose life could end.
  return isDeclaredNonEscaping(parameter, typed) && !(type && conventionOf(context, type) !== null);
}

export function isNonEscaping(type: Type | undefined): boolean {
  return type?.kind === 'function' && !type.isEscaping;
}

/** The outermost expression that has the same value. */
function destinationOf(typed: TypedNode): TypedNode {
  let outer = withParentheses(typed);
  while (outer.parent && (isMarker(outer.parent) || outer.parent.node.kind === 'TernaryExpression'))
    outer = withParentheses(outer.parent);
  return outer;
}

/** How the function escapes at this use, worded for a message. Null if it does not. */
function escapeThrough({ conversion, parent, argumentBinding }: TypedNode): string | null {
  if (parent?.node.kind === 'StringLiteral') return 'interpolated';
  if (!conversion || !isKnownType(conversion.to)) return null;
  if (argumentBinding) {
    const { call, parameter } = argumentBinding;
    const isLent = isNonEscaping(parameter.type) || (call.callee !== null && acceptsNonEscaping(call.callee));
    // A closure that is called at once takes its parameter's type from the argument.
    const isInferred =
      parent?.children[0].node.kind === 'ClosureExpression' &&
      parent.children[0].node.signature?.parameters?.every(({ type }) => !type) !== false;
    return isLent || isInferred || !parent || !hasReliableOverload(parent)
      ? null
      : `passed for a parameter of type '${printType(parameter.type)}'`;
  }
  if (parent?.node.kind !== 'AssignmentExpression') return `used as an escaping '${printType(conversion.to)}'`;
  return parent.children[0].node.kind === 'WildcardExpression' ? null : 'assigned';
}

/** A closure's parameter that only stands for a generic argument may escape, whatever was given for that argument. */
function isDeclaredNonEscaping(parameter: VariableDecl, use: TypedNode): boolean {
  const { local } = parameter.scope;
  if (local?.kind !== 'closure' || !local.parameters.includes(parameter)) return true;
  if (parameter.origin.kind === 'parameter' && parameter.origin.node?.type) return true;
  let closure: TypedNode | null = use;
  while (closure && closure.node !== local.node) closure = closure.parent;
  const declared = closure?.argumentBinding?.parameter.type ?? closure?.conversion?.to;
  return declared?.kind === 'function' && isNonEscaping(declared.parameters[local.parameters.indexOf(parameter)]?.type);
}

import { castingToAny, givingDefault, unwrappingValue } from '../../../infer/fix-its/values.js';
import { isStatic, isTypeDecl } from '../../../lookup/declarations.js';
import type { Scope } from '../../../lookup/scope.js';
import type { Range } from '../../../source/source-text.js';
import { isCollection } from '../../../types/join.js';
import { isKnown, withoutOptionals, wrappedType } from '../../../types/known.js';
import { printType } from '../../../types/print.js';
import { isAny, type Type } from '../../../types/type.js';
import type { RuleContext } from '../../context.js';
import { hasReliableOverload, isKnownType, skipEffectMarkers, skipParentheses, type TypedNode } from '../typed-node.js';

export function optionalDepthOf(type: Type): number {
  const wrapped = wrappedType(type);
  return wrapped ? 1 + optionalDepthOf(wrapped) : 0;
}

/** Reports the implicit conversions that lose something a reader would expect to be kept. */
export function checkConversion({ reporter }: RuleContext, typed: TypedNode): void {
  const { conversion, node, parent, scope } = typed;
  if (!conversion || conversion.from === conversion.to) return;
  const { from, to } = conversion;
  if (!isKnownType(from) || !isKnownType(to) || (typed.argumentBinding && parent && !hasReliableOverload(parent)))
    return;
  if (isReordered(from, to)) reporter.report(scope, node, 'tuple-reordered', printType(from), printType(to));
  const isExplicit = parent?.node.kind === 'CastExpression' || skipParentheses(typed).node.kind === 'NilLiteral';
  if (isExplicit || !hidesOptional(from, to)) return;
  const { fixIts } = reporter.report(scope, node, 'optional-as-any', printType(from), printType(to));
  if (isAny(withoutOptionals(to))) fixIts.push(givingDefault(node, false), unwrappingValue(node));
  fixIts.push(castingToAny(node, printType(to)));
}

function hidesOptional(from: Type, to: Type): boolean {
  if (isAny(withoutOptionals(to))) return optionalDepthOf(from) > optionalDepthOf(to);
  if (from.kind !== 'nominal' || to.kind !== 'nominal' || from.decl !== to.decl || !isCollection(to)) return false;
  return from.args.some((element, index) => hidesOptional(element, to.args[index]));
}

function isReordered(from: Type, to: Type): boolean {
  if (from.kind !== 'tuple' || to.kind !== 'tuple') return false;
  const labels = from.elements.map(({ label }) => label);
  return to.elements.some(({ label }, index) => label !== null && label !== labels[index] && labels.includes(label));
}

/** An `as` shows that the optional itself is meant. */
export function checkInterpolation({ reporter }: RuleContext, literal: TypedNode): void {
  const { node, type, children } = literal;
  if (node.kind !== 'StringLiteral' || children.length === 0 || !type || !isKnown(type, 'String')) return;
  const argumentLists = node.segments.flatMap((segment) =>
    segment.kind === 'Interpolation' ? [segment.arguments] : [],
  );
  const isPlain = argumentLists.flatMap((list) => list.map(({ label }) => list.length === 1 && label === null));
  for (const value of children.filter((_, index) => isPlain[index])) {
    const { node: inner } = skipParentheses(value);
    if (!isKnownType(value.type) || (inner.kind === 'CastExpression' && inner.keyword === 'as')) continue;
    if (value.type.kind === 'function') reporter.report(value.scope, value.node, 'interpolated-function');
    if (!wrappedType(value.type)) continue;
    const { fixIts } = reporter.report(value.scope, value.node, 'interpolated-optional', printType(value.type));
    fixIts.push(givingDefault(value.node, false), castingToAny(value.node, 'Any'));
  }
}

const COMPARISONS = new Set(['==', '!=', '===', '!==']);

/** A value that is made optional only to be tested for `nil`. */
export function checkNilTest(context: RuleContext, typed: TypedNode): void {
  const { node, scope, call, children } = typed;
  if (node.kind !== 'BinaryExpression' || !call?.callee?.scope.file.module.isBuiltIn) return;
  const { operator } = node;
  const [left, right] = children;
  if (operator.name === '??') {
    const type = promotedType(context, left);
    if (type) context.reporter.report(scope, operator, 'non-optional-coalesced', printType(type));
  } else if (COMPARISONS.has(operator.name)) {
    const other = isNil(right) ? left : isNil(left) ? right : null;
    const type = other && promotedType(context, other);
    const outcome = operator.name.startsWith('!');
    if (type) context.reporter.report(scope, operator, 'non-optional-compared-to-nil', printType(type), outcome);
  }
}

function isNil(operand: TypedNode): boolean {
  const { node, reference } = skipParentheses(operand);
  return node.kind === 'NilLiteral' || (reference?.decl.kind === 'case' && wrappedType(reference.type) !== null);
}

/** Where an optional is wanted, `.none` is `nil` even if what it wraps has a `none` of its own. */
export function checkAmbiguousNone(context: RuleContext, { node, reference, scope }: TypedNode): void {
  const { bindings, inferred } = context;
  if (node.kind === 'ImplicitMemberExpression' && node.name.name === 'none' && reference?.decl.kind === 'case')
    checkOwnNone(context, reference.type, node, scope);
  if (node.kind !== 'ExpressionPattern') return;
  const resolved = bindings.patternOf(node);
  const subject = inferred.subjects.get(resolved);
  if (resolved.kind === 'case' && !resolved.base && resolved.name.name === 'none' && subject)
    checkOwnNone(context, subject, node, scope);
}

function checkOwnNone({ program, reporter }: RuleContext, type: Type, at: Range, scope: Scope): void {
  const inner = withoutOptionals(type);
  if (inner !== type && inner.kind === 'nominal' && program.hierarchy.ownMembers(inner.decl, 'none').some(isStatic))
    reporter.report(scope, at, 'none-is-the-optional', printType(inner));
}

/** The type of an operand that is not optional, but is wrapped to suit the operator. */
function promotedType({ types }: RuleContext, operand: TypedNode): Type | null {
  const { conversion } = operand;
  if (!conversion || !isKnownType(conversion.from) || wrappedType(conversion.from) || !wrappedType(conversion.to))
    return null;
  const { call, reference } = skipEffectMarkers(operand);
  const decl = call?.callee ?? reference?.decl;
  return decl && !isTypeDecl(decl) && types.declared.isImplicitlyUnwrapped(decl) ? null : conversion.from;
}

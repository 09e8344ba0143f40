import { choice, correction, insertion, replacement } from '../../../diagnostics/fix-its.js';
import { mayHaveUnresolvedBuilder } from '../../../infer/builder-attributes.js';
import { anchorOf } from '../../../infer/pre-check.js';
import { isDelegation } from '../../../lookup/binding/code-binder.js';
import { type Decl, findAttribute, fullName } from '../../../lookup/declarations.js';
import { isExpression } from '../../../syntax/ast/categories.js';
import { withoutOptionals } from '../../../types/known.js';
import { printType } from '../../../types/print.js';
import { isVoid, type Type } from '../../../types/type.js';
import type { RuleContext } from '../../context.js';
import { isUninhabited } from '../control-flow/projection.js';
import {
  hasReliableOverload,
  isKnownType,
  isStatement,
  isUnresolved,
  skipEffectMarkers,
  type TypedNode,
} from '../typed-node.js';

/** Reports a statement that works out a value and then drops it. */
export function checkUnusedResult(context: RuleContext, statement: TypedNode): void {
  if (!isExpression(statement.node) || !isStatement(statement) || !isDropped(context, statement)) return;
  if (!statement.conversion && mayBeBuilderPart(context, statement)) return;
  const value = skipEffectMarkers(statement);
  const { node, scope, type } = value;
  if (!isKnownType(type) || isNothing(type) || node.kind === 'MacroExpansion' || isMeantToBeDropped(value)) return;
  const { reporter } = context;
  if (type.kind === 'function' || node.kind === 'KeyPathExpression') {
    reporter.report(scope, anchorOf(node), 'unused-function', type.kind === 'function' ? 'function' : 'key path');
    return;
  }
  const diagnostic = reporter.report(scope, anchorOf(node), 'unused-result', describe(value, type));
  diagnostic.fixIts.push(choice("discard it with '_ ='", insertion(statement.node.start, '_ = ')));
}

/** Whether the statement's value is unused: neither a builder component nor a non-`Void` implicit result. */
function isDropped({ inferred }: RuleContext, { node, conversion }: TypedNode): boolean {
  return conversion ? isVoid(conversion.to) && inferred.implicitResults.has(node) : !inferred.implicitResults.has(node);
}

function isNothing(type: Type): boolean {
  const inner = withoutOptionals(type);
  return isVoid(inner) || isUninhabited(inner) || inner.kind === 'expansion';
}

function isMeantToBeDropped(value: TypedNode): boolean {
  const { call, isType } = value;
  if (isType || isUnresolved(value) || !hasReliableOverload(value)) return true;
  return delegates(value) || Boolean(call?.callee && findAttribute(call.callee, 'discardableResult'));
}

/** `self.init(…)`, also with a `!` or `try?`. */
function delegates({ node, children }: TypedNode): boolean {
  if (node.kind === 'ForceUnwrapExpression' || node.kind === 'TryExpression') return delegates(children[0]);
  return node.kind === 'CallExpression' && node.callee.kind === 'MemberExpression' && isDelegation(node.callee);
}

/** A result builder that we cannot see would make use of every statement. */
function mayBeBuilderPart(context: RuleContext, { region }: TypedNode): boolean {
  const hasUnknownAttribute = (decl: Decl | undefined): boolean =>
    decl !== undefined && context.isolations.ofAttributes(decl.attributes, decl.scope)?.kind === 'unknown';
  if (region.kind === 'closure')
    return region.closure.type?.kind !== 'function' || hasUnknownAttribute(region.closure.argumentBinding?.variable);
  if (region.kind !== 'callable') return false;
  const givesValue = region.decl.result !== null || region.decl.name === 'get';
  return givesValue && mayHaveUnresolvedBuilder(context, region.decl);
}

function describe({ node, call }: TypedNode, type: Type): string {
  if (node.kind === 'TryExpression') return "the result of this 'try?'";
  const callee = call?.callee;
  const isNamed = callee?.kind === 'function';
  return isNamed ? `the result of '${fullName(callee)}'` : `this value of type '${printType(type)}'`;
}

/** `_ = f()` where `f` gives nothing. */
export function checkNeedlessDiscard({ reporter }: RuleContext, { node, scope, children }: TypedNode): void {
  if (node.kind !== 'AssignmentExpression' || node.target.kind !== 'WildcardExpression') return;
  const [, value] = children;
  if (value.node.kind !== 'CallExpression' || !value.call?.callee || !value.type || !isVoid(value.type)) return;
  if (!hasReliableOverload(value)) return;
  const discard = { start: node.start, end: value.node.start };
  reporter.report(scope, discard, 'needless-discard').fixIts.push(correction("remove '_ ='", replacement(discard, '')));
}

import { isDelegation } from '../../../lookup/binding/code-binder.js';
import type { RuleContext } from '../../context.js';
import { callerOf, isKnownType, regionsAround, type TypedNode, withParentheses } from '../typed-node.js';

/** Reports the forms that mean something only with a suffix after them. */
export function checkIncompleteExpression({ reporter }: RuleContext, typed: TypedNode): void {
  const { node, scope, children } = typed;
  if (node.kind === 'OptionalChainExpression' && !typed.isType && isKnownType(children[0].type) && isUsedAsValue(typed))
    reporter.report(scope, { start: node.end - 1, end: node.end }, 'empty-optional-chain');
  if (node.kind === 'KeyPathExpression' && node.path.kind === 'ChainBase')
    reporter.report(scope, node, 'empty-key-path');
  if (node.kind === 'MemberExpression' && isDelegation(node) && !callerOf(typed) && isInInitializer(typed))
    reporter.report(
      scope,
      node.name,
      'delegation-as-value',
      node.base.kind === 'SuperExpression' ? 'super.init' : 'self.init',
    );
}

function isUsedAsValue(typed: TypedNode): boolean {
  const value = withParentheses(typed);
  const { parent, argumentBinding } = value;
  if (argumentBinding) return parent?.node.kind === 'CallExpression';
  if (parent?.node.kind === 'AssignmentExpression') return parent.children[1] === value;
  return parent?.node.kind === 'VariableBinding' || parent?.node.kind === 'ReturnStatement';
}

function isInInitializer(typed: TypedNode): boolean {
  return [...regionsAround(typed)].some((region) => region.kind === 'callable' && region.decl.kind === 'initializer');
}

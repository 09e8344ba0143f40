// A tree has no need of parentheses, but its text has, once a node stands where the parser would not have put it.

import { asSwift, isExpression } from '../../syntax/ast/categories.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { AnyNode } from '../api.js';
import type { Slot } from '../layout/parts.js';

/** A slot with the slots of the nodes around it. */
export interface NestedSlot extends Slot {
  readonly outer: NestedSlot | undefined;
}

const LOOSE_EXPRESSIONS = new Set([
  ...['SequenceExpression', 'BinaryExpression', 'AssignmentExpression', 'TernaryExpression', 'CastExpression'],
  ...['TryExpression', 'KeywordExpression', 'PrefixExpression', 'PostfixExpression', 'ImplicitMemberExpression'],
]);
const OPERAND_FIELDS = new Set(['operand', 'first', 'base', 'callee', 'left', 'right', 'target', 'whenFalse']);
const LOOSE_TYPES = new Set(['FunctionType', 'CompositionType', 'OpaqueType', 'ExistentialType', 'AttributedType']);
const TIGHT_TYPES = new Set(['OptionalType', 'UnwrappedOptionalType', 'MetatypeType', 'MemberType']);
const FIELDS_BEFORE_BLOCK = new Set(['conditions', 'subject', 'sequence', 'where']);
const BRACKETED = new Set(['Argument', 'ArrayLiteral', 'DictionaryEntry', 'ClosureExpression', 'Block', 'SwitchCase']);
const ASSIGNMENT = /^(?![<>=!~]=$|[=!]==$).*=$/;

/** Whether an operand is all that stands to the right of an assignment. */
function isAssignedValue({ parent, outer }: NestedSlot): boolean {
  const [tail, sequence] = [asSwift(parent), outer && asSwift(outer.parent)];
  if (tail?.kind !== 'BinaryTail' || sequence?.kind !== 'SequenceExpression') return false;
  return ASSIGNMENT.test(tail.operator.name) && sequence.rest.at(-1) === tail;
}

function isLooseOperand(node: Ast.Expression, slot: NestedSlot): boolean {
  const { parent, field } = slot;
  const isOperand = OPERAND_FIELDS.has(field) || (parent.kind === 'TernaryExpression' && field === 'condition');
  if (!isOperand || !LOOSE_EXPRESSIONS.has(node.kind) || parent.kind === 'TryExpression') return false;
  if (node.kind === 'ImplicitMemberExpression') return parent.kind === 'PrefixExpression';
  return !isAssignedValue(slot) && !('keyword' in parent && parent.keyword === 'await');
}

function isBeforeBlock(slot: NestedSlot): boolean {
  for (let at: NestedSlot | undefined = slot; at && !BRACKETED.has(at.parent.kind); at = at.outer) {
    if (FIELDS_BEFORE_BLOCK.has(at.field)) return true;
  }
  return false;
}

function leftmostChild(node: Ast.Node): Ast.Node | undefined {
  if ('callee' in node) return node.callee;
  if ('base' in node) return node.base;
  if ('first' in node) return node.first;
  return node.kind === 'ForceUnwrapExpression' || node.kind === 'OptionalChainExpression' ? node.operand : undefined;
}

function leftEdgeHas(node: Ast.Node, test: (node: Ast.Node) => boolean): boolean {
  for (let edge: Ast.Node | undefined = node; edge; edge = leftmostChild(edge)) if (test(edge)) return true;
  return false;
}

const isClosure = (node: Ast.Node): boolean => node.kind === 'ClosureExpression';
const hasBraces = (node: Ast.Node): boolean =>
  isClosure(node) || ('trailingClosures' in node && node.trailingClosures.length > 0);

/** Whether braces in the expression would be taken for a statement's block, or for a closure of the line above. */
function hasStrayBraces(node: Ast.Expression, slot: NestedSlot): boolean {
  if (slot.field === 'statements') return leftEdgeHas(node, isClosure);
  const operands =
    node.kind === 'SequenceExpression' ? node.rest.flatMap((tail) => ('operand' in tail ? tail.operand : [])) : [];
  return [node, ...operands].some((operand) => leftEdgeHas(operand, hasBraces)) && isBeforeBlock(slot);
}

export function needsParentheses(node: AnyNode, slot: NestedSlot): boolean {
  if (isExpression(node)) {
    if (node.kind === 'TypeExpression') return LOOSE_TYPES.has(node.type.kind) && OPERAND_FIELDS.has(slot.field);
    return isLooseOperand(node, slot) || hasStrayBraces(node, slot);
  }
  return LOOSE_TYPES.has(node.kind) && TIGHT_TYPES.has(slot.parent.kind) && slot.field !== 'genericArguments';
}

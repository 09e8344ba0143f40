import {
  isCondition,
  isControlStatement,
  isDeclaration,
  isExpression,
  isGenericNode,
  isPattern,
  isType,
} from '../syntax/ast/categories.js';
import type { AnyNode } from './api.js';
import { isSwiftKind } from './layout/index.js';
import type { Slot } from './layout/parts.js';
import { type Expansion, fieldsOf, isAnyNode } from './provenance.js';

/** The expander's position in one field of a node. */
export interface Cursor extends Slot {
  index: number;
  /** The cursor at the parent. */
  readonly outer: Cursor | null;
  /** The expansion that the parent is part of. */
  readonly expansion: Expansion | undefined;
  readonly isScaffold: boolean;
}

/** What may stand somewhere. */
export interface Expectation {
  readonly noun: string;
  accepts(node: AnyNode): boolean;
}

const oneOf = (noun: string, ...kinds: string[]): Expectation => ({
  noun,
  accepts: ({ kind }) => kinds.includes(kind),
});
const BRANCHES = oneOf('a branch', 'IfStatement', 'SwitchStatement', 'DoStatement');
const LIST_ITEM = oneOf('an item', 'ConditionalCompilation', 'Semicolon', 'MacroExpansion');

export const EXPRESSION: Expectation = {
  noun: 'an expression',
  accepts: (node) => isExpression(node) || node.kind === 'Identifier' || BRANCHES.accepts(node),
};
export const DECLARATION: Expectation = {
  noun: 'a declaration',
  accepts: (node) => isDeclaration(node) || LIST_ITEM.accepts(node),
};
export const STATEMENT: Expectation = {
  noun: 'a statement',
  accepts: (node) => DECLARATION.accepts(node) || EXPRESSION.accepts(node) || isControlStatement(node),
};
const CONDITION: Expectation = {
  noun: 'a condition',
  accepts: (node) => isCondition(node) || EXPRESSION.accepts(node),
};
const TYPE: Expectation = { noun: 'a type', accepts: (node) => isType(node) || node.kind === 'Identifier' };
const PATTERN: Expectation = { noun: 'a pattern', accepts: (node) => isPattern(node) || EXPRESSION.accepts(node) };
const ANY_NODE: Expectation = { noun: 'a node', accepts: ({ kind }) => isSwiftKind(kind) };
export const ACCESSOR: Expectation = oneOf('an accessor', 'Accessor');
export const ATTRIBUTE: Expectation = oneOf('an attribute', 'Attribute', 'ConditionalCompilation');
export const EXTENSION: Expectation = oneOf('an extension', 'ExtensionDeclaration');

const BY_FIELD: Readonly<Record<string, Expectation>> = {
  statements: STATEMENT,
  statement: STATEMENT,
  conditions: CONDITION,
  attributes: ATTRIBUTE,
  body: oneOf('a block', 'Block'),
  otherwise: oneOf("a block or an 'if'", 'Block', 'IfStatement'),
  rest: oneOf('an operator with its operand', 'BinaryTail', 'TernaryTail', 'CastTail'),
};
const TYPE_FIELDS = new Set([
  'type',
  'result',
  'inherited',
  'constraint',
  'genericArguments',
  'thrownType',
  'defaultType',
]);
const EXPRESSION_FIELDS = new Set([
  ...['value', 'callee', 'base', 'operand', 'first', 'middle', 'key', 'elements', 'expression', 'expansion'],
  ...['condition', 'subject', 'sequence', 'where', 'defaultValue', 'rawValue'],
]);

/** For a cursor inside the branches of an `#if`, the cursor in the list that holds the `#if`. */
export function outsideConditions(cursor: Cursor): Cursor {
  let outside = cursor;
  while (outside.parent.kind === 'ConditionalBranch' && outside.field === 'items' && outside.outer?.outer) {
    outside = outside.outer.outer;
  }
  return outside;
}

export function holdsDeclarations(cursor: Cursor): boolean {
  const { parent, field } = outsideConditions(cursor);
  return field === 'statements' || (field === 'members' && !isType(parent));
}

/** What may replace `node`. A dialect's node does not say what it is, so then the field has to. */
export function expectationAt(cursor: Cursor, node: AnyNode): Expectation {
  const { parent, field } = outsideConditions(cursor);
  if (isGenericNode(parent)) return ANY_NODE;
  if (Object.hasOwn(BY_FIELD, field)) return BY_FIELD[field];
  if (holdsDeclarations(cursor)) return DECLARATION;
  if (isGenericNode(node)) {
    if (isType(parent) && (field === 'elements' || field === 'parameters')) return ANY_NODE;
    if (TYPE_FIELDS.has(field) || isType(parent)) return TYPE;
    if (field === 'pattern') return PATTERN;
    return EXPRESSION_FIELDS.has(field) ? EXPRESSION : ANY_NODE;
  }
  if (isType(node)) return TYPE;
  if (isPattern(node)) return PATTERN;
  if (field === 'accessors' && parent.kind !== 'AccessorBlock') return oneOf('a block', 'Block', 'AccessorBlock');
  return isExpression(node) ? EXPRESSION : oneOf(`a node of the kind '${node.kind}'`, node.kind);
}

export function listAt({ parent, field }: Slot): unknown[] | undefined {
  const value = fieldsOf(parent)[field];
  return Array.isArray(value) ? value : undefined;
}

export function nodeAt(cursor: Cursor): AnyNode | undefined {
  const list = listAt(cursor);
  const value = list ? list[cursor.index] : cursor.index === 0 && fieldsOf(cursor.parent)[cursor.field];
  return isAnyNode(value) ? value : undefined;
}

export function replaceAt(cursor: Cursor, nodes: readonly AnyNode[]): void {
  const list = listAt(cursor);
  if (!list) {
    fieldsOf(cursor.parent)[cursor.field] = nodes[0] ?? null;
    return;
  }
  const next = list[cursor.index + 1];
  const leavesSemicolon = nodes.length === 0 && isAnyNode(next) && next.kind === 'Semicolon';
  const count = leavesSemicolon ? 2 : 1;
  list.splice(cursor.index, count, ...nodes);
  const names = cursor.field === 'children' && isGenericNode(cursor.parent) && cursor.parent.childFields;
  if (names) names.splice(cursor.index, count, ...nodes.map(() => names[cursor.index]));
}

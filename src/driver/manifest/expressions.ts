import { activeBranch } from '../../lookup/configuration.js';
import type * as Ast from '../../syntax/ast/index.js';
import { stringValue } from '../../syntax/index.js';
import { foldSequence, type Precedences } from '../../syntax/operators/fold.js';
import { evaluateCall } from './calls.js';
import type { Context, Expected } from './context.js';
import { libraryOperator } from './library.js';
import { assign, expectedAt, readElement, readImplicitMember, readMember, readName } from './members.js';
import type { Scope } from './scope.js';
import { expectedBy } from './types.js';
import { firstUnknown, is, lengthOf, tuple, unknown, type Value } from './values.js';

/** The standard operators, from the loosest to the tightest. */
const LEVELS = ['= += -=', '?', '||', '&&', '== != < <= > >=', '??', 'as', '... ..<', '+ -', '* / %'];
const RIGHT_ASSOCIATIVE = new Set([LEVELS[0], '?', '??']);

const PRECEDENCES: Precedences = {
  groupOf: (operator) => LEVELS.find((level) => level.split(' ').includes(operator)) ?? null,
  associativityOf: (level) => (RIGHT_ASSOCIATIVE.has(level) ? 'right' : 'left'),
  bindsTighter: (level, than) => LEVELS.indexOf(level) > LEVELS.indexOf(than),
};

export function evaluateExpression(context: Context, node: Ast.Expression, scope: Scope, expected: Expected): Value {
  const evaluate = (part: Ast.Expression, type: Expected = null): Value => context.evaluate(part, scope, type);
  switch (node.kind) {
    case 'NilLiteral':
      return null;
    case 'BooleanLiteral':
      return node.value;
    case 'IntegerLiteral':
      return Number(node.text.replaceAll('_', ''));
    case 'StringLiteral':
      return evaluateString(context, node, scope);
    case 'ArrayLiteral':
      return node.elements.map((element) => evaluate(element, expected));
    case 'DictionaryLiteral':
      return { kind: 'dictionary', entries: node.entries.map(({ key, value }) => [evaluate(key), evaluate(value)]) };
    case 'TupleExpression':
      if (node.elements.length === 1) return evaluate(node.elements[0].value, expected);
      return tuple(
        node.elements.map(({ label, value }) => [label?.name ?? null, evaluate(value)]),
        node,
      );
    case 'NameExpression':
      return readName(context, node, scope);
    case 'MemberExpression':
      return readMember(context, evaluate(node.base), node.name.name, node);
    case 'ImplicitMemberExpression':
      return readImplicitMember(context, node.name.name, expected, node);
    case 'SubscriptExpression':
      return evaluateSubscript(context, node, scope);
    case 'CallExpression':
      return evaluateCall(context, node, scope, expected);
    case 'ClosureExpression':
    case 'KeyPathExpression':
      return { kind: 'closure', node, scope };
    case 'ForceUnwrapExpression':
    case 'OptionalChainExpression':
    case 'InOutExpression':
    case 'TryExpression':
      return evaluate(node.operand, expected);
    case 'StatementExpression':
      return context.execute([node.statement], scope, expected).value;
    case 'SequenceExpression':
      return evaluate(foldSequence(node, PRECEDENCES).expression, expected);
    default:
      return evaluateOperation(context, node, scope, expected);
  }
}

function evaluateOperation(context: Context, node: Ast.Expression, scope: Scope, expected: Expected): Value {
  const evaluate = (part: Ast.Expression, type: Expected = null): Value => context.evaluate(part, scope, type);
  switch (node.kind) {
    case 'PrefixExpression': {
      const operand = evaluate(node.operand);
      if (node.operator.name === '!' && typeof operand === 'boolean') return !operand;
      return firstUnknown([operand]) ?? unknown(node);
    }
    case 'CastExpression':
      return node.keyword === 'as' ? evaluate(node.operand, expectedBy(node.type)) : unknown(node);
    case 'TernaryExpression': {
      const condition = evaluate(node.condition);
      if (typeof condition === 'boolean') return evaluate(condition ? node.whenTrue : node.whenFalse, expected);
      return firstUnknown([condition]) ?? unknown(node.condition);
    }
    case 'AssignmentExpression':
      assign(context, node.target, evaluate(node.value, expectedAt(node.target, scope)), scope);
      return null;
    case 'BinaryExpression':
      return evaluateBinary(context, node, scope, expected);
    case 'ConditionalChainExpression':
      return activeBranch(node.block, context.configuration).length === 0
        ? evaluate(node.base, expected)
        : unknown(node);
    default:
      return unknown(node);
  }
}

function evaluateBinary(context: Context, node: Ast.BinaryExpression, scope: Scope, expected: Expected): Value {
  const { name } = node.operator;
  const left = context.evaluate(node.left, scope, expected);
  const right = (type: Expected): Value => context.evaluate(node.right, scope, type);
  switch (name) {
    case '??':
      return left ?? right(expected ?? expectedAt(node.left, scope));
    case '&&':
    case '||': {
      const decisive = name === '||';
      const other = left === decisive ? left : right(null);
      return other === decisive ? other : (firstUnknown([left]) ?? other);
    }
    case '+=':
      // An optional chain that ends in `nil` changes nothing.
      if (left !== null)
        assign(context, node.left, combine(context, node, '+', left, right(expectedAt(node.left, scope))), scope);
      return null;
    default:
      return combine(
        context,
        node,
        name,
        left,
        right(is(left, 'instance') ? left.type : (expected ?? expectedAt(node.left, scope))),
      );
  }
}

function combine(context: Context, at: Ast.Node, operator: string, left: Value, right: Value): Value {
  const result = libraryOperator(operator, left, right) ?? unknown(at);
  context.spend(lengthOf(result), at);
  return result;
}

function evaluateSubscript(context: Context, node: Ast.SubscriptExpression, scope: Scope): Value {
  const [key, fallback] = node.arguments.map(({ value }) => context.evaluate(value, scope, null));
  if (key === undefined) return unknown(node);
  return readElement(context.evaluate(node.base, scope, null), key, node) ?? fallback ?? null;
}

function evaluateString(context: Context, node: Ast.StringLiteral, scope: Scope): Value {
  const parts = node.segments.map((segment): Value => {
    if (segment.kind === 'StringText') return stringValue({ ...node, segments: [segment] });
    if (segment.arguments.length !== 1) return unknown(node);
    const value = context.evaluate(segment.arguments[0].value, scope, null);
    return is(value, 'instance') && value.fields.size === 0 ? value.maker : value;
  });
  if (parts.some((part) => typeof part === 'object')) return firstUnknown(parts) ?? unknown(node);
  const text = parts.join('');
  context.spend(text.length, node);
  return text;
}

import type * as Ast from '../../syntax/ast/index.js';
import {
  after,
  angled,
  commas,
  INNER_LINE,
  type Layouts,
  lines,
  NEW_LINE,
  type Parts,
  preamble,
  qualifier,
} from './parts.js';
import { spellLabel, spellName } from './spelling.js';

type Reference = Pick<Ast.NameExpression, 'module' | 'labels' | 'genericArguments'>;

function reference({ module, labels, genericArguments }: Reference, name: Parts): Parts {
  const labelList = labels && `(${labels.map((label) => `${spellLabel(label)}:`).join('')})`;
  return [qualifier(module), name, labelList, angled(genericArguments)];
}

function trailing({ trailingClosures }: Ast.Application): Parts {
  return trailingClosures.map((closure) => [' ', closure]);
}

function parenthesizedArguments(node: Ast.Application): Parts {
  return ['(', commas(node.arguments), ')'];
}

function stringLiteral({ hashes, multiline, segments }: Ast.StringLiteral): Parts {
  const [fence, quotes] = ['#'.repeat(hashes), multiline ? '"""' : '"'];
  return [fence, quotes, segments, quotes, fence];
}

function closureParameters(parameters: readonly Ast.Parameter[]): Parts {
  const areBare = parameters.length > 0 && parameters.every(({ type, label }) => !type && !label);
  return areBare ? commas(parameters) : ['(', commas(parameters), ')'];
}

function startsWithMember(path: Ast.Expression): boolean {
  let first = path;
  for (let link = path; 'base' in link || 'operand' in link; link = 'base' in link ? link.base : link.operand)
    first = link;
  return first.kind === 'MemberExpression';
}

export const expressionLayouts: Layouts<Exclude<Ast.Expression, Ast.ErrorNode>> = {
  IntegerLiteral: ({ text }) => text,
  FloatLiteral: ({ text }) => text,
  BooleanLiteral: ({ value }) => String(value),
  NilLiteral: () => 'nil',
  StringLiteral: stringLiteral,
  RegexLiteral: ({ hashes, pattern }) => `${'#'.repeat(hashes)}/${pattern}/${'#'.repeat(hashes)}`,
  ArrayLiteral: ({ elements }) => ['[', commas(elements), ']'],
  DictionaryLiteral: ({ entries }) => ['[', entries.length > 0 ? commas(entries) : ':', ']'],
  NameExpression: (node) => reference(node, spellName(node.name)),
  SuperExpression: () => 'super',
  WildcardExpression: () => '_',
  TypeExpression: ({ type }) => type,
  TupleExpression: ({ elements }) => ['(', commas(elements), ')'],
  MemberExpression: (node) => [node.base, '.', reference(node, node.name)],
  ImplicitMemberExpression: (node) => ['.', reference(node, node.name)],
  CallExpression(node) {
    const needsParentheses = node.arguments.length > 0 || node.trailingClosures.length === 0;
    return [node.callee, needsParentheses && parenthesizedArguments(node), trailing(node)];
  },
  SubscriptExpression: (node) => [node.base, '[', commas(node.arguments), ']', trailing(node)],
  ForceUnwrapExpression: ({ operand }) => [operand, '!'],
  OptionalChainExpression: ({ operand }) => [operand, '?'],
  PrefixExpression: ({ operator, operand }) => [operator, operand],
  PostfixExpression: ({ operand, operator }) => [operand, operator],
  InOutExpression: ({ operand }) => ['&', operand],
  SequenceExpression: ({ first, rest }) => [first, rest.map((tail) => [' ', tail])],
  BinaryExpression: ({ left, operator, right }) => [left, ' ', operator, ' ', right],
  AssignmentExpression: ({ target, operator, value }) => [target, ' ', operator, ' ', value],
  TernaryExpression: ({ condition, whenTrue, whenFalse }) => [condition, ' ? ', whenTrue, ' : ', whenFalse],
  CastExpression: ({ operand, keyword, type }) => [operand, ` ${keyword} `, type],
  TryExpression: ({ keyword, operand }) => [keyword, ' ', operand],
  KeywordExpression: ({ keyword, operand }) => [keyword, ' ', operand],
  ClosureExpression({ signature, statements }) {
    const body = statements.length > 1 ? [lines(statements, INNER_LINE), NEW_LINE] : [after(' ', statements), ' '];
    return ['{', after(' ', signature), body, '}'];
  },
  KeyPathExpression: ({ root, path }) => ['\\', root, !root && !startsWithMember(path) && '.', path],
  ChainBase: () => '',
  ConditionalChainExpression: ({ base, block }) => [base, NEW_LINE, block],
  MacroExpansion(node) {
    const head = [preamble(node), '#', qualifier(node.module), node.name, angled(node.genericArguments)];
    return [head, node.arguments.length > 0 && parenthesizedArguments(node), trailing(node)];
  },
  StatementExpression: ({ statement }) => statement,
  PatternExpression: ({ pattern }) => pattern,
  EditorPlaceholder: ({ text }) => text,
};

type ExpressionPart =
  | Ast.Argument
  | Ast.StringText
  | Ast.Interpolation
  | Ast.DictionaryEntry
  | Ast.Operator
  | Ast.SequenceExpression['rest'][number]
  | Ast.ClosureSignature
  | Ast.Capture;

export const expressionPartLayouts: Layouts<ExpressionPart> = {
  Argument: ({ label, value }) => [label && [label, ': '], value],
  StringText: ({ text }) => text,
  Interpolation(node, { parent }) {
    const hashes = 'hashes' in parent ? parent.hashes : 0;
    return [`\\${'#'.repeat(hashes)}(`, commas(node.arguments), ')'];
  },
  DictionaryEntry: ({ key, value }) => [key, ': ', value],
  Operator: ({ name }) => name,
  BinaryTail: ({ operator, operand }) => [operator, ' ', operand],
  TernaryTail: ({ middle, operand }) => ['? ', middle, ' : ', operand],
  CastTail: ({ keyword, type }) => [keyword, ' ', type],
  ClosureSignature: ({ attributes, captures, parameters, effects, result }) => [
    preamble({ attributes, modifiers: [] }),
    captures.length > 0 && ['[', commas(captures), '] '],
    parameters && [closureParameters(parameters), after(' ', effects), after(' -> ', result), ' '],
    'in',
  ],
  Capture: ({ ownership, name, value }) => [ownership && [ownership, ' '], name, after(' = ', value)],
};

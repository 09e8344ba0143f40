import type { Actions } from '../../engine/index.js';
import type {
  Argument,
  ClosureExpression,
  ConditionalCompilation,
  Expression,
  Identifier,
  KeyPathExpression,
} from '../ast/index.js';
import { chainBaseAt, endOf, identifierOf, isPresent, operatorOf, optional, repeated, startOf } from './helpers.js';
import type { Reference } from './primaries.js';
import { applySuffix, applySuffixes, type Suffix } from './suffixes.js';

type ExpressionSuffix = Suffix<Expression>;

export function callSuffix(values: Argument[], end: number): ExpressionSuffix {
  return (callee) => ({
    kind: 'CallExpression',
    start: callee.start,
    end,
    callee,
    arguments: values,
    trailingClosures: [],
  });
}

/** Trailing closures join the call, subscript or macro before them, and otherwise make a call of their own. */
function withTrailingClosures(callee: Expression, trailingClosures: Argument[], end: number): Expression {
  if ('trailingClosures' in callee && callee.trailingClosures.length === 0) return { ...callee, end, trailingClosures };
  return { kind: 'CallExpression', start: callee.start, end, callee, arguments: [], trailingClosures };
}

export const postfixActions: Actions = {
  SuffixChain: (first, suffixes, last) => applySuffixes(applySuffixes(first.ast<Expression>(), suffixes), last),
  CompilationTest: (first, suffixes) => applySuffixes(first.ast<Expression>(), suffixes),
  FunctionCall: (list) => callSuffix(list.ast(), endOf(list)),

  ChainStart: (suffix): Expression => applySuffix<Expression>(chainBaseAt(startOf(suffix)), suffix),

  MemberAccess(_dot, member): ExpressionSuffix {
    const end = endOf(this);
    const { module, name, labels, genericArguments } = member.ast<Reference>();
    return (base) => ({
      kind: 'MemberExpression',
      start: base.start,
      end,
      base,
      module,
      name,
      labels,
      genericArguments,
    });
  },

  TupleIndex: (digits): Reference => ({
    module: null,
    name: identifierOf(digits),
    labels: null,
    genericArguments: null,
  }),

  Subscript(list): ExpressionSuffix {
    const end = endOf(this);
    const values = list.ast<Argument[]>();
    return (base) => ({
      kind: 'SubscriptExpression',
      start: base.start,
      end,
      base,
      arguments: values,
      trailingClosures: [],
    });
  },

  unwrapOperator(_mark): ExpressionSuffix {
    const kind = this.sourceString === '?' ? 'OptionalChainExpression' : 'ForceUnwrapExpression';
    const end = endOf(this);
    return (operand) => ({ kind, start: operand.start, end, operand });
  },

  postfixOperator(_operator, _gap): ExpressionSuffix {
    const operator = operatorOf(this);
    return (operand) => ({ kind: 'PostfixExpression', start: operand.start, end: operator.end, operand, operator });
  },

  ConditionalChain(directives): ExpressionSuffix {
    const block = directives.ast<ConditionalCompilation<Expression>>();
    return (base) => ({ kind: 'ConditionalChainExpression', start: base.start, end: block.end, base, block });
  },

  Argument(label, value): Argument {
    return { kind: 'Argument', start: startOf(this), end: endOf(this), label: optional(label), value: value.ast() };
  },

  ArgumentLabel: (label, _colon): Identifier => identifierOf(label),

  TrailingClosures(first, others): ExpressionSuffix {
    const value = first.ast<ClosureExpression>();
    const unlabeled: Argument = { kind: 'Argument', start: value.start, end: value.end, label: null, value };
    const closures = repeated(others, [unlabeled]);
    const end = endOf(this);
    return (callee) => withTrailingClosures(callee, closures, end);
  },

  LabeledTrailingClosure(label, closure): Argument {
    return { kind: 'Argument', start: startOf(this), end: endOf(this), label: label.ast(), value: closure.ast() };
  },

  KeyPathExpression(_backslash, root, components): KeyPathExpression {
    const pathStart = isPresent(components) ? startOf(components.child(0)) : endOf(this);
    const path = applySuffixes<Expression>(chainBaseAt(pathStart), components);
    return { kind: 'KeyPathExpression', start: startOf(this), end: endOf(this), root: optional(root), path };
  },

  DottedKeyPathComponent: (_dot, component): ExpressionSuffix => component.ast(),
};

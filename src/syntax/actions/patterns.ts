import type { ActionNode, Actions } from '../../engine/index.js';
import type {
  Argument,
  BindingPattern,
  Expression,
  ExpressionPattern,
  IsPattern,
  NamePattern,
  Pattern,
  TupleExpression,
  TuplePattern,
  TuplePatternElement,
  WildcardPattern,
} from '../ast/index.js';
import { endOf, nameOf, optional, startOf } from './helpers.js';
import { sequenceOf } from './operators.js';
import { callSuffix } from './postfix.js';

function namePattern(name: ActionNode): NamePattern {
  return { kind: 'NamePattern', start: startOf(name), end: endOf(name), name: nameOf(name) };
}

function bindingPattern(keyword: ActionNode, pattern: ActionNode): BindingPattern {
  return {
    kind: 'BindingPattern',
    start: startOf(keyword),
    end: endOf(pattern),
    keyword: keyword.sourceString,
    pattern: pattern.ast(),
  };
}

/** Inside the expression of a pattern, only `let`, `var` and `is` remain patterns. */
function asExpression(node: Pattern | Expression): Expression {
  if (node.kind === 'ExpressionPattern') return node.expression;
  if (node.kind !== 'BindingPattern' && node.kind !== 'IsPattern') return node as Expression;
  return { kind: 'PatternExpression', start: node.start, end: node.end, pattern: node };
}

export const patternActions: Actions = {
  CasePattern: (_case, pattern): Pattern => pattern.ast(),
  ValueBindingPattern: (keyword, pattern) => bindingPattern(keyword, pattern),
  VariablePattern: (keyword, pattern) => bindingPattern(keyword, pattern),
  IdentifierPattern: (name) => namePattern(name),
  SelfPattern: (name) => namePattern(name),
  PatternCall: (list) => callSuffix(list.ast(), endOf(list)),

  IsPattern(_is, type): IsPattern {
    return { kind: 'IsPattern', start: startOf(this), end: endOf(this), type: type.ast() };
  },

  ExpressionPattern(first, rest): ExpressionPattern {
    return { kind: 'ExpressionPattern', start: startOf(this), end: endOf(this), expression: sequenceOf(first, rest) };
  },

  PatternTuple(elements): TupleExpression {
    return { kind: 'TupleExpression', start: startOf(this), end: endOf(this), elements: elements.ast() };
  },

  PatternArgument(label, pattern): Argument {
    const value = asExpression(pattern.ast());
    return { kind: 'Argument', start: startOf(this), end: endOf(this), label: optional(label), value };
  },

  WildcardPattern(_underscore): WildcardPattern {
    return { kind: 'WildcardPattern', start: startOf(this), end: endOf(this) };
  },

  TuplePattern(elements): TuplePattern {
    return { kind: 'TuplePattern', start: startOf(this), end: endOf(this), elements: elements.ast() };
  },

  TuplePatternElement(label, pattern): TuplePatternElement {
    return {
      kind: 'TuplePatternElement',
      start: startOf(this),
      end: endOf(this),
      label: optional(label),
      pattern: pattern.ast(),
      type: null,
    };
  },
};

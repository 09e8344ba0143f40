import type { ActionNode, Actions } from '../../engine/index.js';
import type {
  BinaryTail,
  CastKeyword,
  CastTail,
  Expression,
  KeywordExpression,
  TernaryTail,
  TryExpression,
} from '../ast/index.js';
import { endOf, isPresent, operatorOf, repeated, startOf } from './helpers.js';

/** The experimental spellings of words that have since become official. */
const OLD_KEYWORDS: Readonly<Record<string, string>> = { _move: 'consume', _borrow: 'borrow' };

export function sequenceOf(first: ActionNode, rest: ActionNode): Expression {
  const operand = first.ast<Expression>();
  if (!isPresent(rest)) return operand;
  const tails = repeated<BinaryTail | TernaryTail | CastTail>(rest);
  const end = tails[tails.length - 1].end;
  return { kind: 'SequenceExpression', start: operand.start, end, first: operand, rest: tails };
}

function keywordExpression(word: ActionNode, operand: ActionNode): KeywordExpression {
  const keyword = (OLD_KEYWORDS[word.sourceString] ?? word.sourceString) as KeywordExpression['keyword'];
  return { kind: 'KeywordExpression', start: startOf(word), end: endOf(operand), keyword, operand: operand.ast() };
}

/** Infix and prefix operators, and the keywords that stand before an operand. */
export const operatorActions: Actions = {
  OperatorSequence: sequenceOf,
  CompilationCondition: sequenceOf,
  MarkedExpression: keywordExpression,
  OwnershipExpression: keywordExpression,

  BinaryOperation(symbol, operand): BinaryTail {
    const operator = operatorOf(symbol);
    return { kind: 'BinaryTail', start: operator.start, end: endOf(this), operator, operand: operand.ast() };
  },

  ConditionalOperation(_question, middle, _colon, operand): TernaryTail {
    const start = startOf(this);
    return { kind: 'TernaryTail', start, end: endOf(this), middle: middle.ast(), operand: operand.ast() };
  },

  TypeCast(word, type): CastTail {
    const keyword = word.sourceString as CastKeyword;
    return { kind: 'CastTail', start: startOf(this), end: endOf(this), keyword, type: type.ast() };
  },

  TryExpression(word, operand): TryExpression {
    const keyword = word.sourceString as TryExpression['keyword'];
    return { kind: 'TryExpression', start: startOf(this), end: endOf(this), keyword, operand: operand.ast() };
  },

  PrefixOperation(symbol, operand): Expression {
    const operator = operatorOf(symbol);
    const { start } = operator;
    const end = endOf(this);
    if (operator.name === '&') return { kind: 'InOutExpression', start, end, operand: operand.ast() };
    return { kind: 'PrefixExpression', start, end, operator, operand: operand.ast() };
  },
};

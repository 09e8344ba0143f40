import type * as Ast from '../ast/index.js';

export type Associativity = 'left' | 'right' | 'none';

/** What folding needs to know of the operators in scope. */
export interface Precedences {
  /** The group of an infix operator, or of `=`, `?` or `as`. Null if it is not declared. */
  groupOf(operator: string): string | null;
  associativityOf(group: string): Associativity;
  bindsTighter(group: string, than: string): boolean;
}

type Tail = Ast.SequenceExpression['rest'][number];

/** Two neighbours that no rule orders. The tree then groups them to the left. */
export interface Conflict {
  readonly tail: Tail;
  readonly leftGroup: string;
  readonly rightGroup: string;
}

export interface Folded {
  readonly expression: Ast.Expression;
  /** The nodes that folding made. */
  readonly made: Ast.Expression[];
  readonly conflicts: Conflict[];
}

/** Turns a flat row of operands and operators into a tree, by operator precedence parsing with a stack. */
export function foldSequence(sequence: Ast.SequenceExpression, precedences: Precedences): Folded {
  const made: Ast.Expression[] = [];
  const conflicts: Conflict[] = [];
  const open: { left: Ast.Expression; tail: Tail }[] = [];
  let operand = sequence.first;

  const close = (): void => {
    const { left, tail } = open[open.length - 1];
    open.pop();
    operand = combine(left, tail, operand);
    made.push(operand);
  };

  const closesBefore = (earlier: Tail, later: Tail): boolean => {
    const leftGroup = precedences.groupOf(symbolOf(earlier));
    const rightGroup = precedences.groupOf(symbolOf(later));
    // An undeclared operator is taken to bind tighter than assignment, and like any other, to the left.
    if (leftGroup === null || rightGroup === null) return symbolOf(earlier) !== '=';
    if (precedences.bindsTighter(leftGroup, rightGroup)) return true;
    if (precedences.bindsTighter(rightGroup, leftGroup)) return false;
    const associativity = leftGroup === rightGroup ? precedences.associativityOf(leftGroup) : 'none';
    if (associativity === 'none') conflicts.push({ tail: earlier, leftGroup, rightGroup });
    return associativity !== 'right';
  };

  for (const tail of sequence.rest) {
    while (open.length > 0 && closesBefore(open[open.length - 1].tail, tail)) close();
    open.push({ left: operand, tail });
    // A cast has a type on its right, which no later operator can take as its operand.
    if (tail.kind === 'CastTail') close();
    else operand = tail.operand;
  }
  while (open.length > 0) close();
  return { expression: operand, made, conflicts };
}

function symbolOf(tail: Tail): string {
  if (tail.kind === 'BinaryTail') return tail.operator.name;
  return tail.kind === 'TernaryTail' ? '?' : 'as';
}

function combine(left: Ast.Expression, tail: Tail, right: Ast.Expression): Ast.Expression {
  const { start } = left;
  if (tail.kind === 'CastTail') {
    return {
      kind: 'CastExpression',
      start,
      end: tail.end,
      operand: left,
      keyword: tail.keyword,
      keywordStart: tail.start,
      type: tail.type,
    };
  }
  const { end } = right;
  if (tail.kind === 'TernaryTail')
    return { kind: 'TernaryExpression', start, end, condition: left, whenTrue: tail.middle, whenFalse: right };
  const { operator } = tail;
  if (operator.name === '=') return { kind: 'AssignmentExpression', start, end, target: left, operator, value: right };
  return { kind: 'BinaryExpression', start, end, left, operator, right };
}

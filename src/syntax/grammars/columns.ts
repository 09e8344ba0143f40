import { arityOf, type Expression } from '../../engine/index.js';
import { KEYWORD_RULE } from '../actions/generic.js';

/** One of the children that a rule's action is given. */
export interface Column {
  /** What it matches, apart from repetition. */
  readonly part: Expression;
  /** How many of `?`, `*` and `+` it is in, and so how many iterations wrap it. */
  readonly depth: number;
  /** `mark` is punctuation or a lookahead, which no tree records. */
  readonly role: 'mark' | 'word' | 'content';
}

/** The form of an expression, whatever its place and layout in the grammar's text. */
export function formOf(expression: Expression): string {
  return JSON.stringify(expression, (key, value) => (key === 'range' || key === 'grammar' ? undefined : value));
}

export function columnsOf(expression: Expression, depth: number = 0): Column[] {
  switch (expression.kind) {
    case 'sequence':
      return expression.items.flatMap((item) => columnsOf(item, depth));
    case 'repeat':
      return columnsOf(expression.operand, depth + 1);
    case 'lexical':
      return columnsOf(expression.operand, depth);
    case 'lookahead':
      return columnsOf(expression.operand, depth).map((column) => ({ ...column, part: expression, role: 'mark' }));
    default:
      return Array.from({ length: arityOf(expression) }, () => ({ part: expression, depth, role: roleOf(expression) }));
  }
}

function roleOf(expression: Expression): Column['role'] {
  if (expression.kind === 'terminal') return /\p{L}/u.test(expression.text) ? 'word' : 'mark';
  return expression.kind === 'apply' && expression.rule === KEYWORD_RULE ? 'word' : 'content';
}

/** For each old column, the index of the new one that takes its place, if there is one. */
export function pairColumns(before: readonly Column[], after: readonly Column[]): (number | undefined)[] {
  const keyOf = ({ part }: Column): string => formOf(part);
  const pairs: (number | undefined)[] = [];
  let nextAfter = 0;
  for (const [anchorBefore, anchorAfter] of [
    ...commonItems(before.map(keyOf), after.map(keyOf)),
    [before.length, after.length],
  ]) {
    // Between two unchanged columns, as many new ones as old ones are replacements.
    const isReplacement = anchorBefore - pairs.length === anchorAfter - nextAfter;
    while (pairs.length < anchorBefore) pairs.push(isReplacement ? nextAfter++ : undefined);
    if (anchorBefore < before.length) pairs.push(anchorAfter);
    nextAfter = anchorAfter + 1;
  }
  return pairs;
}

/** A longest common subsequence, as pairs of indices. */
function commonItems(before: readonly string[], after: readonly string[]): [number, number][] {
  let previous: [number, number][][] = Array.from({ length: after.length + 1 }, () => []);
  for (const [row, key] of before.entries()) {
    const current: [number, number][][] = [[]];
    for (const [index, otherKey] of after.entries()) {
      const best = current[index].length > previous[index + 1].length ? current[index] : previous[index + 1];
      const isLonger = otherKey === key && previous[index].length >= best.length;
      current.push(isLonger ? [...previous[index], [row, index]] : best);
    }
    previous = current;
  }
  return previous[after.length];
}

import { arityOf, type Expression, subexpressionsOf } from '../../engine/index.js';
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

const MIN_SIMILARITY = 0.5;

/** The rules of `swift.ohm` that are only `~` of their argument. */
export const LOOKAHEAD_HELPERS: readonly string[] = ['Absent', 'absent'];

/** `~x` for `Absent<x>`, and `~#x` for `#absent<x>`. */
function withoutHelper(expression: Expression): Expression {
  const inner = expression.kind === 'lexical' ? expression.operand : expression;
  if (inner.kind !== 'apply' || !LOOKAHEAD_HELPERS.includes(inner.rule)) return expression;
  const [argument] = inner.arguments;
  const operand = expression.kind === 'lexical' ? { ...expression, operand: argument } : argument;
  return { kind: 'not', operand, range: expression.range };
}

/** The form of an expression, whatever its position and layout, and whether or not it uses the lookahead helpers. */
export function formOf(expression: Expression): string {
  return JSON.stringify(expression, (key, value) => {
    if (key === 'range' || key === 'grammar') return undefined;
    return key === 'operand' ? withoutHelper(value) : value;
  });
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
  const pairs: (number | undefined)[] = [];
  let nextAfter = 0;
  for (const [anchorBefore, anchorAfter] of [...anchorsOf(before, after), [before.length, after.length]]) {
    // Between two anchors, as many new columns as old ones are replacements.
    const isReplacement = anchorBefore - pairs.length === anchorAfter - nextAfter;
    while (pairs.length < anchorBefore) pairs.push(isReplacement ? nextAfter++ : undefined);
    if (anchorBefore < before.length) pairs.push(anchorAfter);
    nextAfter = anchorAfter + 1;
  }
  return pairs;
}

interface Anchoring {
  readonly score: number;
  readonly anchors: readonly (readonly [number, number])[];
}

/** The indices of the old and new columns that resemble each other, in order and with the most resemblance in all. */
function anchorsOf(before: readonly Column[], after: readonly Column[]): Anchoring['anchors'] {
  const none: Anchoring = { score: 0, anchors: [] };
  let previous = [none, ...after.map(() => none)];
  for (const [row, oldColumn] of before.entries()) {
    const current = [none];
    for (const [index, newColumn] of after.entries()) {
      const similarity = similarityOf(oldColumn, newColumn);
      const { score, anchors } = previous[index];
      const paired: Anchoring = { score: score + similarity, anchors: [...anchors, [row, index]] };
      const choices = [previous[index + 1], current[index], ...(similarity >= MIN_SIMILARITY ? [paired] : [])];
      current.push(choices.reduce((best, choice) => (choice.score > best.score ? choice : best)));
    }
    previous = current;
  }
  return previous[after.length].anchors;
}

/** The share of their rules and strings that two columns have in common, and a little more if they repeat alike. */
function similarityOf(first: Column, second: Column): number {
  if ((first.part.kind === 'lookahead') !== (second.part.kind === 'lookahead')) return 0;
  const [own, other] = [new Set(leavesOf(first.part)), new Set(leavesOf(second.part))];
  const shared = [...own].filter((leaf) => other.has(leaf)).length;
  return shared / Math.max(1, own.size, other.size) + (first.depth === second.depth ? 0.01 : 0);
}

function leavesOf(expression: Expression): string[] {
  const inner = subexpressionsOf(expression);
  return expression.kind === 'apply' || inner.length === 0 ? [formOf(expression)] : inner.flatMap(leavesOf);
}

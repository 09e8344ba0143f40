import type { Expression, Rule } from '../grammar.js';
import type { Expectation } from '../matcher.js';

export type Category = 'lower' | 'upper' | 'unicodeLtmo';

/** What reads the text directly, and gives a terminal node. */
export type Atom =
  | { readonly kind: 'literal' | 'caseless'; readonly text: string }
  | { readonly kind: 'range'; readonly from: number; readonly to: number; readonly byCodePoint: boolean }
  | { readonly kind: 'category'; readonly category: Category }
  | { readonly kind: 'any' | 'end' };

export interface Choice {
  readonly kind: 'choice';
  readonly alternatives: readonly Op[];
}

export interface Repeat {
  readonly kind: 'repeat';
  readonly operator: '*' | '+' | '?';
  readonly operand: Op;
}

export interface Not {
  readonly kind: 'not';
  readonly operand: Op;
  readonly expectation: () => Expectation;
}

/** A parsing expression whose meaning needs no context: parameters are filled in, and skipping spaces is a step. */
export type Op =
  | Atom
  | Choice
  | Repeat
  | Not
  | { readonly kind: 'skip' }
  | { readonly kind: 'call'; readonly target: Procedure }
  | { readonly kind: 'sequence'; readonly items: readonly Op[] }
  | { readonly kind: 'lookahead'; readonly operand: Op };

/** A rule with one particular list of arguments. */
export interface Procedure {
  readonly id: number;
  readonly rule: Rule;
  /** Set when the procedure stands for one alternative in the rule, so that coverage can find it in the tree. */
  readonly alternative?: Expression;
  body: Op;
}

export interface LoweredGrammar {
  readonly procedures: readonly Procedure[];
  readonly spaces: Procedure;
}

export function isStartRule({ rule, alternative }: Procedure): boolean {
  return rule.parameters.length === 0 && !alternative;
}

export function operandsOf(op: Op): readonly Op[] {
  if (op.kind === 'choice') return op.alternatives;
  if (op.kind === 'sequence') return op.items;
  return 'operand' in op ? [op.operand] : [];
}

export function forEachOp(op: Op, visit: (op: Op) => void): void {
  visit(op);
  for (const operand of operandsOf(op)) forEachOp(operand, visit);
}

/** The number of nodes that an op gives. */
export function widthOf(op: Op): number {
  switch (op.kind) {
    case 'skip':
    case 'not':
      return 0;
    case 'choice':
      return widthOf(op.alternatives[0]);
    case 'sequence':
      return op.items.reduce((sum, item) => sum + widthOf(item), 0);
    case 'repeat':
    case 'lookahead':
      return widthOf(op.operand);
    default:
      return 1;
  }
}

export function itemsOf(op: Op): readonly Op[] {
  return op.kind === 'sequence' ? op.items : [op];
}

export function sequenceOf(parts: readonly Op[]): Op {
  const items = parts.flatMap(itemsOf);
  return items.length === 1 ? items[0] : { kind: 'sequence', items };
}

export const SKIP: Op = { kind: 'skip' };

/** When every alternative begins by skipping spaces, the choice does it once for all. */
export function choiceOf(parts: readonly Op[]): Op {
  if (parts.length === 1) return parts[0];
  if (parts.every((part) => itemsOf(part)[0] === SKIP)) {
    return sequenceOf([SKIP, choiceOf(parts.map((part) => sequenceOf(itemsOf(part).slice(1))))]);
  }
  return {
    kind: 'choice',
    alternatives: parts.flatMap((part) => (part.kind === 'choice' ? part.alternatives : [part])),
  };
}

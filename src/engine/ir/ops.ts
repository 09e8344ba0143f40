// The intermediate form. The code generator and the tracing interpreter both run on it.
import type { Expression, Rule } from '../grammar.js';

export type Category = 'lower' | 'upper' | 'unicodeLtmo';

/** An op that reads the text directly and gives a terminal node. */
export type Atom =
  | { readonly kind: 'literal' | 'caseless'; readonly text: string }
  | { readonly kind: 'range'; readonly from: number; readonly to: number; readonly byCodePoint: boolean }
  | { readonly kind: 'category'; readonly category: Category }
  | { readonly kind: 'any' }
  | { readonly kind: 'end' };

/** An expression of the grammar, with the values of the parameters that it mentions. */
export interface BoundExpression {
  readonly expression: Expression;
  readonly scope: readonly BoundExpression[];
}

export interface Alternative {
  readonly op: Op;
  /** The alternative in the grammar from which it was lowered. */
  readonly source: Expression;
}

export interface Choice {
  readonly kind: 'choice';
  readonly alternatives: readonly Alternative[];
}

export interface Repeat {
  readonly kind: 'repeat';
  readonly operator: '*' | '+' | '?';
  readonly operand: Op;
  /** The expression from which it was lowered. */
  readonly source: Expression;
}

export const REPEAT_BOUNDS = {
  '?': { least: 0, most: 1 },
  '*': { least: 0, most: Number.POSITIVE_INFINITY },
  '+': { least: 1, most: Number.POSITIVE_INFINITY },
} as const;

export interface Not {
  readonly kind: 'not';
  readonly operand: Op;
  /** The whole `~…` expression, for messages. */
  readonly source: BoundExpression;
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

export type OpOf<Kind extends Op['kind']> = Extract<Op, { kind: Kind }>;

/** A rule with one particular list of arguments. */
export interface Procedure {
  readonly id: number;
  readonly rule: Rule;
  readonly arguments: readonly BoundExpression[];
  /** Set when the procedure stands for one alternative in the rule, so that coverage can find it in the tree. */
  readonly alternative?: Expression;
  body: Op;
}

export interface LoweredGrammar {
  readonly rules: ReadonlyMap<string, Rule>;
  /** Indexed by `id`. Those without arguments come first. */
  readonly procedures: readonly Procedure[];
  readonly spaces: Procedure;
}

export function isStartRule({ rule, alternative }: Procedure): boolean {
  return rule.parameters.length === 0 && !alternative;
}

/** The ops directly inside another. A call has none. */
export function operandsOf(op: Op): readonly Op[] {
  if (op.kind === 'choice') return op.alternatives.map((alternative) => alternative.op);
  if (op.kind === 'sequence') return op.items;
  return 'operand' in op ? [op.operand] : [];
}

export function forEachOp(op: Op, visit: (op: Op) => void): void {
  visit(op);
  for (const operand of operandsOf(op)) forEachOp(operand, visit);
}

/** The op and all ops inside it. */
export function opsIn(op: Op): Op[] {
  const ops: Op[] = [];
  forEachOp(op, (inner) => ops.push(inner));
  return ops;
}

/** The number of nodes that an op gives. */
export function widthOf(op: Op): number {
  switch (op.kind) {
    case 'skip':
    case 'not':
      return 0;
    case 'choice':
      return widthOf(op.alternatives[0].op);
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

export function sequenceOf(items: readonly Op[]): Op {
  return { kind: 'sequence', items };
}

export function callOf(target: Procedure): Op {
  return { kind: 'call', target };
}

export function isLookahead(op: Op): op is OpOf<'not' | 'lookahead'> {
  return op.kind === 'not' || op.kind === 'lookahead';
}

export const SKIP: Op = { kind: 'skip' };

/** An item of a syntactic rule: spaces are skipped, then the op runs. */
export function withSkip(op: Op): Op {
  return sequenceOf([SKIP, op]);
}

/** The inverse of `withSkip`. Undefined for an op of any other shape. */
export function withoutSkip(op: Op): Op | undefined {
  return op.kind === 'sequence' && op.items.length === 2 && op.items[0] === SKIP ? op.items[1] : undefined;
}

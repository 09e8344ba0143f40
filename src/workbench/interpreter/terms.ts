import type { Expression, Rule } from '../../engine/index.js';

/** A grammar's expression with its parameters filled in and its skipping of spaces spelled out. */
export type Term =
  | { readonly kind: 'text'; readonly text: string; readonly ignoresCase: boolean }
  | { readonly kind: 'range'; readonly from: number; readonly to: number; readonly isOfCodePoints: boolean }
  | { readonly kind: 'category'; readonly pattern: RegExp }
  | { readonly kind: 'end' }
  | { readonly kind: 'call'; readonly instance: Instance }
  | { readonly kind: 'spaced'; readonly operand: Term }
  | { readonly kind: 'choice'; readonly branches: readonly Branch[] }
  | { readonly kind: 'sequence'; readonly items: readonly Term[] }
  | { readonly kind: 'repeat'; readonly operand: Term; readonly least: number; readonly most: number }
  | { readonly kind: 'lookahead'; readonly operand: Term; readonly isNegative: boolean; readonly label: string };

export type TermOf<Kind extends Term['kind']> = Extract<Term, { kind: Kind }>;

export interface Branch {
  readonly term: Term;
  /** The alternative in the grammar's model. */
  readonly alternative: Expression;
}

/** A rule with particular arguments. */
export interface Instance {
  readonly index: number;
  readonly rule: Rule;
  /** The application in Ohm's notation, such as `ListOf<Type, ",">`. */
  readonly label: string;
  body: Term;
}

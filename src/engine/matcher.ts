import type { Range } from '../source/source-text.js';

/** How often one rule may be open inside itself. */
export const NESTING_LIMIT = 600;

/** The longest text that a matcher takes, in UTF-16 units. */
export const TEXT_LIMIT = 2 ** 26;

export interface MatcherOptions {
  /** The rules, such as comments, whose matches inside skipped spaces `Match.skipped` reports. */
  readonly skippedRules?: readonly string[];
}

export interface Matcher {
  /** Whether a match can start from this rule: it exists and has no parameters. */
  hasRule(name: string): boolean;
  /** Matches the whole text. Throws if `hasRule(startRule)` is false or the text is longer than `TEXT_LIMIT`. */
  match(text: string, startRule?: string): MatchResult;
}

export type MatchResult = Match | Mismatch | NestedTooDeeply;

export interface Match {
  readonly status: 'matched';
  readonly root: MatchNode;
  /** Runs the operation `ast` on the root. */
  evaluate<Value>(actions: Actions<Value>): Value;
  /** The outermost matches of `skippedRules` in the spaces that this match skipped, in source order. */
  skipped(): SkippedRange[];
  /** Lends the tree's memory to the next match, which is then faster. The match and its nodes are dead afterwards. */
  release(): void;
}

export interface Mismatch {
  readonly status: 'failed';
  /** Matches again, more slowly, to find how far the text was understood. */
  rightmostFailure(): Failure;
  /** The same, but unlike ohm-js it also follows a rule with a description, as far as that has matched some text. */
  explain(): Explanation;
}

export interface NestedTooDeeply {
  readonly status: 'too-deep';
  readonly position: number;
}

export interface Failure {
  readonly position: number;
  /** All that was tried at the position. What would close the outermost construct tends to come last. */
  readonly expected: readonly Expectation[];
}

export interface Explanation extends Failure {
  /** The rules that failed after something in them was tried at the position, each after those inside it. */
  readonly failedRules: readonly FailedRule[];
}

export interface FailedRule {
  readonly rule: string;
  readonly start: number;
  /** Its share of all the attempts at the position, which are numbered in order. */
  readonly from: number;
  readonly to: number;
  readonly expected: readonly Expectation[];
}

export interface Expectation {
  /** A terminal's own text, a description such as `a digit`, or grammar notation such as `"a".."z"`. */
  readonly kind: 'string' | 'description' | 'code';
  readonly text: string;
}

export interface SkippedRange extends Range {
  readonly rule: string;
}

/**
 * A node of the match tree: the part of ohm-js's node interface that both engines have.
 * Asking twice for a child may give two objects.
 */
export interface MatchNode {
  /** The rule's name, `_terminal` or `_iter`. */
  readonly ctorName: string;
  readonly children: readonly this[];
  readonly numChildren: number;
  readonly sourceString: string;
  readonly source: { readonly startIdx: number; readonly endIdx: number };
  child(index: number): this;
  isTerminal(): boolean;
  isIteration(): boolean;
  /** The elements of one of Ohm's built-in lists, as the children of an iteration that has no source. */
  asIteration(): this;
}

export interface ActionNode<Value = unknown> extends MatchNode {
  /** The type argument is the caller's claim about what this node's action gives. */
  ast<Result = Value>(): Result;
}

export interface Action<Value = unknown> {
  (this: ActionNode<Value>, ...children: ActionNode<Value>[]): Value;
  /** Lets the engine leave out the arguments. */
  readonly ignoresChildren?: boolean;
}

/**
 * An Ohm action dictionary: actions by rule name, and `_terminal`, `_iter` and `_nonterminal`. Actions must have no
 * side effects, because a very deep tree is evaluated from the leaves up, whether or not a parent asks for a child.
 */
export type Actions<Value = unknown> = Readonly<Record<string, Action<Value>>>;

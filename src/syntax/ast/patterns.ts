import type { ErrorNode, Identifier, NodeOf } from './common.js';
import type { Expression } from './expressions.js';
import type { TypeSyntax } from './types.js';

/**
 * Declarations and `for … in` use name, wildcard and tuple patterns. After `case` and `catch`, only name lookup can tell
 * `Shape.circle(1)` the enum case from a call, so the pattern is an `ExpressionPattern`: `.pair(let a, _)?` and
 * `let (a, b) as P` are expressions, and a `let`, `var` or `is` inside them is a `PatternExpression`.
 */
export type Pattern =
  NamePattern | WildcardPattern | TuplePattern | BindingPattern | IsPattern | ExpressionPattern | ErrorNode;

export interface NamePattern extends NodeOf<'NamePattern'> {
  name: string;
}

export interface WildcardPattern extends NodeOf<'WildcardPattern'> {}

export interface TuplePattern extends NodeOf<'TuplePattern'> {
  elements: TuplePatternElement[];
}

export interface TuplePatternElement extends NodeOf<'TuplePatternElement'> {
  label: Identifier | null;
  pattern: Pattern;
  type: TypeSyntax | null;
}

/** `let p` or `var p`: every bare name in `p` declares a variable. */
export interface BindingPattern extends NodeOf<'BindingPattern'> {
  keyword: string;
  pattern: Pattern;
}

export interface IsPattern extends NodeOf<'IsPattern'> {
  type: TypeSyntax;
}

export interface ExpressionPattern extends NodeOf<'ExpressionPattern'> {
  expression: Expression;
}

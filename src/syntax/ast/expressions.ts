import type {
  Argument,
  Attribute,
  AttributeListItem,
  ConditionalCompilation,
  Effects,
  ErrorNode,
  Identifier,
  Modifier,
  NodeOf,
} from './common.js';
import type { Parameter } from './declarations.js';
import type { Pattern } from './patterns.js';
import type { DoStatement, IfStatement, Statement, SwitchStatement } from './statements.js';
import type { TypeSyntax } from './types.js';

export type Expression =
  | IntegerLiteral
  | FloatLiteral
  | BooleanLiteral
  | NilLiteral
  | StringLiteral
  | RegexLiteral
  | ArrayLiteral
  | DictionaryLiteral
  | NameExpression
  | SuperExpression
  | WildcardExpression
  | TypeExpression
  | TupleExpression
  | MemberExpression
  | ImplicitMemberExpression
  | CallExpression
  | SubscriptExpression
  | ForceUnwrapExpression
  | OptionalChainExpression
  | PrefixExpression
  | PostfixExpression
  | InOutExpression
  | SequenceExpression
  | BinaryExpression
  | AssignmentExpression
  | TernaryExpression
  | CastExpression
  | TryExpression
  | KeywordExpression
  | ClosureExpression
  | KeyPathExpression
  | ChainBase
  | ConditionalChainExpression
  | MacroExpansion
  | StatementExpression
  | PatternExpression
  | EditorPlaceholder
  | ErrorNode;

/** Digits as written. A minus sign is a `PrefixExpression` around the literal. */
export interface IntegerLiteral extends NodeOf<'IntegerLiteral'> {
  text: string;
}

export interface FloatLiteral extends NodeOf<'FloatLiteral'> {
  text: string;
}

export interface BooleanLiteral extends NodeOf<'BooleanLiteral'> {
  value: boolean;
}

export interface NilLiteral extends NodeOf<'NilLiteral'> {}

export interface StringLiteral extends NodeOf<'StringLiteral'> {
  multiline: boolean;
  /** The number of `#` around a raw string. */
  hashes: number;
  segments: (StringText | Interpolation)[];
}

/** A run of text between interpolations, as written: escapes and indentation are still in it. */
export interface StringText extends NodeOf<'StringText'> {
  text: string;
}

export interface Interpolation extends NodeOf<'Interpolation'> {
  arguments: Argument[];
}

export interface RegexLiteral extends NodeOf<'RegexLiteral'> {
  hashes: number;
  /** The text between the slashes. */
  pattern: string;
}

export interface ArrayLiteral extends NodeOf<'ArrayLiteral'> {
  elements: Expression[];
}

export interface DictionaryLiteral extends NodeOf<'DictionaryLiteral'> {
  entries: DictionaryEntry[];
}

export interface DictionaryEntry extends NodeOf<'DictionaryEntry'> {
  key: Expression;
  value: Expression;
}

/** A use of a name, with what may follow it: `f(x:_:)` has labels, `Set<Int>` has generic arguments. */
interface Reference {
  module: string | null;
  labels: string[] | null;
  genericArguments: TypeSyntax[] | null;
}

/** Also `self`, `Self`, `$0`, and an operator used as a value. */
export interface NameExpression extends NodeOf<'NameExpression'>, Reference {
  name: string;
}

/** `base.name`, where the name may be `init`, `self`, `Type` or a tuple index. */
export interface MemberExpression extends NodeOf<'MemberExpression'>, Reference {
  base: Expression;
  name: Identifier;
}

/** `.name` */
export interface ImplicitMemberExpression extends NodeOf<'ImplicitMemberExpression'>, Reference {
  name: Identifier;
}

export interface SuperExpression extends NodeOf<'SuperExpression'> {}

export interface WildcardExpression extends NodeOf<'WildcardExpression'> {}

/** What can only be a type, where an expression stands: `Any`, `any P`, `(Int) -> Int`. `[Int]` is an array literal. */
export interface TypeExpression extends NodeOf<'TypeExpression'> {
  type: TypeSyntax;
}

/** A tuple, or one expression in parentheses. */
export interface TupleExpression extends NodeOf<'TupleExpression'> {
  elements: Argument[];
}

/** What calls, subscripts and macro uses share. */
export interface Application {
  /** Empty where there are no parentheses. */
  arguments: Argument[];
  /** The first has no label. */
  trailingClosures: Argument[];
}

export interface CallExpression extends NodeOf<'CallExpression'>, Application {
  callee: Expression;
}

export interface SubscriptExpression extends NodeOf<'SubscriptExpression'>, Application {
  base: Expression;
}

/** `#name<T>(…) { … }` as an expression or a declaration; also `#file`, `#selector(…)` and their kin. */
export interface MacroExpansion extends NodeOf<'MacroExpansion'>, Application {
  attributes: AttributeListItem[];
  modifiers: Modifier[];
  module: string | null;
  name: Identifier;
  genericArguments: TypeSyntax[] | null;
  /** What an expression macro has given. The parser never sets it. */
  expansion?: Expression;
}

export interface ForceUnwrapExpression extends NodeOf<'ForceUnwrapExpression'> {
  operand: Expression;
}

/** `operand?`: the chain goes on in the nodes around this one. */
export interface OptionalChainExpression extends NodeOf<'OptionalChainExpression'> {
  operand: Expression;
}

export interface Operator extends NodeOf<'Operator'> {
  name: string;
}

export interface PrefixExpression extends NodeOf<'PrefixExpression'> {
  operator: Operator;
  operand: Expression;
}

export interface PostfixExpression extends NodeOf<'PostfixExpression'> {
  operand: Expression;
  operator: Operator;
}

/** `&operand` */
export interface InOutExpression extends NodeOf<'InOutExpression'> {
  operand: Expression;
}

/** Operands and infix operators in a flat row. Folding needs the precedence groups in scope, so it comes later. */
export interface SequenceExpression extends NodeOf<'SequenceExpression'> {
  first: Expression;
  rest: (BinaryTail | TernaryTail | CastTail)[];
}

/** `+ operand`, and also `= operand`. */
export interface BinaryTail extends NodeOf<'BinaryTail'> {
  operator: Operator;
  operand: Expression;
}

/** `? middle : operand` */
export interface TernaryTail extends NodeOf<'TernaryTail'> {
  middle: Expression;
  operand: Expression;
}

export type CastKeyword = 'is' | 'as' | 'as?' | 'as!';

export interface CastTail extends NodeOf<'CastTail'> {
  keyword: CastKeyword;
  type: TypeSyntax;
}

/** Made by folding, like the next three; the parser gives a `SequenceExpression`. */
export interface BinaryExpression extends NodeOf<'BinaryExpression'> {
  left: Expression;
  operator: Operator;
  right: Expression;
}

export interface AssignmentExpression extends NodeOf<'AssignmentExpression'> {
  target: Expression;
  operator: Operator;
  value: Expression;
}

export interface TernaryExpression extends NodeOf<'TernaryExpression'> {
  condition: Expression;
  whenTrue: Expression;
  whenFalse: Expression;
}

export interface CastExpression extends NodeOf<'CastExpression'> {
  operand: Expression;
  keyword: CastKeyword;
  keywordStart: number;
  type: TypeSyntax;
}

/** The operand is everything to the right: `try a + b` is a `try` around the sequence. */
export interface TryExpression extends NodeOf<'TryExpression'> {
  keyword: 'try' | 'try?' | 'try!';
  operand: Expression;
}

/** `await`, `unsafe` and `repeat` cover everything to their right, like `try`; the others take one operand. */
export interface KeywordExpression extends NodeOf<'KeywordExpression'> {
  keyword: 'await' | 'unsafe' | 'repeat' | 'each' | 'consume' | 'copy' | 'borrow';
  operand: Expression;
}

export interface ClosureExpression extends NodeOf<'ClosureExpression'> {
  signature: ClosureSignature | null;
  statements: Statement[];
}

export interface ClosureSignature extends NodeOf<'ClosureSignature'> {
  attributes: Attribute[];
  captures: Capture[];
  /** Null where only attributes or captures stand before `in`. */
  parameters: Parameter[] | null;
  effects: Effects | null;
  result: TypeSyntax | null;
}

export interface Capture extends NodeOf<'Capture'> {
  ownership: Modifier | null;
  name: Identifier;
  value: Expression | null;
}

/**
 * `\Root.a?.b[0]`. The path is a chain of postfix nodes that starts at a `ChainBase`. The root is the first name
 * (or `[Int]`, or `(A, B)`) alone: whether `\A.B.c` starts at `A` or `A.B` is for lookup to say.
 */
export interface KeyPathExpression extends NodeOf<'KeyPathExpression'> {
  root: TypeSyntax | null;
  path: Expression;
}

/** An empty node that stands for the value at which a key path, or a branch of `#if` in a member chain, starts. */
export interface ChainBase extends NodeOf<'ChainBase'> {}

/** `base #if … .member … #endif` */
export interface ConditionalChainExpression extends NodeOf<'ConditionalChainExpression'> {
  base: Expression;
  block: ConditionalCompilation<Expression>;
}

/** `if`, `switch` or `do` where an expression stands. */
export interface StatementExpression extends NodeOf<'StatementExpression'> {
  statement: IfStatement | SwitchStatement | DoStatement;
}

/** `let x` or `is T` inside the expression of a pattern. */
export interface PatternExpression extends NodeOf<'PatternExpression'> {
  pattern: Pattern;
}

/** `<#name#>` */
export interface EditorPlaceholder extends NodeOf<'EditorPlaceholder'> {
  text: string;
}

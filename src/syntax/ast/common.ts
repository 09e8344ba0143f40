import type { Declaration } from './declarations.js';
import type { Expression } from './expressions.js';
import type { Node } from './index.js';
import type { Statement, SwitchCase } from './statements.js';
import type { TypeSyntax } from './types.js';

/** What every node has. Offsets are UTF-16 units; the range leaves out surrounding space and comments. */
export interface NodeOf<Kind extends string> {
  kind: Kind;
  start: number;
  end: number;
}

export interface SourceFile extends NodeOf<'SourceFile'> {
  statements: Statement[];
  comments: Comment[];
  /** Text that the parser skipped where no field could hold it, such as a stray word among parameters. */
  skipped: ErrorNode[];
}

export interface Comment extends NodeOf<'Comment'> {
  text: string;
}

/** A semicolon after a statement or member. It stands in the same list, after the item that it ends. */
export interface Semicolon extends NodeOf<'Semicolon'> {}

/** A name where it is declared or used as a label. `name` has no backticks, and may be `_` or an operator. */
export interface Identifier extends NodeOf<'Identifier'> {
  name: string;
}

/** Text that could not be parsed, or (with an empty range) something that is missing. */
export interface ErrorNode extends NodeOf<'Error'> {}

/** The node of a rule that has no action, such as a dialect's. Its `kind` is the rule's name. */
export interface GenericNode extends NodeOf<string> {
  /** The nodes of the rules inside it. Keywords and punctuation are left out. */
  children: (Node | GenericNode)[];
  /** The text, if there are no children. */
  text?: string;
  /**
   * The children and the tokens by name: `block` for a `Block`, `block2` for a second. A part that did not match is absent.
   * It is computed from the properties below, and is not enumerable.
   */
  readonly fields?: GenericFields;
  /** The field of each child. */
  childFields?: string[];
  /** The fields that are lists. */
  listFields?: readonly string[];
  /** The keywords and punctuation that could have been different, or absent. */
  tokens?: GenericToken[];
}

export interface GenericToken {
  field: string;
  text: string;
  start: number;
}

export type GenericFields = Record<string, Node | GenericNode | string | (Node | GenericNode | string)[] | undefined>;

export interface Attribute extends NodeOf<'Attribute'> {
  /** A plain or dotted name: `escaping`, `Outer.Wrapper<Int>`. */
  type: TypeSyntax;
  arguments: ArgumentList | AvailabilityArgumentList | TokenArgumentList | null;
}

export type AttributeListItem = Attribute | ConditionalCompilation<AttributeListItem>;

export interface ArgumentList extends NodeOf<'ArgumentList'> {
  arguments: Argument[];
}

export interface Argument extends NodeOf<'Argument'> {
  label: Identifier | null;
  value: Expression;
}

export interface AvailabilityArgumentList extends NodeOf<'AvailabilityArgumentList'> {
  arguments: AvailabilityArgument[];
}

/** `*` and `unavailable` have a name alone; `macOS 10.15` and `deprecated: 5.1` a version; `message: "…"` a text. */
export interface AvailabilityArgument extends NodeOf<'AvailabilityArgument'> {
  name: string;
  version: string | null;
  text: Expression | null;
}

/** The arguments of a built-in attribute with a syntax of its own, such as `@objc(a:b:)`. */
export interface TokenArgumentList extends NodeOf<'TokenArgumentList'> {
  text: string;
}

/** The arguments of `@attached` or `@freestanding`. The added fields follow from `text`, so S-expressions leave them out. */
export interface MacroRoleArgumentList extends TokenArgumentList {
  /** `member`, `peer`, `expression` and so on. */
  role: string;
  /** The base names in `named(…)`, without labels or backticks. */
  named: string[];
  prefixed: string[];
  suffixed: string[];
  overloaded: boolean;
  arbitrary: boolean;
  /** The types after `conformances:`, as written. */
  conformances: string[];
}

/** `static`, or `private(set)` with `set` as its detail. */
export interface Modifier extends NodeOf<'Modifier'> {
  name: string;
  detail: string | null;
}

/** What an `#if` may hold. In a member chain, each branch holds one expression that starts at a `ChainBase`. */
export type ConditionalItem = Statement | Declaration | SwitchCase | Attribute;

export interface ConditionalCompilation<Item = ConditionalItem> extends NodeOf<'ConditionalCompilation'> {
  branches: ConditionalBranch<Item>[];
}

export interface ConditionalBranch<Item = ConditionalItem> extends NodeOf<'ConditionalBranch'> {
  /** Null for `#else`. */
  condition: Expression | null;
  items: Item[];
}

/** `async`, `throws`, `throws(E)` and `rethrows`. */
export interface Effects extends NodeOf<'Effects'> {
  async: 'async' | 'reasync' | null;
  throws: 'throws' | 'rethrows' | null;
  thrownType: TypeSyntax | null;
}

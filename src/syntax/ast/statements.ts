import type {
  Attribute,
  AvailabilityArgument,
  ConditionalCompilation,
  Effects,
  ErrorNode,
  Identifier,
  NodeOf,
  Semicolon,
} from './common.js';
import type { Declaration } from './declarations.js';
import type { Expression, MacroExpansion } from './expressions.js';
import type { Pattern } from './patterns.js';
import type { TypeSyntax } from './types.js';

export type Statement = Declaration | Expression | ControlStatement | ConditionalCompilation<Statement> | Semicolon;

export type ControlStatement =
  | IfStatement
  | GuardStatement
  | WhileStatement
  | RepeatStatement
  | ForStatement
  | SwitchStatement
  | DoStatement
  | DeferStatement
  | LabeledStatement
  | ReturnStatement
  | ThrowStatement
  | BreakStatement
  | ContinueStatement
  | FallthroughStatement
  | YieldStatement
  | ThenStatement
  | DiscardStatement;

export interface Block extends NodeOf<'Block'> {
  statements: Statement[];
}

export type Condition = Expression | OptionalBinding | CaseCondition | AvailabilityCondition;

/** `let name: T = value`; the value is null in the short form `if let name`. */
export interface OptionalBinding extends NodeOf<'OptionalBinding'> {
  keyword: string;
  pattern: Pattern;
  type: TypeSyntax | null;
  value: Expression | null;
}

export interface CaseCondition extends NodeOf<'CaseCondition'> {
  pattern: Pattern;
  type: TypeSyntax | null;
  value: Expression;
}

export interface AvailabilityCondition extends NodeOf<'AvailabilityCondition'> {
  /** True for `#unavailable`. */
  negated: boolean;
  arguments: AvailabilityArgument[];
}

export interface IfStatement extends NodeOf<'IfStatement'> {
  conditions: Condition[];
  body: Block;
  otherwise: Block | IfStatement | null;
}

export interface GuardStatement extends NodeOf<'GuardStatement'> {
  conditions: Condition[];
  body: Block;
}

export interface WhileStatement extends NodeOf<'WhileStatement'> {
  conditions: Condition[];
  body: Block;
}

export interface RepeatStatement extends NodeOf<'RepeatStatement'> {
  body: Block;
  condition: Expression;
}

export interface ForStatement extends NodeOf<'ForStatement'> {
  isTry: boolean;
  isAwait: boolean;
  isUnsafe: boolean;
  /** True after `for case`, where bare names are not bound. */
  isCase: boolean;
  pattern: Pattern;
  type: TypeSyntax | null;
  sequence: Expression;
  where: Expression | null;
  body: Block;
}

export interface SwitchStatement extends NodeOf<'SwitchStatement'> {
  subject: Expression;
  cases: SwitchItem[];
}

export type SwitchItem = SwitchCase | ConditionalCompilation<SwitchItem> | MacroExpansion | ErrorNode;

export interface SwitchCase extends NodeOf<'SwitchCase'> {
  attributes: Attribute[];
  /** Empty for `default`. */
  items: CaseItem[];
  statements: Statement[];
}

export interface CaseItem extends NodeOf<'CaseItem'> {
  /** Null only in `catch where …`. */
  pattern: Pattern | null;
  where: Expression | null;
}

export interface DoStatement extends NodeOf<'DoStatement'> {
  effects: Effects | null;
  body: Block;
  catches: CatchClause[];
}

export interface CatchClause extends NodeOf<'CatchClause'> {
  items: CaseItem[];
  body: Block;
}

export interface DeferStatement extends NodeOf<'DeferStatement'> {
  body: Block;
}

export interface LabeledStatement extends NodeOf<'LabeledStatement'> {
  label: Identifier;
  statement: Statement;
}

export interface ReturnStatement extends NodeOf<'ReturnStatement'> {
  value: Expression | null;
}

export interface ThrowStatement extends NodeOf<'ThrowStatement'> {
  value: Expression;
}

export interface BreakStatement extends NodeOf<'BreakStatement'> {
  label: Identifier | null;
}

export interface ContinueStatement extends NodeOf<'ContinueStatement'> {
  label: Identifier | null;
}

export interface FallthroughStatement extends NodeOf<'FallthroughStatement'> {}

export interface YieldStatement extends NodeOf<'YieldStatement'> {
  value: Expression;
}

/** The value of a branch, in Swift's experimental `then` statement. */
export interface ThenStatement extends NodeOf<'ThenStatement'> {
  value: Expression;
}

export interface DiscardStatement extends NodeOf<'DiscardStatement'> {
  value: Expression;
}

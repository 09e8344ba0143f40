import type { Configuration } from '../../lookup/configuration.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Scope } from './scope.js';
import type { TypeTable } from './types.js';
import type { Instance, Value } from './values.js';

/** How a statement ends. `value` is what it returns, or else the value of its last expression. */
export interface Completion {
  readonly kind: 'normal' | 'return' | 'break' | 'continue';
  readonly value: Value;
}

/** The type in which `.member` is sought, without the arrays and optionals around it. Null if nothing says. */
export type Expected = string | null;

/** What the parts of the evaluator share, and the way in which they call each other. */
export interface Context {
  readonly configuration: Configuration;
  readonly types: TypeTable;
  readonly globals: Scope;
  /** The functions that are being evaluated. */
  readonly activeFunctions: Ast.Node[];
  /** The conditions that could not be decided, and the statements that could not be followed. */
  readonly unread: Ast.Node[];
  /** The last `Package` that was made. */
  package: Instance | null;
  evaluate(node: Ast.Expression, scope: Scope, expected: Expected): Value;
  execute(statements: readonly Ast.Statement[], scope: Scope, expected: Expected): Completion;
  /** Throws once the budget is used up. */
  spend(steps: number, at: Ast.Node): void;
}

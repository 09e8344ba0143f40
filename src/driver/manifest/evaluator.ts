import { isStackOverflow } from '../../engine/index.js';
import type { Configuration } from '../../lookup/configuration.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Completion, Context, Expected } from './context.js';
import { evaluateExpression } from './expressions.js';
import { Scope } from './scope.js';
import { executeBlock } from './statements.js';
import { TypeTable } from './types.js';
import type { Instance, Value } from './values.js';

const MOST_STEPS = 2_000_000;
const DEEPEST_NESTING = 200;

export interface Evaluation {
  readonly package: Instance | null;
  readonly unread: readonly Ast.Node[];
}

class BudgetExceeded extends Error {}

/** Folds the constants of a manifest, as far as the budget goes. */
export function evaluateManifest({ statements }: Ast.SourceFile, configuration: Configuration): Evaluation {
  const evaluator = new Evaluator(configuration);
  try {
    evaluator.execute(statements, evaluator.globals, null);
  } catch (error) {
    if (!(error instanceof BudgetExceeded) && !isStackOverflow(error)) throw error;
    evaluator.unread.push(evaluator.current ?? statements[0]);
  }
  return evaluator;
}

class Evaluator implements Context {
  readonly types: TypeTable;
  readonly globals = new Scope(null);
  readonly activeFunctions: Ast.Node[] = [];
  readonly unread: Ast.Node[] = [];
  package: Instance | null = null;
  current: Ast.Node | undefined;
  private steps = 0;
  private depth = 0;

  constructor(readonly configuration: Configuration) {
    this.types = new TypeTable(configuration);
  }

  evaluate(node: Ast.Expression, scope: Scope, expected: Expected): Value {
    this.spend(1, node);
    if (++this.depth > DEEPEST_NESTING) throw new BudgetExceeded();
    const value = evaluateExpression(this, node, scope, expected);
    this.depth--;
    return value;
  }

  execute(statements: readonly Ast.Statement[], scope: Scope, expected: Expected): Completion {
    return executeBlock(this, statements, scope, expected);
  }

  spend(steps: number, at: Ast.Node): void {
    this.current = at;
    this.steps += steps;
    if (this.steps > MOST_STEPS) throw new BudgetExceeded();
  }
}

/** The steps that any search may take, and those that each of its first constraints adds. Budgets never count time. */
const BASE_STEPS = 5000;
const STEPS_PER_CONSTRAINT = 20;

/** What all the searches for one expression may take together, as retries multiply the searches of nested closures. */
const EXPRESSION_STEPS = 50_000;
const STEPS_PER_CHARACTER = 200;

/** A retry that succeeds does so within a few steps; one that fails could take any number. */
const RETRY_STEPS = 400;

export class BudgetSpent extends Error {
  constructor(readonly budget: Budget) {
    super('the budget is spent');
  }
}

/** Each subproblem's search has its own budget, within one for the whole expression that is in proportion to its size. */
export class Budget {
  private constructor(
    private stepsLeft: number,
    private readonly parent: Budget | null,
  ) {}

  static forExpression(length: number): Budget {
    return new Budget(EXPRESSION_STEPS + STEPS_PER_CHARACTER * length, null);
  }

  static forSearch(constraintCount: number, scale: number, parent: Budget | null): Budget {
    return new Budget(scale * (BASE_STEPS + STEPS_PER_CONSTRAINT * constraintCount), parent);
  }

  /** A small share of this budget. */
  forRetry(): Budget {
    return new Budget(RETRY_STEPS, this);
  }

  spendStep(): void {
    this.parent?.spendStep();
    if (this.stepsLeft-- <= 0) throw new BudgetSpent(this);
  }
}

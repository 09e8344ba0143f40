/** The steps that any search may take, and those that each of its first constraints adds. Budgets never count time. */
const BASE_STEPS = 5000;
const STEPS_PER_CONSTRAINT = 20;

/** A retry that succeeds does so within a few steps; one that fails could take any number. */
const RETRY_STEPS = 400;

export class BudgetSpent extends Error {
  constructor(readonly budget: Budget) {
    super('the budget is spent');
  }
}

/** Each subproblem's search has its own budget, so the work on an expression is at most in proportion to its size. */
export class Budget {
  private constructor(
    private stepsLeft: number,
    private readonly parent: Budget | null,
  ) {}

  static forSearch(constraintCount: number, scale: number): Budget {
    return new Budget(scale * (BASE_STEPS + STEPS_PER_CONSTRAINT * constraintCount), null);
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

/** The steps that any search may take, and those that each of its first constraints adds. Budgets never count time. */
const BASE_STEPS = 5000;
const STEPS_PER_CONSTRAINT = 20;

export class BudgetSpent extends Error {}

/** Each subproblem's search has its own budget, so the work on an expression is at most in proportion to its size. */
export class Budget {
  private stepsLeft: number;

  constructor(constraintCount: number, scale: number) {
    this.stepsLeft = scale * (BASE_STEPS + STEPS_PER_CONSTRAINT * constraintCount);
  }

  spendStep(): void {
    if (this.stepsLeft-- <= 0) throw new BudgetSpent();
  }
}

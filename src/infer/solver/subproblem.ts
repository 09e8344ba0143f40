import type * as Ast from '../../syntax/ast/index.js';
import { typeKey } from '../../types/identity.js';
import type { Type } from '../../types/type.js';
import type { Frame } from '../frame.js';
import { ConstraintSystem, STRICT } from './constraint-system.js';
import type { SolverContext } from './context.js';
import type { Solution } from './decision.js';
import { hasFix, Penalty } from './score.js';
import { findBest, findBestOfEachType, findBestWithFixes } from './search/index.js';
import { isOperatorNode } from './simplify/requirements.js';

/** An arithmetic expression of literals has about twenty types. No context looks further down a list than this. */
const OUTCOME_LIMIT = 32;

/**
 * A subexpression that is tied to its context by its type alone. It is solved once for all the types that it can have
 * by itself, and at most once more for each type that a context asks for. So the overloads of an operator chain are
 * tried once per operator and type, rather than in every combination.
 */
export class Subproblem {
  /** The best solution for each type that the expression can have without a context, the best first. */
  readonly solutions: readonly Solution[];
  /** Whether no context could give the expression any other type. */
  readonly isContextIndependent: boolean;
  /** Whether some reading of it lacks information that a context could give. */
  readonly isUndetermined: boolean;
  private readonly inContext = new Map<string, Solution | null>();
  private withFixes: Solution | null | undefined;

  /** `isLink`: the expression is the base of another, so an optional chain in it goes on. */
  constructor(
    private readonly context: SolverContext,
    private readonly learnsFromBodies: boolean,
    readonly node: Ast.Expression,
    readonly isLink: boolean,
    readonly frame: Frame,
  ) {
    const [system, all] = this.solve(false, findBestOfEachType);
    const { hasGuessed, hasGuessedWell, isUndetermined } = system.signs;
    this.solutions = all.slice(0, OUTCOME_LIMIT);
    this.isUndetermined = isUndetermined;
    this.isContextIndependent =
      !isUndetermined && (all.length === 0 ? !hasGuessed : !hasGuessedWell && all.length <= OUTCOME_LIMIT);
  }

  /** False for an expression that has contradicted itself in every context so far. */
  get mayFitSomewhere(): boolean {
    return (
      this.solutions.length > 0 || this.isUndetermined || [...this.inContext.values()].some((solution) => solution)
    );
  }

  /** An operator has been offered every type that its overloads know. An argument may yet be saved by a context not tried. */
  get isSurelyInvalid(): boolean {
    return !this.mayFitSomewhere && (this.isContextIndependent || this.isLink || isOperatorNode(this.node.kind));
  }

  solveAs(wanted: Type): Solution | null {
    const key = typeKey(wanted);
    let solution = this.inContext.get(key);
    if (solution === undefined) {
      [, solution] = this.solve(false, (system, type) => {
        system.equate(this.node, type, wanted);
        return findBest(system, type);
      });
      this.inContext.set(key, solution);
    }
    return solution;
  }

  /** The likeliest reading of an expression that has an error of its own. To its context, that is one light fault. */
  diagnose(): Solution | null {
    if (this.withFixes === undefined) {
      const solution = this.solutions.length === 0 ? this.solve(true, findBestWithFixes)[1] : null;
      this.withFixes = solution && isBlamed(solution) ? { ...solution, score: Penalty.fix } : null;
    }
    return this.withFixes;
  }

  /** Generates the constraints in a system of their own, and searches it. */
  private solve<Found>(
    isDiagnostic: boolean,
    search: (system: ConstraintSystem, type: Type) => Found,
  ): [ConstraintSystem, Found] {
    const { context, learnsFromBodies, node } = this;
    const scope = context.bindings.scopeOf(node);
    const mode = { ...STRICT, isDiagnostic, learnsFromBodies };
    const system = new ConstraintSystem(context, context.types.signatures.environmentAt(scope), mode);
    system.trace = context.options.tracer?.begin('subexpression', system, node, scope) ?? null;
    const found = search(system, context.generatorFor(system, this.frame).whole(this));
    system.trace?.end();
    return [system, found];
  }
}

/** Whether there is more wrong than types that nothing determines. */
function isBlamed({ decisions }: Solution): boolean {
  return decisions.some((decision) => {
    if (decision.kind === 'nested') return hasFix(decision.solution.score);
    return decision.kind === 'fix' ? decision.fix.impact > 0 : decision.kind === 'frame' && decision.frame.hasFailed;
  });
}

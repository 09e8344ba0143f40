import type * as Ast from '../../syntax/ast/index.js';
import { typeKey } from '../../types/identity.js';
import type { Type } from '../../types/type.js';
import type { Frame } from '../frame.js';
import { isOneWay } from '../synthesis.js';
import type { SolverMode } from './constraint-system.js';
import { ConstraintSystem } from './constraint-system.js';
import type { SolverContext } from './context.js';
import type { Solution } from './decision.js';
import { hasFix, Penalty } from './score.js';
import { findBest, findBestOfEachType, findBestWithFixes } from './search/index.js';
import { isOperatorNode } from './simplify/requirements.js';

/** The most solutions kept. An arithmetic expression of literals has about twenty types. */
const SOLUTION_LIMIT = 32;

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
  /** Whether some path failed for lack of information that a context could give. */
  readonly isUndetermined: boolean;
  private readonly inContext = new Map<string, Solution | null>();
  private withFixes: Solution | null | undefined;

  /** `isLink`: the expression is the base of another, so an optional chain in it goes on. */
  constructor(
    private readonly context: SolverContext,
    private readonly mode: SolverMode,
    readonly node: Ast.Expression,
    readonly isLink: boolean,
    readonly frame: Frame,
  ) {
    const only = isOneWay(node) ? this.solve(false, findBest)[1] : null;
    if (only) {
      this.solutions = [only];
      this.isUndetermined = false;
      this.isContextIndependent = true;
      return;
    }
    const [system, all] = this.solve(false, findBestOfEachType);
    const { hasGuessed, hasGuessedWell, isUndetermined } = system.contextDependence;
    this.solutions = mode.hints ? all : all.slice(0, SOLUTION_LIMIT);
    this.isUndetermined = isUndetermined;
    this.isContextIndependent =
      !isUndetermined && (all.length === 0 ? !hasGuessed : !hasGuessedWell && all.length <= SOLUTION_LIMIT);
  }

  /** False for an expression that has contradicted itself in every context so far. */
  get mayFitSomewhere(): boolean {
    return (
      this.solutions.length > 0 || this.isUndetermined || [...this.inContext.values()].some((solution) => solution)
    );
  }

  /** Whether no context can make it valid. A call used as an argument may still fit one that is not tried yet. */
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

  /**
   * The best solution with fixes, if the expression has an error of its own. It costs its context one unit of impact.
   */
  diagnose(): Solution | null {
    if (this.withFixes === undefined) {
      const solution = this.solutions.length === 0 ? this.solve(true, findBestWithFixes)[1] : null;
      this.withFixes = solution && hasOwnError(solution) ? { ...solution, score: Penalty.fix } : null;
    }
    return this.withFixes;
  }

  /** Generates the constraints in a system of their own, and searches it. */
  private solve<Found>(
    isDiagnostic: boolean,
    search: (system: ConstraintSystem, type: Type) => Found,
  ): [ConstraintSystem, Found] {
    const { context, node } = this;
    const scope = context.bindings.scopeOf(node);
    const mode = { ...this.mode, isDiagnostic, unknownBefore: null };
    const system = new ConstraintSystem(context, context.types.signatures.environmentAt(scope), mode);
    system.trace = context.options.tracer?.begin('subexpression', system, node, scope) ?? null;
    const found = search(system, context.generatorFor(system, this.frame).whole(this));
    system.trace?.end();
    return [system, found];
  }
}

/** Whether there is more wrong than types that nothing determines. */
function hasOwnError({ decisions }: Solution): boolean {
  return decisions.some((decision) => {
    if (decision.kind === 'nested') return hasFix(decision.solution.score);
    return decision.kind === 'fix' ? decision.fix.impact > 0 : decision.kind === 'frame' && decision.frame.hasFailed;
  });
}

import type * as Ast from '../../syntax/ast/index.js';
import { typeKey } from '../../types/identity.js';
import type { Type } from '../../types/type.js';
import type { CheckContext } from '../context.js';
import type { Frame } from '../frame.js';
import type { Solution } from './decision.js';
import { Generator } from './generate/generator.js';
import { findBest, findLeastFaulty, findOutcomes } from './search/index.js';
import { System } from './system.js';

/**
 * A subexpression that is tied to its context by its type alone. It is solved once for all the types that it can have
 * by itself, and at most once more for each type that a context asks for. So the overloads of an operator chain are
 * tried once per operator and type, rather than in every combination.
 */
export class Subproblem {
  /** The best solution for each type that the expression can have without a context, the best first. */
  readonly outcomes: readonly Solution[];
  /** Whether no context could give the expression any other type. */
  readonly isRigid: boolean;
  private readonly inContext = new Map<string, Solution | null>();
  private faulty: Solution | null | undefined;

  /** `isLink`: the expression is the base of another, so an optional chain in it goes on. */
  constructor(
    private readonly context: CheckContext,
    readonly node: Ast.Expression,
    readonly isLink: boolean,
    readonly frame: Frame,
  ) {
    const [system, type] = this.generate(false);
    const { solutions, isComplete } = findOutcomes(system, type);
    this.outcomes = solutions;
    this.isRigid = isComplete;
  }

  solveAs(wanted: Type): Solution | null {
    const key = typeKey(wanted);
    let solution = this.inContext.get(key);
    if (solution === undefined) {
      const [system, type] = this.generate(false);
      system.settle(this.node, type, wanted);
      solution = findBest(system, type);
      this.inContext.set(key, solution);
    }
    return solution;
  }

  /** The likeliest reading of an expression that has no outcome. */
  diagnose(): Solution | null {
    if (this.faulty === undefined) this.faulty = findLeastFaulty(...this.generate(true));
    return this.faulty;
  }

  private generate(isForgiving: boolean): [System, Type] {
    const { program, types } = this.context;
    const system = new System(
      this.context,
      types.signatures.environmentAt(program.bindings.scopeOf(this.node)),
      isForgiving,
    );
    return [system, new Generator(system, this.frame).whole(this)];
  }
}

import { Memo } from '../../lookup/memo.js';
import type { Scope } from '../../lookup/scope.js';
import type * as Ast from '../../syntax/ast/index.js';
import { Contains, has, type Type, UNKNOWN } from '../../types/type.js';
import type { CheckContext } from '../context.js';
import { Frame } from '../frame.js';
import { anchorOf } from '../pre-check.js';
import { BudgetSpent } from './budget.js';
import { absorbFrames, decisionsOf, finalType, recordFacts, reportFaults } from './commit.js';
import type { Choice, Relation, Role } from './constraint.js';
import type { Solution } from './decision.js';
import { NOWHERE, undetermined } from './faults.js';
import { Generator } from './generate/generator.js';
import { primeSubproblems } from './generate/priming.js';
import { openWrittenType } from './opening.js';
import type { MemberProbe } from './probe.js';
import { Penalty } from './score.js';
import { findBest, findLeastFaulty } from './search/index.js';
import { System } from './system.js';

/** Adds what the context asks of an expression of the given type. Returns the type that the caller wants to learn. */
export type Goal = (system: System, type: Type, node: Ast.Expression) => Type;

export const FREE: Goal = (system, type, node) => {
  system.withoutContext = node;
  return type;
};

/** The expression must convert to a written type. Any placeholders in that are inferred. */
export function expecting(written: Type, role: Role, relation: Relation = 'convert'): Goal {
  return (system, type, node) => {
    const expected = openWrittenType(system, written, node);
    system.fit(node, type, expected, role, relation);
    return expected;
  };
}

/** The way in to the solver: checks one expression against its context. */
export class Inferrer {
  /** Tries every overload of everything in one system, and explains no errors. Tests hold both searches to the same answers. */
  isExhaustive = false;
  /** Set by an editor's request. */
  probe: MemberProbe | null = null;
  /** Lets the statements of a closure decide the types of its parameters. It is the last resort, as it reads them twice. */
  learnsFromBodies = false;
  /** The overloads of each operator, for each combination of what was known of its operands. */
  readonly operatorChoices = new Memo<string, Choice[]>();

  constructor(private readonly context: CheckContext) {}

  /** Records the expression's types and references in the frame, or its errors. The type is unknown after an error. */
  infer(written: Ast.Expression, frame: Frame, goal: Goal = FREE): Type {
    const node = this.context.forms.folded(written);
    const strict = this.attempt(node, frame, goal, false);
    const attempt = strict.solution || this.isExhaustive ? strict : this.retry(node, frame, goal);
    const scope = this.context.program.bindings.scopeOf(node);
    const mayBeExcused = attempt.metUnknown || strict.metUnknown;
    const isTooComplex = attempt.isOverBudget || (strict.isOverBudget && !attempt.solution);
    if (!attempt.solution) {
      if (isTooComplex) frame.reporter.report(scope, node, 'expression-too-complex');
      else if (!mayBeExcused)
        frame.reporter.report(scope, anchorOf(node), 'cannot-infer', 'the type of this expression');
      return UNKNOWN;
    }
    const decisions = decisionsOf(attempt.solution);
    const faults = decisions
      .flatMap((decision) => (decision.kind === 'fault' ? [decision.fault] : []))
      .map((fault) => (fault.place === NOWHERE ? undetermined(node, 'the type of this expression') : fault));
    absorbFrames(decisions, frame);
    if (!this.lacksText(node, scope)) reportFaults(faults, !mayBeExcused, frame, scope);
    if (faults.some(({ weight }) => weight > 0 || !mayBeExcused)) return UNKNOWN;
    recordFacts(decisions, frame);
    return finalType(attempt.solution.type);
  }

  /** Whether the constraints that `setUp` adds can be met. Nothing is recorded or reported. */
  isSolvable(system: System, setUp: (system: System) => void): boolean {
    setUp(system);
    return findBest(system, UNKNOWN) !== null;
  }

  /** Whether the parser had to drop an argument or a parameter, without which the rest may not add up. */
  private lacksText(node: Ast.Expression, scope: Scope): boolean {
    return (scope.file.ast?.skipped ?? []).some(({ start, end }) => node.start <= start && end <= node.end);
  }

  /** Seeks the faults. If there are none but undetermined types, a closure's body may yet determine them. */
  private retry(node: Ast.Expression, frame: Frame, goal: Goal): Attempt {
    const forgiving = this.attempt(node, frame, goal, true);
    if (!hasOnlyHoles(forgiving)) return forgiving;
    // A new frame, as the old one remembers which subexpressions had no solution.
    const fresh = new Frame(frame);
    const informed = this.attempt(node, fresh, goal, false, true);
    if (!informed.solution) return forgiving;
    frame.absorb(fresh);
    return informed;
  }

  private attempt(node: Ast.Expression, frame: Frame, goal: Goal, isForgiving: boolean, learns = false): Attempt {
    const { program, types } = this.context;
    const system = new System(
      this.context,
      types.signatures.environmentAt(program.bindings.scopeOf(node)),
      isForgiving,
    );
    const learntBefore = this.learnsFromBodies;
    this.learnsFromBodies = learns;
    try {
      const generator = new Generator(system, frame);
      primeSubproblems(generator, node);
      const root = goal(system, generator.expression(node), node);
      const metUnknownAtFirst = system.metUnknown || has(root, Contains.unknown);
      const solution = isForgiving ? findLeastFaulty(system, root) : findBest(system, root);
      return { solution, isOverBudget: false, metUnknown: isForgiving ? metUnknownAtFirst : system.metUnknown };
    } catch (error) {
      if (error instanceof BudgetSpent) return { solution: null, isOverBudget: true, metUnknown: system.metUnknown };
      throw error;
    } finally {
      this.learnsFromBodies = learntBefore;
    }
  }
}

function hasOnlyHoles({ solution }: Attempt): boolean {
  return solution !== null && solution.score >= Penalty.hole && solution.score < Penalty.fault;
}

interface Attempt {
  readonly solution: Solution | null;
  readonly isOverBudget: boolean;
  /** Whether a type that we cannot know took part. It may be why another could not be inferred. */
  readonly metUnknown: boolean;
}

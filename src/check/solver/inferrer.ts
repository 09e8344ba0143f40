import { Memo } from '../../lookup/memo.js';
import type { Scope } from '../../lookup/scope.js';
import type * as Ast from '../../syntax/ast/index.js';
import { Contains, has, type Type, UNKNOWN, VOID } from '../../types/type.js';
import type { CheckContext } from '../context.js';
import { anchorOf } from '../forms.js';
import type { Frame } from '../frame.js';
import { BudgetSpent } from './budget.js';
import { absorbFrames, decisionsOf, finalType, recordFacts, reportFaults } from './commit.js';
import type { Choice, Relation, Role } from './constraint.js';
import type { Solution } from './decision.js';
import { Generator } from './generate/generator.js';
import { primeSubproblems } from './generate/priming.js';
import { openWrittenType } from './opening.js';
import type { MemberProbe } from './probe.js';
import { findBest, findLeastFaulty } from './search/index.js';
import { System } from './system.js';

/** Adds what the context asks of an expression of the given type. Returns the type that the caller wants to learn. */
export type Goal = (system: System, type: Type, node: Ast.Expression) => Type;

export const FREE: Goal = (_system, type) => type;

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
  /** The overloads of each operator, for each combination of what was known of its operands. */
  readonly operatorChoices = new Memo<string, Choice[]>();

  constructor(private readonly context: CheckContext) {}

  /** Records the expression's types and references in the frame, or its errors. The type is unknown after an error. */
  infer(written: Ast.Expression, frame: Frame, goal: Goal = FREE): Type {
    const node = this.context.forms.folded(written);
    const strict = this.attempt(node, frame, goal, false);
    const attempt = strict.solution || this.isExhaustive ? strict : this.attempt(node, frame, goal, true);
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
    const faults = decisions.flatMap((decision) => (decision.kind === 'fault' ? [decision.fault] : []));
    absorbFrames(decisions, frame);
    if (!this.lacksText(node, scope)) reportFaults(faults, !mayBeExcused, frame, scope);
    if (faults.some(({ weight }) => weight > 0 || !mayBeExcused)) return UNKNOWN;
    recordFacts(decisions, frame);
    return finalType(attempt.solution.type);
  }

  /**
   * For an expression whose value is thrown away. The statements of a closure are read only once the types of its
   * parameters are known, so where only they could tell the result, as in `withCheckedContinuation`, it is `Void`.
   */
  inferStatement(written: Ast.Expression, frame: Frame): void {
    const node = this.context.forms.folded(written);
    const asVoid = expecting(VOID, 'context');
    const fits = (goal: Goal): boolean => this.attempt(node, frame, goal, false).solution !== null;
    const isVoid = endsInClosure(node) && !fits(FREE) && fits(asVoid);
    this.infer(node, frame, isVoid ? asVoid : FREE);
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

  private attempt(node: Ast.Expression, frame: Frame, goal: Goal, isForgiving: boolean): Attempt {
    const { program, types } = this.context;
    const system = new System(
      this.context,
      types.signatures.environmentAt(program.bindings.scopeOf(node)),
      isForgiving,
    );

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
    }
  }
}

function endsInClosure(node: Ast.Expression): boolean {
  if (node.kind === 'TryExpression' || node.kind === 'KeywordExpression') return endsInClosure(node.operand);
  return node.kind === 'CallExpression' && node.trailingClosures.length > 0;
}

interface Attempt {
  readonly solution: Solution | null;
  readonly isOverBudget: boolean;
  /** Whether a type that we cannot know took part. It may be why another could not be inferred. */
  readonly metUnknown: boolean;
}

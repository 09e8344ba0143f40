import { Memo } from '../../lookup/memo.js';
import type { Scope } from '../../lookup/scope.js';
import type * as Ast from '../../syntax/ast/index.js';
import { Contains, has, type Type, UNKNOWN } from '../../types/type.js';
import type { CheckContext } from '../context.js';
import { Frame } from '../frame.js';
import { anchorOf } from '../pre-check.js';
import { absorbFrames, decisionsOf, finalType, recordSolution, reportFixes } from './apply-solution.js';
import { BudgetSpent } from './budget.js';
import type { OverloadChoice, Relation, Role } from './constraint.js';
import { ConstraintSystem } from './constraint-system.js';
import type { Solution } from './decision.js';
import { NOWHERE, undetermined } from './fixes.js';
import { solveDeepSubproblems } from './generate/deep-chains.js';
import { ConstraintGenerator } from './generate/generator.js';
import { openWrittenType } from './opening.js';
import type { MemberProbe } from './probe.js';
import { Penalty } from './score.js';
import { findBest, findBestWithFixes } from './search/index.js';

/** Adds what the context asks of an expression of the given type. Returns the type that the caller wants to learn. */
export type ContextualType = (system: ConstraintSystem, type: Type, node: Ast.Expression) => Type;

export const NO_CONTEXT: ContextualType = (system, type, node) => {
  system.withoutContext = node;
  return type;
};

/** The expression must convert to a written type. Any placeholders in that are inferred. */
export function expecting(written: Type, role: Role, relation: Relation = 'convert'): ContextualType {
  return (system, type, node) => {
    const expected = openWrittenType(system, written, node);
    system.convert(node, type, expected, role, relation);
    return expected;
  };
}

/** The way in to the solver: checks one expression against its context. */
export class ExpressionChecker {
  /** Tries every overload of everything in one system, and explains no errors. Tests hold both searches to the same answers. */
  isExhaustive = false;
  /** Set by an editor's request. */
  probe: MemberProbe | null = null;
  /** Lets the statements of a closure decide the types of its parameters. It is the last resort, as it reads them twice. */
  learnsFromBodies = false;
  /** The overloads of each operator, for each combination of what was known of its operands. */
  readonly operatorChoices = new Memo<string, OverloadChoice[]>();

  constructor(private readonly context: CheckContext) {}

  /** Records the expression's types and references in the frame, or its errors. The type is unknown after an error. */
  infer(written: Ast.Expression, frame: Frame, contextual: ContextualType = NO_CONTEXT): Type {
    const node = this.context.preCheck.folded(written);
    const strict = this.attempt(node, frame, contextual, false);
    const attempt = strict.solution || this.isExhaustive ? strict : this.retry(node, frame, contextual);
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
    const fixes = decisions
      .flatMap((decision) => (decision.kind === 'fix' ? [decision.fix] : []))
      .map((fix) => (fix.locator === NOWHERE ? undetermined(node, 'the type of this expression') : fix));
    absorbFrames(decisions, frame);
    if (!this.lacksText(node, scope)) reportFixes(fixes, !mayBeExcused, frame, scope);
    if (fixes.some(({ impact }) => impact > 0 || !mayBeExcused)) return UNKNOWN;
    recordSolution(decisions, frame);
    return finalType(attempt.solution.type);
  }

  /** Whether the constraints that `setUp` adds can be met. Nothing is recorded or reported. */
  isSolvable(system: ConstraintSystem, setUp: (system: ConstraintSystem) => void): boolean {
    setUp(system);
    return findBest(system, UNKNOWN) !== null;
  }

  /** Whether the parser had to drop an argument or a parameter, without which the rest may not add up. */
  private lacksText(node: Ast.Expression, scope: Scope): boolean {
    return (scope.file.ast?.skipped ?? []).some(({ start, end }) => node.start <= start && end <= node.end);
  }

  /** Seeks the faults. If there are none but undetermined types, a closure's body may yet determine them. */
  private retry(node: Ast.Expression, frame: Frame, contextual: ContextualType): Attempt {
    const diagnosed = this.attempt(node, frame, contextual, true);
    if (!hasOnlyHoles(diagnosed)) return diagnosed;
    // A new frame, as the old one remembers which subexpressions had no solution.
    const fresh = new Frame(frame);
    const informed = this.attempt(node, fresh, contextual, false, true);
    if (!informed.solution) return diagnosed;
    frame.absorb(fresh);
    return informed;
  }

  private attempt(
    node: Ast.Expression,
    frame: Frame,
    contextual: ContextualType,
    isDiagnosticMode: boolean,
    learns = false,
  ): Attempt {
    const { program, types } = this.context;
    const system = new ConstraintSystem(
      this.context,
      types.signatures.environmentAt(program.bindings.scopeOf(node)),
      isDiagnosticMode,
    );
    const learntBefore = this.learnsFromBodies;
    this.learnsFromBodies = learns;
    try {
      const generator = new ConstraintGenerator(system, frame);
      solveDeepSubproblems(generator, node);
      const root = contextual(system, generator.expression(node), node);
      const metUnknownAtFirst = system.metUnknown || has(root, Contains.unknown);
      const solution = isDiagnosticMode ? findBestWithFixes(system, root) : findBest(system, root);
      return { solution, isOverBudget: false, metUnknown: isDiagnosticMode ? metUnknownAtFirst : system.metUnknown };
    } catch (error) {
      if (error instanceof BudgetSpent) return { solution: null, isOverBudget: true, metUnknown: system.metUnknown };
      throw error;
    } finally {
      this.learnsFromBodies = learntBefore;
    }
  }
}

function hasOnlyHoles({ solution }: Attempt): boolean {
  return solution !== null && solution.score >= Penalty.hole && solution.score < Penalty.fix;
}

interface Attempt {
  readonly solution: Solution | null;
  readonly isOverBudget: boolean;
  /** Whether a type that we cannot know took part. It may be why another could not be inferred. */
  readonly metUnknown: boolean;
}

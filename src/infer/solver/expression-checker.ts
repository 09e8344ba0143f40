// The constraint solver: finds the types and overloads of one expression.
//
// `generate/` turns the expression into constraints, `simplify/` solves those that need no choice, and `search/` tries
// overloads and bindings for the rest. If no solution exists, diagnostic mode solves again, with fixes for what fails.
//
// - Backtracking undoes bindings, decisions and score. Only the chosen solution's types are recorded in the frame.
// - The lowest score wins, and then the more specialized overloads.
// - Budgets count steps, never time, so a result does not depend on the machine.
//
// In the Swift compiler this is `lib/Sema/CSGen.cpp`, `CSSimplify.cpp`, `CSSolver.cpp` and `CSRanking.cpp`.

import type { Scope } from '../../lookup/scope.js';
import type * as Ast from '../../syntax/ast/index.js';
import { sameType } from '../../types/identity.js';
import { unknownIn } from '../../types/transform.js';
import type { UnknownType } from '../../types/type.js';
import { ERROR_TYPE, type Type, VOID } from '../../types/type.js';
import { Frame } from '../frame.js';
import { anchorOf } from '../pre-check.js';
import { absorbFrames, decisionsOf, finalType, recordSolution, reportFixes } from './apply-solution.js';
import { Budget, BudgetSpent } from './budget.js';
import type { SolverMode } from './constraint-system.js';
import { ConstraintSystem, STRICT } from './constraint-system.js';
import type { SolverContext, SolverInputs } from './context.js';
import type { ContextualType } from './contextual-type.js';
import { NO_CONTEXT } from './contextual-type.js';
import type { Decision, Solution } from './decision.js';
import type { Fix } from './fixes.js';
import { Impact, NOWHERE, undetermined } from './fixes.js';
import { solveDeepSubproblems } from './generate/deep-chains.js';
import { ConstraintGenerator } from './generate/generator.js';
import { Penalty } from './score.js';
import { Hints } from './search/hints.js';
import { findBest, findBestWithFixes } from './search/index.js';
import { OverloadRanking } from './search/overload-ranking.js';
import { isFullyBound } from './type-variables.js';

/** One search for an expression's solution. */
interface Attempt {
  readonly solution: Solution | null;
  readonly isOverBudget: boolean;
  /** An unknown type that took part. It may be why another type could not be inferred. */
  readonly unknown: UnknownType | null;
}

/** An expression, with its scope, frame and contextual type. */
interface Target {
  readonly node: Ast.Expression;
  readonly scope: Scope;
  readonly frame: Frame;
  readonly contextual: ContextualType;
}

/** The way in to the solver: checks one expression against its context. */
export class ExpressionChecker {
  private readonly context: SolverContext;

  constructor(inputs: SolverInputs) {
    this.context = {
      ...inputs,
      ranking: new OverloadRanking(() => this.context),
      generatorFor: (system, frame) => new ConstraintGenerator(system, frame),
      inferAlone: (node, frame) => this.infer(node, frame),
    };
  }

  /** Records the expression's types and references in the frame, or its errors. Returns the type that the context asks for. */
  infer(written: Ast.Expression, frame: Frame, contextual: ContextualType = NO_CONTEXT): Type {
    const { bindings, options, preCheck } = this.context;
    const node = preCheck.folded(written);
    const target = { node, scope: bindings.scopeOf(node), frame, contextual };
    const fast = this.attempt(target, STRICT);
    const strict = fast.solution || fast.isOverBudget || options.isExhaustive ? fast : this.searchCompletely(target);
    const last = strict.solution || strict.isOverBudget || options.isExhaustive ? strict : this.salvage(target, strict);
    const unknown = last.unknown ?? strict.unknown;
    if (last.solution) return this.apply(last.solution, target, unknown);
    if (last.isOverBudget || strict.isOverBudget) frame.reject(target.scope, node, 'expression-too-complex');
    else if (unknown) return abandon(target, unknown);
    else frame.reject(target.scope, anchorOf(node), 'cannot-infer', 'the type of this expression');
    return abandon(target, ERROR_TYPE);
  }

  /** Whether every value of the one type is also a value of the other. An unknown type converts to all. */
  converts(from: Type, to: Type, scope: Scope): boolean {
    if (sameType(from, to)) return true;
    const system = new ConstraintSystem(this.context, this.context.types.signatures.environmentAt(scope));
    system.relate('convert', from, to, { role: 'coercion', node: NOWHERE, actual: from, expected: to });
    return findBest(system, VOID) !== null;
  }

  /** Reports the solution's fixes, or if it needs none, records its types. `unknown` excuses types that stay undetermined. */
  private apply(solution: Solution, target: Target, unknown: UnknownType | null): Type {
    const { node, scope, frame } = target;
    const decisions = decisionsOf(solution);
    const fixes = decisions
      .flatMap((decision) => (decision.kind === 'fix' ? [decision.fix] : []))
      .map((fix) => (fix.locator === NOWHERE ? undetermined(node, 'the type of this expression') : fix));
    // The free variables of an open frame are those of the expression around it.
    if (fixes.length === 0 && !unknown && !frame.isOpen) fixes.push(...leftUndetermined(decisions));
    absorbFrames(decisions, frame, unknown ?? ERROR_TYPE);
    if (!lacksText(target)) reportFixes(fixes, !unknown, frame, scope);
    if (fixes.some(({ impact }) => impact > Impact.hole || !unknown)) return abandon(target, ERROR_TYPE);
    recordSolution(decisions, frame, unknown ?? ERROR_TYPE);
    return finalType(solution.type, unknown ?? ERROR_TYPE);
  }

  /**
   * The first search takes the likeliest type wherever it has to guess, and goes back on a guess only so far. Before the
   * expression is blamed, every guess is tried with every type that some constraint failed against, until no more turn up.
   */
  private searchCompletely(target: Target): Attempt {
    const hints = new Hints();
    for (;;) {
      // A new frame, as the old one remembers the solutions of subexpressions.
      const frame = new Frame(target.frame);
      const attempt = this.attempt({ ...target, frame }, { ...STRICT, hints });
      if (attempt.solution) target.frame.absorb(frame);
      if (attempt.solution || attempt.isOverBudget || !hints.advance()) return attempt;
    }
  }

  /** Solves in diagnostic mode. If all that is wrong is undetermined types, a closure's statements may yet determine them. */
  private salvage(target: Target, strict: Attempt): Attempt {
    const diagnosed = this.attempt(target, { ...STRICT, isDiagnostic: true, unknownBefore: strict.unknown });
    if (!hasOnlyHoles(diagnosed)) return diagnosed;
    // A new frame, as the old one remembers which subexpressions had no solution.
    const frame = new Frame(target.frame);
    const informed = this.attempt({ ...target, frame }, { ...STRICT, learnsFromBodies: true });
    if (!informed.solution) return diagnosed;
    target.frame.absorb(frame);
    return informed;
  }

  private attempt({ node, scope, frame, contextual }: Target, mode: SolverMode): Attempt {
    const { options, types } = this.context;
    const budget = Budget.forExpression(node.end - node.start);
    const system = new ConstraintSystem(this.context, types.signatures.environmentAt(scope), { ...mode, budget });
    system.trace = options.tracer?.begin('expression', system, node, scope) ?? null;
    try {
      const generator = new ConstraintGenerator(system, frame);
      solveDeepSubproblems(generator, node);
      const root = contextual(system, generator.expression(node), node);
      // Read before the search, since the error types that fixes make must not excuse a hole.
      const unknownAtFirst = system.unknown ?? unknownIn(root);
      const solution = mode.isDiagnostic ? findBestWithFixes(system, root) : findBest(system, root);
      return { solution, isOverBudget: false, unknown: mode.isDiagnostic ? unknownAtFirst : system.unknown };
    } catch (error) {
      if (!(error instanceof BudgetSpent)) throw error;
      system.trace?.say('out of steps');
      return { solution: null, isOverBudget: true, unknown: system.unknown };
    } finally {
      system.trace?.end();
    }
  }
}

function abandon({ node, frame }: Target, unknown: UnknownType): UnknownType {
  frame.inferred.abandoned.set(node, unknown);
  return unknown;
}

/** A solution may meet every constraint and yet leave a type open, as what the optional of `flag ? nil : nil` wraps. */
function leftUndetermined(decisions: readonly Decision[]): Fix[] {
  const open = decisions.find((decision) => decision.kind === 'type' && !isFullyBound(decision.type));
  if (open?.kind !== 'type') return [];
  return [
    undetermined(open.node, open.node.kind === 'NilLiteral' ? "the type of 'nil'" : 'the type of this expression'),
  ];
}

/** Whether the parser had to drop an argument or a parameter, without which the rest may not add up. */
function lacksText({ node, scope }: Target): boolean {
  return (scope.file.ast?.skipped ?? []).some(({ start, end }) => node.start <= start && end <= node.end);
}

function hasOnlyHoles({ solution }: Attempt): boolean {
  return solution !== null && solution.score >= Penalty.hole && solution.score < Penalty.fix;
}

import type { Decl } from '../../../lookup/declarations.js';
import { isOperatorName } from '../../../lookup/declarations.js';
import { sameType } from '../../../types/identity.js';
import { wrappedType } from '../../../types/known.js';
import type { UnknownType } from '../../../types/type.js';
import { ERROR_TYPE, metatypeOf, type Type } from '../../../types/type.js';
import { addingGenericArguments } from '../../fix-its/declarations.js';
import type { Budget } from '../budget.js';
import { BudgetSpent } from '../budget.js';
import type { Constraint, DerivedConstraint, OverloadConstraint, SubproblemConstraint } from '../constraint.js';
import type { ConstraintSystem } from '../constraint-system.js';
import { Impact, NOWHERE, undetermined, withFixIts } from '../fixes.js';
import { repairOperator } from '../operator-fixes.js';
import { describeScore, hasFix, Penalty, type Score } from '../score.js';
import { abandonUse } from '../simplify/abandon.js';
import { applyChoice } from '../simplify/choices.js';
import { learnFromBody, openBody } from '../simplify/closure-bodies.js';
import { ownTypeOf } from '../simplify/closures.js';
import { propagate } from '../simplify/index.js';
import { naturalTypeOf } from '../simplify/key-paths.js';
import { protocolChoices } from '../simplify/members.js';
import { addOverloads } from '../simplify/overloads.js';
import { adoptSolution, inlineSubproblem, isWorthInlining } from '../simplify/subproblems.js';
import { isFullyBound, resolved, shallowResolve } from '../type-variables.js';
import { candidatesFor, isVague, mayBeat } from './candidates.js';
import { SolutionCollector } from './collector.js';
import { splitIntoComponents } from './components.js';
import type { TransitiveBindings } from './potential-bindings.js';
import { type PotentialBindings, transitiveSupertypesOf } from './potential-bindings.js';
import { nextStep, type Step } from './steps.js';

/** The lowest score with which a branch reached the end, or null if it never did. */
type Reached = Score | null;

/** A depth-first search with backtracking, bounded by the best score so far. */
export class Search {
  constructor(
    private readonly system: ConstraintSystem,
    private readonly collector: SolutionCollector,
    private readonly budget: Budget,
  ) {}

  /** Simplifies, splits into components and takes the next step. Complete solutions go to the collector. */
  explore(): Reached {
    const { system, collector } = this;
    this.budget.spendStep();
    if (!propagate(system) || this.isOutOfBounds()) return null;
    if (system.pending.length > 1) {
      const { independent, ofRoot } = splitIntoComponents(
        system.pending,
        collector.keepsEachType ? collector.root : null,
      );
      const last = ofRoot.length > 0 ? ofRoot : (independent.pop() ?? []);

      for (const component of independent)
        if (!mustBeSolvedLast(component) && !this.solveComponent(component)) return null;
      system.pending = [...last, ...independent.filter(mustBeSolvedLast).flat()];
      if ((mustBeSolvedLast(system.pending) && !propagate(system)) || this.isOutOfBounds()) return null;
    }
    if (system.pending.length > 0) return this.take(nextStep(system));
    if (collector.isRootOpen) return this.giveUpOn(collector.root, null);
    collector.offer();
    return system.score;
  }

  /** Whether the score, with this penalty added, is already worse than the best known. */
  private isOutOfBounds(penalty: Score = 0n): boolean {
    const { bound } = this.collector;
    if (bound === null || this.system.score + penalty <= bound) return false;
    this.system.trace?.say(`pruned: ${describeScore(this.system.score + penalty)} is worse than what is known`);
    return true;
  }

  /** Solves an independent component by itself, and adopts its best solution. False if it has none. */
  private solveComponent(component: Constraint[]): boolean {
    const { system, collector } = this;
    system.pending = component;
    const mark = system.checkpoint();
    const apart = new SolutionCollector(system, mark, collector.root, false, collector.bound);
    new Search(system, apart, this.budget).explore();
    system.restore(mark);
    const [best] = apart.solutions();
    if (best) system.replay(best);
    return best !== undefined;
  }

  /** Takes one step, explores from there, and backtracks. `taken` is the constraint that the step discharges. */
  private attempt(taken: Constraint | null, step: () => unknown): Reached {
    const { system } = this;
    const mark = system.checkpoint();
    if (taken) system.pending.splice(system.pending.indexOf(taken), 1);
    const depth = system.trace?.beginAttempt() ?? 0;
    const reached = step() === false ? null : this.explore();
    system.trace?.endAttempt(depth);
    system.restore(mark);
    return reached;
  }

  /** Like `attempt`, with a small budget, for a second way to solve what has been tried already. */
  private attemptRetry(taken: Constraint, step: () => void): Reached {
    const mark = this.system.checkpoint();
    const budget = this.budget.forRetry();
    try {
      return new Search(this.system, this.collector, budget).attempt(taken, step);
    } catch (error) {
      if (!(error instanceof BudgetSpent) || error.budget !== budget) throw error;
      this.system.restore(mark);
      return null;
    }
  }

  /** Whether a branch did so well that the ones after it, which are less likely, need not be tried. */
  private isGoodEnough(reached: Reached): boolean {
    return reached !== null && (!this.system.isDiagnosticMode || !hasFix(reached - this.system.score));
  }

  private take(next: Step): Reached {
    const { system } = this;
    switch (next.kind) {
      case 'overloads':
        return this.chooseOverload(next.constraint);
      case 'maybe-unwrap':
        return this.chooseUnwrapping(next.constraint);
      case 'open-body':
        system.trace?.announce(`the statements of ${system.trace.print.excerpt(next.constraint.node)}`);
        return this.attempt(next.constraint, () => openBody(system, next.constraint));
      case 'nested':
        return this.chooseSubproblemSolution(next.constraint, next.bindings);
      case 'forced':
        this.announceBinding(next.bindings.variable, next.type);
        return this.attempt(null, () => system.bind(next.bindings.variable, next.type));
      case 'guess':
        return this.guess(next);
      case 'self-typed':
        system.trace?.announce(`${system.trace.print.type(next.bindings.variable)} without a context`);
        return this.attemptGuess(next.bindings.owner?.kind === 'member' ? next.bindings.owner : null, () =>
          this.typeWithoutContext(next.bindings),
        );
      case 'stuck':
        return system.allowsFreeVariables
          ? this.attempt(null, () => system.pending.splice(0))
          : (this.consultBody() ?? this.giveUpOnOne(next.allBindings));
    }
  }

  private announceBinding(variable: Type, type: Type): void {
    const { trace } = this.system;
    trace?.announce(`${trace.print.type(variable)} := ${trace.print.type(type)}`);
  }

  /** As a last resort, lets a closure's statements determine its parameter types. */
  private consultBody(): Reached {
    const { system } = this;
    const body = system.mode.learnsFromBodies && system.pending.find((each) => each.kind === 'body');
    return body ? this.attempt(null, () => learnFromBody(system, body)) : null;
  }

  /** Tries each overload, skipping those that are less specialized than one that fitted at no cost. */
  private chooseOverload(constraint: OverloadConstraint): Reached {
    const { system, collector } = this;
    const { ranking, options } = system.context;
    // What fits at no cost cannot be beaten by a less specific overload. Where an operand's type is known, a
    // generic operator would give the same types as a concrete one, so the cost of literals makes no difference either.
    const { style, application } = constraint.use;
    const isAnchored = style === 'operator' && application?.arguments.some(({ type }) => isFullyBound(type));
    const negligible = isAnchored ? Penalty.mixedCollection : 1n;
    const flawless: Decl[] = [];
    let best: Reached = null;
    for (const choice of constraint.choices) {
      if (this.isOutOfBounds(choice.penalty)) continue;
      if (flawless.some((decl) => ranking.compare(decl, choice.decl) > 0)) {
        system.trace?.say(
          `skip ${system.trace.print.decl(choice.decl, system.types)}: a more specialized overload fits`,
        );
        continue;
      }
      system.trace?.announce(system.trace.print.decl(choice.decl, system.types));
      const reached = this.attempt(constraint, () => applyChoice(system, choice, constraint.use));
      const isFlawless = reached !== null && reached - system.score < negligible;
      if (isFlawless && !collector.isRootOpen && !options.isExhaustive) flawless.push(choice.decl);
      best = lowest(best, reached);
    }
    if (!system.isDiagnosticMode || !isOperatorName(constraint.use.name)) return best;
    return lowest(
      best,
      this.attempt(constraint, () => repairOperator(system, constraint.use)),
    );
  }

  /** Tries a `T!` as an optional first, then forced. */
  private chooseUnwrapping(constraint: DerivedConstraint): Reached {
    const { system } = this;
    const { source, result, node } = constraint;
    this.announceBinding(result, source);
    const asOptional = this.attempt(constraint, () => system.equate(node, source, result));
    if (this.isGoodEnough(asOptional) && !this.collector.isRootOpen) return asOptional;
    system.trace?.announce(`${system.trace.print.excerpt(node)} unwrapped`);
    const forced = this.attempt(constraint, () => {
      system.penalize(Penalty.forcedUnwrap);
      system.equate(node, wrappedType(shallowResolve(source)) ?? source, result);
    });
    return lowest(asOptional, forced);
  }

  /** Tries each of a subproblem's own solutions, then the types that the context wants, then inlining it. */
  private chooseSubproblemSolution(constraint: SubproblemConstraint, bindings: PotentialBindings | null): Reached {
    const { system } = this;
    const { subproblem, type } = constraint;
    let best: Reached = null;
    for (const own of subproblem.solutions) {
      const adopt = (): void => {
        adoptSolution(system, subproblem, own);
        system.equate(subproblem.node, own.type, type);
      };
      this.announceBinding(type, own.type);
      best = lowest(
        best,
        subproblem.isContextIndependent ? this.attempt(constraint, adopt) : this.attemptGuess(constraint, adopt),
      );
    }
    if ((subproblem.isContextIndependent && subproblem.solutions.length > 0) || this.isGoodEnough(best)) return best;
    if (subproblem.isContextIndependent && !system.isDiagnosticMode) return null;
    // A context could hand a type down to an operand, though not to the base of a member.
    const mayBeHandedType = this.collector.isRootOpen && !subproblem.isLink;
    system.contextDependence.hasGuessed ||= mayBeHandedType;
    system.contextDependence.hasGuessedWell ||= mayBeHandedType && subproblem.mayFitSomewhere;
    for (const wanted of bindings
      ? transitiveSupertypesOf(bindings).flatMap((each) => [wrappedType(each) ?? [], each].flat())
      : []) {
      const solution = !isFullyBound(wanted) ? null : subproblem.solveAs(wanted);
      if (solution) {
        this.announceBinding(type, wanted);
        best = lowest(
          best,
          this.attempt(null, () => system.equate(subproblem.node, wanted, type)),
        );
      }
      if (this.isGoodEnough(best)) return best;
    }
    return lowest(best, this.diagnoseOrInline(constraint));
  }

  /** None of the subproblem's solutions fits: adopts its own error, or solves it together with its context. */
  private diagnoseOrInline(constraint: SubproblemConstraint): Reached {
    const { system } = this;
    const { subproblem, type } = constraint;
    const withFixes = system.isDiagnosticMode ? subproblem.diagnose() : null;
    if (withFixes) {
      return this.attempt(constraint, () => {
        adoptSolution(system, subproblem, withFixes);
        system.abandon(type, ERROR_TYPE);
      });
    }
    if (!isWorthInlining(system, constraint)) return null;
    const step = (): void => inlineSubproblem(system, constraint);
    system.trace?.announce(`${system.trace.print.excerpt(subproblem.node)} together with its context`);
    return subproblem.solutions.length === 0 && subproblem.isUndetermined
      ? this.attempt(constraint, step)
      : this.attemptRetry(constraint, step);
  }

  /** Tries a variable's candidate types in order. If none works, solves a pending closure body first. */
  private guess({ bindings, transitive, body }: Extract<Step, { kind: 'guess' }>): Reached {
    const { system } = this;
    const tried: Type[] = [];
    let best: Reached = null;
    for (const type of candidatesFor(system, bindings, transitive)) {
      if (this.isGoodEnough(best) && !mayBeat(transitive, type, (best ?? 0n) - system.score)) continue;
      tried.push(type);
      best = lowest(best, this.attemptBinding(bindings, transitive, type));
      if (this.isGoodEnough(best) && (best === system.score || transitive.offers.length === 0)) break;
    }
    const hints = bindings.isDecidedByFirstReturn ? undefined : system.mode.hints?.candidatesFor(system, transitive);
    for (const type of hints ?? []) {
      // A subproblem is solved for every type that its context may want.
      if (best !== null && !this.collector.isRootOpen) break;
      if (!tried.some((other) => sameType(type, other)))
        best = lowest(best, this.attemptBinding(bindings, transitive, type));
    }
    if (this.isGoodEnough(best)) return best;
    if (body && tried.length === 0) return this.attempt(body, () => openBody(system, body));
    // This finds quickly what the complete search finds from its hints.
    if (body && !system.mode.hints) return best ?? this.attemptRetry(body, () => openBody(system, body));
    return tried.length > 0 ? best : this.giveUpOn(bindings.variable, bindings);
  }

  private attemptBinding(bindings: PotentialBindings, transitive: TransitiveBindings, type: Type): Reached {
    const { system } = this;
    this.announceBinding(bindings.variable, type);
    return this.attemptGuess(null, () => {
      if (type === bindings.fallback && transitive.count > 0 && isVague(type)) system.penalize(Penalty.mixedCollection);
      system.equate(bindings.default?.node ?? NOWHERE, type, bindings.variable);
    });
  }

  /** Like `attempt`, for a binding that is not the only possible one. Notes that a context might choose another. */
  private attemptGuess(taken: Constraint | null, step: () => unknown): Reached {
    const isRootOpen = this.collector.isRootOpen;
    const { contextDependence } = this.system;
    contextDependence.hasGuessed ||= isRootOpen;
    return this.attempt(taken, () => {
      if (step() === false || !propagate(this.system)) return false;
      contextDependence.hasGuessedWell ||= isRootOpen;
      return true;
    });
  }

  /** Gives a closure or key path its own type, and looks a leading dot up in the protocols it must meet. */
  private typeWithoutContext(bindings: PotentialBindings): boolean {
    const { system } = this;
    const { owner, variable } = bindings;
    if (owner?.kind === 'closure') system.bind(variable, ownTypeOf(system, owner.node));
    if (owner?.kind === 'key-path') system.bind(variable, naturalTypeOf(system, owner));
    if (owner?.kind !== 'member') return true;
    const protocols = [bindings, ...bindings.sinks].flatMap((each) => each.protocols);
    // The extension decides the base of the first member. The end of the chain may be of another conforming type.
    const choices = protocolChoices(system, protocols, metatypeOf(system.fresh()), owner.use);
    if (choices.length > 0) return addOverloads(system, choices, owner.use) === 'done';
    system.contextDependence.isUndetermined = true;
    if (!system.isDiagnosticMode) return false;
    // Prefer an overload that gives the dot a type, even a type without such a member.
    system.penalize(Penalty.fix * BigInt(Impact.argument));
    const unknown = causeOfHole(system);
    abandonUse(system, owner.use, unknown);
    system.abandon(variable, unknown);
    return system.recordFix(undetermined(owner.use.node, `the type to which '.${owner.use.name}' belongs`));
  }

  /** Leaves a type unknown, at a penalty, because an unresolved import or an earlier error may account for it. */
  private leaveUnknown(type: Type, unknown: UnknownType): void {
    this.system.penalize(Penalty.leftUnknown);
    this.system.abandon(type, unknown);
  }

  /** Picks the undetermined variable that makes the clearest diagnostic: a literal, then a generic parameter. */
  private giveUpOnOne(allBindings: readonly PotentialBindings[]): Reached {
    const bindings =
      allBindings.find(({ literals }) => literals.length > 0) ??
      allBindings.find((each) => each.default && !each.isProduced) ??
      allBindings.find((each) => !each.isProduced) ??
      allBindings[0];
    if (bindings) return this.giveUpOn(bindings.variable, bindings);
    // What is left mentions no variable that could be bound: a base that will never be known.
    const [constraint] = this.system.pending;
    return this.attempt(constraint, () =>
      this.system.recordFix(
        undetermined('use' in constraint ? constraint.use.node : NOWHERE, 'the type of this expression'),
      ),
    );
  }

  /** Handles a type that nothing determines. It fails, unless an unknown type excuses it or a hole can be recorded. */
  private giveUpOn(type: Type, bindings: PotentialBindings | null): Reached {
    const { system } = this;
    system.contextDependence.isUndetermined = true;
    const { unknown } = system;
    if (unknown && !system.isDiagnosticMode) return this.attempt(null, () => this.leaveUnknown(type, unknown));
    if (!system.isDiagnosticMode) return null;
    const literal = system.pending.find((each) => each.kind === 'literal' && shallowResolve(each.type) === type);
    const [node, description] =
      literal?.kind === 'literal'
        ? [literal.node, "the type of 'nil'"]
        : [bindings?.default?.node, bindings?.default?.description];
    return this.attempt(null, () => {
      system.abandon(resolved(type), causeOfHole(system));
      const hole = undetermined(node ?? NOWHERE, description ?? 'the type of this expression');
      return system.recordFix(withFixIts(hole, () => addingGenericArguments(system.context, node ?? NOWHERE)));
    });
  }
}

/** A type that nothing determines is an error, unless an unresolved import or macro might have determined it. */
function causeOfHole({ unknown, mode }: ConstraintSystem): UnknownType {
  return unknown?.cause === 'unresolved' ? unknown : (mode.unknownBefore ?? ERROR_TYPE);
}

/** Key path capability is checked last: it depends on overloads that share no variable with it. */
function mustBeSolvedLast(constraints: readonly Constraint[]): boolean {
  return constraints.some(({ kind }) => kind === 'key-path-capability');
}

function lowest(left: Reached, right: Reached): Reached {
  if (left === null || right === null) return left ?? right;
  return left < right ? left : right;
}

import type { Decl } from '../../../lookup/declarations.js';
import { wrappedType } from '../../../types/known.js';
import { metatypeOf, type Type } from '../../../types/type.js';
import { addingGenericArguments } from '../../fix-its/declarations.js';
import type { Budget } from '../budget.js';
import { BudgetSpent } from '../budget.js';
import type { Constraint, DerivedConstraint, OverloadConstraint, SubproblemConstraint } from '../constraint.js';
import type { ConstraintSystem } from '../constraint-system.js';
import { Impact, makeFix, NOWHERE, show, undetermined, withFixIts } from '../fixes.js';
import { hasFix, Penalty, type Score } from '../score.js';
import { applyChoice } from '../simplify/choices.js';
import { learnFromBody, openBody } from '../simplify/closure-bodies.js';
import { ownTypeOf } from '../simplify/closures.js';
import { propagate } from '../simplify/index.js';
import { naturalTypeOf } from '../simplify/key-paths.js';
import { protocolChoices } from '../simplify/members.js';
import { abandonUse, addOverloads } from '../simplify/overloads.js';
import { adoptSolution, inlineSubproblem, isWorthInlining } from '../simplify/subproblems.js';
import { isFullyBound, resolved, shallowResolve } from '../type-variables.js';
import { candidatesFor, isVague, mayBeat } from './candidates.js';
import { SolutionCollector } from './collector.js';
import { splitIntoComponents } from './components.js';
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

      for (const component of independent) if (!asksLast(component) && !this.solveApart(component)) return null;
      system.pending = [...last, ...independent.filter(asksLast).flat()];
      if ((asksLast(system.pending) && !propagate(system)) || this.isOutOfBounds()) return null;
    }
    if (system.pending.length > 0) return this.make(nextStep(system));
    if (collector.isRootOpen) return this.giveUpOn(collector.root, null);
    collector.offer();
    return system.score;
  }

  private isOutOfBounds(penalty: Score = 0n): boolean {
    const { bound } = this.collector;
    return bound !== null && this.system.score + penalty > bound;
  }

  private solveApart(component: Constraint[]): boolean {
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

  /** Tries one way on, and comes back. `taken` is the constraint that the way deals with. */
  private attempt(taken: Constraint | null, step: () => unknown): Reached {
    const { system } = this;
    const mark = system.checkpoint();
    if (taken) system.pending.splice(system.pending.indexOf(taken), 1);
    const reached = step() === false ? null : this.explore();
    system.restore(mark);
    return reached;
  }

  /** Like `attempt`, for a second reading of what has been tried one way already. It is dropped if it takes long. */
  private attemptLongShot(taken: Constraint, step: () => void): Reached {
    const mark = this.system.checkpoint();
    const budget = this.budget.forLongShot();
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

  private make(move: Step): Reached {
    const { system } = this;
    switch (move.kind) {
      case 'overloads':
        return this.chooseOverload(move.constraint);
      case 'maybe-unwrap':
        return this.chooseUnwrapping(move.constraint);
      case 'open-body':
        return this.attempt(move.constraint, () => openBody(system, move.constraint));
      case 'nested':
        return this.chooseOutcome(move.constraint, move.bindings);
      case 'forced':
        return this.attempt(null, () => system.bind(move.bindings.variable, move.type));
      case 'guess':
        return this.guess(move);
      case 'self-typed':
        return this.attemptGuess(move.bindings.owner?.kind === 'member' ? move.bindings.owner : null, () =>
          this.typeWithoutContext(move.bindings),
        );
      case 'stuck':
        return system.allowsFreeVariables
          ? this.attempt(null, () => system.pending.splice(0))
          : (this.consultBody() ?? this.giveUpOnOne(move.allBindings));
    }
  }

  private consultBody(): Reached {
    const { system } = this;
    const body = system.context.expressions.learnsFromBodies && system.pending.find((each) => each.kind === 'body');
    return body ? this.attempt(null, () => learnFromBody(system, body)) : null;
  }

  private chooseOverload(constraint: OverloadConstraint): Reached {
    const { system, collector } = this;
    const { ranking, expressions } = system.context;
    // What fits at no cost cannot be beaten by a less specific overload. Where an operand's type is known, a
    // generic operator would give the same types as a concrete one, so the cost of literals makes no difference either.
    const { style, application } = constraint.use;
    const isAnchored = style === 'operator' && application?.arguments.some(({ type }) => isFullyBound(type));
    const negligible = isAnchored ? Penalty.mixedCollection : 1n;
    const flawless: Decl[] = [];
    let best: Reached = null;
    for (const choice of constraint.choices) {
      if (this.isOutOfBounds(choice.penalty) || flawless.some((decl) => ranking.compare(decl, choice.decl) > 0))
        continue;
      const reached = this.attempt(constraint, () => applyChoice(system, choice, constraint.use));
      const isFlawless = reached !== null && reached - system.score < negligible;
      if (isFlawless && !collector.isRootOpen && !expressions.isExhaustive) flawless.push(choice.decl);
      best = lowest(best, reached);
    }
    if (constraint.use.style !== 'operator' || !system.isDiagnosticMode) return best;
    return lowest(
      best,
      this.attempt(constraint, () => this.repairOperator(constraint)),
    );
  }

  private repairOperator({ use }: OverloadConstraint): boolean {
    const { system } = this;
    const operands = use.application?.arguments.map(({ type }) => type) ?? [];
    system.abandon(use.result);
    return system.recordFix(
      makeFix(Impact.shape, use.at, 'operator-not-applicable', () => [use.name, operands.map(show)]),
    );
  }

  private chooseUnwrapping(constraint: DerivedConstraint): Reached {
    const { system } = this;
    const { source, result, node } = constraint;
    const asOptional = this.attempt(constraint, () => system.equate(node, source, result));
    if (this.isGoodEnough(asOptional) && !this.collector.isRootOpen) return asOptional;
    const forced = this.attempt(constraint, () => {
      system.penalize(Penalty.forcedUnwrap);
      system.equate(node, wrappedType(shallowResolve(source)) ?? source, result);
    });
    return lowest(asOptional, forced);
  }

  private chooseOutcome(constraint: SubproblemConstraint, bindings: PotentialBindings | null): Reached {
    const { system } = this;
    const { subproblem, type } = constraint;
    let best: Reached = null;
    for (const outcome of subproblem.solutions) {
      const adopt = (): void => {
        adoptSolution(system, subproblem, outcome);
        system.equate(subproblem.node, outcome.type, type);
      };
      best = lowest(
        best,
        subproblem.isContextIndependent ? this.attempt(constraint, adopt) : this.attemptGuess(constraint, adopt),
      );
    }
    if ((subproblem.isContextIndependent && subproblem.solutions.length > 0) || this.isGoodEnough(best)) return best;
    if (subproblem.isContextIndependent && !system.isDiagnosticMode) return null;
    // A context could hand a type down to an operand, though not to the base of a member.
    const mayBeHandedType = this.collector.isRootOpen && !subproblem.isLink;
    system.signs.hasGuessed ||= mayBeHandedType;
    system.signs.hasGuessedWell ||= mayBeHandedType && subproblem.mayFitSomewhere;
    for (const wanted of bindings
      ? transitiveSupertypesOf(bindings).flatMap((each) => [wrappedType(each) ?? [], each].flat())
      : []) {
      const solution = !isFullyBound(wanted) ? null : subproblem.solveAs(wanted);
      if (solution)
        best = lowest(
          best,
          this.attempt(null, () => system.equate(subproblem.node, wanted, type)),
        );
      if (this.isGoodEnough(best)) return best;
    }
    return lowest(best, this.lookInside(constraint));
  }

  /** No type that the subproblem offers will do: either the context has more to tell it, or it has an error of its own. */
  private lookInside(constraint: SubproblemConstraint): Reached {
    const { system } = this;
    const { subproblem, type } = constraint;
    const withFixes = system.isDiagnosticMode ? subproblem.diagnose() : null;
    if (withFixes) {
      return this.attempt(constraint, () => {
        adoptSolution(system, subproblem, withFixes);
        system.abandon(type);
      });
    }
    if (!isWorthInlining(system, constraint)) return null;
    const step = (): void => inlineSubproblem(system, constraint);
    return subproblem.solutions.length === 0 && subproblem.isUndetermined
      ? this.attempt(constraint, step)
      : this.attemptLongShot(constraint, step);
  }

  private guess({ bindings, transitive, body }: Extract<Step, { kind: 'guess' }>): Reached {
    const { system } = this;
    let best: Reached = null;
    let isTried = false;
    for (const type of candidatesFor(system, bindings, transitive)) {
      isTried = true;
      if (this.isGoodEnough(best) && !mayBeat(transitive, type, (best ?? 0n) - system.score)) continue;
      const reached = this.attemptGuess(null, () => {
        if (type === bindings.fallback && transitive.count > 0 && isVague(type))
          system.penalize(Penalty.mixedCollection);
        system.equate(bindings.default?.node ?? NOWHERE, type, bindings.variable);
      });
      best = lowest(best, reached);
      if (this.isGoodEnough(best) && (best === system.score || transitive.offers.length === 0)) return best;
    }
    if (this.isGoodEnough(best)) return best;
    if (body && !isTried) return this.attempt(body, () => openBody(system, body));
    if (body) return best ?? this.attemptLongShot(body, () => openBody(system, body));
    return isTried ? best : this.giveUpOn(bindings.variable, bindings);
  }

  /** Like `attempt`, for a step that is not the only one possible, but the likeliest of endless others. */
  private attemptGuess(taken: Constraint | null, step: () => unknown): Reached {
    const isRootOpen = this.collector.isRootOpen;
    const { signs } = this.system;
    signs.hasGuessed ||= isRootOpen;
    return this.attempt(taken, () => {
      if (step() === false || !propagate(this.system)) return false;
      signs.hasGuessedWell ||= isRootOpen;
      return true;
    });
  }

  private typeWithoutContext(bindings: PotentialBindings): boolean {
    const { system } = this;
    const { owner, variable } = bindings;
    if (owner?.kind === 'closure') system.bind(variable, ownTypeOf(system, owner.node));
    if (owner?.kind === 'key-path') system.bind(variable, naturalTypeOf(system, owner));
    if (owner?.kind !== 'member') return true;
    const protocols = [bindings, ...bindings.sinks].flatMap((each) => each.protocols);
    const choices = protocolChoices(system, protocols, metatypeOf(variable), owner.use);
    if (choices.length > 0) return addOverloads(system, choices, owner.use) === 'done';
    system.signs.isUndetermined = true;
    if (!system.isDiagnosticMode) return false;
    // An overload that gives the dot a type, even one without such a member, is the likelier reading.
    system.penalize(Penalty.fix * BigInt(Impact.argument));
    abandonUse(system, owner.use);
    system.abandon(variable);
    return system.recordFix(undetermined(owner.use.node, `the type to which '.${owner.use.name}' belongs`));
  }

  /** What we cannot see might have determined the type. */
  private leaveUnknown(type: Type): void {
    this.system.penalize(Penalty.leftUnknown);
    this.system.abandon(type);
  }

  /** Blames the variable that says most to a programmer. */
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

  private giveUpOn(type: Type, bindings: PotentialBindings | null): Reached {
    const { system } = this;
    system.signs.isUndetermined = true;
    if (system.metUnknown && !system.isDiagnosticMode) return this.attempt(null, () => this.leaveUnknown(type));
    if (!system.isDiagnosticMode) return null;
    const literal = system.pending.find((each) => each.kind === 'literal' && shallowResolve(each.type) === type);
    const [node, description] =
      literal?.kind === 'literal'
        ? [literal.node, "the type of 'nil'"]
        : [bindings?.default?.node, bindings?.default?.description];
    return this.attempt(null, () => {
      system.abandon(resolved(type));
      const hole = undetermined(node ?? NOWHERE, description ?? 'the type of this expression');
      return system.recordFix(withFixIts(hole, () => addingGenericArguments(system.context, node ?? NOWHERE)));
    });
  }
}

/** What a key path can do depends on choices that share no variable with that question. */
function asksLast(constraints: readonly Constraint[]): boolean {
  return constraints.some(({ kind }) => kind === 'key-path-capability');
}

function lowest(left: Reached, right: Reached): Reached {
  if (left === null || right === null) return left ?? right;
  return left < right ? left : right;
}

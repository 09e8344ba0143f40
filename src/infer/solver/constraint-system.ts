import type * as Ast from '../../syntax/ast/index.js';
import type { TypeContext } from '../../types/context.js';
import type { GenericEnvironment } from '../../types/generics/environment.js';
import type { LiteralProtocolName } from '../../types/known.js';
import { unknownIn } from '../../types/transform.js';
import type { UnknownType } from '../../types/type.js';
import { Contains, has, type Type, type TypeVariable } from '../../types/type.js';
import type { Budget } from './budget.js';
import type { Constraint, Locator, Relation, Role } from './constraint.js';
import type { SolverContext } from './context.js';
import type { Decision, PartialSolution } from './decision.js';
import type { Fix } from './fixes.js';
import { Penalty, type Score } from './score.js';
import type { Hints } from './search/hints.js';
import type { Subproblem } from './subproblem.js';
import type { Trace } from './trace/index.js';
import { forEachFreeVariable, shallowResolve } from './type-variables.js';

/** What kind of expression a variable is the type of, where that limits or suggests its type. */
export type VariableKind =
  | { readonly kind: 'literal'; readonly protocol: LiteralProtocolName }
  | { readonly kind: 'closure'; readonly node: Ast.ClosureExpression }
  | { readonly kind: 'key-path' }
  | { readonly kind: 'leading-dot' }
  /** What the result of an optional chain or a `try?` wraps. */
  | { readonly kind: 'flattened' }
  | { readonly kind: 'nested'; readonly subproblem: Subproblem };

/** A point to which the search can go back. */
export interface Checkpoint {
  readonly pending: readonly Constraint[];
  readonly bound: number;
  readonly decided: number;
  readonly score: Score;
}

export interface SolverMode {
  /** In diagnostic mode a constraint that fails records a fix, and the path goes on. Otherwise the path ends. */
  readonly isDiagnostic: boolean;
  /** Set in the complete search, which tries these types wherever it guesses, and learns more where it fails. */
  readonly hints: Hints | null;
  /** Lets the statements of a closure decide the types of its parameters. It is the last resort, as it checks them twice. */
  readonly learnsFromBodies: boolean;
  /** An unknown type that an earlier attempt at the expression met. */
  readonly unknownBefore: UnknownType | null;
  /** Shared by all the searches of one attempt at an expression. */
  readonly budget?: Budget;
}

export const STRICT: SolverMode = { isDiagnostic: false, hints: null, learnsFromBodies: false, unknownBefore: null };

let nextVariableId = 0;

/** The state of the search for one expression's types: open constraints, and a trail of what can be undone. */
export class ConstraintSystem {
  pending: Constraint[] = [];
  score: Score = 0n;
  readonly decisions: Decision[] = [];
  readonly types: TypeContext;
  /** An unknown type that some path has met. It may be why other types cannot be inferred, so it is never unset. */
  unknown: UnknownType | null = null;
  readonly isDiagnosticMode: boolean;
  /** Null unless the user has asked to watch this expression. */
  trace: Trace | null = null;
  /** What the paths so far have shown of how the expression's type depends on a context. They are never unset. */
  readonly contextDependence = {
    /** A guess was made at the type, and another might have been. */
    hasGuessed: false,
    /** Such a guess did not fail at once. */
    hasGuessedWell: false,
    /** A path ended for want of information rather than on a contradiction. */
    isUndetermined: false,
  };
  /** Whether a variable that nothing determines is no failure. Comparing two signatures asks only for consistency. */
  allowsFreeVariables = false;
  /** How many subproblems around the code being generated have been inlined. */
  inlineDepth = 0;
  private readonly trail: TypeVariable[] = [];
  private readonly variableKinds = new Map<TypeVariable, VariableKind>();

  /** The whole expression, if nothing is asked of its type. */
  withoutContext: Ast.Node | null = null;

  constructor(
    readonly context: SolverContext,
    readonly environment: GenericEnvironment,
    readonly mode: SolverMode = STRICT,
  ) {
    this.isDiagnosticMode = mode.isDiagnostic;
    this.types = context.types;
  }

  fresh(variableKind?: VariableKind, isPack = false): TypeVariable {
    const variable: TypeVariable = {
      kind: 'variable',
      contains: Contains.variable,
      id: nextVariableId++,
      isPack,
      binding: null,
    };
    if (variableKind) this.variableKinds.set(variable, variableKind);
    return variable;
  }

  /** A variable that must get a type. `description` names it if it does not. */
  required(node: Ast.Node, description: string, fallback: Type | null = null, isPack = false): TypeVariable {
    const type = this.fresh(undefined, isPack);
    this.add({ kind: 'default', type, fallback, node, description });
    return type;
  }

  kindOf(type: Type): VariableKind | undefined {
    const top = shallowResolve(type);
    return top.kind === 'variable' ? this.variableKinds.get(top) : undefined;
  }

  add(constraint: Constraint): void {
    this.pending.push(constraint);
  }

  relate(relation: Relation, left: Type, right: Type, locator: Locator): void {
    this.add({ kind: 'relation', relation, left, right, locator });
  }

  /** Requires the value of `node` to fit the type that its context has. */
  convert(node: Ast.Expression, actual: Type, expected: Type, role: Role, relation: Relation = 'convert'): void {
    this.record({ kind: 'conversion', node, from: actual, to: expected });
    this.relate(relation, actual, expected, { role, node, actual, expected });
  }

  /** Gives an expression, whose variable the context may have bound already, the type that it turns out to have. */
  equate(node: Ast.Node, actual: Type, variable: Type): void {
    this.relate('equal', actual, variable, { role: 'context', node, actual, expected: variable });
  }

  bind(variable: TypeVariable, type: Type): void {
    const isSwapped = type.kind === 'variable' && this.staysRoot(variable, type);
    const [bound, target] = isSwapped ? [type, variable] : [variable, type];
    bound.binding = target;
    this.trail.push(bound);
  }

  /** Of two variables, one with a `VariableKind` stays the root; else the older, to keep binding chains short. */
  private staysRoot(variable: TypeVariable, other: TypeVariable): boolean {
    if (this.variableKinds.has(other)) return false;
    return this.variableKinds.has(variable) || (variable.id < other.id && variable.isPack === other.isPack);
  }

  /** Notes an unknown part of the type, if it has one. An unresolved type is kept over an error type. */
  noteUnknown(type: Type): void {
    if (has(type, Contains.unknown) && this.unknown?.cause !== 'unresolved') this.unknown = unknownIn(type);
  }

  /** Gives up on what is still open in a type: its free variables become `unknown`. It reports nothing. */
  abandon(type: Type, unknown: UnknownType): void {
    this.noteUnknown(unknown);
    forEachFreeVariable(type, (variable) => this.bind(variable, unknown));
  }

  record(decision: Decision): void {
    this.decisions.push(decision);
  }

  penalize(penalty: Score): void {
    this.score += penalty;
  }

  /** Returns whether the path goes on. A locator is charged once for each impact, however many parts disagree. */
  recordFix(fix: Fix): boolean {
    if (!this.isDiagnosticMode) return false;
    const isRepeated = this.decisions.some(
      (each) => each.kind === 'fix' && each.fix.locator === fix.locator && each.fix.impact === fix.impact,
    );
    if (isRepeated) return true;
    this.record({ kind: 'fix', fix });
    this.trace?.say(`goes on with a fix of impact ${fix.impact}`);
    this.penalize(fix.impact === 0 ? Penalty.hole : Penalty.fix * BigInt(fix.impact));
    return true;
  }

  get bindingCount(): number {
    return this.trail.length;
  }

  checkpoint(): Checkpoint {
    return {
      pending: this.pending.slice(),
      bound: this.trail.length,
      decided: this.decisions.length,
      score: this.score,
    };
  }

  restore(mark: Checkpoint): void {
    while (this.trail.length > mark.bound) (this.trail.pop() as TypeVariable).binding = null;
    this.decisions.length = mark.decided;
    this.pending = mark.pending.slice();
    this.score = mark.score;
  }

  /** The path since the mark. Its score is that of the whole path. */
  solutionSince(mark: Checkpoint): PartialSolution {
    const bindings = this.trail.slice(mark.bound).map((variable) => [variable, variable.binding as Type] as const);
    return { score: this.score, bindings, decisions: this.decisions.slice(mark.decided) };
  }

  replay({ score, bindings, decisions }: PartialSolution): void {
    for (const [variable, type] of bindings) {
      variable.binding = type;
      this.trail.push(variable);
    }
    for (const decision of decisions) this.decisions.push(decision);
    this.score = score;
  }
}

export const START: Checkpoint = { pending: [], bound: 0, decided: 0, score: 0n };

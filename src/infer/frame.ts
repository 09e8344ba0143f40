import { Reporter } from '../diagnostics/reporter.js';
import type { VariableDecl } from '../lookup/declarations.js';
import type * as Ast from '../syntax/ast/index.js';
import type { Type } from '../types/type.js';
import { InferenceResult } from './result.js';
import type { Subproblem } from './solver/subproblem.js';

/**
 * One reading of a piece of code. The solver may read a closure's body several times, with other parameter types each
 * time; what a reading finds stays in its frame, and joins the frame around it only if that reading is the one chosen.
 */
export class Frame {
  /** Closure parameters and captures. Where the frame is open, their types have the solver's variables in them. */
  readonly assumed = new Map<VariableDecl, Type>();
  /** The types of stand-in nodes: the start of a key path, or a value in code that the checker makes up. */
  readonly standIns = new Map<Ast.Expression, Type>();
  /** What is known of the subexpressions read in this frame. */
  readonly subproblems = new Map<Ast.Expression, Subproblem>();
  /** The readings of the closures in this frame, by their parameter types. */
  readonly closureBodies = new Map<Ast.Node, Map<string, ClosureBodyResult>>();
  private ownFacts: InferenceResult | undefined;
  private ownReporter: Reporter | undefined;

  constructor(
    readonly parent: Frame | null,
    readonly isOpen: boolean = parent?.isOpen ?? false,
  ) {}

  static root(inferred: InferenceResult, reporter: Reporter): Frame {
    const frame = new Frame(null);
    frame.ownFacts = inferred;
    frame.ownReporter = reporter;
    return frame;
  }

  get inferred(): InferenceResult {
    this.ownFacts ??= new InferenceResult();
    return this.ownFacts;
  }

  get reporter(): Reporter {
    this.ownReporter ??= new Reporter();
    return this.ownReporter;
  }

  get errorCount(): number {
    return this.ownReporter?.diagnostics.filter(({ severity }) => severity === 'error').length ?? 0;
  }

  typeOfVariable(variable: VariableDecl): Type | undefined {
    return (
      this.assumed.get(variable) ?? this.ownFacts?.variables.get(variable) ?? this.parent?.typeOfVariable(variable)
    );
  }

  typeOfStandIn(node: Ast.Expression): Type | undefined {
    return this.standIns.get(node) ?? this.parent?.typeOfStandIn(node);
  }

  /** The assumed types that may still have the solver's variables in them. */
  openTypes(): Type[] {
    return this.isOpen ? [...this.assumed.values(), ...(this.parent?.openTypes() ?? [])] : [];
  }

  absorb(chosen: Frame): void {
    if (chosen.ownFacts) this.inferred.absorb(chosen.ownFacts);
    for (const diagnostic of chosen.ownReporter?.diagnostics ?? []) this.reporter.add(diagnostic);
  }
}

/** A body whose statements are checked, but for the values that it gives: those are solved with their context. */
export interface ClosureBodyResult {
  readonly frame: Frame;
  readonly returned: readonly ReturnedValue[];
}

export interface ReturnedValue {
  /** Null for a bare `return`. */
  readonly value: Ast.Expression | null;
  readonly at: Ast.Node;
  /** Whether the value is given without `return`, and so may be dropped where `Void` is wanted. */
  readonly isImplicit: boolean;
}

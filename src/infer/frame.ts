import { Reporter } from '../diagnostics/reporter.js';
import type { VariableDecl } from '../lookup/declarations.js';
import type * as Ast from '../syntax/ast/index.js';
import type { Type } from '../types/type.js';
import { Facts } from './result.js';
import type { Subproblem } from './solver/subproblem.js';

/**
 * One reading of a piece of code. The solver may read a closure's body several times, with other parameter types each
 * time; what a reading finds stays in its frame, and joins the frame around it only if that reading is the one chosen.
 */
export class Frame {
  /** Closure parameters and captures. Where the frame is open, their types have the solver's variables in them. */
  readonly assumed = new Map<VariableDecl, Type>();
  /** The types of stand-in nodes: the start of a key path, or a value in code that the checker makes up. */
  readonly given = new Map<Ast.Expression, Type>();
  /** What is known of the subexpressions read in this frame. */
  readonly subproblems = new Map<Ast.Expression, Subproblem>();
  /** The readings of the closures in this frame, by their parameter types. */
  readonly readings = new Map<Ast.Node, Map<string, Reading>>();
  private ownFacts: Facts | undefined;
  private ownReporter: Reporter | undefined;

  constructor(
    readonly parent: Frame | null,
    readonly isOpen: boolean = parent?.isOpen ?? false,
  ) {}

  static root(facts: Facts, reporter: Reporter): Frame {
    const frame = new Frame(null);
    frame.ownFacts = facts;
    frame.ownReporter = reporter;
    return frame;
  }

  get facts(): Facts {
    this.ownFacts ??= new Facts();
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

  typeOfGiven(node: Ast.Expression): Type | undefined {
    return this.given.get(node) ?? this.parent?.typeOfGiven(node);
  }

  /** The assumed types that may still have the solver's variables in them. */
  openTypes(): Type[] {
    return this.isOpen ? [...this.assumed.values(), ...(this.parent?.openTypes() ?? [])] : [];
  }

  absorb(chosen: Frame): void {
    if (chosen.ownFacts) this.facts.absorb(chosen.ownFacts);
    for (const diagnostic of chosen.ownReporter?.diagnostics ?? []) this.reporter.add(diagnostic);
  }
}

/** A body whose statements are checked, but for the values that it gives: those are solved with their context. */
export interface Reading {
  readonly frame: Frame;
  readonly results: readonly Result[];
}

export interface Result {
  /** Null for a bare `return`. */
  readonly value: Ast.Expression | null;
  readonly at: Ast.Node;
  /** Whether the value is given without `return`, and so may be dropped where `Void` is wanted. */
  readonly isImplicit: boolean;
}

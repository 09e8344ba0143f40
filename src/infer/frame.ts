import type { DiagnosticCode, MessageArguments } from '../diagnostics/catalogue/index.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { createDiagnostic } from '../diagnostics/diagnostic.js';
import { Reporter } from '../diagnostics/reporter.js';
import type { VariableDecl } from '../lookup/declarations.js';
import type { Scope } from '../lookup/scope.js';
import type { Range } from '../source/source-text.js';
import type * as Ast from '../syntax/ast/index.js';
import type { Type } from '../types/type.js';
import { InferenceResult } from './result.js';
import type { Subproblem } from './solver/subproblem.js';

/**
 * Where the results of checking some code go. The solver may check a closure's body several times, with other parameter
 * types each time. Each attempt has a frame of its own, which joins the frame around it only if that attempt is chosen.
 */
export class Frame {
  /** The types of closure parameters and captures. In an open frame they may contain type variables. */
  readonly assumed = new Map<VariableDecl, Type>();
  /** The types of stand-in nodes: the start of a key path, or a value in code that the checker makes up. */
  readonly standIns = new Map<Ast.Expression, Type>();
  /** The subexpressions that have been solved on their own in this frame. */
  readonly subproblems = new Map<Ast.Expression, Subproblem>();
  /** The closures that have been checked in this frame, by their parameter types. */
  readonly closureBodies = new Map<Ast.Node, Map<string, ClosureBodyResult>>();
  /** Whether the code has an error, given the types that are assumed. */
  hasFailed = false;
  private result: InferenceResult | undefined;
  private reporter: Reporter | undefined;

  /** `isOpen`: the code is solved together with the expression around it, whose type variables it may see. */
  constructor(
    readonly parent: Frame | null,
    readonly isOpen: boolean = parent?.isOpen ?? false,
  ) {}

  get inferred(): InferenceResult {
    this.result ??= new InferenceResult();
    return this.result;
  }

  get diagnostics(): readonly Diagnostic[] {
    return this.reporter?.diagnostics ?? [];
  }

  /** Reports an error, and returns it for adding notes and fix-its. */
  reject<Code extends DiagnosticCode>(
    scope: Scope,
    at: Range,
    code: Code,
    ...values: MessageArguments<Code>
  ): Diagnostic {
    const diagnostic = createDiagnostic(scope.file.source, at, code, ...values);
    this.fail(diagnostic);
    return diagnostic;
  }

  fail(error: Diagnostic): void {
    this.hasFailed = true;
    this.reporter ??= new Reporter();
    this.reporter.add(error);
  }

  typeOfVariable(variable: VariableDecl): Type | undefined {
    return this.assumed.get(variable) ?? this.result?.variables.get(variable) ?? this.parent?.typeOfVariable(variable);
  }

  typeOfStandIn(node: Ast.Expression): Type | undefined {
    return this.standIns.get(node) ?? this.parent?.typeOfStandIn(node);
  }

  /** The assumed types that may still have type variables in them. */
  openTypes(): Type[] {
    return this.isOpen ? [...this.assumed.values(), ...(this.parent?.openTypes() ?? [])] : [];
  }

  absorb(chosen: Frame): void {
    if (chosen.result) this.inferred.absorb(chosen.result);
    for (const error of chosen.diagnostics) this.fail(error);
  }
}

/** A closure whose statements are checked. The values that it returns are not yet: they are solved with its context. */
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

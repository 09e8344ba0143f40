// Type inference: one body in, one result out.
//
// `Inference.infer` binds a body and gives every expression, pattern and variable in it a type, and every name a
// declaration. Statements are checked in order, and each expression goes to `solver/` by itself.
//
// - Inferring a body changes nothing that another body reads. All that one body asks of another is the type of a
//   variable or a default argument that is not written out, and the answer does not depend on who asks.
// - An expression without a type is accounted for by a diagnostic or an unresolved import; see `type-coverage.ts`.
//
// In the Swift compiler this is `lib/Sema/TypeCheckStmt.cpp`, `TypeCheckPattern.cpp` and `PreCheckTarget.cpp`.

import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { isGuard } from '../lookup/binding/binder.js';
import type { Bindings } from '../lookup/binding/bindings.js';
import type { Body } from '../lookup/body.js';
import type { CallableDecl, Decl, VariableDecl } from '../lookup/declarations.js';
import type { Inventory } from '../lookup/inventory.js';
import type { Program } from '../lookup/program.js';
import type { Scope } from '../lookup/scope.js';
import { TypeContext } from '../types/context.js';
import type { Type } from '../types/type.js';
import { BodyInference } from './body.js';
import type { ModuleServices } from './context.js';
import { mayDecideGenericArgument } from './default-arguments.js';
import type { PreCheck } from './pre-check.js';
import type { InferenceResult } from './result.js';
import type { SolverOptions } from './solver/context.js';
import { SolverCaches } from './solver/context.js';

/** All that is known of a body once it is inferred. Nothing else keeps it, so it is freed with this value. */
export interface InferredBody {
  readonly body: Body;
  readonly bindings: Bindings;
  readonly inventory: Inventory;
  readonly preCheck: PreCheck;
  readonly inferred: InferenceResult;
  readonly diagnostics: readonly Diagnostic[];
  /** Whether every value of the one type is also a value of the other. An unknown type converts to all. */
  converts(from: Type, to: Type, scope: Scope): boolean;
}

export interface InferenceOptions extends SolverOptions {
  /** False spares the search for "did you mean". */
  readonly suggests?: boolean;
}

/** Infers the bodies of one module, in any order. */
export class Inference implements ModuleServices {
  readonly types: TypeContext;
  readonly caches = new SolverCaches();
  /** The inferred types of globals and properties, which outlive their bodies. */
  private readonly variableTypes = new Map<VariableDecl, Type>();
  /** The bodies of which a part has been inferred: for another body, or on the way to the whole. */
  private readonly begun = new Map<Body, BodyInference>();
  /** Finds a body again from the scope of a local declaration, for as long as someone has its result. */
  private readonly byBindings = new WeakMap<Bindings, BodyInference>();

  constructor(readonly program: Program) {
    this.types = new TypeContext(program, (variable) => this.typeOfVariable(variable));
  }

  infer(body: Body, options: InferenceOptions = {}): InferredBody {
    // What was begun for another body's sake was solved without these options.
    if (options.probe || options.tracer || options.isExhaustive) this.begun.delete(body);
    const inference = this.begin(body, options);
    if (options.suggests === false) inference.reporter.suggestionsLeft = 0;
    inference.inferAll();
    const { bindings, inventory, preCheck, rootFrame, reporter } = inference;
    const { inferred } = rootFrame;
    for (const [variable, type] of inferred.variables) {
      if (!variable.scope.bindings.body) this.variableTypes.set(variable, type);
    }
    // The variables of a top-level `guard` are seen by the rest of the file.
    if (!isGuard(body.node)) this.begun.delete(body);
    const diagnostics = [...rootFrame.diagnostics, ...reporter.diagnostics];
    const converts: InferredBody['converts'] = (from, to, scope) => inference.expressions.converts(from, to, scope);
    return { body, bindings, inventory, preCheck, inferred, diagnostics, converts };
  }

  /** Whether there is an error in a declaration or a body that was looked at only for the sake of another. */
  get hasErrorsElsewhere(): boolean {
    const { reporter } = this.types.resolver.tableOf(this.program.declarations);
    const hasErrors = (each: BodyInference): boolean => each.rootFrame.hasFailed || each.reporter.hasErrors;
    return reporter.hasErrors || [...this.begun.values()].some(hasErrors);
  }

  defaultArgumentType(decl: CallableDecl, index: number): Type | null {
    const mayDecide = mayDecideGenericArgument(this.types, decl, index);
    return (mayDecide && this.inferenceOf(decl)?.defaults.check(decl, index)) || null;
  }

  isBeingInferred(variable: VariableDecl): boolean {
    const body = this.program.bodyOf(variable);
    return (body && this.begun.get(body)?.variables.isBeingInferred(variable)) ?? false;
  }

  private typeOfVariable(variable: VariableDecl): Type {
    const known = this.variableTypes.get(variable);
    if (known) return known;
    const { origin } = variable;
    const inference = this.inferenceOf('wrapped' in origin ? origin.wrapped : variable);
    if (!inference) throw new Error(`the variable '${variable.name}' belongs to no body`);
    if (isGuard(inference.body.node)) inference.inferAll();
    return inference.variables.inferredTypeOf(variable);
  }

  private inferenceOf(decl: Decl): BodyInference | undefined {
    const body = this.program.bodyOf(decl);
    return this.byBindings.get(decl.scope.bindings) ?? (body && this.begin(body));
  }

  private begin(body: Body, options: SolverOptions = {}): BodyInference {
    let inference = this.begun.get(body);
    if (!inference) {
      inference = new BodyInference(this, body, options);
      this.begun.set(body, inference);
      this.byBindings.set(inference.bindings, inference);
    }
    return inference;
  }
}

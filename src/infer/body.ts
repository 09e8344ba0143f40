import type { Reporter } from '../diagnostics/reporter.js';
import type { Bindings } from '../lookup/binding/bindings.js';
import type { Body } from '../lookup/body.js';
import { type CallableDecl, isCallable, nominalOf } from '../lookup/declarations.js';
import type { Inventory } from '../lookup/inventory.js';
import { takeInventory } from '../lookup/inventory.js';
import type { Program } from '../lookup/program.js';
import type { TypeContext } from '../types/context.js';
import { checkClosureBody } from './body-results.js';
import type { InferenceContext, ModuleServices } from './context.js';
import { DefaultArguments } from './default-arguments.js';
import { Frame } from './frame.js';
import { inferFunctionBody } from './function-body.js';
import { guarded } from './guarded.js';
import { inferMacroUses } from './macro-uses.js';
import { PreCheck } from './pre-check.js';
import type { SolverHost, SolverOptions } from './solver/context.js';
import { expecting } from './solver/contextual-type.js';
import { ExpressionChecker } from './solver/expression-checker.js';
import { StatementChecker } from './statements.js';
import { VariableChecker } from './variables.js';

/** The state of inference for one body. Other bodies may ask for a part of it first: an initial value or a default. */
export class BodyInference implements InferenceContext {
  readonly program: Program;
  readonly types: TypeContext;
  readonly bindings: Bindings;
  readonly inventory: Inventory;
  readonly reporter: Reporter;
  readonly preCheck: PreCheck;
  readonly expressions: ExpressionChecker;
  readonly rootFrame = new Frame(null);
  readonly variables = new VariableChecker(this);
  readonly defaults = new DefaultArguments(this);
  private isStarted = false;

  constructor(
    module: ModuleServices,
    readonly body: Body,
    options: SolverOptions,
  ) {
    const { program, types, caches } = module;
    const bindings = program.bind(body);
    const { reporter } = types.resolver.tableOf(bindings);
    const preCheck = new PreCheck({ program, types, bindings, reporter });
    const host: SolverHost = {
      checkClosureBody: (node, frame, builder) => checkClosureBody(this, node, frame, builder),
      typeOfLocal: (variable, frame) => this.variables.typeOfLocal(variable, frame),
      defaultArgumentType: (decl, index) => module.defaultArgumentType(decl, index),
      isBeingInferred: (variable) => module.isBeingInferred(variable),
    };
    this.program = program;
    this.types = types;
    this.bindings = bindings;
    this.inventory = takeInventory(bindings);
    this.reporter = reporter;
    this.preCheck = preCheck;
    this.expressions = new ExpressionChecker({ program, types, bindings, preCheck, reporter, host, caches, options });
  }

  /** A local function comes after the code around it, by which time the variables that it captures have their types. */
  inferAll(): void {
    if (this.isStarted) return;
    this.isStarted = true;
    const { node, scope } = this.body;
    if (!scope.membersOf)
      guarded(this.reporter, scope, node, () => new StatementChecker(this, this.rootFrame, null, null).check(node));
    for (const binding of this.bindings.declared.keys()) {
      const scope = this.bindings.scopeOf(binding);
      if (binding.kind === 'VariableBinding' && scope.membersOf)
        guarded(this.reporter, scope, binding, () => this.variables.check(binding, this.rootFrame));
    }
    for (const decl of this.inventory.decls) {
      if (isCallable(decl)) guarded(this.reporter, decl.scope, decl.at, () => this.inferCodeOf(decl));
    }
    inferMacroUses(this, this.body);
  }

  /** The default arguments, raw value and statements of a declaration. */
  private inferCodeOf(decl: CallableDecl): void {
    for (const index of decl.parameters.keys()) this.defaults.check(decl, index);
    this.inferRawValue(decl);
    inferFunctionBody(this, decl);
  }

  private inferRawValue(decl: CallableDecl): void {
    const nominal = nominalOf(decl.owner);
    if (decl.node?.kind !== 'EnumCase' || !decl.node.rawValue || !nominal) return;
    const syntax = this.program.hierarchy.implicit.rawTypeSyntax(nominal);
    const rawType = syntax && this.types.resolver.resolve(syntax, nominal.signatureScope);
    if (rawType) this.expressions.infer(decl.node.rawValue, this.rootFrame, expecting(rawType, 'initial-value'));
  }
}

import type { VariableDecl } from '../lookup/declarations.js';
import type { Wrapper } from '../lookup/implicit-members.js';
import type * as Ast from '../syntax/ast/index.js';
import { unknownIn } from '../types/transform.js';
import { ERROR_TYPE, metatypeOf, type Type } from '../types/type.js';
import type { InferenceContext } from './context.js';
import { Frame } from './frame.js';
import type { ContextualType } from './solver/contextual-type.js';
import { NO_CONTEXT } from './solver/contextual-type.js';
import { openWrittenType } from './solver/opening.js';
import { Synthesizer } from './synthesis.js';

/** Infers a wrapped variable's types by solving `Wrapper(wrappedValue: value, …).wrappedValue`. */
export class WrapperChecker {
  constructor(private readonly context: InferenceContext) {}

  /** Returns the variable's type, and records that of its `_name`. */
  check(variable: VariableDecl, binding: Ast.VariableBinding | null, written: Type | null, frame: Frame): Type {
    const { bindings, expressions, program } = this.context;
    const wrappers = program.hierarchy.implicit.wrappersOf(variable);
    const make = new Synthesizer(bindings, frame);
    const isIncomplete = wrappers.some(
      ({ nominal }) => program.hierarchy.members([nominal], 'wrappedValue').length === 0,
    );
    if (isIncomplete) return written ?? ERROR_TYPE;
    const storage = this.storageExpression(variable, wrappers, binding?.value ?? null, make);
    const wrapped = wrappers.reduce((base, { attribute }) => make.member(base, 'wrappedValue', attribute), storage);
    const contextual: ContextualType = (system, type, node) => {
      if (written) system.convert(node, type, openWrittenType(system, written, node), 'initial-value', 'equal');
      return type;
    };
    const inferred = expressions.infer(wrapped, frame, contextual);
    frame.inferred.variables.set(
      this.storageOf(variable),
      frame.inferred.types.get(storage) ?? unknownIn(inferred) ?? ERROR_TYPE,
    );
    return written ?? inferred;
  }

  parameterStorageType(parameter: VariableDecl): Type {
    const { rootFrame, types } = this.context;
    this.check(parameter, null, types.declared.typeOf(parameter), rootFrame);
    return rootFrame.inferred.variables.get(this.storageOf(parameter)) ?? ERROR_TYPE;
  }

  projectionType(projection: VariableDecl, wrapped: VariableDecl): Type {
    const { bindings, expressions, program, rootFrame, types } = this.context;
    const [{ attribute }] = program.hierarchy.implicit.wrappersOf(wrapped);
    const frame = new Frame(rootFrame);
    const make = new Synthesizer(bindings, frame);
    const storage = make.value(types.declared.typeOf(this.storageOf(wrapped)), attribute);
    const type = expressions.infer(make.member(storage, 'projectedValue', attribute), frame, NO_CONTEXT);
    rootFrame.inferred.variables.set(projection, type);
    return type;
  }

  private storageOf(variable: VariableDecl): VariableDecl {
    return this.context.program.hierarchy.implicit.wrapperVariables(`_${variable.name}`, () => [variable])[0];
  }

  private storageExpression(
    variable: VariableDecl,
    wrappers: readonly Wrapper[],
    value: Ast.Expression | null,
    make: Synthesizer,
  ): Ast.Expression {
    const typeOf = ({ attribute }: Wrapper): Type =>
      this.context.types.resolver.resolve(attribute.type, variable.scope);
    const construct = (inner: Ast.Expression | null, wrapper: Wrapper): Ast.Expression => {
      const { attribute } = wrapper;
      const written = attribute.arguments?.kind === 'ArgumentList' ? attribute.arguments.arguments : [];
      const args = inner ? [make.argument('wrappedValue', inner), ...written] : written;
      return make.call(make.value(metatypeOf(typeOf(wrapper)), attribute), args, attribute);
    };
    const [outermost] = wrappers;
    if (value) return wrappers.reduceRight(construct, value);
    const isConstructed =
      outermost.attribute.arguments !== null &&
      variable.origin.kind === 'declaration' &&
      !this.takesWrappedValue(outermost);
    return isConstructed ? construct(null, outermost) : make.value(typeOf(outermost), outermost.attribute);
  }

  /** `@Clamped(0...9) var x: Int` may get its value later, from an initializer. */
  private takesWrappedValue({ nominal, attribute }: Wrapper): boolean {
    const labels =
      attribute.arguments?.kind === 'ArgumentList' ? attribute.arguments.arguments.map(({ label }) => label?.name) : [];
    const needsValue = ({ origin }: VariableDecl): boolean =>
      origin.kind === 'parameter' && origin.label === 'wrappedValue' && !origin.hasDefault;
    const initializers = this.context.program.hierarchy.members([nominal], 'init');
    return (
      !labels.includes('wrappedValue') &&
      initializers.every((decl) => 'parameters' in decl && decl.parameters.some(needsValue))
    );
  }
}

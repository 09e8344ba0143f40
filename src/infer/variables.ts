import { hasModifier, type VariableDecl } from '../lookup/declarations.js';
import type { Scope } from '../lookup/scope.js';
import { annotationOf, bindingOf } from '../lookup/storage.js';
import type * as Ast from '../syntax/ast/index.js';
import { isKnown, wrappedType } from '../types/known.js';
import { printType } from '../types/print.js';
import { withoutDynamicSelf } from '../types/transform.js';
import { Contains, ERROR_TYPE, has, isAny, type Type, withTraits } from '../types/type.js';
import type { InferenceContext } from './context.js';
import { underlying } from './contextual-types.js';
import { Frame } from './frame.js';
import { PatternChecker } from './patterns.js';
import { WrapperChecker } from './property-wrappers.js';
import { expecting, NO_CONTEXT } from './solver/contextual-type.js';

/** Checks `let` and `var` declarations: in order inside a body, and on demand for properties and globals. */
export class VariableChecker {
  private readonly underway = new Set<Ast.VariableBinding>();
  private readonly finished = new Set<Ast.VariableBinding>();
  private readonly wrappers: WrapperChecker;

  constructor(private readonly context: InferenceContext) {
    this.wrappers = new WrapperChecker(context);
  }

  /** The type of a variable that its declaration does not spell out. */
  inferredTypeOf(variable: VariableDecl): Type {
    const { reporter, rootFrame } = this.context;
    const { inferred } = rootFrame;
    const known = inferred.variables.get(variable);
    if (known) return known;
    const { origin, scope } = variable;
    if (origin.kind === 'wrapper-projection') return this.wrappers.projectionType(variable, origin.wrapped);
    const declared = origin.kind === 'wrapper-storage' ? origin.wrapped : variable;
    if (declared.origin.kind === 'parameter' && declared !== variable)
      return this.wrappers.parameterStorageType(declared);
    // A pattern's variable or a closure's parameter lacks a type only if the code that binds it had an error.
    if (declared.origin.kind !== 'declaration') return ERROR_TYPE;
    const { binding } = declared.origin;
    if (this.underway.has(binding)) reporter.report(scope, variable.at, 'circular-variable', variable.name);
    else if (scope.local?.kind !== 'closure') this.check(binding, rootFrame);
    return inferred.variables.get(variable) ?? ERROR_TYPE;
  }

  /** The type of a variable that is no member, as code in the frame sees it. */
  typeOfLocal(variable: VariableDecl, frame: Frame): Type {
    const known = frame.typeOfVariable(variable);
    if (known) return known;
    const binding = bindingOf(variable);
    if (!binding || variable.scope.local?.kind !== 'closure' || this.underway.has(binding))
      return this.context.types.declared.typeOf(variable);
    // It is captured before its declaration, which will be checked again when its turn comes.
    const ahead = new Frame(frame);
    this.check(binding, ahead);
    return ahead.typeOfVariable(variable) ?? ERROR_TYPE;
  }

  isBeingInferred(variable: VariableDecl): boolean {
    return (
      variable.origin.kind === 'declaration' &&
      !variable.origin.binding.type &&
      this.underway.has(variable.origin.binding)
    );
  }

  check(binding: Ast.VariableBinding, frame: Frame): void {
    if (this.finished.has(binding)) return;
    this.underway.add(binding);
    try {
      const type = this.typeOfBinding(binding, frame);
      new PatternChecker(this.context, frame).check(binding.pattern, type);
    } finally {
      this.underway.delete(binding);
      if (frame === this.context.rootFrame) this.finished.add(binding);
    }
  }

  private typeOfBinding(binding: Ast.VariableBinding, frame: Frame): Type {
    const { bindings, expressions, program, types } = this.context;
    const scope = bindings.scopeOf(binding);
    const [variable] = bindings.variablesOf(binding);
    const syntax = variable ? annotationOf(variable) : binding.type;
    const written =
      syntax &&
      types.normalizer.normalize(
        withoutDynamicSelf(types.resolver.resolve(syntax, scope)),
        types.signatures.environmentAt(scope),
      );
    if (variable && program.hierarchy.implicit.wrappersOf(variable).length > 0)
      return this.wrappers.check(variable, binding, written, frame);
    if (written && !has(written, Contains.placeholder)) {
      const contextual = has(written, Contains.opaque)
        ? underlying(written, `the type of '${variable?.name ?? '_'}'`)
        : expecting(written, 'initial-value');
      if (binding.value) expressions.infer(binding.value, frame, contextual);
      return written;
    }
    if (!binding.value) {
      const mayBeWrapped = program.hasUnresolvedImports && variable?.attributes.length > 0;
      if (!written && !mayBeWrapped && binding.pattern.kind !== 'Error')
        frame.reject(scope, binding.pattern, 'missing-type-annotation');
      return mayBeWrapped ? types.unresolved : ERROR_TYPE;
    }
    const inferred = expressions.infer(
      binding.value,
      frame,
      written ? expecting(written, 'initial-value') : NO_CONTEXT,
    );
    if (!written) this.rejectDefaultedLiteral(binding.value, inferred, frame, scope);
    const isWeak = variable && hasModifier(variable, 'weak') && inferred.kind !== 'unknown' && !wrappedType(inferred);
    if (inferred.kind === 'function') return withTraits(inferred, { isEscaping: true });
    return isWeak ? types.known.optional(inferred) : inferred;
  }

  /** A literal that is `[Any]` only for want of anything better is likely a mistake. */
  private rejectDefaultedLiteral(written: Ast.Expression, type: Type, frame: Frame, scope: Scope): void {
    const { preCheck } = this.context;
    const literal = preCheck.bare(written);
    if ((literal.kind !== 'ArrayLiteral' && literal.kind !== 'DictionaryLiteral') || type.kind !== 'nominal') return;
    const columns =
      literal.kind === 'ArrayLiteral'
        ? [literal.elements]
        : [literal.entries.map(({ key }) => key), literal.entries.map(({ value }) => value)];
    const isDefault = (each: Type | undefined): boolean =>
      each !== undefined && (isAny(wrappedType(each) ?? each) || isKnown(each, 'AnyHashable'));
    const isUnknown = (value: Ast.Expression): boolean =>
      frame.inferred.types.get(preCheck.folded(value))?.kind === 'unknown';
    const isDefaulted =
      !columns.flat().some(isUnknown) &&
      columns.some(
        (values, index) =>
          isDefault(type.args[index]) &&
          !values.some(
            (value) => value.kind !== 'NilLiteral' && isDefault(frame.inferred.types.get(preCheck.folded(value))),
          ),
      );
    if (columns[0].length === 0) frame.reject(scope, literal, 'empty-collection-needs-type');
    else if (isDefaulted) frame.reject(scope, literal, 'mixed-collection-needs-type', printType(type));
  }
}

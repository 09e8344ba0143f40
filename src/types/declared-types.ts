import {
  type CallableDecl,
  isClassLike,
  isStatic,
  nominalOf,
  parameterOrigin,
  takesArguments,
  type ValueDecl,
  type VariableDecl,
} from '../lookup/declarations.js';
import { Memo } from '../lookup/memo.js';
import { annotationOf, bindingOf, isGetter } from '../lookup/storage.js';
import type { TypeContext } from './context.js';
import { selfTypeOf } from './generics/requirements.js';
import {
  Contains,
  dynamicSelfType,
  ERROR_TYPE,
  type FunctionType,
  functionType,
  has,
  metatypeOf,
  type Parameter,
  plainParameter,
  type Type,
  VOID,
  withTraits,
} from './type.js';

/**
 * The types that declarations state, in terms of the generic parameters in their scope. These are not canonical: a use
 * substitutes its generic arguments and then normalizes.
 */
export class DeclaredTypes {
  private readonly functions = new Memo<CallableDecl, FunctionType>();

  constructor(private readonly types: TypeContext) {}

  /** A member's type does not include `self`. A subscript's is a function from its indices to its element. */
  typeOf(decl: ValueDecl): Type {
    if (decl.kind === 'variable') return this.variableType(decl);
    const type = this.functionTypeOf(decl);
    return takesArguments(decl) ? type : type.result;
  }

  functionTypeOf(decl: CallableDecl): FunctionType {
    const compute = (): FunctionType => {
      const { resolver } = this.types;
      const parameters = decl.parameters.map((parameter) => this.parameterOf(parameter));
      const traits = resolver.resolveEffects(decl.effects, decl.signatureScope);
      return functionType(parameters, this.resultOf(decl), {
        ...traits,
        ...resolver.traitsOfAttributes(decl.attributes, decl.scope),
      });
    };
    // Only a memberwise initializer can lead back to itself, through the initial value of a property.
    return this.functions.isUnderway(decl) ? compute() : this.functions.get(decl, compute);
  }

  /** Whether the variable, or the result of the function or subscript, is declared as `T!`. */
  isImplicitlyUnwrapped(decl: ValueDecl): boolean {
    if (decl.kind !== 'variable')
      return decl.node?.kind === 'InitializerDeclaration'
        ? decl.node.failable === '!'
        : decl.result?.kind === 'UnwrappedOptionalType';
    const { origin } = decl;
    if (origin.kind === 'accessor-value') return this.isImplicitlyUnwrapped(origin.storage);
    const syntax = origin.kind === 'parameter' ? origin.node?.type : annotationOf(decl);
    return (syntax?.kind === 'AttributedType' ? syntax.type : syntax)?.kind === 'UnwrappedOptionalType';
  }

  /** The type of a variable's value, or of a subscript's element. */
  valueTypeOf(storage: ValueDecl): Type {
    return storage.kind === 'variable' ? this.variableType(storage) : this.functionTypeOf(storage).result;
  }

  private parameterOf(parameter: VariableDecl): Parameter {
    if (parameter.origin.kind !== 'parameter') return plainParameter(this.variableType(parameter));
    const { node, property } = parameterOrigin(parameter);
    if (property) return plainParameter(this.memberwiseType(property));
    if (!node?.type) return plainParameter(ERROR_TYPE);
    const resolved = this.types.resolver.resolveParameter(node.type, node.variadic, parameter.scope);
    const isPayload = node.kind === 'EnumCaseParameter';
    return isPayload && resolved.type.kind === 'function'
      ? plainParameter(withTraits(resolved.type, { isEscaping: true }))
      : resolved;
  }

  /** A memberwise initializer takes the wrapper itself if that cannot be made from the wrapped value. */
  private memberwiseType(property: VariableDecl): Type {
    const { hierarchy } = this.types.program;
    const [wrapper] = hierarchy.implicit.wrappersOf(property);
    if (!wrapper || bindingOf(property)?.value) return this.variableType(property);
    const takesWrappedValue = (decl: ValueDecl): boolean =>
      decl.kind === 'initializer' && decl.parameters.some((each) => parameterOrigin(each).label === 'wrappedValue');
    const initializers = hierarchy.ownMembers(wrapper.nominal, 'init').filter((decl) => decl.kind === 'initializer');
    if (initializers.some((decl) => decl.kind === 'initializer' && takesWrappedValue(decl)))
      return this.variableType(property);
    const [storage] = hierarchy.implicit.wrapperVariables(`_${property.name}`, () => [property]);
    return this.variableType(storage);
  }

  private resultOf(decl: CallableDecl): Type {
    if (decl.storage && decl.name.endsWith('Address'))
      return this.types.known.type(
        isGetter(decl) ? 'UnsafePointer' : 'UnsafeMutablePointer',
        this.valueTypeOf(decl.storage),
      );
    if (decl.storage) return isGetter(decl) ? this.valueTypeOf(decl.storage) : VOID;
    if (decl.kind !== 'initializer' && decl.kind !== 'case')
      return decl.result ? this.types.resolver.resolve(decl.result, decl.signatureScope) : VOID;
    const self = decl.owner ? selfTypeOf(decl.owner) : ERROR_TYPE;
    const result = isClassLike(nominalOf(decl.owner)) ? dynamicSelfType(self) : self;
    return decl.node?.kind === 'InitializerDeclaration' && decl.node.failable
      ? this.types.known.optional(result)
      : result;
  }

  private variableType(variable: VariableDecl): Type {
    const { origin, scope } = variable;
    switch (origin.kind) {
      case 'parameter': {
        if (scope.local?.kind === 'closure' && scope.local.parameters.includes(variable)) break;
        const { type, isVariadic } = this.parameterOf(variable);
        return isVariadic ? this.types.known.type('Array', type) : type;
      }
      case 'self': {
        const self = scope.container ? selfTypeOf(scope.container) : ERROR_TYPE;
        return scope.local?.kind === 'callable' && isStatic(scope.local.decl) ? metatypeOf(self) : self;
      }
      case 'generic-value':
        return this.types.known.type('Int');
      case 'accessor-value':
        return this.valueTypeOf(origin.storage);
      case 'declaration': {
        const { pattern, type } = origin.binding;
        const written = type && pattern.kind === 'NamePattern' ? this.types.resolver.resolve(type, scope) : null;
        if (written && !has(written, Contains.placeholder)) return written;
      }
    }
    return this.types.inferVariable(variable);
  }
}

import {
  type CallableDecl,
  type GenericParameterDecl,
  isProtocol,
  isStatic,
  nominalOf,
  type VariableDecl,
} from '../lookup/declarations.js';
import { Memo } from '../lookup/memo.js';
import type { TypeContext } from '../types/context.js';
import { allGenericParameters } from '../types/generics/requirements.js';
import { someType, withoutDynamicSelf } from '../types/transform.js';
import type { Type } from '../types/type.js';
import type { InferenceContext } from './context.js';
import { Frame } from './frame.js';
import type { ContextualType } from './solver/contextual-type.js';
import { expecting } from './solver/contextual-type.js';
import { addRequirement, openParameters, openRequirement, openType } from './solver/opening.js';

/** Checks default arguments. One may be for a single generic argument, as in `f<T>(x: T = 0)`, and then decides it. */
export class DefaultArguments {
  private readonly checked = new Memo<VariableDecl, Type | null>();

  constructor(private readonly context: Pick<InferenceContext, 'expressions' | 'rootFrame' | 'types'>) {}

  /** Returns the type that a call which leaves the argument out gives its parameter, if the default has one of its own. */
  check(decl: CallableDecl, index: number): Type | null {
    return this.checked.get(decl.parameters[index], () => this.infer(decl, index), null);
  }

  private infer(decl: CallableDecl, index: number): Type | null {
    const { expressions, rootFrame } = this.context;
    const { origin } = decl.parameters[index];
    const node = origin.kind === 'parameter' ? origin.node : null;
    if (!node?.defaultValue || node.variadic) return null;
    const expected = expectedType(this.context.types, decl, index);
    const general = new Frame(rootFrame);
    expressions.infer(node.defaultValue, general, expecting(expected, 'default-value', 'argument'));
    if (general.hasFailed && mentionsInferable(decl, expected)) {
      const specific = new Frame(rootFrame);
      const type = expressions.infer(node.defaultValue, specific, forSomeArguments(decl, expected));
      if (!specific.hasFailed) {
        rootFrame.absorb(specific);
        return type;
      }
    }
    rootFrame.absorb(general);
    return null;
  }
}

export function mayDecideGenericArgument(types: TypeContext, decl: CallableDecl, index: number): boolean {
  return inferableParametersOf(decl).length > 0 && mentionsInferable(decl, expectedType(types, decl, index));
}

function expectedType({ declared }: TypeContext, decl: CallableDecl, index: number): Type {
  const { type, isAutoclosure } = declared.functionTypeOf(decl).parameters[index];
  return withoutDynamicSelf(isAutoclosure && type.kind === 'function' ? type.result : type);
}

/** The generic parameters that a call decides. For an initializer or a static method these include its type's. */
function inferableParametersOf(decl: CallableDecl): readonly GenericParameterDecl[] {
  const decidesType = (decl.kind === 'initializer' || isStatic(decl)) && !isProtocol(nominalOf(decl.owner));
  return decidesType ? allGenericParameters(decl) : decl.genericParameters;
}

function mentionsInferable(decl: CallableDecl, type: Type): boolean {
  const parameters = inferableParametersOf(decl);
  return someType(type, (part) => part.kind === 'parameter' && parameters.includes(part.decl));
}

/** The value must fit the type for some choice of the generic arguments in it that meets their bounds. */
function forSomeArguments(decl: CallableDecl, declared: Type): ContextualType {
  return (system, type, node) => {
    const inferred = inferableParametersOf(decl).filter((each) =>
      someType(declared, (part) => part.kind === 'parameter' && part.decl === each),
    );
    const substitution = new Map<GenericParameterDecl, Type>();
    openParameters(system, inferred, substitution, node);
    for (const bound of inferred.flatMap((parameter) => system.types.signatures.parameterBounds(parameter))) {
      addRequirement(system, openRequirement(system, bound, substitution, node), decl, node);
    }
    const expected = openType(system, declared, substitution, node);
    system.convert(node, type, expected, 'default-value');
    return expected;
  };
}

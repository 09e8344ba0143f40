import type { Call } from '../../../infer/result.js';
import { type CallableDecl, fullName, hasModifier, type VariableDecl } from '../../../lookup/declarations.js';
import { bindingOf, getterOf } from '../../../lookup/storage.js';
import type * as Ast from '../../../syntax/ast/index.js';
import { isKnown, withoutOptionals } from '../../../types/known.js';
import { someType } from '../../../types/transform.js';
import { Contains, has, type Type } from '../../../types/type.js';
import type { RuleContext } from '../../context.js';
import {
  hasReliableCallee,
  isKnownType,
  isUnresolved,
  type Region,
  regionsAround,
  skipParentheses,
  type TypedNode,
  variableAt,
} from '../typed-node.js';

/** From the weakest to the strongest. `rethrows`: only if an argument of the enclosing function does. */
const THROWING = ['never', 'rethrows', 'perhaps', 'always'] as const;

/** Whether code can throw. `perhaps` is for what we cannot see: it is never wrong, with `try` or without. */
export type Throwing = (typeof THROWING)[number];

export function stronger(left: Throwing, right: Throwing): Throwing {
  return THROWING.indexOf(left) > THROWING.indexOf(right) ? left : right;
}

export interface Thrown {
  readonly throwing: Throwing;
  /** Null if there is no one type to speak of. */
  readonly type: Type | null;
}

export const PERHAPS: Thrown = { throwing: 'perhaps', type: null };
const NOTHING: Thrown = { throwing: 'never', type: null };

/** Says what one node throws by itself. The closures and autoclosures inside it must have been looked at before. */
export class ThrowClassifier {
  /** What gets out of each closure, autoclosure and `async let`. */
  private readonly escapes = new Map<Region | Ast.Node, Throwing>();

  constructor(private readonly context: RuleContext) {}

  noteEscape(region: Region, throwing: Throwing): void {
    const key = region.kind === 'closure' ? region.closure.node : region.kind === 'async-let' ? region.binding : region;
    this.escapes.set(key, stronger(this.escapeFrom(key), throwing));
  }

  thrownBy(typed: TypedNode): Thrown {
    const { node, call, reference, children } = typed;
    if (node.kind === 'ThrowStatement') return { throwing: 'always', type: null };
    if (node.kind === 'ForStatement') return node.isAwait ? this.failureOf(children[1].type, typed) : NOTHING;
    if (isUnresolved(typed) || (call?.callee && !hasReliableCallee(typed))) return PERHAPS;
    const decl = reference?.decl;
    if (decl?.kind === 'variable' && hasModifier(decl, 'async')) return this.thrownByChildTask(decl);
    if (decl?.kind !== 'variable' && decl?.kind !== 'subscript') return call ? this.thrownByCall(typed, call) : NOTHING;
    const getter = getterOf(decl);
    const type = getter?.effects?.throws ? this.context.types.declared.functionTypeOf(getter).thrown : null;
    return type ? thrownOfDeclaredType(type) : NOTHING;
  }

  private escapeFrom(key: Region | Ast.Node): Throwing {
    return this.escapes.get(key) ?? 'never';
  }

  private thrownByChildTask(variable: VariableDecl): Thrown {
    const binding = bindingOf(variable);
    return binding ? { throwing: this.escapeFrom(binding), type: null } : NOTHING;
  }

  private thrownByCall(typed: TypedNode, { callee, type }: Call): Thrown {
    if (!callee) {
      const thrown = type.thrown ? thrownOfType(type.thrown) : NOTHING;
      const [value] = typed.children;
      const isTrusted = skipParentheses(value).node.kind === 'ClosureExpression' || isRethrownParameter(value);
      return thrown.throwing === 'always' && isTrusted ? rethrown(thrown) : thrown;
    }
    if (!type.thrown) return NOTHING;
    if (callee.effects?.throws === 'rethrows') {
      if (!callee.effects.async && rethrowsByConformance(this.context, callee)) return PERHAPS;
      const throwing = stronger(this.thrownByArguments(typed), this.thrownBySequences(typed, callee));
      return { throwing, type: type.thrown };
    }
    const { thrown: declared } = this.context.types.declared.functionTypeOf(callee);
    const isGeneric = declared?.kind === 'parameter' && callee.genericParameters.includes(declared.decl);
    const thrown = thrownOfType(type.thrown);
    if (!isGeneric) return isLocalToRethrows(callee, typed) && thrown.throwing === 'always' ? rethrown(thrown) : thrown;
    // `throws(E)` for a generic `E` is the typed form of `rethrows`.
    const ofArguments = this.thrownByArguments(typed);
    if (thrown.throwing === 'never') return ofArguments === 'never' ? thrown : PERHAPS;
    return ofArguments === 'always' || thrown.throwing === 'perhaps' ? thrown : rethrown(thrown);
  }

  private thrownByArguments({ children }: TypedNode): Throwing {
    return children.map((argument) => this.thrownByArgument(argument)).reduce(stronger, 'never');
  }

  private thrownByArgument(argument: TypedNode): Throwing {
    const { argumentBinding, region } = argument;
    if (argumentBinding?.parameter.type.kind === 'unknown') return 'perhaps';
    if (!argumentBinding || !isThrowingFunction(argumentBinding.parameter.type)) return 'never';
    if (argumentBinding.parameter.isAutoclosure) return this.escapeFrom(region);
    const { node, type } = skipParentheses(argument);
    // Swift takes it on trust that a closure in a `rethrows` function only passes on the errors of that one's arguments.
    if (node.kind === 'ClosureExpression')
      return this.escapeFrom(node) === 'always' ? 'rethrows' : this.escapeFrom(node);
    if (node.kind === 'NilLiteral' || node.kind === 'KeyPathExpression') return 'never';
    const given = type && withoutOptionals(type);
    if (given?.kind !== 'function' || node.kind === 'TernaryExpression') return 'perhaps';
    const { throwing } = given.thrown ? thrownOfType(given.thrown) : NOTHING;
    return throwing === 'always' && isRethrownParameter(argument) ? 'rethrows' : throwing;
  }

  /** `rethrows` also passes on the failure of an asynchronous sequence that the function consumes. */
  private thrownBySequences(typed: TypedNode, callee: CallableDecl): Throwing {
    if (!callee.effects?.async) return 'never';
    const { conformances, known, signatures } = this.context.types;
    const environment = signatures.environmentAt(typed.scope);
    const [receiver, ...args] = typed.children;
    return [skipParentheses(receiver).reference?.base, ...args.map(({ type }) => type)]
      .filter((type) => type && conformances.conforms(type, known.decl('AsyncSequence'), environment))
      .map((type) => this.failureOf(type ?? undefined, typed).throwing)
      .reduce(stronger, 'never');
  }

  /** What iterating over an asynchronous sequence throws. */
  private failureOf(sequence: Type | undefined, { scope }: TypedNode): Thrown {
    if (!isKnownType(sequence) || sequence.kind !== 'nominal') return PERHAPS;
    const { conformances, declared, known, members, normalizer, signatures } = this.context.types;
    const environment = signatures.environmentAt(scope);
    const isOwnSequence = (part: Type): boolean =>
      part.kind === 'nominal' &&
      !part.decl.scope.file.module.isBuiltIn &&
      conformances.conforms(part, known.decl('AsyncSequence'), environment);
    if (!someType(sequence, isOwnSequence)) {
      const failure = normalizer.project(sequence, 'Failure', environment);
      return failure && !has(failure, Contains.dependent) ? thrownOfType(failure) : PERHAPS;
    }
    // A sequence of the program's own seldom states its failure: its iterator's `next()` tells.
    const iterator = isOwnSequence(sequence) ? normalizer.project(sequence, 'AsyncIterator', environment) : null;
    const next = iterator && members.lookUp(iterator, 'next', environment).find((decl) => fullName(decl) === 'next()');
    if (next?.kind !== 'function' || next.scope.file.module.isBuiltIn || next.effects?.throws === 'rethrows')
      return PERHAPS;
    const { thrown } = declared.functionTypeOf(next);
    return thrown ? thrownOfDeclaredType(thrown) : NOTHING;
  }
}

/** With no function to call, `rethrows` passes on the errors of a conformance, whose witnesses we do not follow. */
export function rethrowsByConformance({ types }: RuleContext, callable: CallableDecl): boolean {
  return types.declared.functionTypeOf(callable).parameters.every(({ type }) => !isThrowingFunction(type));
}

function isThrowingFunction(type: Type): boolean {
  const inner = withoutOptionals(type);
  return inner.kind === 'function' && inner.thrown !== null;
}

function thrownOfType(type: Type): Thrown {
  if (type.kind === 'unknown') return PERHAPS;
  return isKnown(type, 'Never') ? NOTHING : { throwing: 'always', type };
}

/** For a thrown type whose generic arguments are not filled in, which could make it `Never`. */
function thrownOfDeclaredType(type: Type): Thrown {
  return has(type, Contains.dependent) ? PERHAPS : thrownOfType(type);
}

function rethrown({ type }: Thrown): Thrown {
  return { throwing: 'rethrows', type };
}

function rethrowingFunctionsAround(typed: TypedNode): CallableDecl[] {
  return [...regionsAround(typed)].flatMap((region) =>
    region.kind === 'callable' && region.decl.effects?.throws === 'rethrows' ? region.decl : [],
  );
}

/** Whether the function value is a parameter of a `rethrows` function, or what is lent in the place of one. */
function isRethrownParameter(value: TypedNode): boolean {
  let inner = skipParentheses(value);
  while (inner.node.kind === 'OptionalChainExpression' || inner.node.kind === 'ForceUnwrapExpression')
    inner = skipParentheses(inner.children[0]);
  const decl = inner.reference?.decl;
  if (decl?.kind === 'function') return isLocalToRethrows(decl, value);
  const variable = variableAt(inner);
  if (variable?.origin.kind !== 'parameter') return false;
  const isOfClosure = variable.scope.local?.kind === 'closure';
  return rethrowingFunctionsAround(value).some(({ parameters }) => isOfClosure || parameters.includes(variable));
}

/** A local function may be the one through which an argument is called. */
function isLocalToRethrows(callee: CallableDecl, use: TypedNode): boolean {
  const { local } = callee.scope;
  return local?.kind === 'callable' && rethrowingFunctionsAround(use).includes(local.decl);
}

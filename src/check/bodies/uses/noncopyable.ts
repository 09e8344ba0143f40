import {
  type Decl,
  describeKind,
  fullName,
  type GenericParameterDecl,
  isCallable,
  isOperatorName,
  isTypeDecl,
} from '../../../lookup/declarations.js';
import type { Scope } from '../../../lookup/scope.js';
import { copyabilityFailure, isNoncopyable } from '../../../types/copyability.js';
import { substitutionOf } from '../../../types/generics/requirements.js';
import { wrappedType } from '../../../types/known.js';
import { printType } from '../../../types/print.js';
import { childrenOf } from '../../../types/transform.js';
import { Contains, has, type Type } from '../../../types/type.js';
import type { TypedNode, TypingContext } from '../typed-node.js';

/** A noncopyable value cannot go where a generic parameter or an existential assumes that it can be copied. */
export function checkCopyableUse(context: TypingContext, typed: TypedNode): void {
  const { reject, types } = context;
  const { node, scope, type, conversion } = typed;
  const target = conversion && (wrappedType(conversion.to) ?? conversion.to);
  if (
    conversion &&
    target?.kind === 'existential' &&
    !target.suppressesCopyable &&
    isNoncopyable(types, conversion.from, scope)
  )
    reject(typed, node, 'needs-copyable', `'${printType(target)}'`, printType(conversion.from));
  if (node.kind === 'ArrayLiteral' && !typed.isType && type?.kind === 'nominal') {
    const failure = copyabilityFailure(types, type.decl, substitutionOf(type), scope);
    if (failure) reject(typed, node, 'needs-copyable', `'${type.decl.name}'`, printType(failure.argument));
  }
  checkGenericArguments(context, typed);
}

function checkGenericArguments(context: TypingContext, typed: TypedNode): void {
  const { reject, types } = context;
  const { node, scope, reference } = typed;
  // The library's functions and extensions do not say where they take noncopyable types.
  if (!reference || isTypeDecl(reference.decl) || reference.decl.scope.file.module.isBuiltIn) return;
  const { decl, base, type } = reference;
  const isGeneric = isCallable(decl) && decl.genericParameters.length > 0;
  const user = isCallable(decl) ? decl : decl.owner;
  if (!user || (!isGeneric && decl.owner?.kind !== 'extension' && decl.kind !== 'initializer')) return;
  const instance = base?.kind === 'metatype' ? base.instance : base;
  const args =
    instance && decl.owner
      ? types.members.contextSubstitution(instance, decl.owner)
      : new Map<GenericParameterDecl, Type>();
  if (isGeneric) collectArguments(types.declared.typeOf(decl), type, decl.genericParameters, args);
  const failure = copyabilityFailure(types, user, args, scope);
  if (failure && !isOverloaded(context, decl, instance, scope))
    reject(typed, node, 'needs-copyable', `${describeKind(decl)} '${decl.name}'`, printType(failure.argument));
}

/** Reads the generic arguments off a declaration's type at one use. */
function collectArguments(
  declared: Type,
  used: Type,
  parameters: readonly GenericParameterDecl[],
  args: Map<GenericParameterDecl, Type>,
): void {
  if (declared.kind === 'parameter' && parameters.includes(declared.decl)) args.set(declared.decl, used);
  if (declared.kind === 'member' || declared.kind !== used.kind || !has(declared, Contains.dependent)) return;
  const [parts, usedParts] = [declared, used].map(childrenOf);
  if (parts.length !== usedParts.length) return;
  for (const [index, part] of parts.entries()) collectArguments(part, usedParts[index], parameters, args);
}

/** The solver does not weigh copyability, so another declaration of the same name may be the one that is meant. */
function isOverloaded({ program, types }: TypingContext, decl: Decl, instance: Type | null, scope: Scope): boolean {
  if (isOperatorName(decl.name)) return true;
  const namesakes = instance
    ? types.members.lookUp(instance, decl.name, types.signatures.environmentAt(scope))
    : program.names.global(decl.name, scope.file);
  return namesakes.some((other) => other !== decl && fullName(other) === fullName(decl));
}

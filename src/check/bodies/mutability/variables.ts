import { isAccessible, setterAccessOf } from '../../../lookup/access.js';
import { isDelegation } from '../../../lookup/binding/code-binder.js';
import {
  type CallableDecl,
  fullName,
  hasModifier,
  hasSpecifier,
  isClassLike,
  isStatic,
  nominalOf,
  type ValueDecl,
  type VariableDecl,
} from '../../../lookup/declarations.js';
import type { Scope } from '../../../lookup/scope.js';
import { bindingOf, isStored } from '../../../lookup/storage.js';
import { isDeclaration } from '../../../syntax/ast/categories.js';
import { walk } from '../../../syntax/walk.js';
import type { RuleContext } from '../../context.js';
import { receiverOf, skipParentheses, type TypedNode, variableAt } from '../typed-node.js';
import { accessTo, isMemberOfValue } from './access.js';

/** Why something cannot be changed. */
export interface Immutability {
  readonly reason: string;
  /** The declaration to blame. */
  readonly decl?: ValueDecl;
}

/** Why the variable or subscript cannot be set at this use, whatever the mutability of its base. */
export function immutabilityOfStorage(context: RuleContext, storage: ValueDecl, typed: TypedNode): Immutability | null {
  if (storage.kind === 'variable' && storage.origin.kind === 'self') return immutabilityOfSelf(context, storage);
  const name =
    storage.kind === 'variable' || typed.node.kind !== 'MemberExpression' ? fullName(storage) : typed.node.name.name;
  if (accessTo(context, storage).isSettable) {
    const level = setterAccessOf(storage);
    if (isAccessible(storage, typed.scope, level)) return null;
    return { reason: `the setter of '${name}' is '${level}'`, decl: storage };
  }
  if (storage.kind !== 'variable') return { reason: readOnlyReason(context, name, typed), decl: storage };
  if (isMutableParameter(context, storage) || isBeingInitialized(storage, typed)) return null;
  if (storage.origin.kind === 'capture') return { reason: `'${name}' is captured as a constant` };
  return {
    reason: isStored(storage) && !storage.isVar ? constantReason(name) : `'${name}' has no setter`,
    decl: storage,
  };
}

function constantReason(name: string): string {
  return `'${name}' is a 'let' constant`;
}

function readOnlyReason({ inferred }: RuleContext, name: string, { reference }: TypedNode): string {
  const forwarded = reference?.dynamicPath && inferred.references.get(reference.dynamicPath.path)?.decl;
  const isConstant = forwarded?.kind === 'variable' && !forwarded.isVar;
  return isConstant ? constantReason(name) : `'${name}' has no setter`;
}

export function immutabilityOfSelf(context: RuleContext, self: VariableDecl): Immutability | null {
  const { local } = self.scope;
  if (local?.kind !== 'callable') return null;
  const { decl } = local;
  const nominal = nominalOf(decl.owner);
  if (!nominal || (decl.kind === 'initializer' && !isClassLike(nominal))) return null;
  if (!isMemberOfValue(context, decl))
    return { reason: `'self' is a constant ${isStatic(decl) ? 'type' : 'reference'}` };
  if (self.isVar || hasModifier(decl, 'consuming')) return null;
  return { reason: `'self' is a constant in code that is not marked 'mutating'`, decl };
}

/** A closure's parameter is `inout` if the closure's type says so, and might be if that type is not known. */
function isMutableParameter({ inferred }: RuleContext, variable: VariableDecl): boolean {
  if (variable.origin.kind !== 'parameter') return false;
  if (hasSpecifier(variable, 'consuming') || hasSpecifier(variable, 'sending')) return true;
  const { local } = variable.scope;
  const index = local?.kind === 'closure' ? local.parameters.indexOf(variable) : -1;
  if (local?.kind !== 'closure' || index < 0) return false;
  const type = inferred.types.get(local.node);
  return type?.kind !== 'function' || Boolean(type.parameters[index]?.isInOut);
}

/** Whether a constant may get its value here. That it gets exactly one is for a flow analysis to say. */
function isBeingInitialized(variable: VariableDecl, typed: TypedNode): boolean {
  const binding = bindingOf(variable);
  if (!binding) return false;
  if (!variable.owner) return !variable.isVar && !binding.value && variable.scope.local === typed.scope.local;
  const initializer = initializerAround(typed.scope);
  const receiver = receiverOf(typed);
  const hasInitialAccess = !variable.isVar || variable.accessors.some(({ name }) => name === 'init');
  return (
    hasInitialAccess &&
    initializer !== null &&
    !isStatic(variable) &&
    nominalOf(initializer.owner) === nominalOf(variable.owner) &&
    (!receiver || variableAt(skipParentheses(receiver))?.origin.kind === 'self') &&
    !delegates(initializer)
  );
}

/** An `init` accessor counts. */
function initializerAround({ local }: Scope): CallableDecl | null {
  return local?.kind === 'callable' && local.decl.name === 'init' ? local.decl : null;
}

const delegating = new WeakMap<CallableDecl, boolean>();

function delegates(initializer: CallableDecl): boolean {
  let answer = delegating.get(initializer);
  if (answer !== undefined) return answer;
  answer = hasModifier(initializer, 'convenience');
  if (initializer.body) {
    walk(initializer.body, (node) => {
      answer ||= node.kind === 'MemberExpression' && node.base.kind === 'NameExpression' && isDelegation(node);
      return node.kind !== 'ConditionalCompilation' && !isDeclaration(node);
    });
  }
  delegating.set(initializer, answer);
  return answer;
}

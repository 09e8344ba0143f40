import type * as Ast from '../syntax/ast/index.js';
import {
  type CallableDecl,
  hasModifier,
  isStatic,
  type NominalDecl,
  type ValueDecl,
  type VariableDecl,
} from './declarations.js';

const OBSERVERS = new Set(['willSet', 'didSet']);
const WRITERS = new Set(['set', '_modify', 'modify', 'mutate', 'unsafeMutableAddress']);
const READERS = new Set(['get', '_read', 'read', 'borrow', 'unsafeAddress']);

export function getterOf(storage: ValueDecl): CallableDecl | undefined {
  return storage.accessors.find(({ name }) => READERS.has(name));
}

export function setterOf(storage: ValueDecl): CallableDecl | undefined {
  return storage.accessors.find(({ name }) => WRITERS.has(name));
}

export function isGetter(accessor: CallableDecl): boolean {
  return READERS.has(accessor.name);
}

export function isStored(storage: ValueDecl): boolean {
  return storage.kind === 'variable' && storage.accessors.every(({ name }) => OBSERVERS.has(name));
}

/** Whether a variable or subscript can be assigned to at all, leaving aside its base and the setter's access level. */
export function isSettable(storage: ValueDecl): boolean {
  if (storage.kind === 'variable' && isStored(storage)) return storage.isVar;
  return setterOf(storage) !== undefined;
}

export function bindingOf(variable: VariableDecl): Ast.VariableBinding | null {
  return variable.origin.kind === 'declaration' ? variable.origin.binding : null;
}

export function storedProperties(nominal: NominalDecl): VariableDecl[] {
  return nominal.members
    .all()
    .filter((decl): decl is VariableDecl => decl.kind === 'variable' && isStored(decl) && !isStatic(decl))
    .filter((decl) => !hasModifier(decl, 'override'));
}

export function casesOf(nominal: NominalDecl): CallableDecl[] {
  return nominal.members.all().filter((decl): decl is CallableDecl => decl.kind === 'case');
}

/** Whether the variable has a value without an initializer's help: a written one, or the `nil` of `var x: T?`. */
export function hasInitialValue(variable: VariableDecl): boolean {
  if (bindingOf(variable)?.value) return true;
  const type = annotationOf(variable);
  return variable.isVar && type !== null && startsAsNil(type);
}

function startsAsNil(type: Ast.TypeSyntax): boolean {
  if (type.kind === 'TupleType')
    return type.elements.length > 0 && type.elements.every((element) => startsAsNil(element.type));
  return type.kind === 'OptionalType' || type.kind === 'UnwrappedOptionalType';
}

/** In `var a, b: Int`, the type is that of both. */
export function annotationOf({ origin }: VariableDecl): Ast.TypeSyntax | null {
  if (origin.kind !== 'declaration') return null;
  const { binding, siblings } = origin;
  if (binding.type || binding.value) return binding.type;
  const next = siblings.bindings.slice(siblings.bindings.indexOf(binding)).find(({ type, value }) => type || value);
  return next && !next.value ? next.type : null;
}

/** Whether calling the method or accessor changes `self`, if `self` is a value. */
export function isMutating(callable: CallableDecl): boolean {
  if (hasModifier(callable, 'mutating')) return true;
  return callable.kind === 'accessor' && !isGetter(callable) && !hasModifier(callable, 'nonmutating');
}

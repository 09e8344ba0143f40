import { hasModifier, isStatic, type ValueDecl, type VariableDecl } from '../../../lookup/declarations.js';
import { getterOf, isMutating, isSettable, setterOf } from '../../../lookup/storage.js';
import { selfTypeOf } from '../../../types/generics/requirements.js';
import type { RuleContext } from '../../context.js';

type Context = Pick<RuleContext, 'program' | 'types' | 'isolations'>;

/** What reading and writing a variable or subscript do to the value that holds it. */
export interface Access {
  readonly isSettable: boolean;
  readonly readingMutates: boolean;
  readonly writingMutates: boolean;
}

const UNRESTRICTED: Access = { isSettable: true, readingMutates: false, writingMutates: false };

export function accessTo(context: Context, storage: ValueDecl): Access {
  const access = (storage.kind === 'variable' && accessThroughWrappers(context, storage)) || ownAccess(storage);
  const isHeldByValue = !storage.owner || isMemberOfValue(context, storage);
  return isHeldByValue ? access : { ...UNRESTRICTED, isSettable: access.isSettable };
}

/** Whether `self` is a value, rather than an object or a type, where the member is declared. */
export function isMemberOfValue({ types }: Context, member: ValueDecl): boolean {
  const { owner } = member;
  if (!owner || isStatic(member)) return false;
  return !types.conformances.isClass(selfTypeOf(owner), types.signatures.environmentOf(owner));
}

function ownAccess(storage: ValueDecl): Access {
  const [getter, setter] = [getterOf(storage), setterOf(storage)];
  const readingMutates = getter ? isMutating(getter) : hasModifier(storage, 'lazy');
  return { isSettable: isSettable(storage), readingMutates, writingMutates: !setter || isMutating(setter) };
}

/** `name` is `_name.wrappedValue`, with one more `.wrappedValue` for each further wrapper; `$name` is its projection. */
function accessThroughWrappers(context: Context, variable: VariableDecl): Access | null {
  const { hierarchy } = context.program;
  const { origin } = variable;
  const isProjection = origin.kind === 'wrapper-projection';
  const wrappers = hierarchy.implicit.wrappersOf(isProjection ? origin.wrapped : variable);
  if (wrappers.length === 0) return hasUnknownAttribute(context, variable) ? UNRESTRICTED : null;
  let outer: Access = { isSettable: origin.kind !== 'parameter', readingMutates: false, writingMutates: true };
  for (const { nominal } of isProjection ? wrappers.slice(0, 1) : wrappers) {
    const [value] = hierarchy.members([nominal], isProjection ? 'projectedValue' : 'wrappedValue');
    if (value?.kind !== 'variable' || value.attributes.length > 0) return UNRESTRICTED;
    const inner = accessTo(context, value);
    outer = {
      isSettable: inner.isSettable && (outer.isSettable || !inner.writingMutates),
      readingMutates: inner.readingMutates ? outer.writingMutates : outer.readingMutates,
      writingMutates: inner.writingMutates ? outer.writingMutates : outer.readingMutates,
    };
  }
  return outer;
}

/** It may be a wrapper or a macro, which can give the variable any accessors. */
function hasUnknownAttribute({ isolations }: Context, { attributes, scope }: VariableDecl): boolean {
  return isolations.ofAttributes(attributes, scope)?.kind === 'unknown';
}

import type { TypeContext } from './context.js';
import type { GenericEnvironment } from './generics/environment.js';
import { sameType } from './identity.js';
import { isKnown, wrappedType } from './known.js';
import { functionType, metatypeOf, nominalType, type Type, tupleType } from './type.js';

/** The narrowest type to which both convert, if there is a natural one. `Any` is never the answer to a mismatch. */
export function joinTypes(left: Type, right: Type, types: TypeContext, environment: GenericEnvironment): Type | null {
  const join = (one: Type, other: Type): Type | null => joinTypes(one, other, types, environment);
  if (sameType(left, right) || right.kind === 'variable') return left;
  if (left.kind === 'variable') return right;
  const [leftWrapped, rightWrapped] = [wrappedType(left), wrappedType(right)];
  if (leftWrapped || rightWrapped) {
    const wrapped = join(leftWrapped ?? left, rightWrapped ?? right);
    return wrapped && types.known.optional(wrapped);
  }
  if (left.kind === 'nominal' && right.kind === 'nominal' && left.decl === right.decl && isCollection(left)) {
    const args = allOrNull(left.args.map((argument, index) => join(argument, right.args[index])));
    return args && nominalType(left.decl, args);
  }
  if (left.kind === 'tuple' && right.kind === 'tuple' && left.elements.length === right.elements.length) {
    const elements = allOrNull(left.elements.map(({ type }, index) => join(type, right.elements[index].type)));
    return (
      elements &&
      tupleType(
        elements.map((type, index) => ({
          label: left.elements[index].label === right.elements[index].label ? left.elements[index].label : null,
          type,
        })),
      )
    );
  }
  if (left.kind === 'metatype' && right.kind === 'metatype') {
    const instance = join(left.instance, right.instance);
    return instance && metatypeOf(instance, left.isExistential || right.isExistential);
  }
  if (left.kind === 'function' && right.kind === 'function') {
    const result = join(left.result, right.result);
    return (
      result &&
      functionType(left.parameters, result, {
        ...left,
        isAsync: left.isAsync || right.isAsync,
        thrown: left.thrown ?? right.thrown,
      })
    );
  }
  return commonSuperclass(left, right, types, environment);
}

/** The collections that convert element by element. */
export function isCollection(type: Type): boolean {
  return isKnown(type, 'Array') || isKnown(type, 'Dictionary') || isKnown(type, 'Set');
}

function commonSuperclass(
  left: Type,
  right: Type,
  { members }: TypeContext,
  environment: GenericEnvironment,
): Type | null {
  const [leftChain, rightChain] = [left, right].map((type) => {
    const bound = members.concreteBoundOf(type, environment);
    return bound ? members.withSuperclasses(bound) : [];
  });
  return leftChain.find((type) => rightChain.some((other) => sameType(type, other))) ?? null;
}

function allOrNull(types: readonly (Type | null)[]): Type[] | null {
  const present = types.filter((type) => type !== null);
  return present.length === types.length ? present : null;
}

import { childrenOf } from './transform.js';
import type { FunctionType, Type } from './type.js';

const identities = new WeakMap<object, number>();
let nextIdentity = 0;

/** A number that stands for an object in a string key. */
export function identityOf(object: object): number {
  let identity = identities.get(object);
  if (identity === undefined) {
    identity = nextIdentity++;
    identities.set(object, identity);
  }
  return identity;
}

/** A string that is the same for the same types. Whether a function escapes counts only for a parameter's. */
export function typeKey(type: Type): string {
  const children = childrenOf(type);
  return children.length === 0 ? headKey(type) : `${headKey(type)}<${children.map(typeKey).join()}>`;
}

export function sameType(left: Type, right: Type): boolean {
  if (left === right) return true;
  if (!sameHead(left, right)) return false;
  const rightChildren = childrenOf(right);
  return childrenOf(left).every((child, index) => sameType(child, rightChildren[index]));
}

/** Whether two types are alike but for their children, which then pair up. */
export function sameHead(left: Type, right: Type): boolean {
  if (left.kind === 'nominal') return right.kind === 'nominal' && left.decl === right.decl;
  return left.kind === right.kind && headKey(left) === headKey(right);
}

function headKey(type: Type): string {
  switch (type.kind) {
    case 'nominal':
    case 'parameter':
    case 'opaque':
      return `${identityOf(type.decl)}`;
    case 'tuple':
      return `(${type.elements.map(({ label }) => `${label ?? ''}:`).join('')})`;
    case 'function':
      return functionKey(type);
    case 'metatype':
      return type.isExistential ? 'any.Type' : '.Type';
    case 'existential': {
      const marks = [
        type.superclass ? 's' : '',
        type.isClassBound ? 'c' : '',
        ...type.pinned.map(({ label }) => label),
      ];
      return `any ${type.protocols.map(identityOf).join('&')} ${marks.join(' ')}`;
    }
    case 'member':
      return `.${type.name}`;
    case 'pack':
      return `pack ${type.elements.length}`;
    case 'integer':
      return `#${type.value}`;
    case 'module':
      return `module ${type.module.name}`;
    case 'placeholder':
      return `_${identityOf(type)}`;
    case 'variable':
      return `$${type.id}`;
    case 'dynamic-self':
    case 'expansion':
    case 'unknown':
      return type.kind;
  }
}

function functionKey({ parameters, isAsync, thrown }: FunctionType): string {
  const marks = parameters.map(({ type, isInOut, isVariadic, isAutoclosure }) => {
    const isNonEscaping = type.kind === 'function' && !type.isEscaping;
    return `${isInOut ? '&' : ''}${isVariadic ? '.' : ''}${isAutoclosure ? '@' : ''}${isNonEscaping ? '!' : ''};`;
  });
  return `(${marks.join('')})${isAsync ? 'a' : ''}${thrown ? 't' : ''}->`;
}

import { childrenOf, mapChildren } from '../../types/transform.js';
import { Contains, has, type Type, type TypeVariable } from '../../types/type.js';

/** The type itself, or what the variable is bound to: the root of its union-find tree. */
export function shallowResolve(type: Type): Type {
  let current = type;
  while (current.kind === 'variable' && current.binding) current = current.binding;
  return current;
}

/** The type with every bound variable in it replaced. */
export function resolved(type: Type): Type {
  const top = shallowResolve(type);
  return has(top, Contains.variable) ? mapChildren(top, resolved) : top;
}

export function forEachFreeVariable(type: Type, visit: (variable: TypeVariable) => void): void {
  const top = shallowResolve(type);
  if (top.kind === 'variable') visit(top);
  else if (has(top, Contains.variable)) for (const child of childrenOf(top)) forEachFreeVariable(child, visit);
}

export function someFreeVariable(type: Type, test: (variable: TypeVariable) => boolean): boolean {
  const top = shallowResolve(type);
  if (top.kind === 'variable') return test(top);
  return has(top, Contains.variable) && childrenOf(top).some((child) => someFreeVariable(child, test));
}

export function isFullyBound(type: Type): boolean {
  return !someFreeVariable(type, () => true);
}

import type { VariableDecl } from '../../../lookup/declarations.js';
import type { Type } from '../../../types/type.js';

/** The least part of a variable that can be initialized by itself: a stored property of `self`, or a tuple's element. */
export interface Element {
  /** The way from the variable to the part: a property, then indices into tuples. */
  readonly keys: readonly ElementKey[];
  readonly name: string;
  readonly isConstant: boolean;
  /** Its fact "has no value on some path". The next bit up is "has a value on some path". */
  readonly unset: bigint;
}

export type ElementKey = VariableDecl | number;

/** Hands out the bits of the dataflow facts for one function. */
export class ElementAllocator {
  private count = 0n;

  single(keys: readonly ElementKey[], name: string, isConstant: boolean): Element {
    return { keys, name, isConstant, unset: 1n << (2n * this.count++) };
  }

  /** One element for each part of a tuple, so none for `Void`. */
  split(type: Type, keys: readonly ElementKey[], name: string, isConstant: boolean): Element[] {
    if (type.kind !== 'tuple' || type.elements.some((element) => element.type.kind === 'expansion'))
      return [this.single(keys, name, isConstant)];
    return type.elements.flatMap((element, index) =>
      this.split(element.type, [...keys, index], `${name}.${element.label ?? index}`, isConstant),
    );
  }
}

export function mayBeUnset(facts: bigint, { unset }: Element): boolean {
  return (facts & unset) !== 0n;
}

export function mayBeSet(facts: bigint, { unset }: Element): boolean {
  return (facts & (unset << 1n)) !== 0n;
}

/** The facts after the elements have certainly got a value, or certainly lost it. */
export function withState(facts: bigint, elements: readonly Element[], isSet: boolean): bigint {
  return elements.reduce((result, { unset }) => (result & ~(unset * 3n)) | (isSet ? unset << 1n : unset), facts);
}

/** The elements inside the part that the keys lead to, or the one element that the part is inside. */
export function elementsAt(elements: readonly Element[], keys: readonly ElementKey[]): Element[] {
  return elements.filter((element) => element.keys.every((key, depth) => depth >= keys.length || key === keys[depth]));
}

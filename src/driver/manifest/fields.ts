import type * as Ast from '../../syntax/ast/index.js';
import { type Instance, is, isList, type Value } from './values.js';

/** Takes typed fields out of evaluated values, and notes each place at which a value is unknown or of the wrong kind. */
export class FieldReader {
  constructor(readonly unread: Ast.Node[]) {}

  /** Null if the field is absent, `nil` or unread. */
  text(owner: Instance, name: string): string | null {
    const value = owner.fields.get(name) ?? null;
    if (typeof value === 'string') return value;
    if (value !== null) this.reject(value, owner);
    return null;
  }

  texts(owner: Instance, name: string): string[] {
    return this.elements(owner, name, (value) => typeof value === 'string');
  }

  instances(owner: Instance, name: string): Instance[] {
    return this.elements(owner, name, (value) => is(value, 'instance'));
  }

  /** The elements of a list in which a string is short for `.maker(name:)`. */
  named(owner: Instance, name: string): Instance[] {
    const elements = this.elements(owner, name, (value) => typeof value === 'string' || is(value, 'instance'));
    return elements.map((each) =>
      typeof each === 'string' ? { ...owner, maker: 'byName', fields: new Map([['name', each]]) } : each,
    );
  }

  instance(owner: Instance, name: string): Instance | null {
    const value = owner.fields.get(name) ?? null;
    if (is(value, 'instance')) return value;
    if (value !== null) this.reject(value, owner);
    return null;
  }

  /** Whether `read` got all that it asked for. */
  readsAll(read: () => void): boolean {
    const before = this.unread.length;
    read();
    return this.unread.length === before;
  }

  reject(value: Value, owner: Instance): void {
    this.unread.push(is(value, 'unknown') || is(value, 'instance') ? value.at : owner.at);
  }

  private elements<Wanted extends Value>(
    owner: Instance,
    name: string,
    isWanted: (value: Value) => value is Wanted,
  ): Wanted[] {
    const value = owner.fields.get(name) ?? [];
    const elements = isList(value) ? value : [value];
    for (const element of elements) if (!isWanted(element)) this.reject(element, owner);
    return elements.filter(isWanted);
  }
}

export function isPresent(owner: Instance, name: string): boolean {
  return (owner.fields.get(name) ?? null) !== null;
}

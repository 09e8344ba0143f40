import type * as Ast from '../../syntax/ast/index.js';
import type { Scope } from './scope.js';

/** What an expression of a manifest comes to. An optional is its value or null, and a set is a list. */
export type Value = string | number | boolean | null | readonly Value[] | Compound;

type Compound = Unknown | Dictionary | Instance | Closure | TypeName;

/** The value of what we cannot fold. It passes through every operation, and keeps its first cause. */
export interface Unknown {
  readonly kind: 'unknown';
  readonly at: Ast.Node;
}

export interface Dictionary {
  readonly kind: 'dictionary';
  readonly entries: readonly (readonly [Value, Value])[];
}

/** A value of a named type, or a tuple. One of `PackageDescription` is just the call that made it. */
export interface Instance {
  readonly kind: 'instance';
  readonly type: string | null;
  /** The case or static member that made it, or `init`. */
  readonly maker: string;
  /** By label, or by position where there is none. */
  readonly fields: Map<string, Value>;
  readonly at: Ast.Node;
}

export interface Closure {
  readonly kind: 'closure';
  readonly node: Ast.ClosureExpression | Ast.KeyPathExpression | Ast.FunctionDeclaration;
  readonly scope: Scope;
}

export interface TypeName {
  readonly kind: 'type';
  readonly name: string;
}

export function unknown(at: Ast.Node): Unknown {
  return { kind: 'unknown', at };
}

export function isList(value: Value | undefined): value is readonly Value[] {
  return Array.isArray(value);
}

export function is<Kind extends Compound['kind']>(
  value: Value | undefined,
  kind: Kind,
): value is Extract<Compound, { kind: Kind }> {
  return typeof value === 'object' && value !== null && !isList(value) && value.kind === kind;
}

/** The length of a list or a string, by which work on it is charged to the budget. */
export function lengthOf(value: Value | undefined): number {
  return isList(value) || typeof value === 'string' ? value.length : 0;
}

export function firstUnknown(values: readonly Value[]): Unknown | undefined {
  return values.find((value) => is(value, 'unknown'));
}

export function instance(
  type: string | null,
  maker: string,
  at: Ast.Node,
  fields: Iterable<[string, Value]> = [],
): Instance {
  return { kind: 'instance', type, maker, fields: new Map(fields), at };
}

export function tuple(elements: readonly (readonly [string | null, Value])[], at: Ast.Node): Instance {
  const fields = elements.flatMap(([label, value], index) =>
    [String(index), ...(label === null ? [] : [label])].map((name): [string, Value] => [name, value]),
  );
  return instance(null, 'tuple', at, fields);
}

/** What `for … in` would go through. Undefined if the value is no sequence. */
export function elementsOf(value: Value, at: Ast.Node): readonly Value[] | undefined {
  if (!is(value, 'dictionary')) return isList(value) ? value : undefined;
  return value.entries.map(([key, element]) =>
    tuple(
      [
        ['key', key],
        ['value', element],
      ],
      at,
    ),
  );
}

export function areEqual(left: Value, right: Value): boolean {
  if (left === right) return true;
  if (isList(left) && isList(right))
    return left.length === right.length && left.every((element, index) => areEqual(element, right[index]));
  if (!is(left, 'instance') || !is(right, 'instance') || left.maker !== right.maker) return false;
  return areEqual([...left.fields.values()], [...right.fields.values()]);
}

import type { Attribute, Effects, ErrorNode, Identifier, Modifier, NodeOf } from './common.js';
import type { Expression } from './expressions.js';

/** A type as it is written. What it means is the checker's `Type`. */
export type TypeSyntax =
  | NamedType
  | MemberType
  | ArrayType
  | InlineArrayType
  | DictionaryType
  | OptionalType
  | UnwrappedOptionalType
  | TupleType
  | FunctionType
  | MetatypeType
  | CompositionType
  | OpaqueType
  | ExistentialType
  | SuppressedType
  | AttributedType
  | PackExpansionType
  | PackElementType
  | ValueType
  | ErrorNode;

/** `Int`, `Array<Int>`, `Self`, `Any`, the placeholder `_`, or `class` in a protocol's inheritance clause. */
export interface NamedType extends NodeOf<'NamedType'> {
  module: string | null;
  name: string;
  genericArguments: TypeSyntax[] | null;
}

export interface MemberType extends NodeOf<'MemberType'> {
  base: TypeSyntax;
  module: string | null;
  name: Identifier;
  genericArguments: TypeSyntax[] | null;
}

export interface ArrayType extends NodeOf<'ArrayType'> {
  element: TypeSyntax;
}

/** `[3 of Int]` */
export interface InlineArrayType extends NodeOf<'InlineArrayType'> {
  count: TypeSyntax;
  element: TypeSyntax;
}

export interface DictionaryType extends NodeOf<'DictionaryType'> {
  key: TypeSyntax;
  value: TypeSyntax;
}

export interface OptionalType extends NodeOf<'OptionalType'> {
  wrapped: TypeSyntax;
}

/** `Int!` */
export interface UnwrappedOptionalType extends NodeOf<'UnwrappedOptionalType'> {
  wrapped: TypeSyntax;
}

/** A tuple, or one type in parentheses. */
export interface TupleType extends NodeOf<'TupleType'> {
  elements: TupleTypeElement[];
}

/** An element of a tuple or a parameter of a function type: `label: T`, or `_ name: T...`. */
export interface TupleTypeElement extends NodeOf<'TupleTypeElement'> {
  label: Identifier | null;
  name: Identifier | null;
  type: TypeSyntax;
  variadic: boolean;
}

export interface FunctionType extends NodeOf<'FunctionType'> {
  parameters: TupleTypeElement[];
  effects: Effects | null;
  result: TypeSyntax;
}

export interface MetatypeType extends NodeOf<'MetatypeType'> {
  base: TypeSyntax;
  keyword: 'Type' | 'Protocol';
}

export interface CompositionType extends NodeOf<'CompositionType'> {
  members: TypeSyntax[];
}

/** `some P` */
export interface OpaqueType extends NodeOf<'OpaqueType'> {
  constraint: TypeSyntax;
}

/** `any P` */
export interface ExistentialType extends NodeOf<'ExistentialType'> {
  constraint: TypeSyntax;
}

/** `~Copyable` */
export interface SuppressedType extends NodeOf<'SuppressedType'> {
  type: TypeSyntax;
}

/** A type after attributes (`@escaping`) or specifiers (`inout`, `borrowing`, `isolated`, `sending`). */
export interface AttributedType extends NodeOf<'AttributedType'> {
  specifiers: Modifier[];
  attributes: Attribute[];
  type: TypeSyntax;
}

/** `repeat T` */
export interface PackExpansionType extends NodeOf<'PackExpansionType'> {
  pattern: TypeSyntax;
}

/** `each T` */
export interface PackElementType extends NodeOf<'PackElementType'> {
  pack: TypeSyntax;
}

/** A value as a generic argument: the `3` of `InlineArray<3, Int>`. */
export interface ValueType extends NodeOf<'ValueType'> {
  value: Expression;
}

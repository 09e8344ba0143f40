import { type GenericParameterDecl, isValueParameter, type NominalDecl } from '../lookup/declarations.js';
import type { Module } from '../lookup/module.js';

/** What a type means, with aliases and sugar resolved. Types are immutable, but for a variable's binding. */
export type Type =
  | NominalType
  | TupleType
  | FunctionType
  | MetatypeType
  | ExistentialType
  | ParameterType
  | MemberType
  | OpaqueType
  | DynamicSelfType
  | PackType
  | ExpansionType
  | IntegerType
  | ModuleType
  | PlaceholderType
  | TypeVariable
  | UnknownType;

/** Bits that say what a type has somewhere inside it, so that most walks can stop at the top. */
export const Contains = {
  variable: 1,
  /** A generic parameter or a dependent member: something that a generic environment may reduce. */
  dependent: 2,
  unknown: 4,
  placeholder: 8,
  dynamicSelf: 16,
  opaque: 32,
} as const;

interface TypeOf<Kind extends string> {
  readonly kind: Kind;
  readonly contains: number;
}

/** A struct, class, enum or actor. */
export interface NominalType extends TypeOf<'nominal'> {
  readonly decl: NominalDecl;
  /** One for each generic parameter of the types around it, then of its own. */
  readonly args: readonly Type[];
}

export interface TupleElement {
  readonly label: string | null;
  readonly type: Type;
}

export interface TupleType extends TypeOf<'tuple'> {
  readonly elements: readonly TupleElement[];
}

export interface Parameter {
  /** For a variadic parameter the element's type; for an autoclosure the function's. */
  readonly type: Type;
  readonly isInOut: boolean;
  readonly isVariadic: boolean;
  readonly isAutoclosure: boolean;
}

export interface FunctionTraits {
  readonly isAsync: boolean;
  /** `any Error` for a plain `throws`. */
  readonly thrown: Type | null;
  readonly isEscaping: boolean;
  readonly isSendable: boolean;
  readonly globalActor: NominalDecl | null;
}

export interface FunctionType extends TypeOf<'function'>, FunctionTraits {
  readonly parameters: readonly Parameter[];
  readonly result: Type;
}

export interface MetatypeType extends TypeOf<'metatype'> {
  readonly instance: Type;
  /** `any P.Type`, the types that conform, rather than `(any P).Type`, the protocol's own. */
  readonly isExistential: boolean;
}

export interface Bounds {
  readonly protocols: readonly NominalDecl[];
  readonly superclass: Type | null;
  readonly isClassBound: boolean;
}

/** `any P & Q`, `Any` and `AnyObject`. A protocol's name resolves to this wherever it stands. */
export interface ExistentialType extends TypeOf<'existential'>, Bounds {
  /** The primary associated types that are given, as in `any Collection<Int>`. */
  readonly pinned: readonly { readonly label: string; readonly type: Type }[];
  /** Whether it says `~Copyable`. Types that differ only in this count as the same. */
  readonly suppressesCopyable: boolean;
}

export interface ParameterType extends TypeOf<'parameter'> {
  readonly decl: GenericParameterDecl;
}

/** `Base.Name`, to be projected once enough is known of the base. */
export interface MemberType extends TypeOf<'member'> {
  readonly base: Type;
  readonly name: string;
}

/** A result's `some P`. `args` stand for the generic parameters around it. */
export interface OpaqueType extends TypeOf<'opaque'> {
  readonly decl: GenericParameterDecl;
  readonly args: readonly Type[];
}

/** `Self` in a class. */
export interface DynamicSelfType extends TypeOf<'dynamic-self'> {
  readonly base: Type;
}

/** What a parameter pack stands for. */
export interface PackType extends TypeOf<'pack'> {
  readonly elements: readonly Type[];
}

/** `repeat Pattern` */
export interface ExpansionType extends TypeOf<'expansion'> {
  readonly pattern: Type;
}

/** The argument for a value parameter: the `3` of `InlineArray<3, Int>`. */
export interface IntegerType extends TypeOf<'integer'> {
  readonly value: bigint;
}

export interface ModuleType extends TypeOf<'module'> {
  readonly module: Module;
}

/** A `_`, or the argument left out for a generic parameter. The solver infers it; each object is a distinct one. */
export interface PlaceholderType extends TypeOf<'placeholder'> {
  readonly parameter: GenericParameterDecl | null;
}

/** A type that the solver has yet to find. Bindings form a union-find forest, and are undone when the solver backtracks. */
export interface TypeVariable extends TypeOf<'variable'> {
  readonly id: number;
  readonly isPack: boolean;
  binding: Type | null;
}

/** Stands for a missing type. It fits everything and no rule checks it, so it causes no further diagnostic. */
export type UnknownType = ErrorType | UnresolvedType | UnsupportedType;

/** Follows an error that has been reported. */
export interface ErrorType extends TypeOf<'unknown'> {
  readonly cause: 'error';
}

/** Comes from what we cannot see: an imported module, or the expansion of a macro. The code may well be valid. */
export interface UnresolvedType extends TypeOf<'unknown'> {
  readonly cause: 'unresolved';
  /** The modules that may declare it. */
  readonly modules: readonly string[];
}

/** Follows an `unsupported` diagnostic: the gap is ours. */
export interface UnsupportedType extends TypeOf<'unknown'> {
  readonly cause: 'unsupported';
}

export const ERROR_TYPE: ErrorType = { kind: 'unknown', contains: Contains.unknown, cause: 'error' };
export const UNSUPPORTED_TYPE: UnsupportedType = { kind: 'unknown', contains: Contains.unknown, cause: 'unsupported' };
export const VOID: TupleType = { kind: 'tuple', contains: 0, elements: [] };
export const ANY = existentialType({ protocols: [], superclass: null, isClassBound: false });
export const ANY_OBJECT = existentialType({ protocols: [], superclass: null, isClassBound: true });

export const PLAIN_FUNCTION: FunctionTraits = {
  isAsync: false,
  thrown: null,
  isEscaping: true,
  isSendable: false,
  globalActor: null,
};

function containedIn(types: readonly Type[]): number {
  let contains = 0;
  for (const type of types) contains |= type.contains;
  return contains;
}

function containedInParts(parts: readonly { readonly type: Type }[]): number {
  let contains = 0;
  for (const { type } of parts) contains |= type.contains;
  return contains;
}

export function nominalType(decl: NominalDecl, args: readonly Type[] = []): NominalType {
  return { kind: 'nominal', contains: containedIn(args), decl, args };
}

/** A tuple of one element is that element. */
export function tupleType(elements: readonly TupleElement[]): Type {
  if (elements.length === 0) return VOID;
  if (elements.length === 1 && elements[0].type.kind !== 'expansion') return elements[0].type;
  return { kind: 'tuple', contains: containedInParts(elements), elements };
}

export function unlabeledTuple(types: readonly Type[]): Type {
  return tupleType(types.map((type) => ({ label: null, type })));
}

export function plainParameter(type: Type): Parameter {
  return { type, isInOut: false, isVariadic: false, isAutoclosure: false };
}

export function functionType(
  parameters: readonly Parameter[],
  result: Type,
  traits: FunctionTraits = PLAIN_FUNCTION,
): FunctionType {
  const { isAsync, thrown, isEscaping, isSendable, globalActor } = traits;
  const contains = containedInParts(parameters) | result.contains | (thrown?.contains ?? 0);
  return { kind: 'function', contains, parameters, result, isAsync, thrown, isEscaping, isSendable, globalActor };
}

export function withTraits(type: FunctionType, changes: Partial<FunctionTraits>): FunctionType {
  return functionType(type.parameters, type.result, { ...type, ...changes });
}

export function metatypeOf(instance: Type, isExistential = false): MetatypeType {
  return { kind: 'metatype', contains: instance.contains, instance, isExistential };
}

export function existentialType(
  {
    protocols,
    superclass,
    isClassBound,
    suppressesCopyable = false,
  }: Bounds & { readonly suppressesCopyable?: boolean },
  pinned: ExistentialType['pinned'] = [],
): ExistentialType {
  const contains = (superclass?.contains ?? 0) | containedInParts(pinned);
  return { kind: 'existential', contains, protocols, superclass, isClassBound, pinned, suppressesCopyable };
}

export function protocolType(protocol: NominalDecl): ExistentialType {
  return existentialType({ protocols: [protocol], superclass: null, isClassBound: false });
}

export function parameterType(decl: GenericParameterDecl): ParameterType {
  return { kind: 'parameter', contains: Contains.dependent, decl };
}

export function memberType(base: Type, name: string): MemberType {
  return { kind: 'member', contains: base.contains | Contains.dependent, base, name };
}

export function opaqueType(decl: GenericParameterDecl, args: readonly Type[]): OpaqueType {
  return { kind: 'opaque', contains: containedIn(args) | Contains.opaque, decl, args };
}

export function dynamicSelfType(base: Type): DynamicSelfType {
  return { kind: 'dynamic-self', contains: base.contains | Contains.dynamicSelf, base };
}

export function packType(elements: readonly Type[]): PackType {
  return { kind: 'pack', contains: containedIn(elements), elements };
}

export function expansionType(pattern: Type): ExpansionType {
  return { kind: 'expansion', contains: pattern.contains, pattern };
}

export function integerType(value: bigint): IntegerType {
  return { kind: 'integer', contains: 0, value };
}

export function placeholderType(parameter: GenericParameterDecl | null): PlaceholderType {
  return { kind: 'placeholder', contains: Contains.placeholder, parameter };
}

export function unresolvedType(modules: readonly string[]): UnresolvedType {
  return { kind: 'unknown', contains: Contains.unknown, cause: 'unresolved', modules };
}

export function has(type: Type, what: number): boolean {
  return (type.contains & what) !== 0;
}

export function isVoid(type: Type): boolean {
  return type.kind === 'tuple' && type.elements.length === 0;
}

export function isAny(type: Type): boolean {
  return type.kind === 'existential' && type.protocols.length === 0 && !type.superclass && !type.isClassBound;
}

/** The type at which a chain of members starts: the `T` of `T.Iterator.Element`. */
export function rootOf(type: Type): Type {
  return type.kind === 'member' ? rootOf(type.base) : type;
}

/** Whether only requirements say what the type can do: a generic parameter, an opaque type, or a member of one. */
export function isAbstract(type: Type): boolean {
  const { kind } = rootOf(type);
  return kind === 'parameter' || kind === 'opaque';
}

/** Whether this is an integer or a value parameter, which stand among generic arguments but are the type of nothing. */
export function isGenericValue(type: Type): boolean {
  return type.kind === 'integer' || (type.kind === 'parameter' && isValueParameter(type.decl));
}

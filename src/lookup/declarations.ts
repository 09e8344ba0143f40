import type { Range } from '../source/source-text.js';
import type * as Ast from '../syntax/ast/index.js';
import type { DeclTable } from './decl-table.js';
import type { Scope } from './scope.js';

/** Something that has a name. It says what was written; its type is worked out on demand, elsewhere. */
export type Decl = TypeDecl | ValueDecl;
export type TypeDecl = NominalDecl | AliasDecl | AssociatedTypeDecl | GenericParameterDecl;
export type ValueDecl = VariableDecl | CallableDecl;

/** What has members. */
export type Container = NominalDecl | ExtensionDecl;

/** What may have generic parameters or a `where` clause. */
export type GenericDecl = Container | AliasDecl | CallableDecl;

export interface DeclBase {
  readonly name: string;
  /** The name in the source, or the nearest thing to it for an implicit declaration. */
  readonly at: Range;
  /** The scope in which the declaration stands. */
  readonly scope: Scope;
  /** The type or extension of which this is a member. */
  readonly owner: Container | null;
  readonly attributes: readonly Ast.Attribute[];
  readonly modifiers: readonly Ast.Modifier[];
}

interface GenericBase extends DeclBase {
  /** Those that are written, then one for each `some P` among the parameters. A protocol has `Self`. */
  readonly genericParameters: GenericParameterDecl[];
  readonly requirements: readonly Ast.Requirement[];
  /** Sees the generic parameters: the scope of the declaration's signature. */
  signatureScope: Scope;
}

interface ContainerBase extends GenericBase {
  readonly members: DeclTable;
  /** Sees the members. */
  memberScope: Scope;
}

export type NominalFlavor = 'struct' | 'class' | 'enum' | 'actor' | 'protocol';

export interface NominalDecl extends ContainerBase {
  readonly kind: 'nominal';
  readonly flavor: NominalFlavor;
  readonly node: Ast.TypeDeclaration;
}

export interface ExtensionDecl extends ContainerBase {
  readonly kind: 'extension';
  readonly node: Ast.ExtensionDeclaration;
  /** Null until extensions are bound, and after that if the type is not known. */
  extended: NominalDecl | null;
}

export interface AliasDecl extends GenericBase {
  readonly kind: 'alias';
  readonly node: Ast.TypeAliasDeclaration;
}

export interface AssociatedTypeDecl extends DeclBase {
  readonly kind: 'associated-type';
  readonly node: Ast.AssociatedTypeDeclaration;
}

export interface GenericParameterDecl extends DeclBase {
  readonly kind: 'generic-parameter';
  /** Null for a protocol's `Self`. */
  readonly node: Ast.GenericParameter | Ast.OpaqueType | null;
  readonly constraint: Ast.TypeSyntax | null;
  readonly isPack: boolean;
}

export type CallableKind = 'function' | 'initializer' | 'deinitializer' | 'subscript' | 'case' | 'macro' | 'accessor';

export type CallableNode =
  | Ast.FunctionDeclaration
  | Ast.InitializerDeclaration
  | Ast.DeinitializerDeclaration
  | Ast.SubscriptDeclaration
  | Ast.MacroDeclaration
  | Ast.EnumCase
  | Ast.Accessor;

/** What has parameters or a body. An accessor's name is its keyword. An enum case may have no parameters at all. */
export interface CallableDecl extends GenericBase {
  readonly kind: CallableKind;
  /** Null for an implicit initializer, and for a getter that is written as a plain block. */
  readonly node: CallableNode | null;
  readonly parameters: VariableDecl[];
  readonly effects: Ast.Effects | null;
  readonly result: Ast.TypeSyntax | null;
  readonly body: Ast.Block | null;
  /** A subscript's accessors. */
  readonly accessors: CallableDecl[];
  /** What an accessor belongs to. */
  readonly storage: ValueDecl | null;
}

/** Where a variable comes from, which is also where its type comes from. */
export type VariableOrigin =
  | { readonly kind: 'declaration'; readonly binding: Ast.VariableBinding; readonly siblings: Ast.VariableDeclaration }
  | ParameterOrigin
  /** Bound by `if let`, `for`, `case` or `catch`; also the implicit `error`. */
  | { readonly kind: 'pattern' }
  | { readonly kind: 'self' }
  | { readonly kind: 'capture'; readonly node: Ast.Capture; readonly value: Ast.Expression }
  /** The static member through which a type shows one of its value parameters. */
  | { readonly kind: 'generic-value' }
  /** `newValue` or `oldValue`. */
  | { readonly kind: 'accessor-value'; readonly storage: ValueDecl }
  /** `_name` and `$name`. */
  | { readonly kind: 'wrapper-storage' | 'wrapper-projection'; readonly wrapped: VariableDecl };

export interface ParameterOrigin {
  readonly kind: 'parameter';
  /** Null for `$0` and in a memberwise initializer. */
  readonly node: Ast.Parameter | Ast.EnumCaseParameter | null;
  readonly label: string | null;
  readonly hasDefault: boolean;
  /** The property that a memberwise initializer's parameter sets. */
  readonly property: VariableDecl | null;
}

export interface VariableDecl extends DeclBase {
  readonly kind: 'variable';
  readonly origin: VariableOrigin;
  /** False for `let`, and for parameters and `self` unless they are `inout`. */
  readonly isVar: boolean;
  readonly accessors: CallableDecl[];
}

/** The `N` of `<let N: Int>`. It is written where types are, and in an expression it is an `Int`. */
export function isValueParameter(decl: Decl): boolean {
  return decl.kind === 'generic-parameter' && decl.node?.kind === 'GenericParameter' && decl.node.specifier === 'let';
}

export function isTypeDecl(decl: Decl): decl is TypeDecl {
  const { kind } = decl;
  return kind === 'nominal' || kind === 'alias' || kind === 'associated-type' || kind === 'generic-parameter';
}

export function isCallable(decl: Decl | ExtensionDecl): decl is CallableDecl {
  return 'parameters' in decl;
}

export function hasModifier(decl: Pick<DeclBase, 'modifiers'>, name: string): boolean {
  return decl.modifiers.some((modifier) => modifier.name === name);
}

/** Whether a word such as `isolated`, `sending` or `consuming` stands before the parameter's type. */
export function hasSpecifier({ origin }: VariableDecl, specifier: string): boolean {
  const type = origin.kind === 'parameter' ? origin.node?.type : null;
  return type?.kind === 'AttributedType' && type.specifiers.some(({ name }) => name === specifier);
}

/** The spellings from before an attribute became official, which the compiler still takes. */
const FORMER_NAMES = new Map([['resultBuilder', '_functionBuilder']]);

export function findAttribute(holder: Pick<DeclBase, 'attributes'>, name: string): Ast.Attribute | undefined {
  return holder.attributes.find(
    ({ type }) => type.kind === 'NamedType' && (type.name === name || type.name === FORMER_NAMES.get(name)),
  );
}

/** Whether a member is reached through its type rather than through an instance. */
export function isStatic(decl: Decl): boolean {
  if (decl.kind === 'accessor' && decl.storage) return isStatic(decl.storage);
  return decl.kind === 'case' || isTypeDecl(decl) || hasModifier(decl, 'static') || hasModifier(decl, 'class');
}

/** Whether it is declared at the top of a file. What a `guard` binds there is local to the file's code. */
export function isGlobal(decl: Decl): boolean {
  if (decl.owner) return false;
  if (decl.scope.file.module.isLibrary) return true;
  return decl.scope.parent?.parent === null && (decl.kind !== 'variable' || decl.origin.kind !== 'pattern');
}

export function nominalOf(container: Container | null): NominalDecl | null {
  return container?.kind === 'extension' ? container.extended : container;
}

export function isClassLike(nominal: NominalDecl | null): boolean {
  return nominal?.flavor === 'class' || nominal?.flavor === 'actor';
}

export function isProtocol(decl: Decl | Container | null): boolean {
  return decl?.kind === 'nominal' && decl.flavor === 'protocol';
}

export function isRequirement(decl: Decl): boolean {
  return isProtocol(decl.owner) && decl.kind !== 'alias';
}

export function isInProtocolExtension(decl: Decl): boolean {
  return decl.owner?.kind === 'extension' && isProtocol(decl.owner.extended);
}

export function isOperatorName(name: string): boolean {
  return /^[^\p{L}\p{N}_$\u{10000}-\u{10FFFF}]/u.test(name) && !/[\p{L}\p{N}\s]/u.test(name);
}

export function parameterOrigin(parameter: VariableDecl): ParameterOrigin {
  if (parameter.origin.kind !== 'parameter') throw new Error(`'${parameter.name}' is not a parameter`);
  return parameter.origin;
}

export function labelsOf(decl: CallableDecl): (string | null)[] {
  return decl.parameters.map((parameter) => parameterOrigin(parameter).label);
}

/** An enum case without a payload is a value; every other callable is a function. */
export function takesArguments(decl: CallableDecl): boolean {
  return decl.node?.kind !== 'EnumCase' || decl.node.payload !== null;
}

/** The name with its argument labels: `move(from:to:)`. */
export function fullName(decl: Decl): string {
  if (!isCallable(decl) || !takesArguments(decl) || isOperatorName(decl.name)) return decl.name;
  const labels = labelsOf(decl).map((label) => `${label ?? '_'}:`);
  return `${decl.name}(${labels.join('')})`;
}

/** The dotted name of a type or member, without its module. */
export function qualifiedName(decl: Decl): string {
  const parent = nominalOf(decl.owner);
  return parent ? `${qualifiedName(parent)}.${fullName(decl)}` : fullName(decl);
}

/** What a programmer would call the declaration: "instance method", "struct". */
export function describeKind(decl: Decl): string {
  const member = isStatic(decl) ? 'static' : 'instance';
  switch (decl.kind) {
    case 'nominal':
      return decl.flavor;
    case 'alias':
      return 'type alias';
    case 'associated-type':
      return 'associated type';
    case 'generic-parameter':
      return 'generic parameter';
    case 'case':
      return 'enum case';
    case 'function':
      if (isOperatorName(decl.name)) return 'operator';
      return decl.owner ? `${member} method` : 'function';
    case 'variable':
      if (decl.origin.kind === 'parameter') return 'parameter';
      if (decl.owner) return isStatic(decl) ? 'static property' : 'property';
      return decl.isVar ? 'variable' : 'constant';
    default:
      return decl.kind;
  }
}

/** The `n` of `$n`. */
export function anonymousParameterIndex(name: string): number | null {
  return /^\$\d+$/.test(name) ? Number(name.slice(1)) : null;
}

export function isInOut(type: Ast.TypeSyntax | null): boolean {
  return type?.kind === 'AttributedType' && type.specifiers.some(({ name }) => name === 'inout');
}

/** The library's type that a piece of sugar stands for. */
export const SUGAR: Partial<Record<Ast.TypeSyntax['kind'], string>> = {
  ArrayType: 'Array',
  DictionaryType: 'Dictionary',
  OptionalType: 'Optional',
};

import type {
  Attribute,
  AttributeListItem,
  ConditionalCompilation,
  Effects,
  ErrorNode,
  Identifier,
  Modifier,
  NodeOf,
  Semicolon,
} from './common.js';
import type { Expression, MacroExpansion } from './expressions.js';
import type { Pattern } from './patterns.js';
import type { Block } from './statements.js';
import type { TupleTypeElement, TypeSyntax } from './types.js';

export type Declaration =
  | ImportDeclaration
  | UsingDeclaration
  | VariableDeclaration
  | FunctionDeclaration
  | InitializerDeclaration
  | DeinitializerDeclaration
  | SubscriptDeclaration
  | TypeDeclaration
  | ExtensionDeclaration
  | TypeAliasDeclaration
  | AssociatedTypeDeclaration
  | EnumCaseDeclaration
  | OperatorDeclaration
  | PrecedenceGroupDeclaration
  | MacroDeclaration;

export type Member = Declaration | MacroExpansion | ConditionalCompilation<Member> | Semicolon | ErrorNode;

export interface DeclarationOf<Kind extends string> extends NodeOf<Kind> {
  attributes: AttributeListItem[];
  modifiers: Modifier[];
  /** The offset of `func`, `let` and so on, if attributes or modifiers stand before it. An accessor has none. */
  keywordStart?: number;
}

export interface GenericClauses {
  genericParameters: GenericParameter[];
  /** The `where` clause. */
  requirements: Requirement[];
}

/** `T: P`, `each T`, or the value parameter `let n: Int`. */
export interface GenericParameter extends NodeOf<'GenericParameter'> {
  attributes: Attribute[];
  specifier: 'each' | 'let' | null;
  name: Identifier;
  constraint: TypeSyntax | null;
}

export interface Requirement extends NodeOf<'Requirement'> {
  left: TypeSyntax;
  relation: ':' | '==';
  right: TypeSyntax;
}

export interface ImportDeclaration extends DeclarationOf<'ImportDeclaration'> {
  /** The `struct` of `import struct A.B`. */
  keyword: string | null;
  path: Identifier[];
}

/** `using @MainActor` or `using nonisolated`: a default for the declarations of the file. */
export interface UsingDeclaration extends DeclarationOf<'UsingDeclaration'> {
  specifier: Attribute | Identifier;
}

export interface VariableDeclaration extends DeclarationOf<'VariableDeclaration'> {
  keyword: string;
  bindings: VariableBinding[];
}

export interface VariableBinding extends NodeOf<'VariableBinding'> {
  pattern: Pattern;
  type: TypeSyntax | null;
  value: Expression | null;
  /** A plain block is a getter. */
  accessors: AccessorBlock | Block | null;
}

export interface AccessorBlock extends NodeOf<'AccessorBlock'> {
  accessors: (Accessor | ErrorNode)[];
}

/** `get`, `set(name)`, `willSet`, `didSet`, `_read`, `_modify`, `init` and so on. */
export interface Accessor extends DeclarationOf<'Accessor'> {
  keyword: string;
  parameter: Identifier | null;
  effects: Effects | null;
  body: Block | null;
}

/** A parameter of a function or closure. With one name written, `label` is null. */
export interface Parameter extends DeclarationOf<'Parameter'> {
  label: Identifier | null;
  name: Identifier;
  /** Null only in a closure. */
  type: TypeSyntax | null;
  variadic: boolean;
  defaultValue: Expression | null;
}

export interface FunctionDeclaration extends DeclarationOf<'FunctionDeclaration'>, GenericClauses {
  name: Identifier;
  parameters: Parameter[];
  effects: Effects | null;
  result: TypeSyntax | null;
  body: Block | null;
}

export interface InitializerDeclaration extends DeclarationOf<'InitializerDeclaration'>, GenericClauses {
  /** The keyword `init`. */
  name: Identifier;
  failable: '?' | '!' | null;
  parameters: Parameter[];
  effects: Effects | null;
  body: Block | null;
}

export interface DeinitializerDeclaration extends DeclarationOf<'DeinitializerDeclaration'> {
  /** The keyword `deinit`. */
  name: Identifier;
  body: Block | null;
}

export interface SubscriptDeclaration extends DeclarationOf<'SubscriptDeclaration'>, GenericClauses {
  /** The keyword `subscript`. */
  name: Identifier;
  parameters: Parameter[];
  result: TypeSyntax;
  accessors: AccessorBlock | Block | null;
}

export type TypeDeclarationKind =
  'StructDeclaration' | 'ClassDeclaration' | 'EnumDeclaration' | 'ActorDeclaration' | 'ProtocolDeclaration';

/** A protocol's `genericParameters` are its primary associated types. */
export interface TypeDeclaration extends DeclarationOf<TypeDeclarationKind>, GenericClauses {
  name: Identifier;
  inherited: TypeSyntax[];
  members: Member[];
}

export interface ExtensionDeclaration extends DeclarationOf<'ExtensionDeclaration'> {
  type: TypeSyntax;
  inherited: TypeSyntax[];
  requirements: Requirement[];
  members: Member[];
}

export interface TypeAliasDeclaration extends DeclarationOf<'TypeAliasDeclaration'>, GenericClauses {
  name: Identifier;
  type: TypeSyntax;
}

export interface AssociatedTypeDeclaration extends DeclarationOf<'AssociatedTypeDeclaration'> {
  name: Identifier;
  inherited: TypeSyntax[];
  defaultType: TypeSyntax | null;
  requirements: Requirement[];
}

export interface EnumCaseDeclaration extends DeclarationOf<'EnumCaseDeclaration'> {
  cases: EnumCase[];
}

export interface EnumCase extends NodeOf<'EnumCase'> {
  name: Identifier;
  payload: EnumCaseParameter[] | null;
  rawValue: Expression | null;
}

export interface EnumCaseParameter extends NodeOf<'EnumCaseParameter'>, Omit<TupleTypeElement, 'kind'> {
  defaultValue: Expression | null;
}

/** The fixity (`prefix`, `infix`, `postfix`) is among the modifiers. */
export interface OperatorDeclaration extends DeclarationOf<'OperatorDeclaration'> {
  name: Identifier;
  group: Identifier | null;
}

export interface PrecedenceGroupDeclaration extends DeclarationOf<'PrecedenceGroupDeclaration'> {
  name: Identifier;
  properties: (PrecedenceProperty | ErrorNode)[];
}

/** `higherThan: A, B`, `lowerThan: A`, `associativity: left` or `assignment: true`. */
export interface PrecedenceProperty extends NodeOf<'PrecedenceProperty'> {
  name: string;
  values: Identifier[];
}

export interface MacroDeclaration extends DeclarationOf<'MacroDeclaration'>, GenericClauses {
  name: Identifier;
  parameters: Parameter[];
  effects: Effects | null;
  result: TypeSyntax | null;
  definition: Expression | null;
}

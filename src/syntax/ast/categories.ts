// Which kinds of node are expressions, declarations and so on. The compiler holds each table to its union of types.
import type * as Ast from './index.js';

type AnyNode = Ast.Node | Ast.GenericNode;

/** Whether the node comes from a rule without an action. It may have the kind of a Swift node, but not its fields. */
export function isGenericNode(node: AnyNode): node is Ast.GenericNode {
  return 'children' in node;
}

/** The node, unless it is generic. Comparing `kind` narrows only after this, because a generic node may have any kind. */
export function asSwift(node: AnyNode): Ast.Node | undefined {
  return isGenericNode(node) ? undefined : node;
}

function category<Member extends Ast.Node>(table: Record<Member['kind'], true>): (node: AnyNode) => node is Member {
  const kinds = new Set(Object.keys(table));
  return (node): node is Member => kinds.has(node.kind) && !isGenericNode(node);
}

/** An `Error` node counts as an expression, a pattern and a type, since it can stand for any of them. */
export const isExpression = category<Ast.Expression>({
  IntegerLiteral: true,
  FloatLiteral: true,
  BooleanLiteral: true,
  NilLiteral: true,
  StringLiteral: true,
  RegexLiteral: true,
  ArrayLiteral: true,
  DictionaryLiteral: true,
  NameExpression: true,
  SuperExpression: true,
  WildcardExpression: true,
  TypeExpression: true,
  TupleExpression: true,
  MemberExpression: true,
  ImplicitMemberExpression: true,
  CallExpression: true,
  SubscriptExpression: true,
  ForceUnwrapExpression: true,
  OptionalChainExpression: true,
  PrefixExpression: true,
  PostfixExpression: true,
  InOutExpression: true,
  SequenceExpression: true,
  BinaryExpression: true,
  AssignmentExpression: true,
  TernaryExpression: true,
  CastExpression: true,
  TryExpression: true,
  KeywordExpression: true,
  ClosureExpression: true,
  KeyPathExpression: true,
  ChainBase: true,
  ConditionalChainExpression: true,
  MacroExpansion: true,
  StatementExpression: true,
  PatternExpression: true,
  EditorPlaceholder: true,
  Error: true,
});

export const isDeclaration = category<Ast.Declaration>({
  ImportDeclaration: true,
  UsingDeclaration: true,
  VariableDeclaration: true,
  FunctionDeclaration: true,
  InitializerDeclaration: true,
  DeinitializerDeclaration: true,
  SubscriptDeclaration: true,
  StructDeclaration: true,
  ClassDeclaration: true,
  EnumDeclaration: true,
  ActorDeclaration: true,
  ProtocolDeclaration: true,
  ExtensionDeclaration: true,
  TypeAliasDeclaration: true,
  AssociatedTypeDeclaration: true,
  EnumCaseDeclaration: true,
  OperatorDeclaration: true,
  PrecedenceGroupDeclaration: true,
  MacroDeclaration: true,
});

export const isControlStatement = category<Ast.ControlStatement>({
  IfStatement: true,
  GuardStatement: true,
  WhileStatement: true,
  RepeatStatement: true,
  ForStatement: true,
  SwitchStatement: true,
  DoStatement: true,
  DeferStatement: true,
  LabeledStatement: true,
  ReturnStatement: true,
  ThrowStatement: true,
  BreakStatement: true,
  ContinueStatement: true,
  FallthroughStatement: true,
  YieldStatement: true,
  ThenStatement: true,
  DiscardStatement: true,
});

export const isPattern = category<Ast.Pattern>({
  NamePattern: true,
  WildcardPattern: true,
  TuplePattern: true,
  BindingPattern: true,
  IsPattern: true,
  ExpressionPattern: true,
  Error: true,
});

export const isType = category<Ast.TypeSyntax>({
  NamedType: true,
  MemberType: true,
  ArrayType: true,
  InlineArrayType: true,
  DictionaryType: true,
  OptionalType: true,
  UnwrappedOptionalType: true,
  TupleType: true,
  FunctionType: true,
  MetatypeType: true,
  CompositionType: true,
  OpaqueType: true,
  ExistentialType: true,
  SuppressedType: true,
  AttributedType: true,
  PackExpansionType: true,
  PackElementType: true,
  ValueType: true,
  Error: true,
});

const isConditionClause = category<Exclude<Ast.Condition, Ast.Expression>>({
  OptionalBinding: true,
  CaseCondition: true,
  AvailabilityCondition: true,
});

export function isCondition(node: AnyNode): node is Ast.Condition {
  return isConditionClause(node) || isExpression(node);
}

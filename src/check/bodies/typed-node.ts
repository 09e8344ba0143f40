import type { DiagnosticCode, MessageArguments } from '../../diagnostics/catalogue/index.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { isParenthesized } from '../../infer/pre-check.js';
import type { Call, Conversion, Reference } from '../../infer/result.js';
import { literalProtocolOf } from '../../infer/solver/literal-protocols.js';
import type { CallableDecl, VariableDecl } from '../../lookup/declarations.js';
import type { Scope } from '../../lookup/scope.js';
import type { Range } from '../../source/source-text.js';
import { isExpression } from '../../syntax/ast/categories.js';
import type * as Ast from '../../syntax/ast/index.js';
import { Contains, has, type Parameter, type Type } from '../../types/type.js';
import type { RuleContext } from '../context.js';

/** The context of the typing rules. `reject` reports an error and marks the full expression as ill typed. */
export interface TypingContext extends RuleContext {
  reject<Code extends DiagnosticCode>(
    typed: TypedNode,
    at: Range,
    code: Code,
    ...values: MessageArguments<Code>
  ): Diagnostic;
}

/** A syntax node with its parent, scope and inference results. A result is missing where there was an error. */
export interface TypedNode {
  /** In its folded form. */
  readonly node: Ast.Node;
  readonly parent: TypedNode | null;
  /** In the order of the text, so the first is the base, callee, operand or target. Labels and types are left out. */
  readonly children: TypedNode[];
  readonly scope: Scope;
  readonly region: Region;
  /** The outermost enclosing expression, through closures too. An error anywhere in it makes all of it ill typed. */
  readonly fullExpression: Ast.Node | null;
  /** Whether the node is an expression that spells a type. It then has no children. */
  readonly isType: boolean;
  readonly type: Type | undefined;
  readonly reference: Reference | undefined;
  readonly call: Call | undefined;
  readonly conversion: Conversion | undefined;
  readonly argumentBinding: ArgumentBinding | undefined;
}

/** The parameter for which an expression is the argument. */
export interface ArgumentBinding {
  readonly call: Call;
  /** As declared, before generic arguments are filled in. */
  readonly parameter: Parameter;
  /** Missing where a value of function type is called. */
  readonly variable: VariableDecl | undefined;
}

/** Code that is entered as a unit. Unlike a `Body`, it may also be one that only types reveal, such as an autoclosure. */
export type Region =
  | { readonly kind: 'top-level'; readonly outer: null }
  | { readonly kind: 'callable' | 'default-argument'; readonly outer: Region; readonly decl: CallableDecl }
  | { readonly kind: 'initial-value'; readonly outer: Region; readonly variable: VariableDecl | undefined }
  | { readonly kind: 'closure'; readonly outer: Region; readonly closure: TypedNode }
  | { readonly kind: 'autoclosure'; readonly outer: Region; readonly argumentBinding: ArgumentBinding }
  | { readonly kind: 'async-let'; readonly outer: Region; readonly binding: Ast.VariableBinding }
  | { readonly kind: 'defer'; readonly outer: Region };

/** Whether the node is one of a list of statements. */
export function isStatement({ node, parent }: TypedNode): boolean {
  if (node.kind === 'Capture' || node.kind === 'CaseItem') return false;
  const holder = parent?.node.kind ?? 'Block';
  return holder === 'Block' || holder === 'SwitchCase' || holder === 'ClosureExpression';
}

function isInParentheses(typed: TypedNode): boolean {
  return typed.node.kind === 'TupleExpression' && !typed.isType && isParenthesized(typed.node);
}

/** What is inside any parentheses. */
export function skipParentheses(typed: TypedNode): TypedNode {
  let inner = typed;
  while (isInParentheses(inner)) inner = inner.children[0];
  return inner;
}

/** The expression with the parentheses around it. */
export function withParentheses(typed: TypedNode): TypedNode {
  let outer = typed;
  while (outer.parent && isInParentheses(outer.parent)) outer = outer.parent;
  return outer;
}

/** Whether the node only marks its operand, and has that operand's value. */
export function isMarker({ node }: TypedNode): boolean {
  if (node.kind === 'TryExpression') return node.keyword !== 'try?';
  return node.kind === 'KeywordExpression' && (node.keyword === 'await' || node.keyword === 'unsafe');
}

/** What is inside any parentheses, `try` and `await`. */
export function skipEffectMarkers(typed: TypedNode): TypedNode {
  let inner = skipParentheses(typed);
  while (isMarker(inner)) inner = skipParentheses(inner.children[0]);
  return inner;
}

/** The call of which the expression is the callee. */
export function callerOf(typed: TypedNode): TypedNode | null {
  const callee = withParentheses(typed);
  const { parent } = callee;
  return parent?.node.kind === 'CallExpression' && parent.children[0] === callee ? parent : null;
}

/** The call that applies the declaration referred to here, if there is one. */
export function applicationOf(typed: TypedNode): TypedNode | null {
  return typed.call ? typed : callerOf(typed);
}

/** The value on which a member is used. Null if that is an implicit `self`, or a type that the context implies. */
export function receiverOf(typed: TypedNode): TypedNode | null {
  const { kind } = typed.node;
  const hasReceiver = kind === 'MemberExpression' || kind === 'SubscriptExpression' || kind === 'CallExpression';
  return hasReceiver ? (typed.children[0] ?? null) : null;
}

/** The variable that a bare name stands for. */
export function variableAt({ node, reference }: TypedNode): VariableDecl | null {
  return node.kind === 'NameExpression' && reference?.decl.kind === 'variable' ? reference.decl : null;
}

/** Whether the expression is a component of a key path, which names a member without using it. */
export function isInKeyPath(typed: TypedNode): boolean {
  let link = typed;
  while (link.parent?.children[0] === link && isExpression(link.parent.node)) {
    link = link.parent;
    if (link.node.kind === 'KeyPathExpression') return true;
  }
  return false;
}

export function isKnownType(type: Type | null | undefined): type is Type {
  return type !== undefined && type !== null && !has(type, Contains.unknown);
}

/** Whether the node names or applies something that we cannot see, which may then have any effect. */
export function isUnresolved(typed: TypedNode): boolean {
  const { node, isType, type, reference, call, children } = typed;
  if (isType || reference || call) return false;
  const [first] = children;
  switch (node.kind) {
    case 'NameExpression':
      return type?.kind !== 'module';
    case 'MemberExpression':
      return node.name.name !== 'self' && first.type?.kind !== 'tuple';
    case 'SubscriptExpression':
      return node.arguments[0]?.label?.name !== 'keyPath';
    case 'CallExpression':
      // `UInt8(1)` is a literal.
      return !first.isType || !isKnownType(first.type) || children.length !== 2 || !isLiteral(children[1]);
    case 'PrefixExpression':
    case 'MacroExpansion':
      return !isLiteral(typed);
    case 'ImplicitMemberExpression':
    case 'BinaryExpression':
    case 'PostfixExpression':
      return true;
    default:
      return false;
  }
}

export function isLiteral({ node }: TypedNode): boolean {
  return isExpression(node) && literalProtocolOf(node) !== null;
}

/** Whether the chosen overload can be trusted. An argument of unknown type would have matched any overload. */
export function hasReliableOverload(typed: TypedNode): boolean {
  const application = applicationOf(typed);
  return (
    !application || application.children.every(({ argumentBinding, type }) => !argumentBinding || isKnownType(type))
  );
}

/** Also trusts a callee in the user's code, which an unknown argument selects only if its labels are unique. */
export function hasReliableCallee(typed: TypedNode): boolean {
  const isOwn = typed.call?.callee?.scope.file.module.isLibrary === false;
  const isWhole = ({ argumentBinding, type }: TypedNode): boolean =>
    !argumentBinding || type?.kind === 'unknown' || isKnownType(type);
  return hasReliableOverload(typed) || (isOwn && typed.children.every(isWhole));
}

/** The node and its ancestors within the same region, innermost first. */
export function* outwardsFrom(typed: TypedNode): Generator<TypedNode> {
  for (let each: TypedNode | null = typed; each?.region === typed.region; each = each.parent) yield each;
}

/** The region and those around it, innermost first. */
export function* regionsAround({ region }: TypedNode): Generator<Region> {
  for (let each: Region | null = region; each; each = each.outer) yield each;
}

/** Whether inference gave up on an expression that it solves by itself, with an error or for want of a module. */
export function lacksType(typed: TypedNode): boolean {
  const { node, parent, type } = typed;
  if (node.kind === 'Error') return true;
  if (type || !isExpression(node) || (parent && isExpression(parent.node) && !isStatement(typed))) return false;
  // These are never inferred: an initializer's `return nil`, `yield &value`, and a `#warning` among cases.
  return node.kind !== 'NilLiteral' && node.kind !== 'InOutExpression' && node.kind !== 'MacroExpansion';
}

import type { CheckContext } from '../../infer/context.js';
import { isParenthesized } from '../../infer/pre-check.js';
import type { Call, Conversion, Reference } from '../../infer/result.js';
import { literalProtocolOf } from '../../infer/solver/generate/literals.js';
import type { CallableDecl, VariableDecl } from '../../lookup/declarations.js';
import type { Scope } from '../../lookup/scope.js';
import type * as Ast from '../../syntax/ast/index.js';
import { Contains, has, type Parameter, type Type } from '../../types/type.js';

/** What most rules need. */
export type ReviewContext = Pick<CheckContext, 'program' | 'types' | 'facts' | 'reporter' | 'isolations'>;

/** A node in its place, with what inference found out about it. A fact is missing where there was an error. */
export interface Spot {
  /** In its folded form. */
  readonly node: Ast.Node;
  readonly parent: Spot | null;
  /** In the order of the text, so the first is the base, callee, operand or target. Labels and types are left out. */
  readonly children: Spot[];
  readonly scope: Scope;
  readonly region: Region;
  /** The outermost expression around the node, through closures too. It stands or falls as a whole. */
  readonly whole: Ast.Node | null;
  /** Whether the node is an expression that spells a type. It then has no children. */
  readonly isType: boolean;
  readonly type: Type | undefined;
  readonly reference: Reference | undefined;
  readonly call: Call | undefined;
  readonly conversion: Conversion | undefined;
  readonly passing: Passing | undefined;
}

/** The parameter for which an expression is the argument. */
export interface Passing {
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
  | { readonly kind: 'closure'; readonly outer: Region; readonly closure: Spot }
  | { readonly kind: 'autoclosure'; readonly outer: Region; readonly passing: Passing }
  | { readonly kind: 'async-let'; readonly outer: Region; readonly binding: Ast.VariableBinding }
  | { readonly kind: 'defer'; readonly outer: Region };

export function isExpression(node: Ast.Node): node is Ast.Expression {
  const { kind } = node;
  return kind.endsWith('Expression') || kind.endsWith('Literal') || OTHER_EXPRESSIONS.has(kind);
}

const OTHER_EXPRESSIONS = new Set<Ast.Node['kind']>(['MacroExpansion', 'ChainBase', 'EditorPlaceholder', 'Error']);

/** Whether the node is one of a list of statements. */
export function isStatement({ node, parent }: Spot): boolean {
  if (node.kind === 'Capture' || node.kind === 'CaseItem') return false;
  const holder = parent?.node.kind ?? 'Block';
  return holder === 'Block' || holder === 'SwitchCase' || holder === 'ClosureExpression';
}

function isInParentheses(spot: Spot): boolean {
  return spot.node.kind === 'TupleExpression' && !spot.isType && isParenthesized(spot.node);
}

/** What is inside any parentheses. */
export function bare(spot: Spot): Spot {
  let inner = spot;
  while (isInParentheses(inner)) inner = inner.children[0];
  return inner;
}

/** The expression with the parentheses around it. */
export function withParentheses(spot: Spot): Spot {
  let outer = spot;
  while (outer.parent && isInParentheses(outer.parent)) outer = outer.parent;
  return outer;
}

/** Whether the node only marks its operand, and has that operand's value. */
export function isMarker({ node }: Spot): boolean {
  if (node.kind === 'TryExpression') return node.keyword !== 'try?';
  return node.kind === 'KeywordExpression' && (node.keyword === 'await' || node.keyword === 'unsafe');
}

/** What is inside any parentheses, `try` and `await`. */
export function unmarked(spot: Spot): Spot {
  let inner = bare(spot);
  while (isMarker(inner)) inner = bare(inner.children[0]);
  return inner;
}

/** The call of which the expression is the callee. */
export function callerOf(spot: Spot): Spot | null {
  const callee = withParentheses(spot);
  const { parent } = callee;
  return parent?.node.kind === 'CallExpression' && parent.children[0] === callee ? parent : null;
}

/** The spot at which the declaration that is referred to here gets its arguments, if it does. */
export function applicationOf(spot: Spot): Spot | null {
  return spot.call ? spot : callerOf(spot);
}

/** The value on which a member is used. Null if that is an implicit `self`, or a type that the context implies. */
export function receiverOf(spot: Spot): Spot | null {
  const { kind } = spot.node;
  const hasReceiver = kind === 'MemberExpression' || kind === 'SubscriptExpression' || kind === 'CallExpression';
  return hasReceiver ? (spot.children[0] ?? null) : null;
}

/** The variable that a bare name stands for. */
export function variableAt({ node, reference }: Spot): VariableDecl | null {
  return node.kind === 'NameExpression' && reference?.decl.kind === 'variable' ? reference.decl : null;
}

/** Whether the expression is a component of a key path, which names a member without using it. */
export function isInKeyPath(spot: Spot): boolean {
  let link = spot;
  while (link.parent?.children[0] === link && isExpression(link.parent.node)) {
    link = link.parent;
    if (link.node.kind === 'KeyPathExpression') return true;
  }
  return false;
}

export function isKnownType(type: Type | undefined): type is Type {
  return type !== undefined && !has(type, Contains.unknown);
}

/** Whether the node names or applies something that we cannot see, which may then have any effect. */
export function isUnresolved(spot: Spot): boolean {
  const { node, isType, type, reference, call, children } = spot;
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
      return !isLiteral(spot);
    case 'ImplicitMemberExpression':
    case 'BinaryExpression':
    case 'PostfixExpression':
      return true;
    default:
      return false;
  }
}

export function isLiteral({ node }: Spot): boolean {
  return isExpression(node) && literalProtocolOf(node) !== null;
}

/** Whether the overload that was chosen is surely the right one. With an argument of unknown type, any would fit. */
export function isSurelyResolved(spot: Spot): boolean {
  const application = applicationOf(spot);
  return !application || application.children.every(({ passing, type }) => !passing || isKnownType(type));
}

/** A callee of our own sources is picked for an unknown argument only if no other has its labels. */
export function hasSureCallee(spot: Spot): boolean {
  const isOwn = spot.call?.callee?.scope.file.module.isLibrary === false;
  const isWhole = ({ passing, type }: Spot): boolean => !passing || type?.kind === 'unknown' || isKnownType(type);
  return isSurelyResolved(spot) || (isOwn && spot.children.every(isWhole));
}

/** The spot and those around it, innermost first, as far as its region goes. */
export function* outwardsFrom(spot: Spot): Generator<Spot> {
  for (let each: Spot | null = spot; each?.region === spot.region; each = each.parent) yield each;
}

/** The region and those around it, innermost first. */
export function* regionsAround({ region }: Spot): Generator<Region> {
  for (let each: Region | null = region; each; each = each.outer) yield each;
}

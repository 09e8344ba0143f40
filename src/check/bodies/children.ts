import { type ResolvedPattern, subpatternsOf } from '../../lookup/binding/patterns.js';
import { type CallableDecl, hasModifier, isCallable, isGlobal, parameterOrigin } from '../../lookup/declarations.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { RuleContext } from '../context.js';
import type { Region, TypedNode } from './typed-node.js';

/** A child of a node, and the region that starts with it, if one does. */
export interface Child {
  readonly node: Ast.Node;
  readonly region?: Region;
}

type Context = RuleContext;

/** The code directly inside a node. The members of a type are left out, since each is checked separately. */
export function childNodesOf(context: Context, typed: TypedNode): Child[] {
  const { node, region: outer } = typed;
  const { bindings } = context;
  switch (node.kind) {
    case 'ClosureExpression': {
      const region: Region = { kind: 'closure', outer, closure: typed };
      const statements = context.program.active(node.statements).map((each) => ({ node: each, region }));
      return [...(node.signature?.captures ?? []).map((each) => ({ node: each })), ...statements];
    }
    case 'DeferStatement':
      return [{ node: node.body, region: { kind: 'defer', outer } }];
    case 'VariableBinding':
      return childrenOfBinding(context, node, typed);
    case 'FunctionDeclaration':
    case 'InitializerDeclaration':
    case 'DeinitializerDeclaration':
    case 'SubscriptDeclaration':
    case 'EnumCaseDeclaration':
      return (bindings.declared.get(node) ?? []).filter(isCallable).flatMap((decl) => childrenOfCallable(decl, outer));
    default:
      return childrenInSameRegion(context, typed).flatMap((each) => (each ? { node: each } : []));
  }
}

function childrenOfCallable(decl: CallableDecl, outer: Region): Child[] {
  const parts: Child[] = [];
  for (const parameter of decl.kind === 'accessor' ? [] : decl.parameters) {
    const value = parameterOrigin(parameter).node?.defaultValue;
    if (value) parts.push({ node: value, region: { kind: 'default-argument', outer, decl } });
  }
  if (decl.body) parts.push({ node: decl.body, region: { kind: 'callable', outer, decl } });
  return [...parts, ...decl.accessors.flatMap((accessor) => childrenOfCallable(accessor, outer))];
}

function childrenOfBinding(
  { bindings, program }: Context,
  binding: Ast.VariableBinding,
  { region: outer, scope }: TypedNode,
): Child[] {
  const [variable] = bindings.variablesOf(binding);
  const runsLater =
    variable &&
    (variable.owner || hasModifier(variable, 'lazy') || (isGlobal(variable) && !program.isScript(scope.file)));
  let region: Region | undefined;
  if (runsLater) region = { kind: 'initial-value', outer, variable };
  else if (variable && hasModifier(variable, 'async')) region = { kind: 'async-let', outer, binding };
  const wrappers = variable ? program.hierarchy.implicit.wrappersOf(variable) : [];
  const wrapperArguments = wrappers.flatMap(({ attribute: { arguments: list } }) =>
    list?.kind === 'ArgumentList' ? valuesOf(list.arguments) : [],
  );
  return [
    ...[...(binding.value ? [binding.value] : []), ...wrapperArguments].map((node) => ({ node, region })),
    ...(variable?.accessors ?? []).flatMap((accessor) => childrenOfCallable(accessor, outer)),
  ];
}

function childrenInSameRegion(context: Context, { node, parent }: TypedNode): readonly (Ast.Node | null | undefined)[] {
  const { bindings, program } = context;
  switch (node.kind) {
    case 'Block':
      return program.active(node.statements);
    case 'VariableDeclaration':
      return node.bindings;
    case 'IfStatement':
      return [...node.conditions, node.body, ...(parent?.node.kind === 'IfStatement' ? [] : alternativesOf(node))];
    case 'GuardStatement':
    case 'WhileStatement':
      return [...node.conditions, node.body];
    case 'RepeatStatement':
      return [node.body, node.condition];
    case 'ForStatement':
      return [node.pattern, node.sequence, node.where, node.body];
    case 'SwitchStatement':
      return [node.subject, ...program.active(node.cases)];
    case 'SwitchCase':
      return [...node.items, ...program.active(node.statements)];
    case 'CaseItem':
      return [node.pattern, node.where];
    case 'DoStatement':
      return [node.body, ...node.catches];
    case 'CatchClause':
      return [...node.items, node.body];
    case 'LabeledStatement':
    case 'StatementExpression':
      return [node.statement];
    case 'ReturnStatement':
    case 'ThrowStatement':
    case 'YieldStatement':
    case 'DiscardStatement':
      return [node.value];
    case 'OptionalBinding':
      return [node.pattern, bindings.unwrappedValues.get(node)];
    case 'CaseCondition':
      return [node.pattern, node.value];
    case 'Capture': {
      const captures = parent?.node.kind === 'ClosureExpression' ? bindings.closureOf(parent.node).captures : [];
      return captures.map(({ origin }) => (origin.kind === 'capture' && origin.node === node ? origin.value : null));
    }
    case 'BindingPattern':
    case 'ExpressionPattern':
    case 'TuplePattern': {
      const resolved = bindings.patterns.get(node);
      return resolved ? expressionsIn(context, resolved) : [];
    }
    default:
      return operandsOf(node);
  }
}

/** Each `else if` becomes a child of the first `if`, so that the way out of a long chain is short. */
function alternativesOf(first: Ast.IfStatement): Ast.Node[] {
  const alternatives: Ast.Node[] = [];
  for (let next = first.otherwise; next; next = next.kind === 'IfStatement' ? next.otherwise : null)
    alternatives.push(next);
  return alternatives;
}

/** The parts of a pattern that are values, to be compared with `~=`. */
function expressionsIn(context: Context, resolved: ResolvedPattern): Ast.Expression[] {
  const isValue =
    resolved.kind === 'expression' || (resolved.kind === 'case' && context.inferred.types.has(resolved.node));
  return isValue ? [resolved.node] : subpatternsOf(resolved).flatMap((inner) => expressionsIn(context, inner));
}

function operandsOf(node: Ast.Node): readonly Ast.Expression[] {
  switch (node.kind) {
    case 'StringLiteral':
      return node.segments.flatMap((segment) => (segment.kind === 'Interpolation' ? valuesOf(segment.arguments) : []));
    case 'ArrayLiteral':
      return node.elements;
    case 'DictionaryLiteral':
      return node.entries.flatMap(({ key, value }) => [key, value]);
    case 'TupleExpression':
      return valuesOf(node.elements);
    case 'MemberExpression':
      return [node.base];
    case 'CallExpression':
      return [node.callee, ...valuesOf(node.arguments), ...valuesOf(node.trailingClosures)];
    case 'SubscriptExpression':
      return [node.base, ...valuesOf(node.arguments), ...valuesOf(node.trailingClosures)];
    case 'MacroExpansion':
      return [
        ...valuesOf(node.arguments),
        ...valuesOf(node.trailingClosures),
        ...(node.expansion ? [node.expansion] : []),
      ];
    case 'ForceUnwrapExpression':
    case 'OptionalChainExpression':
    case 'PrefixExpression':
    case 'PostfixExpression':
    case 'InOutExpression':
    case 'CastExpression':
    case 'TryExpression':
    case 'KeywordExpression':
      return [node.operand];
    case 'BinaryExpression':
      return [node.left, node.right];
    case 'AssignmentExpression':
      return [node.target, node.value];
    case 'TernaryExpression':
      return [node.condition, node.whenTrue, node.whenFalse];
    case 'KeyPathExpression':
      return [node.path];
    default:
      return [];
  }
}

function valuesOf(args: readonly Ast.Argument[]): Ast.Expression[] {
  return args.map(({ value }) => value);
}

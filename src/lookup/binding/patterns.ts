import type * as Ast from '../../syntax/ast/index.js';
import type { VariableDecl } from '../declarations.js';

/** What a pattern matches. The tree spells most patterns as expressions; this is their meaning. */
export type ResolvedPattern =
  | { readonly kind: 'any'; readonly node: Ast.Node }
  | { readonly kind: 'bind'; readonly node: Ast.Node; readonly variable: VariableDecl }
  | ResolvedTuplePattern
  /** `inner?` */
  | { readonly kind: 'some'; readonly node: Ast.Node; readonly inner: ResolvedPattern }
  /** `inner as T`, and `is T`. */
  | { readonly kind: 'cast'; readonly node: Ast.Node; readonly inner: ResolvedPattern; readonly type: Ast.TypeSyntax }
  | ResolvedCasePattern
  | { readonly kind: 'expression'; readonly node: Ast.Expression };

export interface ResolvedTuplePattern {
  readonly kind: 'tuple';
  readonly node: Ast.Node;
  readonly elements: readonly { readonly label: string | null; readonly shape: ResolvedPattern }[];
}

/** `.name(…)` or `Base.name(…)`: an enum case if the type has one of that name, and otherwise the expression `node`. */
export interface ResolvedCasePattern {
  readonly kind: 'case';
  readonly node: Ast.Expression;
  readonly base: Ast.Expression | null;
  readonly name: Ast.Identifier;
  readonly payload: ResolvedTuplePattern | null;
}

/** Makes the variable that a name in a pattern declares. */
export type DeclareVariable = (name: string, node: Ast.Node, isVar: boolean) => VariableDecl;

/** `keyword` is the `let` or `var` in force, if any. */
export function resolvePattern(
  pattern: Ast.Pattern,
  keyword: string | null,
  declare: DeclareVariable,
): ResolvedPattern {
  switch (pattern.kind) {
    case 'NamePattern':
      return { kind: 'bind', node: pattern, variable: declare(pattern.name, pattern, keyword === 'var') };
    case 'TuplePattern': {
      const elements = pattern.elements.map(({ label, pattern }) => ({
        label: label?.name ?? null,
        shape: resolvePattern(pattern, keyword, declare),
      }));
      return withoutParentheses({ kind: 'tuple', node: pattern, elements });
    }
    case 'BindingPattern':
      return resolvePattern(pattern.pattern, pattern.keyword, declare);
    case 'IsPattern':
      return { kind: 'cast', node: pattern, inner: { kind: 'any', node: pattern }, type: pattern.type };
    case 'ExpressionPattern':
      return resolveExpressionPattern(pattern.expression, keyword, declare);
    default:
      return { kind: 'any', node: pattern };
  }
}

function resolveExpressionPattern(
  node: Ast.Expression,
  keyword: string | null,
  declare: DeclareVariable,
): ResolvedPattern {
  const tupleOf = (elements: Ast.Argument[]): ResolvedTuplePattern => ({
    kind: 'tuple',
    node,
    elements: elements.map(({ label, value }) => ({
      label: label?.name ?? null,
      shape: resolveExpressionPattern(value, keyword, declare),
    })),
  });
  switch (node.kind) {
    case 'WildcardExpression':
    case 'Error':
      return { kind: 'any', node };
    case 'PatternExpression':
      return resolvePattern(node.pattern, keyword, declare);
    case 'NameExpression':
      if (keyword === null) break;
      return { kind: 'bind', node, variable: declare(node.name, node, keyword === 'var') };
    case 'TupleExpression':
      return withoutParentheses(tupleOf(node.elements));
    case 'OptionalChainExpression':
      return { kind: 'some', node, inner: resolveExpressionPattern(node.operand, keyword, declare) };
    case 'SequenceExpression': {
      const [tail] = node.rest;
      if (node.rest.length > 1 || tail.kind !== 'CastTail' || tail.keyword !== 'as') break;
      return { kind: 'cast', node, inner: resolveExpressionPattern(node.first, keyword, declare), type: tail.type };
    }
    case 'CallExpression': {
      const callee = caseNamedBy(node.callee);
      if (!callee || node.trailingClosures.length > 0) break;
      return { kind: 'case', node, ...callee, payload: tupleOf(node.arguments) };
    }
    case 'MemberExpression':
    case 'ImplicitMemberExpression':
      return {
        kind: 'case',
        node,
        base: node.kind === 'MemberExpression' ? node.base : null,
        name: node.name,
        payload: null,
      };
  }
  return { kind: 'expression', node };
}

function caseNamedBy(callee: Ast.Expression): Pick<ResolvedCasePattern, 'base' | 'name'> | null {
  if (callee.kind === 'MemberExpression') return { base: callee.base, name: callee.name };
  return callee.kind === 'ImplicitMemberExpression' ? { base: null, name: callee.name } : null;
}

function withoutParentheses(tuple: ResolvedTuplePattern): ResolvedPattern {
  const [first] = tuple.elements;
  return tuple.elements.length === 1 && first.label === null ? first.shape : tuple;
}

export function subpatternsOf(pattern: ResolvedPattern): ResolvedPattern[] {
  switch (pattern.kind) {
    case 'tuple':
      return pattern.elements.map((element) => element.shape);
    case 'some':
    case 'cast':
      return [pattern.inner];
    case 'case':
      return pattern.payload ? [pattern.payload] : [];
    default:
      return [];
  }
}

export function variablesIn(pattern: ResolvedPattern): VariableDecl[] {
  return pattern.kind === 'bind' ? [pattern.variable] : subpatternsOf(pattern).flatMap(variablesIn);
}

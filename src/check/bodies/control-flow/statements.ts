import type { ResolvedPattern } from '../../../lookup/binding/patterns.js';
import { isExpression } from '../../../syntax/ast/categories.js';
import type * as Ast from '../../../syntax/ast/index.js';
import { stringValue } from '../../../syntax/string-value.js';
import type { RuleContext } from '../../context.js';
import { isMarker, isStatement, type TypedNode } from '../typed-node.js';

/** Reports statements that are allowed, but read as something other than what they do. */
export function checkStatement(context: RuleContext, typed: TypedNode): void {
  const { node, scope, parent } = typed;
  const { reporter } = context;
  switch (node.kind) {
    case 'IfStatement':
    case 'GuardStatement':
    case 'WhileStatement':
      if (node.conditions.length > 0 && node.conditions.every((condition) => cannotFail(context, condition))) {
        const keyword = node.kind.replace('Statement', '').toLowerCase();
        reporter.report(scope, node.conditions[0], 'condition-always-true', keyword);
      }
      return;
    case 'AvailabilityCondition':
      if (!node.negated && node.arguments.every(({ name }) => name !== '*' && !name.startsWith('_')))
        reporter.report(scope, node, 'availability-needs-wildcard');
      return;
    case 'DeferStatement':
      if (parent?.children.at(-1) === typed && isStatement(typed) && !isInConditionalBlock(typed))
        reporter.report(scope, node, 'defer-at-end');
      return;
    case 'ReturnStatement':
      checkReturn(context, typed, node);
      return;
    case 'CallExpression':
      if (node.trailingClosures.length > 0 && isInStatementHeader(typed))
        reporter.report(scope, node.trailingClosures[0], 'confusable-trailing-closure');
      return;
    case 'StatementExpression':
      if (!mayGiveValue(typed))
        reporter.report(
          scope,
          node,
          'misplaced-statement-expression',
          node.statement.kind === 'IfStatement' ? 'if' : 'switch',
        );
      return;
    case 'MacroExpansion':
      checkDirective(context, typed, node);
      return;
  }
}

export function cannotFail({ bindings, inferred }: RuleContext, condition: Ast.Condition): boolean {
  const alwaysMatches = (resolved: ResolvedPattern): boolean =>
    resolved.kind === 'tuple'
      ? inferred.subjects.get(resolved)?.kind === 'tuple' &&
        resolved.elements.every((each) => alwaysMatches(each.shape))
      : resolved.kind === 'any' || resolved.kind === 'bind';
  return condition.kind === 'CaseCondition' && alwaysMatches(bindings.patternOf(condition.pattern));
}

/** In another configuration, more statements may follow. */
function isInConditionalBlock({ node, parent }: TypedNode): boolean {
  const written: readonly Ast.Node[] = parent && 'statements' in parent.node ? parent.node.statements : [];
  return written.findLast(({ kind }) => kind !== 'Semicolon') !== node;
}

function checkReturn({ reporter }: RuleContext, { scope }: TypedNode, node: Ast.ReturnStatement): void {
  const { value } = node;
  const { source } = scope.file;
  if (value && source.positionAt(value.start).column === source.positionAt(node.start).column)
    reporter.report(scope, value, 'return-value-on-next-line');
}

const VALUE_TAKERS = new Set<Ast.Node['kind']>([
  'VariableBinding',
  'AssignmentExpression',
  'ReturnStatement',
  'ThrowStatement',
]);

/** An `if` or `switch` may be marked or coerced, but is never an operand or an argument. */
function mayGiveValue(typed: TypedNode): boolean {
  let outer = typed;
  const isSeenThrough = (each: TypedNode): boolean =>
    isMarker(each) ||
    each.node.kind === 'TryExpression' ||
    (each.node.kind === 'CastExpression' && each.node.keyword === 'as');
  while (outer.parent && isSeenThrough(outer.parent)) outer = outer.parent;
  return isStatement(outer) || (outer.parent !== null && VALUE_TAKERS.has(outer.parent.node.kind));
}

const BRACKETED = new Set<Ast.Node['kind']>([
  'TupleExpression',
  'ArrayLiteral',
  'DictionaryLiteral',
  'StringLiteral',
  'ClosureExpression',
  'MacroExpansion',
]);
const HEADERS = new Set<Ast.Node['kind']>([
  'IfStatement',
  'WhileStatement',
  'ForStatement',
  'SwitchStatement',
  'OptionalBinding',
  'CaseCondition',
]);

/** Whether the expression is in the head of a statement, with no brackets around it. */
function isInStatementHeader(typed: TypedNode): boolean {
  let inner = typed;
  for (let { parent } = inner; parent && isExpression(parent.node); { parent } = inner) {
    const isArgument = 'trailingClosures' in parent.node && parent.children[0] !== inner;
    if (isArgument || BRACKETED.has(parent.node.kind)) return false;
    inner = parent;
  }
  const { parent: holder } = inner;
  return holder !== null && HEADERS.has(holder.node.kind);
}

/** `#warning` and `#error` report their own text. */
function checkDirective({ reporter }: RuleContext, { scope }: TypedNode, node: Ast.MacroExpansion): void {
  const { name } = node.name;
  const message = node.arguments[0]?.value;
  if ((name !== 'warning' && name !== 'error') || message?.kind !== 'StringLiteral') return;
  reporter.report(scope, message, `requested-${name}`, stringValue(message) ?? scope.file.source.slice(message));
}

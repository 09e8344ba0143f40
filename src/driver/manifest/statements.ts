import { activeItems } from '../../lookup/configuration.js';
import { isDeclaration, isExpression } from '../../syntax/ast/categories.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Completion, Context, Expected } from './context.js';
import { Scope } from './scope.js';
import { expectedBy, getterOf } from './types.js';
import { areEqual, elementsOf, firstUnknown, is, unknown, type Value } from './values.js';

const DONE: Completion = { kind: 'normal', value: null };

export function executeBlock(
  context: Context,
  items: readonly Ast.Statement[],
  scope: Scope,
  expected: Expected,
): Completion {
  const statements = activeItems(items, context.configuration);
  for (const statement of statements) hoist(context, statement, scope);
  let completion = DONE;
  for (const statement of statements) {
    context.spend(1, statement);
    completion = execute(context, statement, scope, expected);
    if (completion.kind !== 'normal') break;
  }
  return completion;
}

/** Functions, types and computed variables can be used above their declarations. */
function hoist(context: Context, node: Ast.Statement, scope: Scope): void {
  if (node.kind === 'FunctionDeclaration') scope.functions.push(node);
  if ('members' in node) context.types.add(node);
  if (node.kind !== 'VariableDeclaration') return;
  for (const binding of node.bindings) {
    const { pattern, type } = binding;
    const getter = getterOf(binding);
    if (getter && pattern.kind === 'NamePattern')
      scope.variables.set(pattern.name, { value: null, type: expectedBy(type), getter });
  }
}

function execute(context: Context, node: Ast.Statement, scope: Scope, expected: Expected): Completion {
  switch (node.kind) {
    case 'VariableDeclaration':
      for (const binding of node.bindings) if (!getterOf(binding)) declare(context, binding, scope);
      return DONE;
    case 'IfStatement':
      return executeIf(context, node, scope, expected);
    case 'GuardStatement':
      // An undecided `guard` is most often a test for what should never happen.
      if (decide(context, node.conditions, scope) ?? true) return DONE;
      return context.execute(node.body.statements, new Scope(scope), expected);
    case 'SwitchStatement':
      return executeSwitch(context, node, scope, expected);
    case 'ForStatement':
      return executeFor(context, node, scope, expected);
    case 'DoStatement':
      return context.execute(node.body.statements, new Scope(scope), expected);
    case 'ReturnStatement':
      return { kind: 'return', value: node.value && context.evaluate(node.value, scope, expected) };
    case 'BreakStatement':
      return { kind: 'break', value: null };
    case 'ContinueStatement':
      return { kind: 'continue', value: null };
    default:
      if (isExpression(node)) return { kind: 'normal', value: executeExpression(context, node, scope, expected) };
      if (!isDeclaration(node)) context.unread.push(node);
      return DONE;
  }
}

function executeExpression(context: Context, node: Ast.Expression, scope: Scope, expected: Expected): Value {
  const value = context.evaluate(node, scope, expected);
  const isMethodCall = node.kind === 'CallExpression' && node.callee.kind === 'MemberExpression';
  // A method that we do not know may have changed the package. As the result of a helper, it is reported where it is used.
  if (isMethodCall && is(value, 'unknown') && context.activeFunctions.length === 0) context.unread.push(value.at);
  return value;
}

function declare(context: Context, { pattern, type, value }: Ast.VariableBinding, scope: Scope): void {
  // `var targets = [Target]()` says the type as well as an annotation does.
  const [element] =
    value?.kind === 'CallExpression' && value.callee.kind === 'ArrayLiteral' ? value.callee.elements : [];
  const expected = element?.kind === 'NameExpression' ? element.name : expectedBy(type);
  bind(pattern, value && context.evaluate(value, scope, expected), scope, expected);
}

function bind(pattern: Ast.Pattern, value: Value, scope: Scope, type: Expected = null): void {
  if (pattern.kind === 'NamePattern') scope.define(pattern.name, value, type);
  if (pattern.kind === 'BindingPattern') bind(pattern.pattern, value, scope, type);
  if (pattern.kind !== 'TuplePattern') return;
  for (const [index, element] of pattern.elements.entries()) {
    const part = is(value, 'instance') ? value.fields.get(String(index)) : undefined;
    bind(element.pattern, part !== undefined ? part : (firstUnknown([value]) ?? unknown(pattern)), scope);
  }
}

/** Whether all the conditions hold. Undefined, and noted as unread, if none is false and one cannot be decided. */
function decide(context: Context, conditions: readonly Ast.Condition[], scope: Scope): boolean | undefined {
  let undecided: Ast.Node | undefined;
  for (const condition of conditions) {
    const answer = test(context, condition, scope);
    if (answer === false) return false;
    if (answer !== true) undecided ??= firstUnknown([answer])?.at ?? condition;
  }
  if (undecided) context.unread.push(undecided);
  return undecided ? undefined : true;
}

function test(context: Context, condition: Ast.Condition, scope: Scope): Value {
  switch (condition.kind) {
    case 'AvailabilityCondition':
      return !condition.negated;
    case 'CaseCondition':
      return matches(context, condition.pattern, context.evaluate(condition.value, scope, null), scope);
    case 'OptionalBinding': {
      const { pattern, value: written } = condition;
      const shadowed = pattern.kind === 'NamePattern' ? scope.variable(pattern.name) : undefined;
      const value = written ? context.evaluate(written, scope, null) : shadowed ? shadowed.value : unknown(pattern);
      bind(pattern, value, scope);
      return firstUnknown([value]) ?? value !== null;
    }
    default:
      return context.evaluate(condition, scope, null);
  }
}

function matches(context: Context, pattern: Ast.Pattern | null, subject: Value, scope: Scope): Value {
  if (!pattern || pattern.kind === 'WildcardPattern') return true;
  if (pattern.kind !== 'ExpressionPattern') return unknown(pattern);
  const { expression } = pattern;
  if (expression.kind === 'WildcardExpression') return true;
  if (expression.kind === 'ImplicitMemberExpression' && is(subject, 'instance'))
    return subject.maker === expression.name.name;
  const value = context.evaluate(expression, scope, null);
  const parts =
    is(value, 'instance') && is(subject, 'instance') && value.maker === subject.maker ? value.fields.values() : [];
  return firstUnknown([subject, value, ...parts]) ?? areEqual(subject, value);
}

function executeIf(context: Context, node: Ast.IfStatement, scope: Scope, expected: Expected): Completion {
  const inner = new Scope(scope);
  if (decide(context, node.conditions, inner)) return context.execute(node.body.statements, new Scope(inner), expected);
  const { otherwise } = node;
  if (otherwise?.kind === 'IfStatement') return executeIf(context, otherwise, scope, expected);
  return otherwise ? context.execute(otherwise.statements, new Scope(scope), expected) : DONE;
}

function executeSwitch(context: Context, node: Ast.SwitchStatement, scope: Scope, expected: Expected): Completion {
  const subject = context.evaluate(node.subject, scope, null);
  const fits = ({ pattern, where }: Ast.CaseItem): boolean => {
    const answer = matches(context, pattern, subject, scope);
    if (is(answer, 'unknown')) context.unread.push(answer.at);
    return answer === true && decide(context, where ? [where] : [], scope) === true;
  };
  for (const item of activeItems(node.cases, context.configuration)) {
    if (item.kind !== 'SwitchCase' || !(item.items.length === 0 || item.items.some(fits))) continue;
    const completion = context.execute(item.statements, new Scope(scope), expected);
    return completion.kind === 'break' ? DONE : completion;
  }
  return DONE;
}

function executeFor(context: Context, node: Ast.ForStatement, scope: Scope, expected: Expected): Completion {
  const sequence = context.evaluate(node.sequence, scope, null);
  const elements = node.isCase ? undefined : elementsOf(sequence, node);
  if (!elements) context.unread.push(firstUnknown([sequence])?.at ?? node.sequence);
  for (const element of elements ?? []) {
    context.spend(1, node);
    const inner = new Scope(scope);
    bind(node.pattern, element, inner);
    if (node.where && !decide(context, [node.where], inner)) continue;
    const completion = context.execute(node.body.statements, inner, expected);
    if (completion.kind === 'return') return completion;
    if (completion.kind === 'break') break;
  }
  return DONE;
}

import { type ResolvedPattern, subpatternsOf, variablesIn } from '../../../lookup/binding/patterns.js';
import { findAttribute, type VariableDecl } from '../../../lookup/declarations.js';
import type { Scope } from '../../../lookup/scope.js';
import type { Range } from '../../../source/source-text.js';
import type * as Ast from '../../../syntax/ast/index.js';
import { sameType } from '../../../types/identity.js';
import { printType } from '../../../types/print.js';
import type { RuleContext } from '../../context.js';
import { isKnownType, type TypedNode } from '../typed-node.js';

/** Checks the cases of a `switch` and the clauses of a `do`, each by itself. */
export function checkCase(context: RuleContext, typed: TypedNode): void {
  const { node, scope } = typed;
  const { bindings, reporter } = context;
  if (node.kind === 'SwitchStatement') checkOrder(context, typed);
  if (node.kind === 'SwitchCase' && node.statements.length === 0)
    reporter.report(scope, node, 'empty-case', node.items.length > 0 ? 'case' : 'default');
  if (node.kind === 'SwitchCase') checkGuards(context, node, scope);
  if (node.kind === 'SwitchCase' || node.kind === 'CatchClause') checkAlternatives(context, typed);
  if (node.kind !== 'BindingPattern' && node.kind !== 'ExpressionPattern') return;
  const resolved = bindings.patternOf(node);
  if (node.kind === 'BindingPattern' && variablesIn(resolved).length === 0)
    reporter.report(scope, node, 'pattern-binds-nothing', node.keyword);
  checkPayloads(context, resolved, typed);
}

function checkOrder({ bindings, reporter }: RuleContext, typed: TypedNode): void {
  const cases = casesIn(typed);
  const stray = cases.find((_, index) => cases[index - 1]?.items.length === 0);
  if (stray) reporter.report(typed.scope, stray, 'case-after-default');
  const matchesAll = ({ pattern, where }: Ast.CaseItem): boolean =>
    !where && pattern !== null && bindings.patternOf(pattern).kind === 'any';
  for (const each of cases.filter(isForUnknownCases)) {
    const isLastResort = each.items.length === 0 || (each === cases.at(-1) && each.items.every(matchesAll));
    if (!isLastResort) reporter.report(typed.scope, each, 'misplaced-unknown-case');
  }
}

export function isForUnknownCases(switchCase: Ast.SwitchCase): boolean {
  return findAttribute(switchCase, 'unknown') !== undefined;
}

/** On one line, `case a, b where c` reads as if the condition were for both. */
function checkGuards({ reporter }: RuleContext, { items }: Ast.SwitchCase, scope: Scope): void {
  const lineOf = ({ start }: Range): number => scope.file.source.positionAt(start).line;
  for (const [index, item] of items.entries()) {
    const previous = items[index - 1];
    if (item.where && previous && !previous.where && lineOf(previous) === lineOf(item))
      reporter.report(scope, item.where, 'where-binds-to-one-pattern');
  }
}

export function casesIn({ children }: TypedNode): Ast.SwitchCase[] {
  return children.flatMap(({ node }) => (node.kind === 'SwitchCase' ? node : []));
}

/** The variables of each pattern of a `case` or `catch`. */
export function variablesOfPatterns({ bindings }: RuleContext, { node }: TypedNode): VariableDecl[][] {
  const items = node.kind === 'SwitchCase' || node.kind === 'CatchClause' ? node.items : [];
  return items.map(({ pattern }) => (pattern ? variablesIn(bindings.patternOf(pattern)) : []));
}

/** The body sees one set of variables, whichever pattern matched. */
function checkAlternatives(context: RuleContext, typed: TypedNode): void {
  const [first, ...others] = variablesOfPatterns(context, typed);
  const { reporter } = context;
  const keywordOf = ({ isVar }: VariableDecl): string => (isVar ? 'var' : 'let');
  for (const variables of others) {
    for (const lone of first.filter((variable) => !variableOfSameName(variables, variable)))
      reporter.report(typed.scope, lone.at, 'binding-not-in-every-pattern', lone.name);
    for (const variable of variables) {
      const { at, name } = variable;
      const model = variableOfSameName(first, variable);
      if (!model) reporter.report(typed.scope, at, 'binding-not-in-every-pattern', name);
      else if (model.isVar === variable.isVar) checkSameType(context, variable, model, at);
      else reporter.report(typed.scope, at, 'binding-keywords-differ', name, keywordOf(variable), keywordOf(model));
    }
  }
}

export function checkFallthroughBindings(
  context: RuleContext,
  jump: TypedNode,
  source: TypedNode,
  next: TypedNode,
): void {
  const [given = []] = variablesOfPatterns(context, source);
  const [needed = []] = variablesOfPatterns(context, next);
  for (const variable of needed) {
    const carried = variableOfSameName(given, variable);
    if (carried) checkSameType(context, carried, variable, carried.at);
    else context.reporter.report(jump.scope, jump.node, 'fallthrough-lacks-binding', variable.name);
  }
}

export function variableOfSameName(
  variables: readonly VariableDecl[],
  { name }: VariableDecl,
): VariableDecl | undefined {
  return variables.find((variable) => variable.name === name);
}

function checkSameType(
  { inferred, reporter }: RuleContext,
  variable: VariableDecl,
  model: VariableDecl,
  at: Range,
): void {
  const [actual, expected] = [inferred.variables.get(variable), inferred.variables.get(model)];
  if (isKnownType(actual) && isKnownType(expected) && !sameType(actual, expected))
    reporter.report(variable.scope, at, 'binding-types-differ', variable.name, printType(actual), printType(expected));
}

function checkPayloads(context: RuleContext, resolved: ResolvedPattern, typed: TypedNode): void {
  const count = context.inferred.cases.get(resolved)?.parameters.length ?? 0;
  if (resolved.kind === 'case' && count > 1 && resolved.payload?.elements.length === 1) {
    const whole = resolved.payload.elements[0].shape;
    if (whole.kind !== 'any')
      context.reporter.report(typed.scope, whole.node, 'payload-matched-as-tuple', resolved.name.name, count);
  }
  for (const inner of subpatternsOf(resolved)) checkPayloads(context, inner, typed);
}

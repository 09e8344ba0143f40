import type * as Ast from '../../../syntax/ast/index.js';
import type { RuleContext } from '../../context.js';
import type { TypedNode } from '../typed-node.js';
import { checkFallthroughBindings } from './cases.js';

const LOOPS = new Set<Ast.Node['kind']>(['ForStatement', 'WhileStatement', 'RepeatStatement']);
const OTHER_LABELABLE = new Set<Ast.Node['kind']>(['IfStatement', 'SwitchStatement', 'DoStatement']);

/** Checks that each `break`, `continue` and `fallthrough` has somewhere to go, and that nothing leaves a `defer`. */
export function checkJump(context: RuleContext, typed: TypedNode): void {
  const { node, scope, region } = typed;
  switch (node.kind) {
    case 'BreakStatement':
    case 'ContinueStatement':
      checkBreakOrContinue(context, typed, node);
      return;
    case 'FallthroughStatement':
      checkFallthrough(context, typed);
      return;
    case 'ReturnStatement':
      if (region.kind === 'defer' && scope.local?.kind !== 'top-level')
        context.reporter.report(scope, node, 'jump-out-of-defer', 'return');
      return;
    case 'YieldStatement':
      if (!isInCoroutine(typed)) context.reporter.report(scope, node, 'misplaced-yield');
      return;
    case 'LabeledStatement':
      checkLabel(context, typed, node);
      return;
  }
}

function isInCoroutine({ region }: TypedNode): boolean {
  return region.kind === 'callable' && region.decl.kind === 'accessor' && /^_?(read|modify)$/.test(region.decl.name);
}

/** The statements that a jump can see, innermost first. It sees out of a `defer`, though it may not go there. */
function* statementsAround(jump: TypedNode): Generator<TypedNode> {
  for (let each = jump.parent; each && each.scope.local === jump.scope.local; each = each.parent) yield each;
}

function checkBreakOrContinue(
  context: RuleContext,
  typed: TypedNode,
  { kind, label }: Ast.BreakStatement | Ast.ContinueStatement,
): void {
  const { reporter } = context;
  const keyword = kind === 'BreakStatement' ? 'break' : 'continue';
  const target = findJumpTarget(context, typed, keyword, ({ node }) => {
    if (label) return node.kind === 'LabeledStatement' && node.label.name === label.name;
    return LOOPS.has(node.kind) || (keyword === 'break' && node.kind === 'SwitchStatement');
  });
  if (!target && label) reporter.report(typed.scope, label, 'unknown-label', label.name);
  else if (!target) reporter.report(typed.scope, typed.node, 'jump-without-target', keyword);
  else if (label && keyword === 'continue' && !canBeContinued(target.children[0]))
    reporter.report(typed.scope, typed.node, 'continue-not-in-loop', label.name);
}

/** To continue a `do` starts it again. */
function canBeContinued({ node }: TypedNode): boolean {
  return LOOPS.has(node.kind) || node.kind === 'DoStatement';
}

/** Finds the target of a jump, and reports a jump out of a `defer` or an `if` or `switch` expression. */
function findJumpTarget(
  { reporter }: RuleContext,
  jump: TypedNode,
  keyword: string,
  isTarget: (typed: TypedNode) => boolean,
): TypedNode | null {
  let barrier: Ast.DeferStatement | Ast.StatementExpression | undefined;
  for (const each of statementsAround(jump)) {
    if (each.node.kind === 'DeferStatement' || each.node.kind === 'StatementExpression') barrier ??= each.node;
    if (!isTarget(each)) continue;
    if (barrier?.kind === 'DeferStatement') reporter.report(jump.scope, jump.node, 'jump-out-of-defer', keyword);
    if (barrier?.kind === 'StatementExpression') {
      const statement = barrier.statement.kind === 'SwitchStatement' ? 'switch' : 'if';
      reporter.report(jump.scope, jump.node, 'jump-out-of-expression', keyword, statement);
    }
    return each;
  }
  return null;
}

function checkFallthrough(context: RuleContext, typed: TypedNode): void {
  const source = findJumpTarget(context, typed, 'fallthrough', ({ node }) => node.kind === 'SwitchCase');
  const next = source && caseAfter(source);
  if (next) checkFallthroughBindings(context, typed, source, next);
  else
    context.reporter.report(typed.scope, typed.node, source ? 'fallthrough-from-last-case' : 'misplaced-fallthrough');
}

export function caseAfter(switchCase: TypedNode): TypedNode | undefined {
  const siblings = switchCase.parent?.children ?? [];
  let index = siblings.indexOf(switchCase) + 1;
  while (index < siblings.length && siblings[index].node.kind !== 'SwitchCase') index++;
  return siblings[index];
}

function checkLabel({ reporter }: RuleContext, typed: TypedNode, { label, statement }: Ast.LabeledStatement): void {
  const isNamesake = ({ node }: TypedNode): boolean =>
    node.kind === 'LabeledStatement' && node.label.name === label.name;
  if (!LOOPS.has(statement.kind) && !OTHER_LABELABLE.has(statement.kind))
    reporter.report(typed.scope, label, 'misplaced-label');
  else if ([...statementsAround(typed)].some(isNamesake))
    reporter.report(typed.scope, label, 'label-reused', label.name);
}

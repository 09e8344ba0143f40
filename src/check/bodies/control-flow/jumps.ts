import type * as Ast from '../../../syntax/ast/index.js';
import type { ReviewContext, Spot } from '../typed-node.js';
import { checkFallthroughBindings } from './cases.js';

const LOOPS = new Set<Ast.Node['kind']>(['ForStatement', 'WhileStatement', 'RepeatStatement']);
const OTHER_LABELABLE = new Set<Ast.Node['kind']>(['IfStatement', 'SwitchStatement', 'DoStatement']);

/** Checks that each `break`, `continue` and `fallthrough` has somewhere to go, and that nothing leaves a `defer`. */
export function checkJump(context: ReviewContext, spot: Spot): void {
  const { node, scope, region } = spot;
  switch (node.kind) {
    case 'BreakStatement':
    case 'ContinueStatement':
      checkBreakOrContinue(context, spot, node);
      return;
    case 'FallthroughStatement':
      checkFallthrough(context, spot);
      return;
    case 'ReturnStatement':
      if (region.kind === 'defer' && scope.body?.kind !== 'top-level')
        context.reporter.report(scope, node, 'jump-out-of-defer', 'return');
      return;
    case 'YieldStatement':
      if (!isInCoroutine(spot)) context.reporter.report(scope, node, 'misplaced-yield');
      return;
    case 'LabeledStatement':
      checkLabel(context, spot, node);
      return;
  }
}

function isInCoroutine({ region }: Spot): boolean {
  return region.kind === 'callable' && region.decl.kind === 'accessor' && /^_?(read|modify)$/.test(region.decl.name);
}

/** The statements that a jump can see, innermost first. It sees out of a `defer`, though it may not go there. */
function* statementsAround(jump: Spot): Generator<Spot> {
  for (let each = jump.parent; each && each.scope.body === jump.scope.body; each = each.parent) yield each;
}

function checkBreakOrContinue(
  context: ReviewContext,
  spot: Spot,
  { kind, label }: Ast.BreakStatement | Ast.ContinueStatement,
): void {
  const { reporter } = context;
  const keyword = kind === 'BreakStatement' ? 'break' : 'continue';
  const target = reach(context, spot, keyword, ({ node }) => {
    if (label) return node.kind === 'LabeledStatement' && node.label.name === label.name;
    return LOOPS.has(node.kind) || (keyword === 'break' && node.kind === 'SwitchStatement');
  });
  if (!target && label) reporter.report(spot.scope, label, 'unknown-label', label.name);
  else if (!target) reporter.report(spot.scope, spot.node, 'jump-without-target', keyword);
  else if (label && keyword === 'continue' && !canBeContinued(target.children[0]))
    reporter.report(spot.scope, spot.node, 'continue-not-in-loop', label.name);
}

/** To continue a `do` starts it again. */
function canBeContinued({ node }: Spot): boolean {
  return LOOPS.has(node.kind) || node.kind === 'DoStatement';
}

/** Finds the target of a jump, and reports it if the way there leads out of something that has to run to its end. */
function reach(
  { reporter }: ReviewContext,
  jump: Spot,
  keyword: string,
  isTarget: (spot: Spot) => boolean,
): Spot | null {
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

function checkFallthrough(context: ReviewContext, spot: Spot): void {
  const source = reach(context, spot, 'fallthrough', ({ node }) => node.kind === 'SwitchCase');
  const next = source && caseAfter(source);
  if (next) checkFallthroughBindings(context, spot, source, next);
  else context.reporter.report(spot.scope, spot.node, source ? 'fallthrough-from-last-case' : 'misplaced-fallthrough');
}

export function caseAfter(switchCase: Spot): Spot | undefined {
  const siblings = switchCase.parent?.children ?? [];
  let index = siblings.indexOf(switchCase) + 1;
  while (index < siblings.length && siblings[index].node.kind !== 'SwitchCase') index++;
  return siblings[index];
}

function checkLabel({ reporter }: ReviewContext, spot: Spot, { label, statement }: Ast.LabeledStatement): void {
  const isNamesake = ({ node }: Spot): boolean => node.kind === 'LabeledStatement' && node.label.name === label.name;
  if (!LOOPS.has(statement.kind) && !OTHER_LABELABLE.has(statement.kind))
    reporter.report(spot.scope, label, 'misplaced-label');
  else if ([...statementsAround(spot)].some(isNamesake)) reporter.report(spot.scope, label, 'label-reused', label.name);
}

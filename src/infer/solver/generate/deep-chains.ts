import type * as Ast from '../../../syntax/ast/index.js';
import { innerLink } from '../../pre-check.js';
import type { ConstraintGenerator } from './generator.js';

/** Solving a subproblem takes some tens of stack frames for each level of those inside it that are not solved yet. */
const LEVELS_PER_DESCENT = 16;

/** Solves the deep parts of a long chain first, from the inside out, so that no descent goes far. */
export function solveDeepSubproblems(generator: ConstraintGenerator, root: Ast.Expression): void {
  const { preCheck } = generator.system.context;
  const stops: { node: Ast.Expression; isLink: boolean }[] = [];
  const waiting = [{ node: root, isLink: false, depth: 0 }];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const node = preCheck.bare(next.node);
    const isStop = next.depth >= LEVELS_PER_DESCENT && generator.standsAlone(node);
    if (isStop) stops.push({ node, isLink: next.isLink && node === next.node });
    const depth = isStop ? 0 : next.depth + 1;
    const inner = innerLink(node);
    if (inner) waiting.push({ node: inner, isLink: node.kind !== 'PostfixExpression', depth });
    for (const operand of operandsOf(node)) waiting.push({ node: operand, isLink: false, depth });
  }
  for (const { node, isLink } of stops.reverse()) {
    const subproblem = generator.subproblemFor(node, isLink);
    if (generator.system.isDiagnosticMode && subproblem.isSurelyInvalid) subproblem.diagnose();
  }
}

function operandsOf(node: Ast.Expression): readonly Ast.Expression[] {
  switch (node.kind) {
    case 'BinaryExpression':
      return [node.left, node.right];
    case 'TernaryExpression':
      return [node.whenTrue, node.whenFalse];
    case 'AssignmentExpression':
      return [node.value];
    case 'TryExpression':
    case 'KeywordExpression':
      return [node.operand];
    case 'CallExpression':
      return node.arguments.map(({ value }) => value);
    default:
      return [];
  }
}

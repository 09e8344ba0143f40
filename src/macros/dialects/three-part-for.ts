// The loop of C, which both dialects have, with the same names for its parts.
import { isGenericNode } from '../../syntax/ast/categories.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { AnyNode, MacroContext, Rewrites } from '../api.js';
import { nodesIn } from './parts.js';

const HEADERS = new Set(['LoopHeader', 'ParenthesizedLoopHeader']);

function loopPartsOf(node: Ast.GenericNode): AnyNode[] {
  return node.children.flatMap((child) =>
    isGenericNode(child) && HEADERS.has(child.kind) ? loopPartsOf(child) : child,
  );
}

function whileLoop(loop: Ast.GenericNode, context: MacroContext): Ast.Statement {
  const { statement, statements, expression, freshName, labeled } = context;
  const parts = loopPartsOf(loop);
  const inside = (kind: string): AnyNode[] =>
    parts.filter(isGenericNode).find((part) => part.kind === kind)?.children ?? [];
  const [start, [test = expression`true`], step] = ['LoopStart', 'LoopTest', 'LoopStep'].map(inside);
  const body = parts.at(-1) as Ast.Block;
  const scoped = (all: readonly AnyNode[]): Ast.Statement => statement`
    do {
        ${all}
    }`;

  if (step.length > 0 && nodesIn(body, ({ kind }) => kind === 'ContinueStatement').length > 0) {
    // `continue` must not skip the step, so the step opens every round but the first.
    const hasBegun = freshName('hasBegun');
    const rounds = statement`
      while true {
          if ${hasBegun} {
              ${step}
          }
          ${hasBegun} = true
          guard ${test} else { break }
          do ${body}
      }`;
    return scoped([...start, ...statements`var ${hasBegun} = false`, labeled(rounds)]);
  }
  // The body keeps a scope of its own, so that its names do not hide those of the step.
  const round =
    step.length === 0
      ? body
      : context.block`
    {
        do ${body}
        ${step}
    }`;
  const rounds = labeled(statement`while ${test} ${round}`);
  return start.length === 0 ? rounds : scoped([...start, rounds]);
}

export const loopRewrites: Rewrites<'ThreePartFor'> = { ThreePartFor: whileLoop };

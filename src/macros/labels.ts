// A statement's label, when a rewrite replaces the statement by several.
import { asSwift } from '../syntax/ast/categories.js';
import type * as Ast from '../syntax/ast/index.js';
import type { AnyNode } from './api.js';
import { type Cursor, listAt } from './cursor.js';
import { statement } from './templates/index.js';

const LOOPS = new Set(['ForStatement', 'WhileStatement', 'RepeatStatement']);

export function labelAt({ parent, field, outer }: Cursor): Ast.Identifier | null {
  const node = asSwift(parent);
  return node?.kind === 'LabeledStatement' && field === 'statement' && outer && listAt(outer) ? node.label : null;
}

export function withLabel(label: Ast.Identifier, node: AnyNode): Ast.LabeledStatement {
  return { ...(statement`${label}: do {}` as Ast.LabeledStatement), statement: node as Ast.Statement };
}

/** The label goes to the first loop, so that `continue` can name it. With no loop, `break` leaves all the statements. */
export function placeLabel(label: Ast.Identifier, statements: readonly AnyNode[]): AnyNode[] {
  const loop = statements.find(({ kind }) => LOOPS.has(kind));
  if (loop) return statements.map((each) => (each === loop ? withLabel(label, loop) : each));
  const block = statement`
    do {
        ${statements}
    }`;
  return [withLabel(label, block)];
}

// Puts statements in front of the statement that holds an expression.
import { asSwift, isExpression } from '../syntax/ast/categories.js';
import type * as Ast from '../syntax/ast/index.js';
import type { AnyNode } from './api.js';
import { type Cursor, listAt } from './cursor.js';
import { type Expansion, expansionInfoOf, originOf, withExpansionInfo } from './provenance.js';
import { statement } from './templates/index.js';

const SHORT_CIRCUITS = new Set(['&&', '||', '??']);
const SKIPPED = 'code that may be skipped';
const REPEATED = 'code that runs in each round of a loop';

function mayBeSkipped(tail: Ast.SequenceExpression['rest'][number]): boolean {
  return tail.kind === 'TernaryTail' || (tail.kind === 'BinaryTail' && SHORT_CIRCUITS.has(tail.operator.name));
}

/** What the code at a cursor is, if it does not run exactly once whenever its parent does. */
function obstacleAt({ parent, field }: Cursor, position: number): string | undefined {
  const node = asSwift(parent);
  switch (node?.kind) {
    case 'SequenceExpression':
      return field === 'rest' && node.rest.slice(0, position + 1).some(mayBeSkipped) ? SKIPPED : undefined;
    case 'BinaryExpression':
      return field === 'right' && SHORT_CIRCUITS.has(node.operator.name) ? SKIPPED : undefined;
    case 'TernaryExpression':
      return field === 'condition' ? undefined : SKIPPED;
    case 'IfStatement':
    case 'GuardStatement':
      return field === 'conditions' && position === 0 ? undefined : SKIPPED;
    case 'WhileStatement':
    case 'RepeatStatement':
      return REPEATED;
    case 'ForStatement':
      return field === 'sequence' ? undefined : REPEATED;
    case 'CaseItem':
      return SKIPPED;
    case 'Parameter':
    case 'EnumCaseParameter':
      return 'a default argument';
    default:
      return field === 'members' ? "a type's member" : undefined;
  }
}

/** Where hoisted statements go. */
export interface HoistTarget {
  readonly cursor: Cursor;
  readonly position: number;
}

/** Throws if moving code from the cursor to the nearest list of statements would change whether it runs. */
export function hoistTargetOf(start: Cursor): HoistTarget {
  for (let cursor: Cursor | null = start; cursor; cursor = cursor.outer) {
    // An outer cursor has already moved past the node that is being expanded.
    const position = cursor === start ? cursor.index : cursor.index - 1;
    if (cursor.field === 'statements' || cursor.field === 'items') {
      if (isBranchOfExpression(cursor)) break;
      if (holdsStatements(cursor)) return { cursor, position };
    }
    const obstacle = obstacleAt(cursor, position);
    if (obstacle) throw new RangeError(`statements cannot be moved out of ${obstacle}`);
  }
  throw new RangeError('there is no place for statements in front of this code');
}

function holdsStatements({ field, outer }: Cursor): boolean {
  return field === 'statements' || (field === 'items' && outer?.outer != null && holdsStatements(outer.outer));
}

/** A branch of an `if` or `switch` expression has room for one expression only. */
function isBranchOfExpression({ parent, outer }: Cursor): boolean {
  if (parent.kind !== 'Block' && parent.kind !== 'SwitchCase') return false;
  let around = outer;
  while (around?.parent.kind === 'IfStatement' || around?.parent.kind === 'SwitchStatement') around = around.outer;
  return around?.parent.kind === 'StatementExpression';
}

/** Whether a lone expression in this list is a result. */
function returnsImplicitly({ parent, outer }: Cursor): boolean {
  if (parent.kind === 'ClosureExpression') return true;
  const owner = outer && parent.kind === 'Block' ? asSwift(outer.parent) : undefined;
  if (owner?.kind === 'FunctionDeclaration') return owner.result !== null;
  return owner?.kind === 'Accessor' ? owner.keyword === 'get' : outer?.field === 'accessors';
}

/** Inserts the statements, and moves the target's cursor back to the first, as they are yet to be expanded. */
export function hoist({ cursor, position }: HoistTarget, statements: readonly AnyNode[], expansion: Expansion): void {
  const list = (listAt(cursor) ?? []) as AnyNode[];
  const held = list[position];
  // All stand in the place of that statement, and so take its indentation.
  const info = { expansion, replaces: expansionInfoOf(held).replaces ?? originOf(held)?.parsed };
  const isResult = list.length === 1 && isExpression(held) && returnsImplicitly(cursor);
  if (isResult) list[0] = withExpansionInfo(statement`return ${held}`, info);
  list.splice(position, 0, ...statements.map((each) => withExpansionInfo(each, info)));
  cursor.index = position;
}

// Folds a `SequenceExpression` for a rewrite. The result prints as the sequence did, and takes a dialect's operators too.
import { isGenericNode } from '../syntax/ast/categories.js';
import type * as Ast from '../syntax/ast/index.js';
import { withFields } from '../syntax/generic-node.js';
import { foldSequence, type Precedences } from '../syntax/operators/fold.js';
import type { AnyNode } from './api.js';
import { copyOf, fieldsOf, isAnyNode, NOWHERE, originOf, setOrigin } from './provenance.js';

export const FOLDED_KINDS: ReadonlySet<string> = new Set([
  'BinaryExpression',
  'AssignmentExpression',
  'TernaryExpression',
  'CastExpression',
]);

type Tail = Ast.SequenceExpression['rest'][number];

/** Swift's tail that folds as the dialect's does: an operator named by the kind, if it has a group, or else a cast. */
function standInFor(tail: Ast.GenericNode, groups: Readonly<Record<string, string>>): Tail {
  const { start, end, kind, children } = tail;
  const last = children.at(-1);
  if (!last || !Object.hasOwn(groups, kind))
    return { kind: 'CastTail', start, end, keyword: 'is', type: { kind: 'Error', ...NOWHERE } };
  const operator: Ast.Operator = { kind: 'Operator', start, end, name: kind };
  return { kind: 'BinaryTail', start, end, operator, operand: last as Ast.Expression };
}

/** Turns the node that a stand-in gave into the dialect's node, with the left operand as its first child. */
function restore(made: Ast.Expression, dialectTails: ReadonlyMap<unknown, Ast.GenericNode>): void {
  const tail = dialectTails.get(made.kind === 'CastExpression' ? made.type : fieldsOf(made).operator);
  if (!tail) return;
  const children =
    made.kind === 'BinaryExpression'
      ? [made.left, ...tail.children.slice(0, -1), made.right]
      : [fieldsOf(made).operand, ...tail.children];
  const { start, end } = made;
  const fields = fieldsOf(made);
  for (const field of Object.keys(fields)) delete fields[field];
  const { kind, childFields = [], listFields, tokens } = tail;
  const names = { childFields: ['left', ...childFields], ...(listFields && { listFields }), ...(tokens && { tokens }) };
  withFields(Object.assign(fields, { kind, start, end, children, ...names }));
}

/** If all its parts are parsed from the sequence's text, a folded node counts as parsed from there too. */
function adopt(made: AnyNode, sequence: Ast.SequenceExpression): void {
  const fragment = originOf(sequence)?.fragment;
  const parsed = copyOf(made);
  const fields = fieldsOf(parsed);
  let isParsed = true;
  const asParsed = (value: unknown): unknown => {
    if (!isAnyNode(value)) return value;
    const origin = originOf(value);
    isParsed &&= origin !== undefined && origin.fragment === fragment;
    return origin?.parsed;
  };
  for (const [field, value] of Object.entries(fields)) {
    fields[field] = Array.isArray(value) ? value.map(asParsed) : asParsed(value);
  }
  if (fragment && isParsed) setOrigin(made, { fragment, parsed });
}

/** `groups` gives the precedence groups of a dialect's infix operators, by the kinds of their nodes. */
export function fold(
  sequence: Ast.SequenceExpression,
  precedences: Precedences,
  groups: Readonly<Record<string, string>>,
): Ast.Expression {
  const dialectTails = new Map<unknown, Ast.GenericNode>();

  const rest = sequence.rest.map((tail): Tail => {
    const node: AnyNode = tail;
    if (!isGenericNode(node)) return tail;
    const standIn = standInFor(node, groups);
    dialectTails.set(standIn.kind === 'CastTail' ? standIn.type : fieldsOf(standIn).operator, node);

    return standIn;
  });
  const { expression, made, conflicts } = foldSequence(
    { ...sequence, rest },
    {
      groupOf: (operator) => (Object.hasOwn(groups, operator) ? groups[operator] : precedences.groupOf(operator)),
      associativityOf: (group) => precedences.associativityOf(group),
      bindsTighter: (group, than) => precedences.bindsTighter(group, than),
    },
  );
  if (conflicts.length > 0) {
    // Left flat, Swift's own operators get the checker's error.
    if (dialectTails.size === 0) return sequence;
    const [{ leftGroup, rightGroup }] = conflicts;
    throw new SyntaxError(`operators of the groups '${leftGroup}' and '${rightGroup}' need parentheses between them`);
  }
  for (const node of made) {
    restore(node, dialectTails);
    adopt(node, sequence);
  }
  return expression;
}

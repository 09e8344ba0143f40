import type { GenericNode, Node } from '../ast/index.js';
import { isNode } from '../walk.js';

export interface SExpressionOptions {
  /** Follow each kind with its range, as in `(NilLiteral 4..7)`. */
  readonly ranges?: boolean;
}

interface Child {
  readonly node: Node;
  readonly field: string;
}

interface Pending {
  readonly node: Node | GenericNode;
  readonly prefix: string;
  readonly depth: number;
}

const PIECES_PER_CHUNK = 1 << 14;
const POSITION_FIELDS = new Set(['kind', 'start', 'end', 'keywordStart']);
/** Past this depth lines are indented no further, so that the output stays linear in the size of the tree. */
const MAX_INDENTED_DEPTH = 60;

/** Empty lists are left out, but for these fields, where `null` means something else. */
const SHOWN_WHEN_EMPTY = new Set(['payload', 'genericArguments']);

function isAbsent(field: string, value: unknown): boolean {
  if (Array.isArray(value)) return value.length === 0 && !SHOWN_WHEN_EMPTY.has(field);
  return value === null || value === undefined || (value === false && field !== 'value');
}

/** Splits a node's fields into those that fit on its own line and the nodes inside it. */
export function fieldsToShow(node: Node | GenericNode): { scalars: string; children: Child[] } {
  let scalars = '';
  const children: Child[] = [];
  // The other fields of a token list follow from its text.
  const fields = node.kind === 'TokenArgumentList' && 'role' in node ? { text: node.text } : node;
  for (const [field, value] of Object.entries(fields)) {
    if (POSITION_FIELDS.has(field) || isAbsent(field, value)) continue;
    const items: unknown[] = Array.isArray(value) ? value : [value];
    if (!isNode(items[0])) scalars += ` ${field}: ${JSON.stringify(value)}`;
    for (const item of items) if (isNode(item)) children.push({ node: item, field });
  }
  return { scalars, children };
}

/** A tree as `(Kind field: "text" field: (Kind …))`, one node on each line. A list repeats its field's name. */
export function printSExpression(root: Node | GenericNode, options: SExpressionOptions = {}): string {
  return [...sExpressionChunks(root, options)].join('');
}

/** The same text in pieces, since that of a large tree may be longer than a string can be. */
export function* sExpressionChunks(
  root: Node | GenericNode,
  { ranges = false }: SExpressionOptions = {},
): Generator<string> {
  const output: string[] = [];
  const pending: (Pending | ')')[] = [{ node: root, prefix: '', depth: 0 }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (output.length >= PIECES_PER_CHUNK) yield output.splice(0).join('');
    if (next === ')') {
      output.push(next);
      continue;
    }
    const { node, prefix, depth } = next;
    const { scalars, children } = fieldsToShow(node);
    const margin = depth === 0 ? '' : `\n${'  '.repeat(Math.min(depth, MAX_INDENTED_DEPTH))}`;
    output.push(`${margin}${prefix}(${node.kind}${ranges ? ` ${node.start}..${node.end}` : ''}${scalars}`);
    pending.push(')');
    for (const { node, field } of children.reverse()) pending.push({ node, prefix: `${field}: `, depth: depth + 1 });
  }
  yield output.join('');
}

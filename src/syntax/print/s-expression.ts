import type { GenericNode, GenericToken, Node } from '../ast/index.js';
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
const HIDDEN_FIELDS = new Set(['kind', 'start', 'end', 'keywordStart', 'childFields', 'listFields', 'tokens']);
/** Past this depth lines are indented no further, so that the output stays linear in the size of the tree. */
const MAX_INDENTED_DEPTH = 60;

/** Empty lists are left out, but for these fields, where `null` means something else. */
const SHOWN_WHEN_EMPTY = new Set(['payload', 'genericArguments']);

function isAbsent(field: string, value: unknown): boolean {
  if (Array.isArray(value)) return value.length === 0 && !SHOWN_WHEN_EMPTY.has(field);
  return value === null || value === undefined || (value === false && field !== 'value');
}

function tokensOf(node: Node | GenericNode): readonly GenericToken[] {
  // The text of a node without children has its tokens already.
  return 'tokens' in node && node.text === undefined ? (node.tokens ?? []) : [];
}

/** A node's plain fields, and then the nodes inside it with its tokens among them. */
function partsOf(node: Node | GenericNode, isUnnamed: boolean): { scalars: string; parts: (Child | GenericToken)[] } {
  let scalars = '';
  const children: Child[] = [];
  const names = !isUnnamed && 'childFields' in node ? node.childFields : undefined;
  // The other fields of a token list follow from its text.
  const fields = node.kind === 'TokenArgumentList' && 'role' in node ? { text: node.text } : node;
  for (const [field, value] of Object.entries(fields)) {
    // `{ () in }` takes no arguments, whereas `{ [self] in }` may use `$0`.
    const isEmptyClause = !isUnnamed && node.kind === 'ClosureSignature' && field === 'parameters' && value !== null;
    if (HIDDEN_FIELDS.has(field) || (isAbsent(field, value) && !isEmptyClause)) continue;
    const items: unknown[] = Array.isArray(value) ? value : [value];
    if (!isNode(items[0])) scalars += ` ${field}: ${JSON.stringify(value)}`;
    for (const [index, item] of items.entries()) {
      if (isNode(item)) children.push({ node: item, field: (field === 'children' && names?.[index]) || field });
    }
  }
  const tokens = isUnnamed ? [] : tokensOf(node);
  if (tokens.length === 0) return { scalars, parts: children };
  // An empty node stands before the token that starts where it does.
  const startOf = (part: Child | GenericToken): number => ('node' in part ? part.node.start : part.start);
  return { scalars, parts: [...children, ...tokens].sort((a, b) => startOf(a) - startOf(b)) };
}

function tokenText({ field, text }: GenericToken): string {
  return `${field}: ${JSON.stringify(text)}`;
}

/** Splits a node's fields into those that fit on its own line and the nodes inside it. */
export function fieldsToShow(node: Node | GenericNode): { scalars: string; children: Child[] } {
  const { scalars, parts } = partsOf(node, false);
  const tokens = parts.map((part) => ('node' in part ? '' : ` ${tokenText(part)}`));
  return { scalars: scalars + tokens.join(''), children: parts.filter((part) => 'node' in part) };
}

/** A tree as `(Kind field: "text" field: (Kind …))`, one node on each line. A list repeats its field's name. */
export function printSExpression(root: Node | GenericNode, options: SExpressionOptions = {}): string {
  return [...sExpressionChunks(root, options)].join('');
}

/** The form of version 0.1, in which every child of a generic node is `children` and no token is shown. */
export function printUnnamedSExpression(root: Node | GenericNode): string {
  return [...sExpressionChunks(root, {}, true)].join('');
}

/** The same text in pieces, since that of a large tree may be longer than a string can be. */
export function* sExpressionChunks(
  root: Node | GenericNode,
  { ranges = false }: SExpressionOptions = {},
  isUnnamed: boolean = false,
): Generator<string> {
  const output: string[] = [];
  const pending: (Pending | string)[] = [{ node: root, prefix: '', depth: 0 }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (output.length >= PIECES_PER_CHUNK) yield output.splice(0).join('');
    if (typeof next === 'string') {
      output.push(next);
      continue;
    }
    const { node, prefix, depth } = next;
    const { scalars, parts } = partsOf(node, isUnnamed);
    output.push(`${prefix}(${node.kind}${ranges ? ` ${node.start}..${node.end}` : ''}${scalars}`);
    pending.push(')');
    const margin = `\n${'  '.repeat(Math.min(depth + 1, MAX_INDENTED_DEPTH))}`;
    const firstChild = parts.findIndex((part) => 'node' in part);
    for (let index = parts.length - 1; index >= 0; index--) {
      const part = parts[index];
      if ('node' in part) pending.push({ node: part.node, prefix: `${margin}${part.field}: `, depth: depth + 1 });
      else pending.push((firstChild < 0 || index < firstChild ? ' ' : margin) + tokenText(part));
    }
  }
  yield output.join('');
}

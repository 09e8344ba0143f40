// Where a node comes from. The records are keyed by symbols, so that `{ ...node }` carries them along and no walk sees them.
// The symbols are global ones because a macro file may import a second copy of this package.

import type { Range, SourceText } from '../source/source-text.js';
import { withFields } from '../syntax/generic-node.js';
import type { AnyNode } from './api.js';
import type { Implementation } from './supervisor.js';

const ORIGIN = Symbol.for('martlet.origin');
const EXPANSION_INFO = Symbol.for('martlet.trace');

/** A text that was parsed: a user's file, or a template. */
export interface Fragment {
  readonly text: string;
  /** Whether the text can be copied into the output without being checked against the node's layout. */
  readonly isPlainSwift: boolean;
  readonly file?: SourceText;
}

export interface Origin {
  readonly fragment: Fragment;
  /** The node as the parser gave it. No macro can reach it. */
  readonly parsed: AnyNode;
}

/** A use in the user's text, with all the expansions that follow from it. */
export interface Expansion {
  /** As messages name it: `the macro '#stringify'`. */
  readonly macro: string;
  readonly use: Range;
  steps: number;
  hasFailed: boolean;
}

export interface ExpansionInfo {
  /** The rewrites that have seen this node. */
  readonly applied?: readonly unknown[];
  /** The last of them, if it gave nothing. */
  readonly declined?: Implementation;
  /** Set on the outermost nodes of what a macro gave. */
  readonly expansion?: Expansion;
  /** The parsed node whose place this one has taken. */
  readonly replaces?: AnyNode;
  /** The user's text that this node stands for. */
  readonly location?: Range;
  /** A macro's use that is kept to be checked against its declaration, and is no part of the output. */
  readonly isScaffold?: boolean;
}

type Marked = AnyNode & { [ORIGIN]?: Origin; [EXPANSION_INFO]?: ExpansionInfo };

/** A node's fields, for code that treats all kinds alike. */
export type Fields = Record<string, unknown>;

/** The range of a node that was built, not parsed. */
export const NOWHERE = { start: 0, end: 0 } as const;

const NO_INFO: ExpansionInfo = {};

export function fieldsOf(node: object): Fields {
  return node as Fields;
}

export function isAnyNode(value: unknown): value is AnyNode {
  return typeof value === 'object' && value !== null && typeof fieldsOf(value).kind === 'string';
}

export function originOf(node: AnyNode): Origin | undefined {
  return (node as Marked)[ORIGIN];
}

export function expansionInfoOf(node: AnyNode): ExpansionInfo {
  return (node as Marked)[EXPANSION_INFO] ?? NO_INFO;
}

/** A copy with lists of its own, so that changing its fields changes no other node. */
export function copyOf<Copied extends AnyNode>(node: Copied): Copied {
  const copy = withFields({ ...node });
  const fields = fieldsOf(copy);
  for (const field in fields) {
    const value = fields[field];
    if (Array.isArray(value)) fields[field] = value.slice();
  }
  return copy;
}

export function setExpansionInfo(node: AnyNode, info: ExpansionInfo): void {
  (node as Marked)[EXPANSION_INFO] = { ...expansionInfoOf(node), ...info };
}

export function withExpansionInfo<Copied extends AnyNode>(node: Copied, info: ExpansionInfo): Copied {
  const copy = copyOf(node);
  setExpansionInfo(copy, info);
  return copy;
}

export function setOrigin(node: AnyNode, origin: Origin): void {
  (node as Marked)[ORIGIN] = origin;
}

/** `node`, as if it were a changed copy of `model`. */
export function withOriginOf<Copied extends AnyNode>(node: Copied, model: AnyNode): Copied {
  return {
    ...node,
    start: model.start,
    end: model.end,
    [ORIGIN]: originOf(model),
    [EXPANSION_INFO]: expansionInfoOf(model),
  };
}

/** The user's text that a node was parsed from, or was said to stand for. */
export function userRangeOf(node: AnyNode): Range | undefined {
  const origin = originOf(node);
  return expansionInfoOf(node).location ?? (origin?.fragment.file ? origin.parsed : undefined);
}

/** Copies a tree of any depth. `finish` sees each copy before its children are copied, and may change it. */
export function copyTree<Root extends AnyNode>(root: Root, finish: (copy: AnyNode, original: AnyNode) => void): Root {
  const unfinished: Fields[] = [];
  const copyIfNode = (value: unknown): unknown => {
    if (!isAnyNode(value)) return value;
    const copy = withFields({ ...value });
    finish(copy, value);
    unfinished.push(fieldsOf(copy));
    return copy;
  };
  const result = copyIfNode(root) as Root;
  for (let fields = unfinished.pop(); fields; fields = unfinished.pop()) {
    for (const field in fields) {
      const value = fields[field];
      if (typeof value === 'object') fields[field] = Array.isArray(value) ? value.map(copyIfNode) : copyIfNode(value);
    }
  }
  return result;
}

/** A copy of a parsed tree for macros to change at will. */
export function workingCopy<Root extends AnyNode>(root: Root, fragment: Fragment): Root {
  return copyTree(root, (copy, parsed) => setOrigin(copy, { fragment, parsed }));
}

// A node is printed as its children and the gaps around them. Where the text that the node was parsed from still fits a
// gap, that text is used, with its layout and comments.

import type { Range } from '../../source/source-text.js';
import { isGenericNode } from '../../syntax/ast/categories.js';
import type { AnyNode } from '../api.js';
import { layoutOf } from '../layout/index.js';
import type { Slot } from '../layout/parts.js';
import { expansionInfoOf, type Fragment, fieldsOf, isAnyNode, originOf, userRangeOf } from '../provenance.js';

export interface Child {
  readonly node: AnyNode;
  readonly field: string;
  /** The parsed child whose place it has. */
  readonly replaces: AnyNode | undefined;
}

export interface Gap {
  /** The text from the node's layout, for when the parsed text cannot be copied. */
  readonly text: string;
  /** What the parsed text has here. */
  readonly range?: Range;
  readonly isCopy: boolean;
  /** Set between two lines of the user's that have moved together. The range is then in the user's file. */
  readonly isBetweenMovedLines?: boolean;
}

/** There is one more gap than there are children. */
export interface Plan {
  readonly children: readonly Child[];
  readonly gaps: readonly Gap[];
}

const COMMENTS = /\/\/.*|\/\*[\s\S]*?\*\/|^#!.*/g;
/** A file's comments and skipped text are printed with the gaps that hold them. */
const UNPRINTED_FIELDS = new Set(['comments', 'skipped', 'expansion']);
/** In these, space between tokens is text or tells an infix operator from a prefix one. */
const SPACING_MATTERS = new Set(['SequenceExpression', 'BinaryTail']);

function childrenWithOriginals(node: AnyNode, parsed: AnyNode | undefined): Child[] {
  const children: Child[] = [];
  const fields = fieldsOf(node);
  for (const field in fields) {
    const value = fields[field];
    if (typeof value !== 'object' || value === null || UNPRINTED_FIELDS.has(field)) continue;
    const before = parsed && fieldsOf(parsed)[field];
    if (isAnyNode(value)) children.push({ node: value, field, replaces: isAnyNode(before) ? before : undefined });
    if (!Array.isArray(value) || value.length === 0) continue;
    const items = new Set<unknown>(Array.isArray(before) ? before : []);
    for (const item of value.filter(isAnyNode)) {
      const replaces = [expansionInfoOf(item).replaces, originOf(item)?.parsed].find((known) => items.has(known));
      children.push({ node: item, field, replaces });
    }
  }
  return children;
}

/** Whether the two differ only in what stands in the places of their children. */
function hasSameShape(node: AnyNode, parsed: AnyNode, children: readonly Child[]): boolean {
  const [fields, parsedFields] = [fieldsOf(node), fieldsOf(parsed)];
  let next = 0;
  const isSame = (value: unknown, before: unknown): boolean => {
    return isAnyNode(value) ? before !== undefined && children[next++].replaces === before : value === before;
  };
  for (const field in fields) {
    if (UNPRINTED_FIELDS.has(field)) continue;
    const [value, before] = [fields[field], parsedFields[field]];
    const isList = Array.isArray(value) && Array.isArray(before) && value.length === before.length;
    if (!(isList ? value.every((item, index) => isSame(item, before[index])) : isSame(value, before))) return false;
  }
  return true;
}

function gapRanges(children: readonly Child[], parsed: Range | undefined): (Range | undefined)[] {
  return Array.from({ length: children.length + 1 }, (_, index) => {
    const start = index === 0 ? parsed?.start : children[index - 1].replaces?.end;
    const end = index === children.length ? parsed?.end : children[index].replaces?.start;
    return start !== undefined && end !== undefined && start <= end ? { start, end } : undefined;
  });
}

function tokensOf(text: string): string {
  return text.replace(COMMENTS, '').replace(/[\s`]+|,(?=\s*[)\]>])/g, '');
}

/** Whether `written` means the same in Swift as `wanted`, in a gap of this node. */
function fits(written: string, wanted: string, node: AnyNode, next: Child | undefined): boolean {
  if (written === wanted) return true;
  if (node.kind === 'StringText' || node.kind === 'RegexLiteral') return false;
  // A `?` that touches its condition would start an optional chain.
  if (written === '' && next?.node.kind === 'TernaryTail') return false;
  if (written === '') return SPACING_MATTERS.has(node.kind) ? wanted === ' ' : node.kind === 'SourceFile' && !next;
  if (tokensOf(written) !== tokensOf(wanted) || (wanted.includes('`') && !written.includes('`'))) return false;
  const opensArguments =
    /^[([]/.test(wanted) && (node.kind === 'CallExpression' || node.kind === 'SubscriptExpression');
  return !(opensArguments && /^[^([]*[\r\n]/.test(written));
}

/** Whether two items of a list of lines would run together. */
function lacksLineBreak(
  written: string,
  wanted: string,
  previous: Child | undefined,
  next: Child | undefined,
): boolean {
  if (!previous || previous.field !== next?.field || !/^\n\t?$/.test(wanted)) return false;
  const endsItself =
    previous.node.kind === 'Semicolon' || next.node.kind === 'SwitchCase' || next.field === 'accessors';
  return !endsItself && !/[\r\n]/.test(written);
}

/** The user's text that a node is, or that it is the expansion of. */
export function sourceRangeOf(node: AnyNode): Range | undefined {
  return userRangeOf(node) ?? expansionInfoOf(node).expansion?.use;
}

function gapBetweenLines(wanted: string, previous: Child, next: Child, file: Fragment): Gap | undefined {
  const [start, end] = [sourceRangeOf(previous.node)?.end, sourceRangeOf(next.node)?.start];
  if (start === undefined || end === undefined || start >= end || !/^\n\t?$/.test(wanted)) return undefined;
  const written = file.text.slice(start, end);
  if (!/[\r\n]/.test(written) || written.replace(COMMENTS, '').trim() !== '') return undefined;
  return { text: wanted, range: { start, end }, isCopy: true, isBetweenMovedLines: true };
}

function planFromLayout(node: AnyNode, slot: Slot, fieldChildren: readonly Child[], file: Fragment): Plan {
  const origin = originOf(node);
  const layout = layoutOf(node, slot);
  const unused = new Map<AnyNode, Child[]>();
  for (const child of fieldChildren) unused.set(child.node, [...(unused.get(child.node) ?? []), child]);
  const children = layout.filter(isAnyNode).flatMap((child) => unused.get(child)?.shift() ?? []);
  const gaps = gapRanges(children, origin?.parsed).map((range, index): Gap => {
    const text = layout[2 * index] as string;
    const [previous, next] = [children[index - 1], children[index]];
    const written = range && origin?.fragment.text.slice(range.start, range.end);
    if (written !== undefined && fits(written, text, node, next) && !lacksLineBreak(written, text, previous, next)) {
      return { text, range, isCopy: true };
    }
    return (previous && next && gapBetweenLines(text, previous, next, file)) ?? { text, range, isCopy: false };
  });
  return { children, gaps };
}

/** Throws if the node is malformed. A name that has moved may need backticks, so its text is not simply copied. */
export function planOf(node: AnyNode, slot: Slot, hasMoved: boolean, file: Fragment): Plan {
  const origin = originOf(node);
  const children = childrenWithOriginals(node, origin?.parsed);
  const hasOwnText = origin?.fragment.isPlainSwift || isGenericNode(node) || node.kind === 'Error';
  if (
    !origin ||
    !hasOwnText ||
    (hasMoved && node.kind === 'Identifier') ||
    !hasSameShape(node, origin.parsed, children)
  ) {
    return planFromLayout(node, slot, children, file);
  }
  children.sort((left, right) => (left.replaces?.start ?? 0) - (right.replaces?.start ?? 0));
  return { children, gaps: gapRanges(children, origin.parsed).map((range) => ({ text: '', range, isCopy: true })) };
}

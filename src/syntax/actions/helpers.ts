import type { ActionNode, MatchNode } from '../../engine/index.js';
import type { Range } from '../../source/source-text.js';
import type { ChainBase, ErrorNode, Identifier, Modifier, Operator } from '../ast/index.js';

export function startOf(node: MatchNode): number {
  return node.source.startIdx;
}

export function endOf(node: MatchNode): number {
  return node.source.endIdx;
}

export function isPresent(option: MatchNode): boolean {
  return option.numChildren > 0;
}

/** The value of `Rule?`. */
export function optional<Value>(option: ActionNode): Value | null {
  return isPresent(option) ? option.child(0).ast<Value>() : null;
}

/** The value of `Rule?`, for a rule that gives a list. */
export function optionalList<Item>(option: ActionNode): Item[] {
  return optional<Item[]>(option) ?? [];
}

export function optionalText(option: MatchNode): string | null {
  return isPresent(option) ? option.child(0).sourceString : null;
}

/** `items`, then the values of `Rule*`. A value that is itself a list gives each of its items. */
export function repeated<Item>(iteration: ActionNode, items: Item[] = []): Item[] {
  for (const child of iteration.children) append(items, child.ast<Item | Item[]>());
  // An array that has grown has room to spare, which in the tree would outweigh its items.
  return items.length === 0 ? items : items.slice();
}

export function append<Item>(items: Item[], value: Item | Item[]): Item[] {
  if (!Array.isArray(value)) items.push(value);
  else for (const item of value) items.push(item);
  return items;
}

/** The values of `NonemptyListOf<Rule, ",">`. */
export function listed<Item>(list: ActionNode): Item[] {
  return repeated(list.asIteration());
}

/** The text of a name, without backticks. */
export function nameOf(token: MatchNode): string {
  const text = token.sourceString;
  return text.startsWith('`') ? text.slice(1, -1) : text;
}

export function identifierOf(token: MatchNode): Identifier {
  return { kind: 'Identifier', start: startOf(token), end: endOf(token), name: nameOf(token) };
}

export function optionalIdentifier(option: MatchNode): Identifier | null {
  return isPresent(option) ? identifierOf(option.child(0)) : null;
}

export function operatorOf(token: MatchNode): Operator {
  return { kind: 'Operator', start: startOf(token), end: endOf(token), name: token.sourceString };
}

export function modifierOf(whole: MatchNode, word: MatchNode = whole, detail: string | null = null): Modifier {
  return { kind: 'Modifier', start: startOf(whole), end: endOf(whole), name: word.sourceString, detail };
}

export function errorOf(node: MatchNode): ErrorNode {
  return { kind: 'Error', start: startOf(node), end: endOf(node) };
}

/** The range of skipped text without the space before it. */
export function skippedRangeOf(node: MatchNode): Range {
  return { start: startOf(node) + Math.max(0, node.sourceString.search(/[^ \t]/)), end: endOf(node) };
}

export function chainBaseAt(offset: number): ChainBase {
  return { kind: 'ChainBase', start: offset, end: offset };
}

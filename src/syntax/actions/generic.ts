// The actions of rules that have none of their own. Texts that match differently get different nodes: all that a node
// leaves out is skipped space, and the tokens that follow from the rest.
import type { Action, ActionNode, Actions, MatchNode } from '../../engine/index.js';
import type { GenericNode, GenericToken } from '../ast/index.js';
import { NodeWithFields } from '../generic-node.js';
import { isNode } from '../walk.js';
import { chainBaseAt, endOf, startOf } from './helpers.js';

/** How one of the children that an action is given goes into a generic node. */
export interface GenericColumn {
  /** The field for a match of each rule that the column names. */
  readonly ruleFields?: Readonly<Record<string, string>>;
  /** The field for any other match. */
  readonly field: string;
  /** Whether its fields hold any number of values, or at most one. */
  readonly isRepeated?: boolean;
  readonly isOptional?: boolean;
  /** A literal that the rule `always` has, or whose presence is `implied` by a node beside it. */
  readonly literal?: 'always' | 'implied';
  /** A built-in list of single nodes with one fixed separator, which therefore says nothing. */
  readonly isPlainList?: boolean;
}

/** How a rule without an action is read: `token` as text alone, `tree` with the nodes inside it. */
export interface GenericRule {
  readonly form: 'token' | 'tree';
  readonly arity: number;
  /** Absent for a token, and for one of Swift's rules that is only ever looked at. */
  readonly columns?: readonly GenericColumn[];
  /** The fields that are lists even when nothing matched. */
  readonly listFields?: readonly string[];
}

/** The last `childFields` of each length that a rule gave. Most of its nodes can share them. */
type KnownFields = string[][];

type Child = GenericNode['children'][number];

/** The helper that makes a keyword of a string. Like punctuation, its matches are not worth a node. */
export const KEYWORD_RULE = 'kw';

/** The field of a child about which the grammar says nothing. */
export const UNNAMED_FIELD = 'children';

const MOST_SHARED_FIELDS = 32;
/** Most nodes are tokens, and an array for each would be a quarter of the tree. */
const NO_CHILDREN = Object.freeze<Child[]>([]) as Child[];
const NONEMPTY_LISTS = ['NonemptyListOf', 'nonemptyListOf'];
const LISTS = [...NONEMPTY_LISTS, 'EmptyListOf', 'emptyListOf'];
const UNNAMED: GenericColumn = { field: UNNAMED_FIELD, literal: 'always', isPlainList: true };

function isSilent(node: MatchNode): boolean {
  return node.isTerminal() || node.ctorName === KEYWORD_RULE;
}

/** The field for the separators, and any other literals, of the list in `field`. */
export function listTokenField(field: string): string {
  return `${field}Tokens`;
}

/** Collects the children and tokens of one node, column by column. */
class NodeBuilder {
  children: Child[] = NO_CHILDREN;
  private childFields: string[] = [];
  private tokens: GenericToken[] | undefined;
  private isInOrder = true;
  private hasGrown = false;
  /** Set if a list is repeated, or may be absent as well as empty. Only the punctuation then shows where it is. */
  private needsPunctuation = false;

  constructor(private listFields?: readonly string[]) {}

  addColumn(part: ActionNode, column: GenericColumn): void {
    if (column.literal && column !== UNNAMED) return;
    if (part.isIteration()) {
      for (const item of part.children) this.addColumn(item, column);
    } else if (!isSilent(part)) {
      this.addValue(part.ast(), part, column);
    } else if (!column.literal) {
      this.addToken(column.field, part);
    }
  }

  addValue(value: unknown, part: MatchNode, column: GenericColumn): void {
    const field = fieldOf(column, part);
    const count = this.children.length;
    const isOwnList = column.isPlainList && column !== UNNAMED && Array.isArray(value);
    if (isOwnList && count === 0) this.adopt(value, field);
    else this.gather(value, startOf(part), field);
    const added = this.children.length - count;
    if (column === UNNAMED || (added === 1 && !Array.isArray(value))) return;
    if (added === 0 && !Array.isArray(value)) {
      // One of Swift's actions has made a string or a flag of the match.
      this.addToken(field, part);
      return;
    }
    this.markList(field);
    if (column.isRepeated || (column.isOptional && added === 0)) this.needsPunctuation = true;
    if (!column.isPlainList) this.addListTokens(part, field);
  }

  /** Adds the tokens that were left out as implied, if they turn out not to be. */
  addPunctuation(parts: readonly MatchNode[], columns: readonly GenericColumn[]): void {
    if (!this.needsPunctuation) return;
    const add = (part: MatchNode, column: GenericColumn): void => {
      if (part.isIteration()) for (const item of part.children) add(item, column);
      else if (column.isPlainList) this.addListTokens(part, fieldOf(column, part));
      else if (column.literal === 'implied') this.addListToken(column.field, part);
    };
    for (const [index, column] of columns.entries()) add(parts[index], column);
  }

  /** Finds the nodes in what an action gave, which may also be a list, a record of parts or a suffix. */
  private gather(value: unknown, start: number, field: string): void {
    if (Array.isArray(value)) for (const item of value) this.gather(item, start, field);
    else if (value instanceof NodeWithFields || isNode(value)) this.addChild(value, field);
    else if (typeof value === 'function') this.addChild(value(chainBaseAt(start)), field);
    else if (typeof value === 'object' && value !== null) this.gather(Object.values(value), start, field);
  }

  /** Takes over what `listOf` gave, which is in order and has no other owner. */
  private adopt(list: Child[], field: string): void {
    this.children = list;
    this.childFields = new Array<string>(list.length).fill(field);
  }

  private addChild(child: Child, field: string): void {
    const { children } = this;
    if (children.length > 0 && children[children.length - 1].end > child.start) this.isInOrder = false;
    // A first `push` reserves room for sixteen, and most nodes have one or two.
    if (children.length < 2) {
      this.children = children.length === 0 ? [child] : [children[0], child];
      this.childFields = children.length === 0 ? [field] : [this.childFields[0], field];
      return;
    }
    children.push(child);
    this.childFields.push(field);
    this.hasGrown = true;
  }

  private addToken(field: string, token: MatchNode): void {
    this.tokens ??= [];
    this.tokens.push({ field, text: token.sourceString, start: startOf(token) });
  }

  private addListToken(field: string, token: MatchNode): void {
    this.markList(field);
    this.addToken(field, token);
  }

  /** A list's value has only its nodes, so its literals are read from the match. */
  private addListTokens(part: MatchNode, field: string): void {
    if (isSilent(part)) {
      this.addListToken(listTokenField(field), part);
    } else if (part.isIteration() || NONEMPTY_LISTS.includes(part.ctorName)) {
      for (const item of part.children) this.addListTokens(item, field);
    } else if (holdsList(part)) {
      this.addListTokens(part.child(0), field);
    }
  }

  private markList(field: string): void {
    if (!this.listFields?.includes(field)) this.listFields = [...(this.listFields ?? []), field];
  }

  /** Ohm gives the items of `(A B)*` column by column, and what `&A` saw as if it had been consumed. */
  sortChildren(end: number): void {
    const { children, childFields } = this;
    if (children.length === 0 || (this.isInOrder && children[children.length - 1].end <= end)) return;
    const sorted = [...children.keys()].sort((a, b) => children[a].start - children[b].start);
    const consumed = sorted.filter((index, rank) => children[index].end <= (children[sorted[rank + 1]]?.start ?? end));
    this.children = consumed.map((index) => children[index]);
    this.childFields = consumed.map((index) => childFields[index]);
  }

  /** The caller adds the `text` of a node without children. */
  finish(kind: string, start: number, end: number, known: KnownFields): GenericNode {
    // An array that has grown has room to spare, which in the tree would outweigh its items.
    const node: GenericNode = new NodeWithFields(
      kind,
      start,
      end,
      this.hasGrown ? this.children.slice() : this.children,
    );
    if (this.children.length > 0) node.childFields = shared(this.childFields, known);
    if (this.listFields) node.listFields = this.listFields;
    if (this.tokens) node.tokens = this.tokens.sort((a, b) => a.start - b.start);
    return node;
  }
}

function shared(fields: string[], known: KnownFields): string[] {
  if (fields.length > MOST_SHARED_FIELDS) return fields;
  const last = known[fields.length];
  if (!last?.every((field, index) => field === fields[index])) known[fields.length] = fields.slice();
  return known[fields.length];
}

function fieldOf({ ruleFields, field }: GenericColumn, part: MatchNode): string {
  return ruleFields && Object.hasOwn(ruleFields, part.ctorName) ? ruleFields[part.ctorName] : field;
}

/** Whether the match is of a rule that only hands on a built-in list. */
function holdsList(part: MatchNode): boolean {
  let inner = part;
  while (inner.numChildren === 1 && !inner.isIteration()) inner = inner.child(0);
  return inner !== part && NONEMPTY_LISTS.includes(inner.ctorName);
}

function tokenOf(node: ActionNode): GenericNode {
  const token: GenericNode = new NodeWithFields(node.ctorName, startOf(node), endOf(node), NO_CHILDREN);
  token.text = node.sourceString;
  return token;
}

/** The nodes of one of Ohm's lists, whose parts are the first element, the separators and the other elements. */
function listOf(node: ActionNode, parts: readonly ActionNode[]): Child[] {
  // A grammar may have given the rule another body.
  if (parts.length !== 3 || !parts[2].isIteration()) return sortedNodesOf(node, parts, parts.map(elementOf));
  const [first, separators, others] = parts;
  const values = new Array<unknown>(1 + others.numChildren);
  values[0] = elementOf(first);
  const elements = others.children;
  for (let index = 0; index < elements.length; index++) values[index + 1] = elementOf(elements[index]);
  // Most lists are single nodes between literals, and need no sorting out.
  const isPlain = (value: unknown, index: number): value is Child =>
    value instanceof NodeWithFields && value.end <= ((values[index + 1] as Child | undefined)?.start ?? endOf(node));
  if (separators.children.every(isSilent) && values.every(isPlain)) return values;
  return sortedNodesOf(node, [first, ...elements, separators], [...values, elementOf(separators)]);
}

function sortedNodesOf(list: ActionNode, parts: readonly ActionNode[], values: readonly unknown[]): Child[] {
  const builder = new NodeBuilder();
  for (const [index, part] of parts.entries()) builder.addValue(values[index], part, UNNAMED);
  builder.sortChildren(endOf(list));
  return [...builder.children];
}

/** An element may itself be a repetition, as in `ListOf<x+, ",">`. */
function elementOf(part: ActionNode): unknown {
  if (part.isIteration()) return part.children.map(elementOf);
  return isSilent(part) ? undefined : part.ast();
}

function treeOf(
  node: ActionNode,
  parts: readonly ActionNode[],
  { columns, listFields }: GenericRule,
  known: KnownFields,
): unknown {
  if (parts.length === 1 && !parts[0].isIteration() && !isSilent(parts[0])) return parts[0].ast();
  const kind = node.ctorName;
  if (LISTS.includes(kind)) return listOf(node, parts);
  const builder = new NodeBuilder(listFields);
  for (let index = 0; index < parts.length; index++) {
    builder.addColumn(parts[index], columns ? columns[index] : UNNAMED);
  }
  builder.sortChildren(endOf(node));

  builder.addPunctuation(parts, columns ?? []);
  const generic = builder.finish(kind, startOf(node), endOf(node), known);
  if (generic.children.length === 0) generic.text = node.sourceString;
  return generic;
}

export function genericAction(rule: GenericRule): Action {
  const known: KnownFields = [];
  function token(this: ActionNode): unknown {
    return tokenOf(this);
  }
  function tree(this: ActionNode, ...parts: ActionNode[]): unknown {
    return treeOf(this, parts, rule, known);
  }
  // Ohm holds an action's declared length to the arity of its rule.
  const action = rule.form === 'token' ? Object.assign(token, { ignoresChildren: true }) : tree;
  return Object.defineProperty(action, 'length', { value: rule.arity });
}

export function genericActions(rules: Readonly<Record<string, GenericRule>>): Actions {
  return Object.fromEntries(Object.entries(rules).map(([name, rule]) => [name, genericAction(rule)]));
}

/** The node for the start rule of a parse, whose action may give only a list or a part of some other node. */
export function rootOf(value: unknown, match: MatchNode, text: string, rule: GenericRule | undefined): Child {
  if (isNode(value)) return value;
  const builder = new NodeBuilder();
  const column = rule?.columns?.[0] ?? UNNAMED;
  builder.addValue(value, column === UNNAMED ? match : match.child(0), column);
  if (typeof value === 'function') return builder.children[0];
  const root = builder.finish(match.ctorName, startOf(match), text.length, []);
  if (root.children.length === 0) root.text = text.trim();
  return root;
}

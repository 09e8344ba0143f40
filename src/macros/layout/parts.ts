import type * as Ast from '../../syntax/ast/index.js';
import type { AnyNode, NodeOfKind } from '../api.js';

type Child = Ast.NodeOf<string>;

/** How a node is written: text and children, in order. */
export type Parts = string | Child | null | undefined | false | readonly Parts[];

export type Layouts<Among extends { kind: string }> = {
  readonly [Kind in Among['kind']]: (node: NodeOfKind<Kind>, slot: Slot) => Parts;
};

/** The field in which a node stands. */
export interface Slot {
  readonly parent: AnyNode;
  readonly field: string;
}

/** A line break, then the indentation of the line on which the node starts. */
export const NEW_LINE = '\n';
/** The same, one level deeper. */
export const INNER_LINE = '\n\t';

export function joined(items: readonly Parts[], separator: string): Parts {
  return items.map((item, index) => (index === 0 ? item : [separator, item]));
}

export function commas(items: readonly Parts[]): Parts {
  return joined(items, ', ');
}

export function after(prefix: string, part: Parts): Parts {
  return (Array.isArray(part) ? part.length > 0 : Boolean(part)) && [prefix, part];
}

export function eachBefore(items: readonly Child[], suffix: string): Parts {
  return items.map((item) => [item, suffix]);
}

/** Each item after a line break, but for a semicolon, which stays with what it ends. */
export function lines(items: readonly Child[], lineBreak: string): Parts {
  return items.map((item) => (item.kind === 'Semicolon' ? item : [lineBreak, item]));
}

export function braced(items: readonly Child[], lineBreak: string = INNER_LINE): Parts {
  return ['{', lines(items, lineBreak), items.length > 0 && NEW_LINE, '}'];
}

export function angled(items: readonly Child[] | null): Parts {
  return items && ['<', commas(items), '>'];
}

export function qualifier(module: string | null): Parts {
  return module && `${module}::`;
}

export function preamble({ attributes, modifiers }: Pick<Ast.Declaration, 'attributes' | 'modifiers'>): Parts {
  const attributeParts = attributes.map((item) => [item, item.kind === 'ConditionalCompilation' ? NEW_LINE : ' ']);
  return [attributeParts, eachBefore(modifiers, ' ')];
}

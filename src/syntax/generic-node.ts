import type { GenericFields, GenericNode } from './ast/index.js';

/** `fields` is a getter on the prototype, so that walks, copies and JSON meet each child only once. */
export class NodeWithFields implements GenericNode {
  declare kind: string;
  declare start: number;
  declare end: number;
  declare children: GenericNode['children'];

  constructor(kind: string, start: number, end: number, children: GenericNode['children']) {
    this.kind = kind;
    this.start = start;
    this.end = end;
    this.children = children;
  }

  get fields(): GenericFields {
    return namedFieldsOf(this);
  }
}

function namedFieldsOf({ children, childFields = [], listFields = [], tokens = [] }: GenericNode): GenericFields {
  const fields = new Map<string, unknown>(listFields.map((field) => [field, []]));
  const add = (field: string, value: unknown): void => {
    const list = fields.get(field);
    if (Array.isArray(list)) list.push(value);
    else fields.set(field, value);
  };
  for (const [index, field] of childFields.entries()) add(field, children[index]);
  for (const { field, text } of tokens) add(field, text);
  return Object.fromEntries(fields) as GenericFields;
}

/** Gives `fields` back to a generic node that was copied by spreading. Any other node is left alone. */
export function withFields<Copy extends object>(copy: Copy): Copy {
  return 'children' in copy ? Object.setPrototypeOf(copy, NodeWithFields.prototype) : copy;
}

import type { CheckedFile } from '../driver/index.js';
import type { Node } from '../syntax/index.js';
import { isNode } from '../syntax/walk.js';

type Fields = Record<string, unknown>;

/** A copy of the tree with operators folded, in which nodes also have `inferredType` and `refersTo`. */
export function annotatedTree(file: CheckedFile): Node {
  const unfinished: Fields[] = [];

  function copyOf(original: Node): Node {
    const node = file.foldedForm(original);
    const { type, declaration } = file.annotationOf(node) ?? file.annotationOf(original) ?? {};
    const copy = { ...node, inferredType: type, refersTo: declaration };
    unfinished.push(copy);
    return copy;
  }

  const copyIfNode = (value: unknown): unknown => (isNode(value) ? copyOf(value) : value);
  const root = copyOf(file.ast);
  for (let fields = unfinished.pop(); fields; fields = unfinished.pop()) {
    for (const [name, value] of Object.entries(fields)) {
      fields[name] = Array.isArray(value) ? value.map(copyIfNode) : copyIfNode(value);
    }
  }
  return root;
}

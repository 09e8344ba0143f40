import type { GenericNode, Node } from '../ast/index.js';
import { childrenOf } from '../walk.js';

/** Gives the text to print in place of a node, or nothing to print the node as it was written. */
export type Replacer = (node: Node) => string | undefined;

/** A file's comments and skipped text lie inside its statements' ranges, and are printed with them. */
function nestedChildrenOf(node: Node): Node[] {
  const children = node.kind === 'SourceFile' ? [...node.statements] : childrenOf(node);
  return children.sort((a, b) => a.start - b.start);
}

/**
 * Prints a tree as source: each node in turn, with the text between the nodes taken from `text`.
 * Without replacements, a file comes out exactly as it went in.
 */
export function printSource(root: Node | GenericNode, text: string, replace?: Replacer): string {
  const output: string[] = [];
  const pending = [root as Node];
  let printed = root.start;
  for (let node = pending.pop(); node; node = pending.pop()) {
    output.push(text.slice(printed, node.start));
    printed = node.start;
    const replacement = replace?.(node);
    if (replacement === undefined) {
      for (const child of nestedChildrenOf(node).reverse()) pending.push(child);
    } else {
      output.push(replacement);
      printed = node.end;
    }
  }
  output.push(text.slice(printed, root.end));
  return output.join('');
}

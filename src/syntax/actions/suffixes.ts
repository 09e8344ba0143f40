import type { ActionNode } from '../../engine/index.js';
import type { GenericNode, NodeOf } from '../ast/index.js';
import { withFields } from '../generic-node.js';

/** What the action of a suffix such as `.name` or `(x)` gives: it cannot see the node that it follows. */
export type Suffix<Base> = (base: Base) => Base;

/** A dialect's suffix has no action, and gives a generic node. The base becomes that node's first child, `base`. */
export function applySuffix<Base extends NodeOf<string>>(base: Base, node: ActionNode): Base {
  const suffix = node.ast<Suffix<Base> | (GenericNode & Base)>();
  if (typeof suffix === 'function') return suffix(base);
  const [children, childFields] = [
    [base, ...(suffix.children ?? [])],
    ['base', ...(suffix.childFields ?? [])],
  ];
  return withFields({ ...suffix, start: base.start, children, childFields });
}

/** Chains are loops in the grammar and here, so that their length costs no stack. */
export function applySuffixes<Base extends NodeOf<string>>(base: Base, suffixes: ActionNode): Base {
  if (suffixes.numChildren === 0) return base;
  let chain = base;
  for (const suffix of suffixes.children) chain = applySuffix(chain, suffix);
  return chain;
}

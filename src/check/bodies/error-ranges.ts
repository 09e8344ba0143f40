import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { Range } from '../../source/source-text.js';
import { isExpression, isStatement, type TypedNode } from './typed-node.js';

/** Where the errors of one file start, for asking whether a piece of code has any. */
export class ErrorRanges {
  private readonly offsets: number[];

  constructor(diagnostics: readonly Diagnostic[]) {
    const errors = diagnostics.filter(({ severity }) => severity === 'error');
    this.offsets = errors.map(({ start }) => start).sort((left, right) => left - right);
  }

  hasAnyIn({ start, end }: Range): boolean {
    let [low, high] = [0, this.offsets.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.offsets[middle] < start) low = middle + 1;
      else high = middle;
    }
    return low < this.offsets.length && this.offsets[low] < end;
  }
}

/** Whether inference gave up on an expression that it solves by itself, with an error or for want of a module. */
export function lacksType(typed: TypedNode): boolean {
  const { node, parent, type } = typed;
  if (node.kind === 'Error') return true;
  if (type || !isExpression(node) || (parent && isExpression(parent.node) && !isStatement(typed))) return false;
  // These are never inferred: an initializer's `return nil`, `yield &value`, and a `#warning` among cases.
  return node.kind !== 'NilLiteral' && node.kind !== 'InOutExpression' && node.kind !== 'MacroExpansion';
}

import type { VariableDecl } from '../../lookup/declarations.js';
import type { Range } from '../../source/source-text.js';

/** The `let` or `var` of a declaration that has no other variable, so that changing it changes nothing else. */
export function keywordRangeOf({ origin }: VariableDecl): Range | null {
  if (origin.kind !== 'declaration') return null;
  const { binding, siblings } = origin;
  if (siblings.bindings.length > 1 || binding.pattern.kind !== 'NamePattern') return null;
  const start = siblings.keywordStart ?? siblings.start;
  return { start, end: start + siblings.keyword.length };
}

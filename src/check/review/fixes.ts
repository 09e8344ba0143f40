import type { VariableDecl } from '../../lookup/declarations.js';
import type { FixIt } from '../../source/diagnostic.js';
import type { Range } from '../../source/source-text.js';

export function replacement(message: string, { start, end }: Range, text: string): FixIt {
  return { message, edits: [{ start, end, text }] };
}

export function insertion(message: string, offset: number, text: string): FixIt {
  return replacement(message, { start: offset, end: offset }, text);
}

/** The `let` or `var` of a declaration that has no other variable, so that changing it changes nothing else. */
export function keywordRangeOf({ origin, scope }: VariableDecl): Range | null {
  if (origin.kind !== 'declaration') return null;
  const { binding, siblings } = origin;
  if (siblings.bindings.length > 1 || binding.pattern.kind !== 'NamePattern') return null;
  const start = scope.file.source.text.lastIndexOf(siblings.keyword, binding.start - siblings.keyword.length);
  return { start, end: start + siblings.keyword.length };
}

import { createDiagnostic, type Diagnostic } from '../../diagnostics/diagnostic.js';
import type { Expectation, Failure } from '../../engine/index.js';
import type { SourceText } from '../../source/source-text.js';
import { excerpt } from './excerpt.js';

/** A longer list of what could have come next helps nobody. */
const MAX_LISTED = 6;
const NEXT_TOKEN = /[\p{L}\p{N}_]+|./suy;

function wording({ kind, text }: Expectation): string {
  return kind === 'string' ? `'${text}'` : text;
}

function alternatives(words: readonly string[]): string {
  return words.length > 1 ? `${words.slice(0, -1).join(', ')} or ${words.at(-1)}` : words[0];
}

/** The error for a text that no recovery could read: how far the grammar came, and what it wanted there. */
export function describeFailure(source: SourceText, { position, expected }: Failure): Diagnostic {
  NEXT_TOKEN.lastIndex = position;
  const token = NEXT_TOKEN.exec(source.text)?.[0] ?? '';
  const range = { start: position, end: position + token.length };
  const wanted = [...new Set(expected.filter(({ text }) => !text.startsWith('not ')).map(wording))];
  if (wanted.length > 0 && wanted.length <= MAX_LISTED) {
    return createDiagnostic(source, range, 'expected-syntax', alternatives(wanted));
  }
  if (token.trim() === '') return createDiagnostic(source, range, 'expected-syntax', 'more to follow');
  return createDiagnostic(source, range, 'unexpected-syntax', excerpt(token), 'here');
}

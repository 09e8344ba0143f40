import { createDiagnostic, createNote, type Diagnostic } from '../../diagnostics/diagnostic.js';
import { visible } from '../../diagnostics/visible.js';
import { isSyntactic } from '../../engine/grammar.js';
import type { Expectation, Explanation, Failure } from '../../engine/matcher.js';
import type { Range, SourceText } from '../../source/source-text.js';
import { excerpt } from './excerpt.js';

/** A longer list of what could have come next is too much for a message. */
export const MAX_LISTED = 6;
const MAX_NOTED = 40;
const NEXT_TOKEN = /[\p{L}\p{N}_]+|./suy;

function wording({ kind, text }: Expectation): string {
  return kind === 'string' ? `'${visible(text)}'` : visible(text);
}

export function alternatives(words: readonly string[]): string {
  return words.length > 1 ? `${words.slice(0, -1).join(', ')} or ${words.at(-1)}` : words[0];
}

/** The expectations in words, without those of negative lookaheads. */
export function wantedIn(expected: readonly Expectation[]): string[] {
  return [...new Set(expected.filter(({ kind, text }) => kind === 'string' || !text.startsWith('not ')).map(wording))];
}

export function nextTokenAt(text: string, position: number): Range {
  NEXT_TOKEN.lastIndex = position;
  return { start: position, end: position + (NEXT_TOKEN.exec(text)?.[0].length ?? 0) };
}

/** The error for a text that no recovery could read: how far the grammar came, and what it wanted there. */
export function describeFailure(source: SourceText, { position, expected }: Failure): Diagnostic {
  const range = nextTokenAt(source.text, position);
  const token = source.slice(range);
  const wanted = wantedIn(expected);
  if (wanted.length > 0 && wanted.length <= MAX_LISTED) {
    return createDiagnostic(source, range, 'expected-syntax', alternatives(wanted));
  }
  if (token.trim() === '') return createDiagnostic(source, range, 'expected-syntax', 'more to follow');
  return createDiagnostic(source, range, 'unexpected-syntax', excerpt(token), 'here');
}

/** The same for a grammar that has no recovery, with notes on what the message leaves out. */
export function describeMismatch(source: SourceText, explanation: Explanation): Diagnostic {
  const { position, expected, failedRules } = explanation;
  const diagnostic = describeFailure(source, explanation);
  const note = (message: string): number => diagnostic.notes.push(createNote(source, diagnostic, message));
  const wanted = wantedIn(expected);
  if (wanted.length > MAX_LISTED) {
    const surplus = wanted.length > MAX_NOTED + 1 ? [`${wanted.length - MAX_NOTED} others`] : wanted.slice(MAX_NOTED);
    note(`expected ${alternatives([...wanted.slice(0, MAX_NOTED), ...surplus])}`);
  }
  if (wanted.length === 0 && expected.length > 0) note(`expected ${alternatives(expected.map(wording))}`);
  const begun = failedRules.find(({ start }) => start < position);
  if (begun && !isSyntactic(begun.rule) && /[ \t]/.test(source.text[position] ?? '')) {
    note(`the rule '${begun.rule}' starts with a small letter, so it does not skip this space`);
  }
  return diagnostic;
}

import type { Diagnostic, TextEdit } from '../../diagnostics/diagnostic.js';
import { choice, correction } from '../../diagnostics/fix-its.js';
import type { MatchNode } from '../../engine/index.js';
import type { Range, SourceText } from '../../source/source-text.js';

/** A match of one of the rules with which `recovery.ohm` marks a mistake. */
export interface ErrorMatch {
  readonly source: SourceText;
  readonly node: MatchNode;
  /** The nodes around it, the outermost first. */
  readonly ancestors: readonly MatchNode[];
  /** The end of the token before it, which is where something missing belongs. */
  readonly previousEnd: number;
}

export interface Report {
  readonly rule: string;
  readonly diagnostic: Diagnostic;
  /** Whether it only follows from the error before it. */
  readonly isCascading: boolean;
}

/** What to say about each kind of error, by the name of its rule. */
export type ErrorMessages = Readonly<Record<string, (error: ErrorMatch) => Diagnostic>>;

export function rangeOf({ source }: MatchNode): Range {
  return { start: source.startIdx, end: source.endIdx };
}

export function withChoice(diagnostic: Diagnostic, message: string, ...edits: TextEdit[]): Diagnostic {
  diagnostic.fixIts.push(choice(message, ...edits));
  return diagnostic;
}

export function withCorrection(diagnostic: Diagnostic, message: string, ...edits: TextEdit[]): Diagnostic {
  diagnostic.fixIts.push(correction(message, ...edits));
  return diagnostic;
}

export function parentOf({ ancestors }: ErrorMatch): MatchNode {
  return ancestors[ancestors.length - 1];
}

/** The words for the innermost rule around an error that has an entry in `words`. */
export function contextOf(
  { ancestors }: Pick<ErrorMatch, 'ancestors'>,
  words: Readonly<Record<string, string>>,
): string | undefined {
  const named = ancestors.findLast(({ ctorName }) => Object.hasOwn(words, ctorName));
  return named && words[named.ctorName];
}

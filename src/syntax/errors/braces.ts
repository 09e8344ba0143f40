// With a brace missing, every brace around it pairs with the wrong partner, and the parser notices only at the
// outermost. Indentation, which means nothing to the grammar, shows where the mistake really is.

import { createDiagnostic, createNote, type Diagnostic } from '../../diagnostics/diagnostic.js';
import { insertion } from '../../diagnostics/fix-its.js';
import type { MatchNode } from '../../engine/index.js';
import type { SourceText } from '../../source/source-text.js';
import { BODIES } from './contexts.js';
import { contextOf, type Report, withChoice } from './error-match.js';

export interface BracePair {
  readonly open: number;
  readonly close: number;
  /** Where the statement, member or accessor that holds the braces starts. */
  readonly itemStart: number;
  readonly construct: string;
}

const ITEM_RULES = ['Terminated', 'Accessor'];

/** The pair that a token closes, if it is a `}`. */
export function bracePairOf(token: MatchNode, ancestors: readonly MatchNode[]): BracePair | undefined {
  if (!token.isTerminal() || token.sourceString !== '}' || ancestors.length === 0) return undefined;
  const open = ancestors[ancestors.length - 1].source.startIdx;
  const item = ancestors.findLast(({ ctorName }) => ITEM_RULES.includes(ctorName));
  const construct = contextOf({ ancestors }, BODIES) ?? 'the block';
  return { open, close: token.source.startIdx, itemStart: item?.source.startIdx ?? open, construct };
}

interface Line {
  readonly number: number;
  readonly margin: string;
  /** The offsets of the first and after the last character that is not space. */
  readonly start: number;
  readonly end: number;
}

function lineNumbered(source: SourceText, number: number): Line {
  const range = source.lineRange(number);
  const text = source.slice(range).trimEnd();
  const margin = text.slice(0, text.length - text.trimStart().length);
  return { number, margin, start: range.start + margin.length, end: range.start + text.length };
}

function lineAt(source: SourceText, offset: number): Line {
  return lineNumbered(source, source.positionAt(offset).line);
}

/** The lines of code from one line towards another, both left out. Comments and directives are often not indented. */
function* linesBetween(source: SourceText, from: number, to: number): Generator<Line> {
  const step = Math.sign(to - from);
  for (let number = from + step; number !== to; number += step) {
    const line = lineNumbered(source, number);
    if (line.start < line.end && !/^(?:\/[/*]|\*|#)/.test(source.text.slice(line.start, line.start + 2))) yield line;
  }
}

/** Where the code of a line ends, if no comment or string makes that uncertain. */
function codeEndOf(source: SourceText, line: Line): number {
  const text = source.slice(line);
  const comment = text.includes('"') ? -1 : text.indexOf('//');
  return comment < 0 ? line.end : line.start + text.slice(0, comment).trimEnd().length;
}

/** A `}` further left than the statement of its `{` was meant for an outer block. */
function unclosedBlock(pair: BracePair, source: SourceText): Diagnostic | undefined {
  const closer = lineAt(source, pair.close);
  const { margin } = lineAt(source, pair.itemStart);
  if (closer.start !== pair.close || closer.margin.length >= margin.length) return undefined;
  const opener = lineAt(source, pair.open);
  let last = opener;
  for (const line of linesBetween(source, opener.number, closer.number)) {
    if (line.margin.length <= margin.length && !/^(?:case|default|@unknown)\b/.test(source.slice(line))) break;
    last = line;
  }
  const end = codeEndOf(source, last);
  const diagnostic = createDiagnostic(source, { start: end, end }, 'expected-syntax', `'}' to end ${pair.construct}`);
  diagnostic.notes.push(createNote(source, { start: pair.open, end: pair.open + 1 }, "to match this '{'"));
  return withChoice(
    diagnostic,
    "insert '}'",
    last === opener ? insertion(end, ' }') : insertion(last.end, `\n${margin}}`),
  );
}

/** A `}` further right than its `{` either has lost its own `{`, on the line that it is aligned with, or is one too many. */
function unopenedBlock(pair: BracePair, source: SourceText): Diagnostic | undefined {
  const closer = lineAt(source, pair.close);
  const opener = lineAt(source, pair.open);
  const margin = Math.max(opener.margin.length, lineAt(source, pair.itemStart).margin.length);
  if (closer.start !== pair.close || closer.margin.length <= margin) return undefined;
  let hasBody = false;
  for (const line of linesBetween(source, closer.number, opener.number)) {
    if (line.margin.length <= closer.margin.length) {
      if (!hasBody || line.margin !== closer.margin) break;
      const end = codeEndOf(source, line);
      const what = `'{' to start the block that ends on line ${closer.number}`;
      return withChoice(
        createDiagnostic(source, { start: end, end }, 'expected-syntax', what),
        "insert '{'",
        insertion(end, ' {'),
      );
    }
    hasBody = true;
  }
  const brace = { start: pair.close, end: pair.close + 1 };
  const diagnostic = createDiagnostic(source, brace, 'unexpected-syntax', '}', 'with no opening bracket to match');
  return withChoice(diagnostic, "remove '}'", { ...brace, text: '' });
}

/** The start of the last declaration at the left margin before an offset. */
function topLevelStartBefore(offset: number, source: SourceText): number {
  for (const line of linesBetween(source, source.positionAt(offset).line, 0)) {
    if (line.margin === '' && /[\p{L}@]/u.test(source.text[line.start])) return line.start;
  }
  return 0;
}

function causeOf(
  { rule, diagnostic }: Report,
  pairs: readonly BracePair[],
  source: SourceText,
): Diagnostic | undefined {
  const isUnclosed = rule === 'missingCloseBrace';
  const from = isUnclosed ? diagnostic.notes[0].start : topLevelStartBefore(diagnostic.start, source);
  for (const pair of pairs) {
    if (pair.close < from) continue;
    const cause = isUnclosed ? unclosedBlock(pair, source) : unopenedBlock(pair, source);
    if (cause) return cause;
  }
  return undefined;
}

function isUnbalanced({ rule, diagnostic }: Report, source: SourceText): boolean {
  return rule === 'missingCloseBrace' || (rule === 'unexpectedAtTopLevel' && source.text[diagnostic.start] === '}');
}

/** Moves the report of an unbalanced brace to the mistake that caused it, and drops the errors between the two. */
export function relocateBraceErrors(
  reports: readonly Report[],
  pairs: readonly BracePair[],
  source: SourceText,
): Report[] {
  const relocated: Report[] = [];
  let firstPair = 0;
  for (const report of reports) {
    if (!isUnbalanced(report, source)) {
      relocated.push(report);
      continue;
    }
    let endPair = firstPair;
    while (endPair < pairs.length && pairs[endPair].close < report.diagnostic.start) endPair++;
    const cause = endPair > firstPair ? causeOf(report, pairs.slice(firstPair, endPair), source) : undefined;
    firstPair = endPair;
    if (!cause) {
      relocated.push(report);
      continue;
    }
    // An error that the grammar found on the line of the cause is the same mistake, with a better message.
    const kept = relocated.findLastIndex(({ diagnostic }) => diagnostic.line <= cause.line);
    relocated.length = kept + 1;
    if (relocated[kept]?.diagnostic.line !== cause.line)
      relocated.push({ ...report, diagnostic: cause, isCascading: false });
  }
  return relocated;
}

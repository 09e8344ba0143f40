import { createDiagnostic, type Diagnostic } from '../../diagnostics/diagnostic.js';
import type { SourceText } from '../../source/source-text.js';
import type { Interpolation, StringLiteral, StringText } from '../ast/index.js';
import { withCorrection } from '../errors/error-match.js';
import { closingIndentation, escapePattern, isUnicodeScalar } from '../string-value.js';
import { walk } from '../walk.js';

const LINE_BREAK = /[\r\n]/;
const LINE_START = /(?:\r\n?|\n)([ \t]*)/g;

function invalidScalars(segment: StringText, hashes: number, source: SourceText): Diagnostic[] {
  if (!segment.text.includes('u{')) return [];
  return [...segment.text.matchAll(escapePattern(hashes))].flatMap(({ 0: written, 1: digits, index }) => {
    const isHexadecimal = digits !== undefined && /^[\da-f]+$/i.test(digits);
    if (!isHexadecimal || (digits.length <= 8 && isUnicodeScalar(Number.parseInt(digits, 16)))) return [];
    const start = segment.start + index;
    return [createDiagnostic(source, { start, end: start + written.length }, 'invalid-escape', written)];
  });
}

/** Within a one-line string, only a nested multi-line string may break the line. */
function brokenLine(interpolation: Interpolation, source: SourceText): Diagnostic[] {
  if (!LINE_BREAK.test(source.slice(interpolation))) return [];
  let outside = '';
  let position = interpolation.start;
  walk(interpolation, (node) => {
    if (node.kind !== 'StringLiteral') return true;
    outside += source.text.slice(position, node.start);
    position = node.end;
    return false;
  });
  outside += source.text.slice(position, interpolation.end);
  return LINE_BREAK.test(outside) ? [createDiagnostic(source, interpolation, 'line-break-in-string')] : [];
}

/** The first line that does not start with the indentation. A line with nothing on it is exempt. */
function misindentedLine(texts: readonly StringText[], indentation: string, source: SourceText): Diagnostic[] {
  for (const { text, start } of texts) {
    for (const { 0: lineStart, 1: margin, index } of text.matchAll(LINE_START)) {
      const end = start + index + lineStart.length;
      const isEmpty = margin === '' && LINE_BREAK.test(source.text[end]);
      if (isEmpty || margin.startsWith(indentation)) continue;
      const range = { start: end - margin.length, end };
      const diagnostic = createDiagnostic(source, range, 'string-indentation');
      return [withCorrection(diagnostic, 'indent the line', { ...range, text: indentation })];
    }
  }
  return [];
}

function escapedLastLineBreak(last: StringText, literal: StringLiteral, margin: string, source: SourceText) {
  if (literal.hashes > 0 || !last.text.includes('\\')) return [];
  const lastEscape = [...last.text.matchAll(escapePattern(0))].at(-1);
  if (!lastEscape || lastEscape.index + lastEscape[0].length !== last.text.length - margin.length) return [];
  const start = last.start + lastEscape.index;
  return [createDiagnostic(source, { start, end: start + 1 }, 'escaped-last-line-break')];
}

function layoutErrors(literal: StringLiteral, source: SourceText): Diagnostic[] {
  const texts = literal.segments.filter((segment) => segment.kind === 'StringText');
  const closing = { start: literal.segments.at(-1)?.end ?? literal.end, end: literal.end };
  const isUnterminated = closing.start === closing.end;
  if (isUnterminated) return [];
  const indentation = closingIndentation(literal);
  if (indentation === null) return [createDiagnostic(source, closing, 'misplaced-string-end')];
  return [
    ...misindentedLine(texts, indentation, source),
    ...escapedLastLineBreak(texts[texts.length - 1], literal, indentation, source),
  ];
}

/** The rules for strings that need counting or comparing, which a grammar cannot do. */
export function validateString(literal: StringLiteral, source: SourceText): Diagnostic[] {
  const errors = literal.segments.flatMap((segment) => {
    if (segment.kind === 'StringText') return invalidScalars(segment, literal.hashes, source);
    return literal.multiline ? [] : brokenLine(segment, source);
  });
  return literal.multiline ? [...errors, ...layoutErrors(literal, source)] : errors;
}

import type { StringLiteral, StringText } from './ast/index.js';

const ESCAPED: Readonly<Record<string, string>> = { 0: '\0', t: '\t', n: '\n', r: '\r' };
const LAST_LINE = /(?:\r\n?|\n)([ \t]*)$/;

/** The space before the closing `"""`, or null if something else stands on that line. */
export function closingIndentation({ segments }: StringLiteral): string | null {
  const last = segments.at(-1);
  if (last?.kind !== 'StringText') return null;
  const lineStart = Math.max(last.text.lastIndexOf('\n'), last.text.lastIndexOf('\r'));
  return lineStart < 0 ? null : (LAST_LINE.exec(last.text.slice(lineStart))?.[1] ?? null);
}

/** Matches an escape: group 1 is the number of a Unicode scalar, and group 2 any other escaped character. */
export function escapePattern(hashes: number): RegExp {
  return new RegExp(String.raw`\\#{${hashes}}(?:u\{(\w+)\}|[ \t]*(?:\r\n?|\n)|(.))`, 'g');
}

export function isUnicodeScalar(code: number): boolean {
  return code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
}

function unescaped(text: string, hashes: number): string {
  return text.replace(escapePattern(hashes), (_escape, digits?: string, character = '') => {
    if (digits === undefined) return ESCAPED[character] ?? character;
    const code = Number.parseInt(digits, 16);
    return isUnicodeScalar(code) ? String.fromCodePoint(code) : '\uFFFD';
  });
}

/** The lines of the two delimiters are no part of the value, and nor is the indentation of the last. */
function unindented(text: string, indentation: string): string {
  const lines = text.split(/\r\n?|\n/).slice(1, -1);
  return lines.map((line) => (line.startsWith(indentation) ? line.slice(indentation.length) : line)).join('\n');
}

/** The text that a string literal stands for, or null if it has an interpolation. */
export function stringValue(literal: StringLiteral): string | null {
  const { segments } = literal;
  if (!segments.every((segment): segment is StringText => segment.kind === 'StringText')) return null;
  const written = segments.map((segment) => segment.text).join('');
  const text = literal.multiline ? unindented(written, closingIndentation(literal) ?? '') : written;
  return unescaped(text, literal.hashes);
}

import type { TextEdit } from '../../diagnostics/diagnostic.js';
import { insertion, lineBreakOf, replacement } from '../../diagnostics/fix-its.js';
import type { SourceText } from '../../source/source-text.js';

export function indentationAt(source: SourceText, offset: number): string {
  const line = source.slice(source.lineRange(source.positionAt(offset).line));
  return /^[ \t]*/.exec(line)?.[0] ?? '';
}

/** One level of indentation, as the first indented line of code in the text has it. */
export function indentationUnitOf({ text }: SourceText): string {
  return /^(\t| +)(?=[^\s*])/m.exec(text)?.[1] ?? '    ';
}

/** Puts whole lines before a token. If that does not start a line, it gets one, indented by `ownIndentation`. */
export function linesBefore(
  source: SourceText,
  offset: number,
  lines: readonly string[],
  ownIndentation: string,
): TextEdit {
  const lineBreak = lineBreakOf(source);
  const text = lines.map((line) => line + lineBreak).join('');
  const { start } = source.lineRange(source.positionAt(offset).line);
  const before = source.slice({ start, end: offset }).trimEnd();
  if (before === '') return insertion(start, text);
  return replacement({ start: start + before.length, end: offset }, lineBreak + text + ownIndentation);
}

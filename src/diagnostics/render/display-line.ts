import stringWidth from 'string-width';
import type { Range, SourceText } from '../../source/source-text.js';

/** A line of source as a terminal shows it, with a range marked on it. Columns are cells, from 0. */
export interface DisplayLine {
  readonly text: string;
  readonly markColumn: number;
  readonly markWidth: number;
}

const TAB_STOP = 4;
const LONGEST_LINE = 160;
const CONTEXT_BEFORE_MARK = 60;
const ELLIPSIS = '…';
const CONTROL_PICTURES = 0x2400;

/** Keeps a file's control characters and direction overrides from acting on the terminal. */
export function printable(text: string): string {
  return text.replace(/(?![\t\n])[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, (character) => {
    const code = character.charCodeAt(0);
    return code < 0x20 ? String.fromCharCode(CONTROL_PICTURES + code) : '\ufffd';
  });
}

/** Shows one line with the part of `mark` that lies on it. A very long line is cut to the mark's surroundings. */
export function displayLine(source: SourceText, line: number, mark: Range): DisplayLine {
  const whole = source.lineRange(line);
  const markStart = clamp(mark.start, whole);
  const shown = windowAround(source.text, whole, markStart);
  const markEnd = clamp(mark.end, { start: markStart, end: shown.end });
  const lead = shown.start > whole.start ? ELLIPSIS : '';
  const upTo = (end: number): string => expandTabs(lead + printable(source.text.slice(shown.start, end)));
  const markColumn = stringWidth(upTo(markStart));
  return {
    text: upTo(shown.end) + (shown.end < whole.end ? ELLIPSIS : ''),
    markColumn,
    markWidth: Math.max(1, stringWidth(upTo(markEnd)) - markColumn),
  };
}

function clamp(offset: number, { start, end }: Range): number {
  return Math.min(Math.max(offset, start), end);
}

function windowAround(text: string, line: Range, offset: number): Range {
  if (line.end - line.start <= LONGEST_LINE) return line;
  const start = Math.max(line.start, offset - CONTEXT_BEFORE_MARK);
  const end = Math.min(line.end, start + LONGEST_LINE);
  return { start: characterStart(text, start), end: characterStart(text, end) };
}

function characterStart(text: string, offset: number): number {
  const isInsideSurrogatePair = (text.codePointAt(offset - 1) ?? 0) > 0xffff;
  return isInsideSurrogatePair ? offset - 1 : offset;
}

function expandTabs(text: string): string {
  const [first, ...rest] = text.split('\t');
  let expanded = first;
  for (const piece of rest) expanded += ' '.repeat(TAB_STOP - (stringWidth(expanded) % TAB_STOP)) + piece;
  return expanded;
}

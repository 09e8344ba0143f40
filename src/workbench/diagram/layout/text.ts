import stringWidth from 'string-width';
import type { Line, Span } from './shapes.js';

export const BOX_FONT_SIZE = 13;
export const CAPTION_FONT_SIZE = 10.5;

/** All text is monospaced, so that it can be measured without a browser. The common fonts are at most this wide. */
const EMS_PER_CELL = 0.605;

export function textOf(line: Line): string {
  return line.map(({ text }) => text).join('');
}

function cellsOf(line: Line): number {
  return stringWidth(textOf(line));
}

export function widthOf(line: Line, fontSize: number): number {
  return Math.ceil(cellsOf(line) * EMS_PER_CELL * fontSize);
}

/** Breaks a line after spaces and before a rule's arguments. A word that is too long stays whole. */
export function wrapText(line: Line, width: number, fontSize: number): Line[] {
  const lines: Span[][] = [];
  for (const word of wordsOf(line)) {
    const current = lines.at(-1);
    if (current && widthOf(trimmed([...current, ...word]), fontSize) <= width) current.push(...word);
    else lines.push(word);
  }
  return lines.map(trimmed);
}

function wordsOf(line: Line): Span[][] {
  const words: Span[][] = [[]];
  for (const span of line) {
    for (const text of span.text.split(/(?<= )/)) {
      words[words.length - 1].push({ ...span, text });
      if (text.endsWith(' ') || (text === '<' && span.role === 'aside')) words.push([]);
    }
  }
  return words.filter((word) => word.length > 0);
}

/** Without its last space, and with like spans joined again. */
function trimmed(line: Line): Line {
  const spans: Span[] = [];
  for (const [index, span] of line.entries()) {
    const text = index === line.length - 1 ? span.text.trimEnd() : span.text;
    const last = spans.at(-1);
    if (last && last.role === span.role && last.rule === span.rule) {
      spans[spans.length - 1] = { ...last, text: last.text + text };
    } else if (text !== '') {
      spans.push({ ...span, text });
    }
  }
  return spans;
}

// Most comments are copied with the gaps that hold them. Those in text that a macro has replaced are put back here.
import type { Range } from '../../source/source-text.js';
import type { Piece } from './writer.js';

/** A statement, member or case in the output, with the user's text that it is or stands for. */
export interface Line {
  readonly userRange: Range;
  readonly firstPiece: number;
  readonly endPiece: number;
  readonly margin: string;
}

function lostComments(comments: readonly Range[], pieces: readonly Piece[], textLength: number): Range[] {
  const isCopied = new Uint8Array(textLength);
  for (const { from, isCopy, isScaffold } of pieces) {
    if (from && isCopy && !isScaffold) isCopied.fill(1, from.start, from.end);
  }
  return comments.filter(({ start }) => !isCopied[start]);
}

/** For each offset, the outermost line whose user range starts, or ends, there. */
function linesBy(edge: 'start' | 'end', lines: readonly Line[]): Map<number, Line> {
  const byOffset = new Map<number, Line>();
  for (const line of lines) {
    const known = byOffset.get(line.userRange[edge]);
    const isBetter =
      !known || (edge === 'start' ? line.firstPiece <= known.firstPiece : line.endPiece >= known.endPiece);
    if (isBetter) byOffset.set(line.userRange[edge], line);
  }
  return byOffset;
}

/** For each comment, where the next code starts. */
function codeAfter(comments: readonly Range[], text: string): Map<Range, number> {
  const offsets = new Map<Range, number>();
  const space = /\s*/y;
  for (let index = comments.length - 1; index >= 0; index--) {
    space.lastIndex = comments[index].end;
    space.test(text);
    const next = comments[index + 1];
    offsets.set(comments[index], (next?.start === space.lastIndex ? offsets.get(next) : undefined) ?? space.lastIndex);
  }
  return offsets;
}

function codeBefore({ start }: Range, text: string): number {
  let offset = start;
  while (text[offset - 1] === ' ' || text[offset - 1] === '\t') offset--;
  return offset;
}

/** A lost comment goes after the line that it followed, or above the line that it preceded or was part of. */
export function withLostComments(
  pieces: Piece[],
  lines: readonly Line[],
  comments: readonly Range[],
  text: string,
): Piece[] {
  const lost = lostComments(comments, pieces, text.length);
  if (lost.length === 0) return pieces;
  const [byStart, byEnd, nextCode] = [linesBy('start', lines), linesBy('end', lines), codeAfter(comments, text)];
  const insertions = new Map<number, Piece[]>();
  const insert = (index: number, before: string, comment: Range, after: string): void => {
    const piece = { text: before + text.slice(comment.start, comment.end) + after, from: comment, isScaffold: false };
    insertions.set(index, [...(insertions.get(index) ?? []), piece]);
  };
  for (const comment of lost) {
    if (text.startsWith('#!', comment.start)) {
      insert(0, '', comment, '\n');
      continue;
    }
    const followed = byEnd.get(codeBefore(comment, text));
    if (followed && /^[\r\n]/.test(pieces[followed.endPiece]?.text ?? '')) {
      insert(followed.endPiece, ' ', comment, '');
      continue;
    }
    // A line is noted when it ends, so the first that holds the comment is the innermost.
    const around = (): Line | undefined =>
      lines.find(({ userRange }) => userRange.start <= comment.start && comment.end <= userRange.end);
    const line = followed ?? byStart.get(nextCode.get(comment) ?? -1) ?? around();
    if (line) insert(line.firstPiece, '', comment, `\n${line.margin}`);
    else insert(pieces.length, pieces.at(-1)?.text.endsWith('\n') ? '' : '\n', comment, '\n');
  }
  const withComments = pieces.flatMap((piece, index) => [...(insertions.get(index) ?? []), piece]);
  return [...withComments, ...(insertions.get(pieces.length) ?? [])];
}

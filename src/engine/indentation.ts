// Ohm's `IndentationSensitive` reads `indent` and `dedent` as tokens without width. Here they are two noncharacters
// that are put into the text before it is matched, so that matching keeps no state but its position.

export const INDENT = '\ufdd0';
export const DEDENT = '\ufdd1';

export interface MarkedText {
  readonly text: string;
  /** For each offset in the marked text, the offset in the original. */
  readonly offsets: Int32Array;
  /** Where a line returns to a depth that no open block has, if one does. */
  readonly misalignedAt: number | undefined;
}

const LINE = /(?<margin> *)[^\r\n]*(?:\r\n?|\n|$)/g;
/** The space between two tokens, if it has a line break or a mark. */
const GAP_WITH_MARKS = / *[\n\ufdd0\ufdd1][ \n\ufdd0\ufdd1]*/g;
const DEPTH_CHANGES: Readonly<Record<string, number>> = { [INDENT]: 1, [DEDENT]: -1 };

/** As in ohm-js, only spaces indent, and an empty line has the depth 0. */
export function markIndentation(original: string): MarkedText {
  const marks: [offset: number, marks: string][] = [];
  const depths = [0];
  let misalignedAt: number | undefined;
  for (const { 0: line, index, groups } of original.matchAll(LINE)) {
    if (line === '') break;
    const depth = groups?.margin.length ?? 0;
    let found = '';
    for (; depth < depths[depths.length - 1]; depths.pop()) found += DEDENT;
    if (depth > depths[depths.length - 1]) {
      if (found !== '') misalignedAt ??= index + depth;
      found += INDENT;
      depths.push(depth);
    }
    if (found !== '') marks.push([index + depth, found]);
  }
  marks.push([original.length, DEDENT.repeat(depths.length - 1)]);

  const text = marks
    .map(([offset, found], index) => original.slice(marks[index - 1]?.[0] ?? 0, offset) + found)
    .join('');
  const offsets = new Int32Array(text.length + 1).fill(original.length);
  let [from, to] = [0, 0];
  for (const [offset, found] of marks) {
    while (from < offset) offsets[to++] = from++;
    for (let count = 0; count < found.length; count++) offsets[to++] = offset;
  }
  return { text, offsets, misalignedAt };
}

/** Lays out a text that was generated with marks, so that it has them again when it is read. */
export function indentByMarks(marked: string): string {
  let depth = 0;
  return marked.replace(GAP_WITH_MARKS, (gap: string, offset: number) => {
    for (const character of gap) depth += DEPTH_CHANGES[character] ?? 0;
    const isLast = offset + gap.length === marked.length;
    if (isLast) return gap.includes('\n') ? '\n' : '';
    return `\n${'  '.repeat(Math.max(0, depth))}`;
  });
}

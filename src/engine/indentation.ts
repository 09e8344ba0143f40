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
const MARKS = new RegExp(`[${INDENT}${DEDENT}]`, 'g');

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
  const lines = marked.replace(/(?<=[^\s\ufdd0\ufdd1]) *(?=[\ufdd0\ufdd1]+ *[^\s\ufdd0\ufdd1])/g, '\n').split('\n');
  let depth = 0;
  const indented = lines.map((line) => {
    for (const [mark] of line.matchAll(MARKS)) depth += mark === INDENT ? 1 : -1;
    const isEnd = !/^[\s\ufdd0\ufdd1]*$/.test(line) && /[\ufdd0\ufdd1] *$/.test(line);
    const own = isEnd ? depth + (/[ \ufdd1]*$/.exec(line)?.[0].replaceAll(' ', '').length ?? 0) : depth;
    return '  '.repeat(Math.max(0, own)) + line.replace(MARKS, '').trim();
  });
  return indented.join('\n');
}

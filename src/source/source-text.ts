// src/source/ holds decoded text and positions in it, like the Swift compiler's SourceManager.
// Every offset in Martlet is a UTF-16 unit of a decoded text.

/** A stretch of text, in UTF-16 units. `end` is exclusive. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

/** A place in a text. Lines and columns count from 1; a column counts UTF-16 units. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

const LINE_BREAK = /\r\n?|\n/g;

/** Decoded text with a name, and the conversion from offsets to lines and columns. */
export class SourceText {
  private cachedLineStarts: number[] | undefined;

  constructor(
    readonly name: string,
    readonly text: string,
  ) {}

  positionAt(offset: number): Position {
    const starts = this.lineStarts();
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - starts[low] + 1 };
  }

  /** The range of a line, without its line break. */
  lineRange(line: number): Range {
    const starts = this.lineStarts();
    const start = starts[line - 1];
    if (line === starts.length) return { start, end: this.text.length };
    const next = starts[line];
    return { start, end: next - (this.text.startsWith('\r\n', next - 2) ? 2 : 1) };
  }

  get lineCount(): number {
    return this.lineStarts().length;
  }

  slice(range: Range): string {
    return this.text.slice(range.start, range.end);
  }

  private lineStarts(): number[] {
    this.cachedLineStarts ??= [0, ...Array.from(this.text.matchAll(LINE_BREAK), (m) => m.index + m[0].length)];
    return this.cachedLineStarts;
  }
}

/** One declaration of a library. It is no file, so its lines and columns mean nothing to the reader. */
export class DeclarationText extends SourceText {}

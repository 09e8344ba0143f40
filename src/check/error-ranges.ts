import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { FileUnit } from '../lookup/module.js';
import type { Range, SourceText } from '../source/source-text.js';

/** Where the errors of one file start, for asking whether a piece of code has any. */
export class ErrorRanges {
  private readonly offsets: number[];
  private readonly lines: ReadonlySet<number>;

  constructor(diagnostics: readonly Diagnostic[]) {
    const errors = diagnostics.filter(({ severity }) => severity === 'error');
    this.offsets = errors.map(({ start }) => start).sort((left, right) => left - right);
    this.lines = new Set(errors.map(({ line }) => line));
  }

  hasAnyIn({ start, end }: Range): boolean {
    let [low, high] = [0, this.offsets.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.offsets[middle] < start) low = middle + 1;
      else high = middle;
    }
    return low < this.offsets.length && this.offsets[low] < end;
  }

  hasAnyOnLine(line: number): boolean {
    return this.lines.has(line);
  }
}

const NO_ERRORS = new ErrorRanges([]);

/** The parser's errors in a module, by file. */
export class SyntaxErrors {
  private readonly byFile: ReadonlyMap<SourceText, ErrorRanges>;

  constructor(files: readonly { readonly source: SourceText; readonly diagnostics: readonly Diagnostic[] }[]) {
    this.byFile = new Map(files.map(({ source, diagnostics }) => [source, new ErrorRanges(diagnostics)]));
  }

  in({ source }: FileUnit): ErrorRanges {
    return this.byFile.get(source) ?? NO_ERRORS;
  }
}

import {
  createNote,
  type Diagnostic,
  type FixIt,
  type Location,
  locate,
  type Note,
} from '../diagnostics/diagnostic.js';
import { type Range, SourceText } from '../source/source-text.js';
import type { Piece } from './print/writer.js';

const OPERATOR = /^[-+*/%<>=!&|^~?.]+$/;
const ONLY_PARENTHESES = /^[()\s]*$/;

/**
 * Maps ranges of the checker's text to the user's file, and to the expanded file.
 * The checker's text is the expanded file plus the scaffold: the uses of Swift's macros.
 */
export class SourceMap {
  readonly checked: SourceText;
  readonly expanded: SourceText;
  /** The offset of each piece in the checked text, and in the expanded one. */
  private readonly starts: number[] = [0];
  private readonly expandedStarts: number[] = [0];
  private anyFailure: boolean | undefined;
  private checkedOffsets: Map<number, number> | undefined;

  constructor(
    private readonly source: SourceText,
    private readonly pieces: readonly Piece[],
  ) {
    for (const [index, { text, isScaffold }] of pieces.entries()) {
      this.starts.push(this.starts[index] + text.length);
      this.expandedStarts.push(this.expandedStarts[index] + (isScaffold ? 0 : text.length));
    }
    this.checked = new SourceText(source.name, pieces.map(({ text }) => text).join(''));
    const shown = pieces.map(({ text, isScaffold }) => (isScaffold ? '' : text));
    this.expanded = new SourceText(`${source.name} (expanded)`, shown.join(''));
  }

  /** The offsets at which the checked text pairs a macro's use with its expansion. */
  pairOffsets(): Set<number> {
    return new Set(this.pieces.flatMap(({ opensPair }, index) => (opensPair ? this.starts[index] : [])));
  }

  get hasFailures(): boolean {
    this.anyFailure ??= this.pieces.some(({ expansion }) => expansion?.hasFailed);
    return this.anyFailure;
  }

  /** Whether a range starts in text that is an exact copy of the user's. */
  isCopy(range: Range): boolean {
    return this.pieces.length > 0 && this.pieces[this.piecesOf(range).first].isCopy === true;
  }

  holdsCopy(range: Range): boolean {
    const { first, last } = this.piecesOf(range);
    return this.pieces.slice(first, last + 1).some(({ isCopy }) => isCopy);
  }

  isGenerated(range: Range): boolean {
    return this.pieces.length > 0 && !this.pieces[this.piecesOf(range).first].from;
  }

  /** The user's text that a range is a copy of. Generated code counts as the use that it comes from. */
  userRange(range: Range): Range {
    if (this.pieces.length === 0) return { start: 0, end: 0 };
    const { first, last } = this.piecesOf(range);
    const start = this.userOffset(first, range.start, 'start');
    if (range.start === range.end) return { start, end: start };
    const end = this.userOffset(last, range.end, 'end');
    return { start, end: end > start ? end : this.userOffset(first, range.end, 'end') };
  }

  /** Where the first copy of the node that starts at an offset of the user's text starts. */
  checkedOffsetOf(userOffset: number): number | undefined {
    this.checkedOffsets ??= new Map(
      this.pieces
        .map(({ from, isCopy }, index) => [from && isCopy ? from.start : -1, this.starts[index]] as const)
        .reverse(),
    );
    return this.checkedOffsets.get(userOffset);
  }

  /** A diagnostic of the user's text, at the end of the copied text that comes closest before it. */
  inCheckedText(diagnostic: Diagnostic): Diagnostic {
    let best = { distance: Number.POSITIVE_INFINITY, offset: 0 };
    for (const [index, { from, isCopy }] of this.pieces.entries()) {
      if (!from || !isCopy || from.start > diagnostic.start) continue;
      const distance = Math.max(0, diagnostic.start - from.end);
      if (distance < best.distance)
        best = { distance, offset: this.starts[index] + diagnostic.start - distance - from.start };
    }
    return { ...diagnostic, ...locate(this.checked, { start: best.offset, end: best.offset }) };
  }

  /** Whether a range is in the placeholder for a failed expansion, which has already been reported. */
  isInFailure(range: Range): boolean {
    return this.pieces.length > 0 && this.pieces[this.piecesOf(range).first].expansion?.hasFailed === true;
  }

  /** The diagnostic, located in the user's file. Its notes are left to `toUserNote`, as they may be in other files. */
  toUserDiagnostic(diagnostic: Diagnostic): Diagnostic {
    const fixIts = diagnostic.fixIts.flatMap((fixIt) => this.toUserFixIt(fixIt) ?? []);
    const mapped = { ...diagnostic, ...locate(this.source, this.userRange(diagnostic)), fixIts };
    if (!this.isGenerated(diagnostic)) return mapped;
    const { first, last } = this.piecesOf(diagnostic);
    const macro = this.pieces[first].expansion?.macro ?? 'a macro';
    const location = this.inExpansion(diagnostic);
    const holdsUsersCode = this.pieces.slice(first, last + 1).some(({ from }) => from);
    const operand = this.usersOperandOf(diagnostic);
    if (!holdsUsersCode && !operand) return { ...mapped, expansion: { ...location, macro } };
    // The mistake may be in the generated code or in the user's, so the user's text is shown first.
    const notes = [{ ...location, message: `in the code that ${macro} generated` }, ...mapped.notes];
    return { ...mapped, ...(operand && locate(this.source, operand)), notes };
  }

  toUserNote(note: Note): Note {
    if (this.isGenerated(note)) return { ...note, ...this.inExpansion(note) };
    return createNote(this.source, this.userRange(note), note.message);
  }

  /** Only an exact copy of the user's text can be edited. */
  private toUserFixIt({ message, edits, ...rest }: FixIt): FixIt | undefined {
    const mapped = edits.map((edit) => ({ ...edit, ...this.userRange(edit) }));
    const isOwn = (edit: Range, index: number): boolean => {
      return this.isCopy(edit) && this.checked.slice(edit) === this.source.slice(mapped[index]);
    };
    return edits.every(isOwn) ? { ...rest, message, edits: mapped } : undefined;
  }

  /** If the range is a generated operator, the user's code that it touches, as in `!(code)` or `code + 1`. */
  private usersOperandOf(range: Range): Range | undefined {
    if (!OPERATOR.test(this.checked.slice(range))) return undefined;
    const { pieces, starts } = this;
    const operator = this.pieceAt(range.start);
    const isUsers = (index: number): boolean =>
      pieces[index]?.from !== undefined && pieces[index].expansion === pieces[operator].expansion;
    const runFrom = (step: 1 | -1): Range | undefined => {
      let near = operator + step;
      while (pieces[near] && !pieces[near].from && ONLY_PARENTHESES.test(pieces[near].text)) near += step;
      if (!isUsers(near)) return undefined;
      let far = near;
      while (isUsers(far + step)) far += step;
      return this.userRange({ start: starts[Math.min(near, far)], end: starts[Math.max(near, far) + 1] });
    };
    return runFrom(-1) ?? runFrom(1);
  }

  private inExpansion(range: Range): Location {
    const offsetOf = (offset: number): number => {
      const index = this.pieceAt(offset);
      return this.expandedStarts[index] + (this.pieces[index].isScaffold ? 0 : offset - this.starts[index]);
    };
    return locate(this.expanded, { start: offsetOf(range.start), end: offsetOf(range.end) });
  }

  private userOffset(index: number, offset: number, edge: 'start' | 'end'): number {
    const { from, isCopy, expansion, text } = this.pieces[index];
    if (from && isCopy) return from.start + Math.min(Math.max(offset - this.starts[index], 0), text.length);
    return (from ?? expansion?.use)?.[edge] ?? 0;
  }

  /** The pieces at the two ends of a range, without parentheses that a macro has put around the user's code. */
  private piecesOf({ start, end }: Range): { first: number; last: number } {
    const first = this.pieceAt(start);
    if (start === end) {
      const followsCopy = first > 0 && start === this.starts[first] && this.pieces[first - 1].isCopy;
      return followsCopy && !this.pieces[first].isCopy ? { first: first - 1, last: first - 1 } : { first, last: first };
    }
    const last = this.pieceAt(end - 1);
    const isWrapper = (index: number): boolean => {
      const inside = { start: Math.max(start, this.starts[index]), end: Math.min(end, this.starts[index + 1]) };
      return !this.pieces[index].from && ONLY_PARENTHESES.test(this.checked.slice(inside));
    };
    const inner = { first, last };
    while (inner.first < inner.last && isWrapper(inner.first)) inner.first++;
    while (inner.last > inner.first && isWrapper(inner.last)) inner.last--;
    return this.pieces[inner.first].from && this.pieces[inner.last].from ? inner : { first, last };
  }

  private pieceAt(offset: number): number {
    let [low, high] = [0, this.pieces.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}

import type { Range } from '../../source/source-text.js';
import type { Expansion } from '../provenance.js';

/** Where a piece of the output comes from. */
export interface Attribution {
  /** The user's text that it stands for, unless it is generated. */
  readonly from?: Range;
  /** Whether it is generated, but `locate` has tied it to `from`. */
  readonly isLocated?: boolean;
  readonly expansion?: Expansion;
  readonly isScaffold: boolean;
}

export interface Piece extends Attribution {
  readonly text: string;
  /** Whether it is an exact copy of the text at `from`. */
  readonly isCopy?: boolean;
  /** Whether it opens the pair of a macro's use and its expansion. */
  readonly opensPair?: boolean;
}

const WORD_END = /[\p{L}\p{N}_]$/u;
const WORD_START = /^[\p{L}\p{N}_]/u;
const MARGIN = /^[ \t]*/;

/** Collects the output, and knows how the line that it has reached is indented. */
export class Writer {
  readonly pieces: Piece[] = [];
  indentation = '';
  isAtLineStart = true;
  /** Set after a scaffold item, whose separator is no part of the output either. */
  hidesSpace = false;
  private endsInWord = false;

  write(piece: Piece): void {
    const { text } = piece;
    if (text === '') return;
    if (this.hidesSpace && !piece.isScaffold) {
      this.writeAfterScaffold(piece);
      return;
    }
    if (this.endsInWord && WORD_START.test(text)) this.pieces.push({ ...piece, text: ' ', isCopy: false });
    this.pieces.push(piece);
    this.endsInWord = WORD_END.test(text.slice(-2));
    const lineStart = Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1;
    if (lineStart === 0 && !this.isAtLineStart) return;
    const margin = MARGIN.exec(text.slice(lineStart))?.[0] ?? '';
    this.indentation = (lineStart === 0 ? this.indentation : '') + margin;
    this.isAtLineStart = lineStart + margin.length === text.length;
  }

  private writeAfterScaffold(piece: Piece): void {
    const { text, from, isCopy } = piece;
    const hidden = text.length - text.trimStart().length;
    this.write({ text: text.slice(0, hidden), isScaffold: true, expansion: piece.expansion, from });
    if (hidden === text.length) return;
    this.hidesSpace = false;
    const rest = isCopy && from ? { start: from.start + hidden, end: from.end } : from;
    this.write({ ...piece, text: text.slice(hidden), from: rest });
  }
}

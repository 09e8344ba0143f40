import type { MatchNode } from '../../engine/index.js';
import type { SourceText } from '../../source/source-text.js';
import type { ErrorMatch } from './error-match.js';
import { missing } from './missing.js';
import { skippedText, unexpectedItems } from './unexpected.js';

/** The errors that text causes when it is read out of context, such as the rest of a broken list. */
const STRAY_TEXT = new Set([...Object.keys(unexpectedItems), ...Object.keys(skippedText), 'missingSeparator']);

/**
 * One mistake often causes several errors, and only the first is reported. An error cascades from the previous one if no
 * token or no line break lies between them, or if it is stray text and the parser has not resynchronized since.
 */
export class CascadeFilter {
  private lastErrorAt = -1;
  private endOfErrorLine = -1;
  private hasPassedToken = true;
  private isSynchronized = true;
  private unendedDirectives = 0;

  constructor(private readonly source: SourceText) {}

  /** Notes a valid token. The parser resynchronizes at a keyword or at the end of a statement that began after the error. */
  pass(token: MatchNode, ancestors: readonly MatchNode[]): void {
    const { startIdx, endIdx } = token.source;
    if (startIdx < endIdx) this.hasPassedToken = true;
    if (this.isSynchronized || (token.ctorName !== 'kw' && token.ctorName !== 'statementEnd')) return;
    const item = ancestors.findLast(({ ctorName }) => ctorName === 'Terminated' || ctorName === 'BareDeclaration');
    if (item && item.source.startIdx > this.lastErrorAt) this.isSynchronized = true;
  }

  isCascading({ node, previousEnd }: ErrorMatch): boolean {
    const { source } = this;
    const position = Object.hasOwn(missing, node.ctorName) ? previousEnd : node.source.startIdx;
    const isClose = position <= this.endOfErrorLine || !this.hasPassedToken;
    const isCascading = this.isLateEndif(node) || isClose || (STRAY_TEXT.has(node.ctorName) && !this.isSynchronized);
    this.lastErrorAt = position;
    this.endOfErrorLine = source.lineRange(source.positionAt(position).line).end;
    this.hasPassedToken = false;
    this.isSynchronized = false;
    return isCascading;
  }

  /** An `#if` that an error has ended early leaves its `#else` and `#endif` unmatched. */
  private isLateEndif(node: MatchNode): boolean {
    if (node.ctorName === 'missingEndif') this.unendedDirectives++;
    if (this.unendedDirectives === 0 || !STRAY_TEXT.has(node.ctorName)) return false;
    const text = node.sourceString;
    if (text.startsWith('#endif')) this.unendedDirectives--;
    return /^#(?:endif|else)/.test(text);
  }
}
